package harvestfit.web;

import harvestfit.config.Option;
import harvestfit.data.InputException;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Rewrites messages for the page, where there are no flags. A flag that has a field becomes the label of that field, which the
 * page then shows. A sentence about any other flag is left out, unless the table of columns can do the same.
 */
public final class PageWording {
    /** The flags that give a column its role, with any header after them. */
    private static final Pattern COLUMN_FLAG = Pattern.compile(Option.ALL.stream()
            .filter(option -> option.group() == Option.Group.COLUMNS && option.field() == null)
            .filter(option -> option.label().equals("COLUMN"))
            .map(Option::name)
            .collect(Collectors.joining("|", "(?:(?:, | or | and )?(?:", ")(?![\\w-])(?: \"[^\"]*\")?)+")));

    private static final Pattern ANY_FLAG = Pattern.compile(
            Option.ALL.stream().map(Option::name).collect(Collectors.joining("|", "(?<![\\w'-])(?:", ")(?![\\w-])")));

    private static final Pattern SENTENCE_END = Pattern.compile("(?<=[.?]) (?=\\p{Lu}|--)");

    /** The subjects of messages that name no key, but can only be of what was typed into one field. */
    private static final Map<String, String> SUBJECTS =
            Map.of("prior", "prior o", "closed", "closed", "future", "drives the forecast");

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
                        .replaceAll(flag -> "the setting '" + flag.group().substring(2) + "'")
                : kept;
    }

    Fault fault(Throwable cause, UnaryOperator<String> tidy) {
        String error = of(tidy.apply(Refusal.explain(cause)));
        Optional<String> ofRule = Refusal.unwrapped(cause) instanceof InputException input
                ? input.ruleValue().map(RuleFields::id)
                : Optional.empty();
        return new Fault(
                error,
                ofRule.or(() -> fields.stream().findFirst())
                        .or(() -> SUBJECTS.keySet().stream()
                                .filter(field -> error.contains(Objects.requireNonNull(SUBJECTS.get(field))))
                                .sorted()
                                .findFirst())
                        .orElse(""));
    }

    /** The label of a field as a sentence quotes it, without its explanation. */
    static String label(Option option) {
        return "'" + SettingsForm.field(option).label().replaceFirst("(,| \\().*", "") + "'";
    }

    private String replaced(String sentence, Set<String> named) {
        String text = sentence;
        for (Option option : SettingsForm.SHOWN) {
            Option.Field field = SettingsForm.field(option);
            if (!text.contains(option.name()) && !text.contains(option.key())) {
                continue;
            }
            String key = option.key().contains(".") ? Pattern.quote(option.key()) + "(?:\\.[\\w.-]+\\w)?|" : "";
            Matcher mention = Pattern.compile(
                            "(?<![\\w'-])(?:" + key + Pattern.quote(option.name()) + ")(?![\\w-])(?: ([\\w-]+))?")
                    .matcher(text);
            String label = label(option);
            text = mention.replaceAll(found -> {
                named.add(SettingsForm.id(option));
                String value = Objects.requireNonNullElse(found.group(1), "");
                String choice = value.isEmpty() ? null : field.choices().get(value);
                return Matcher.quoteReplacement(
                        choice == null ? (label + " " + value).strip() : "the answer '" + choice + "' under " + label);
            });
        }
        return showsColumns ? COLUMN_FLAG.matcher(text).replaceAll("the table of columns") : text;
    }
}
