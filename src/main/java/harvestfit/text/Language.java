package harvestfit.text;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The sentences and the numbers of one language, from the message files in the folder that its code names.
 *
 * <p>Each thread has a current language, which is English outside {@link #during}. The entry points of the library set it, and the
 * threads of a run inherit it, so that code at any depth can write a note or an error through {@link Text}.
 */
public final class Language {
    public static final Language ENGLISH = new Language("en", "", false, false);

    /** A season with this number or a higher one is a year. A lower number only gives its place in the series. */
    public static final int FIRST_YEAR = 1000;

    private static final List<String> CODES = List.of("en", "ru");

    private static final ThreadLocal<Language> CURRENT = ThreadLocal.withInitial(() -> ENGLISH);

    /** The place of a figure, as in {0}, or of a word that agrees with a figure, as in {0|season|seasons}. */
    static final Pattern PLACE = Pattern.compile("\\{(\\d+)(?:\\|([^{}]*))?}");

    private static final Pattern ABBREVIATED = Pattern.compile("\\p{L}\\.$");

    private final String code;
    private final String family;
    private final boolean game;
    private final boolean splitSeasons;

    private Language(String code, String family, boolean game, boolean splitSeasons) {
        this.code = code;
        this.family = family;
        this.game = game;
        this.splitSeasons = splitSeasons;
    }

    /** @param code one of {@link #codes} */
    public static Language of(String code) {
        return code.equals(ENGLISH.code) ? ENGLISH : new Language(code, "", false, false);
    }

    /** Those that have message files. */
    public static List<String> codes() {
        return CODES;
    }

    public static Language current() {
        return CURRENT.get();
    }

    /** Does some work with this as the current language of the calling thread. */
    public <T> T during(Supplier<T> work) {
        Language before = CURRENT.get();
        CURRENT.set(this);
        try {
            return work.get();
        } finally {
            CURRENT.set(before);
        }
    }

    /** Makes this the language of the calling thread until that thread ends. It is for the threads of one run. */
    public void becomeCurrent() {
        CURRENT.set(this);
    }

    /** The same as {@link #during}, for work that returns nothing. */
    public void run(Runnable work) {
        during(() -> {
            work.run();
            return this;
        });
    }

    /**
     * As it speaks of one stock.
     *
     * @param ofFamily the name of its family of models. A sentence whose key ends in "@" and that name is preferred
     * @param ofGame whether to prefer, after that, the sentences whose key ends in ".game"
     * @param split whether a season runs into the next year, as 2024/25
     */
    public Language about(String ofFamily, boolean ofGame, boolean split) {
        return new Language(code, ofFamily, ofGame, split);
    }

    public String code() {
        return code;
    }

    boolean isEnglish() {
        return code.equals(ENGLISH.code);
    }

    /** A sentence with its figures, each of which stays as it is, whatever it holds. */
    public String say(String key, Object... figures) {
        return fill(message(variant(key)), figures);
    }

    /** That which a constant names within a group. */
    public String say(String group, Enum<?> which, Object... figures) {
        return say(group + "." + Names.label(which), figures);
    }

    public boolean has(String key) {
        return Catalogue.of(code).containsKey(key);
    }

    /** The messages whose keys have a beginning, with their places unfilled, for a script that fills them itself. */
    public Map<String, String> group(String beginning) {
        return Catalogue.of(code).entrySet().stream()
                .filter(message -> message.getKey().startsWith(beginning))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private String message(String key) {
        return Objects.requireNonNull(Catalogue.of(code).get(key), key);
    }

    private String variant(String key) {
        if (!family.isEmpty() && has(key + "@" + family)) {
            return key + "@" + family;
        }
        return game && has(key + ".game") ? key + ".game" : key;
    }

    String fill(String sentence, Object... figures) {
        if (sentence.indexOf('{') < 0) {
            return sentence;
        }
        return PLACE.matcher(sentence).replaceAll(place -> {
            String figure = figures[Integer.parseInt(place.group(1))].toString();
            if (place.group(2) != null) {
                return Matcher.quoteReplacement(agreeing(figure, place.group(2)));
            }
            // An abbreviation at the end of a sentence has one full stop.
            boolean doubled = sentence.startsWith(".", place.end())
                    && ABBREVIATED.matcher(figure).find();
            return Matcher.quoteReplacement(doubled ? figure.substring(0, figure.length() - 1) : figure);
        });
    }

    /** The one of a word's forms that goes with a number, which is written in this language. */
    private String agreeing(String number, String forms) {
        String digits = number.replace(message("number.group"), "")
                .replace(message("number.decimal"), ".")
                .replaceFirst("^\\D*([\\d.]*).*", "$1");
        String[] choices = forms.split("\\|", -1);
        String[] patterns = message("plural.forms").split(" ", -1);
        int form = 0;
        while (form < patterns.length && !digits.matches(patterns[form])) {
            form++;
        }
        return choices[form];
    }

    /** A number that is written the English way, in this language's. */
    String local(String number) {
        if (isEnglish()) {
            return number;
        }
        StringBuilder local = new StringBuilder();
        number.chars()
                .forEach(mark -> local.append(
                        switch (mark) {
                            case '.' -> message("number.decimal");
                            case ',' -> message("number.group");
                            default -> Character.toString(mark);
                        }));
        return local.toString();
    }

    public String number(double value) {
        return during(() -> NumberText.number(value));
    }

    /** A year stands alone, while a season that is only numbered needs its noun. */
    public String season(int time) {
        if (time < FIRST_YEAR) {
            return say("season.numbered", time);
        }
        return splitSeasons ? String.format(Locale.ROOT, "%d/%02d", time, (time + 1) % 100) : String.valueOf(time);
    }

    /** The number of a season, where a table or a sentence has the noun already. */
    public String label(int time) {
        return time < FIRST_YEAR ? String.valueOf(time) : season(time);
    }
}
