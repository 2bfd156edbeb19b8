package harvestfit.text;

import harvestfit.data.Names;
import harvestfit.data.NumberText;
import harvestfit.data.Resources;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The sentences and the numbers of one language, from the resource file that its code names. English also has the messages that only the report, the terminal and the JSON use. */
public final class Language {
    public static final Language ENGLISH = new Language("en");

    private static final Pattern FIGURE = Pattern.compile("\\{(\\d)}");

    private final String code;
    private final Properties sentences;
    private final String family;
    private final boolean game;
    private final boolean splitSeasons;

    private Language(Language plain, String family, boolean game, boolean splitSeasons) {
        this.family = family;
        code = plain.code;
        sentences = plain.sentences;
        this.game = game;
        this.splitSeasons = splitSeasons;
    }

    private Language(String code) {
        this.code = code;
        sentences = new Properties();
        family = "";
        game = false;
        splitSeasons = false;
        try {
            sentences.load(new StringReader(Resources.text(Language.class, code + ".properties")));
            if (code.equals("en")) {
                sentences.load(new StringReader(Resources.text(Language.class, "messages.properties")));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Language of(String code) {
        return code.equals(ENGLISH.code) ? ENGLISH : new Language(code);
    }

    /**
     * As it speaks of one stock.
     *
     * @param ofFamily the name of its family of models. A sentence whose key ends in "@" and that name is preferred
     * @param ofGame whether to prefer, after that, the sentences whose key ends in ".game"
     * @param split whether a season runs into the next year, as 2024/25
     */
    public Language about(String ofFamily, boolean ofGame, boolean split) {
        return new Language(this, ofFamily, ofGame, split);
    }

    public String code() {
        return code;
    }

    /** A sentence with its figures, each of which stays as it is, whatever it holds. */
    public String say(String key, Object... figures) {
        String sentence = Objects.requireNonNull(sentences.getProperty(variant(key)), key);
        return FIGURE.matcher(sentence)
                .replaceAll(place -> Matcher.quoteReplacement(figures[Integer.parseInt(place.group(1))].toString()))
                .replaceFirst("(?<=\\p{L})\\.\\.$", ".");
    }

    private String variant(String key) {
        if (has(key + "@" + family)) {
            return key + "@" + family;
        }
        return game && has(key + ".game") ? key + ".game" : key;
    }

    /** That which a constant names within a group. */
    public String say(String group, Enum<?> which, Object... figures) {
        return say(group + "." + Names.label(which), figures);
    }

    public boolean has(String key) {
        return sentences.containsKey(key);
    }

    /** A number that is written the English way, in this language's. */
    public String local(String number) {
        return number.chars()
                .mapToObj(mark -> switch (mark) {
                    case '.' -> say("number.decimal");
                    case ',' -> say("number.group");
                    case 'k' -> say("number.thousand");
                    case 'M' -> say("number.million");
                    case 'G' -> say("number.billion");
                    default -> Character.toString(mark);
                })
                .collect(Collectors.joining());
    }

    public String number(double value) {
        return local(NumberText.number(value));
    }

    public String count(int count, String noun) {
        return say(
                noun + "."
                        + Stream.of("one", "few")
                                .filter(form -> String.valueOf(count).matches(say("plural." + form)))
                                .findFirst()
                                .orElse("many"),
                count);
    }

    /** A year stands alone, while a season that is only numbered needs its noun. */
    public String season(int time) {
        if (time < 1000) {
            return say("season.numbered", time);
        }
        return splitSeasons ? String.format(Locale.ROOT, "%d/%02d", time, (time + 1) % 100) : String.valueOf(time);
    }

    /** Those that have a file. */
    public static List<String> codes() {
        return List.of(ENGLISH.say("languages").split(" ", -1));
    }

    /** The number of a season, where a table or a sentence has the noun already. */
    public String label(int time) {
        return time < 1000 ? String.valueOf(time) : season(time);
    }
}
