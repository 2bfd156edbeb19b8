package harvestfit.web;

import harvestfit.config.Option;
import harvestfit.data.InputException;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Rewrites messages for the page, where there are no flags. A flag that has a field becomes the label of that field, which the
 * page then shows. A sentence about any other flag is left out, unless the table of columns can do the same.
 */
public final class PageWording {
    /** A flag that gives a column its role, with any header after it. */
    private static final String COLUMN_FLAG = Option.ALL.stream()
            .filter(option -> option.group() == Option.Group.COLUMNS && option.field() == null)
            .filter(option -> option.label().equals("COLUMN"))
            .map(Option::name)
            .collect(Collectors.joining("|", "(?:", ")(?![\\w-])(?: \"[^\"]*\")?"));

    /** What stands after a quotation mark is the user's own text. */
    private static final String UNQUOTED = "(?<![\\w'\u00ab-])";

    private static final Pattern ANY_FLAG = Pattern.compile(
            Option.ALL.stream().map(Option::name).collect(Collectors.joining("|", UNQUOTED + "(?:", ")(?![\\w-])")));

    private static final Pattern SENTENCE_END = Pattern.compile("(?<=[.?]) (?=[\\p{Lu}\u00ab]|--)");

    /** The keys of the messages that name no setting, but can only be of what was typed into one field, each with that field. */
    static final Map<String, String> SUBJECTS = Map.of(
            "preparing.closed-malformed", "closed",
            "preparing.closed-absent", "closed",
            "preparing.closed-with-catch", "closed",
            "sought.driver", "future",
            "sought.prior-of-status", "prior",
            "prior-setting.not-positive", "prior",
            "prior-setting.above-limit", "prior",
            "error.power-beside-q", "prior");

    /** Stands for a figure, since no message holds it. */
    private static final String GAP = "\0";

    private final boolean showsColumns;
    private final Set<String> fields = new LinkedHashSet<>();

    /** A message in the page's words, with the field that it is about or the empty string. */
    public record Fault(String error, String field) {}

    /** @param showsColumns whether the page shows the table of columns beside the messages */
    PageWording(boolean showsColumns) {
        this.showsColumns = showsColumns;
    }

    /** The fields that the messages so far have named. */
    Set<String> fields() {
        return Set.copyOf(fields);
    }

    String of(String message) {
        List<String> sentences = Arrays.stream(SENTENCE_END.split(message, -1)).toList();
        String kept = sentences.stream()
                .filter(sentence -> !ANY_FLAG.matcher(replaced(sentence, new LinkedHashSet<>()))
                        .find())
                .map(sentence -> replaced(sentence, fields))
                .collect(Collectors.joining(" "));
        // The first sentence states the fault, so it is kept in any case, with its flags as plain words.
        return kept.isEmpty()
                ? ANY_FLAG.matcher(replaced(sentences.get(0), fields))
                        .replaceAll(
                                flag -> Text.of("wording.setting", flag.group().substring(2)))
                : kept;
    }

    Fault fault(Throwable cause, UnaryOperator<String> tidy) {
        String message = tidy.apply(Refusal.explain(cause));
        String error = of(message);
        Optional<String> ofRule = Refusal.unwrapped(cause) instanceof InputException input
                ? input.ruleValue().map(RuleFields::id)
                : Optional.empty();
        return new Fault(
                error,
                ofRule.or(() -> fields.stream().findFirst())
                        .or(() -> subject(message))
                        .orElse(""));
    }

    private static Optional<String> subject(String message) {
        return SUBJECTS.entrySet().stream()
                .filter(subject -> Arrays.stream(
                                Text.of(subject.getKey(), GAP, GAP).split(GAP, -1))
                        .allMatch(message::contains))
                .map(Map.Entry::getValue)
                .sorted()
                .findFirst();
    }

    /** The label of a field as a sentence quotes it, without its explanation. */
    static String label(Option option) {
        return Text.of("app.quoted", shortLabel(option));
    }

    private static String shortLabel(Option option) {
        return SettingsForm.field(option).label().replaceFirst("(,| \\().*", "");
    }

    private String replaced(String sentence, Set<String> named) {
        String text = sentence;
        for (Option option : SettingsForm.SHOWN) {
            if (text.contains(option.name()) || text.contains(option.key())) {
                text = withField(text, option, named);
            }
        }
        return showsColumns && text.contains("--") ? withColumns(text) : text;
    }

    private static String withField(String text, Option option, Set<String> named) {
        Leads leads = Leads.of("wording.before-field");
        String key = option.key().contains(".") ? Pattern.quote(option.key()) + "(?:\\.[\\w.-]+\\w)?|" : "";
        return Pattern.compile(leads.pattern() + UNQUOTED + "(?:" + key + Pattern.quote(option.name())
                        + ")(?![\\w-])(?: ([\\w-]+))?")
                .matcher(text)
                .replaceAll(found -> {
                    named.add(SettingsForm.id(option));
                    String value = Objects.requireNonNullElse(found.group(2), "");
                    String choice = value.isEmpty()
                            ? null
                            : SettingsForm.field(option).choices().get(value);
                    String field = choice == null
                            ? (label(option) + " " + value).strip()
                            : Text.of("wording.answer", choice, shortLabel(option));
                    return Matcher.quoteReplacement(
                            leads.replacing(found).map(lead -> lead + " ").orElse("") + field);
                });
    }

    private static String withColumns(String text) {
        Leads leads = Leads.of("wording.before-columns");
        String more = "(?:(?:,| (?:" + Text.of("wording.conjunctions") + ")) " + COLUMN_FLAG + ")*";
        return Pattern.compile(leads.pattern() + COLUMN_FLAG + more)
                .matcher(text)
                .replaceAll(found -> leads.replacing(found).orElse(Text.of("wording.columns")));
    }

    /**
     * The words that may lead up to a flag, each with those that the page has in their place. A language that declines its nouns
     * needs these, since a field is not named in the same case as a flag.
     */
    private record Leads(Map<String, String> replacements) {
        /** @param key that of a message of the form "old=new; old=new" */
        static Leads of(String key) {
            return new Leads(Arrays.stream(Text.of(key).split("; ", -1))
                    .map(pair -> pair.split("=", -1))
                    .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
        }

        /** Its one group holds the words, if there are any. */
        String pattern() {
            return "(?:(?<!\\p{L})((?iu:" + String.join("|", replacements.keySet()) + ")) )?";
        }

        Optional<String> replacing(MatchResult found) {
            return Optional.ofNullable(found.group(1)).map(old -> {
                String words = Objects.requireNonNull(replacements.get(old.toLowerCase(Locale.ROOT)));
                return Character.isUpperCase(old.charAt(0)) ? Names.capital(words) : words;
            });
        }
    }
}
