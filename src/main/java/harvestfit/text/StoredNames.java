package harvestfit.text;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Translates the names by which scripts pick an item of a result, such as "Ricker, covariate on crowding" or "without survey".
 * They are English in every language, so each is looked up by its English text among the messages whose keys begin with "name.".
 */
final class StoredNames {
    /** The beginning of the keys of all the names, and of those of the columns that harvestfit derives. */
    static final String ALL = "name.";

    static final String DERIVED = "name.derived.";

    private static final String SEPARATOR = ", ";

    /** The longest come first, so that a name is not taken for a shorter one with a longer figure. */
    private static final List<Name> NAMES = Catalogue.of(Language.ENGLISH.code()).entrySet().stream()
            .filter(message -> message.getKey().startsWith(ALL))
            .sorted(Map.Entry.<String, String>comparingByValue(Comparator.comparingInt(StoredNames::fixedLength))
                    .reversed()
                    .thenComparing(Map.Entry.comparingByKey()))
            .map(message -> Name.of(message.getKey(), message.getValue()))
            .toList();

    /** @param places the number of the figure that each group of the pattern holds */
    private record Name(String key, Pattern english, List<Integer> places) {
        static Name of(String key, String english) {
            // A user's column may resemble a derived one, so that must match exactly, and its figure is a number.
            boolean derived = key.startsWith(DERIVED);
            String pattern = Arrays.stream(Language.PLACE.split(english, -1))
                    .map(Pattern::quote)
                    .collect(Collectors.joining(derived ? "([\\d.]+)" : "(.+)"));
            return new Name(
                    key,
                    Pattern.compile(pattern, derived ? 0 : Pattern.CASE_INSENSITIVE),
                    Language.PLACE
                            .matcher(english)
                            .results()
                            .map(place -> Integer.valueOf(place.group(1)))
                            .toList());
        }

        Optional<String> in(Language language, String text) {
            Matcher match = english.matcher(text);
            return match.matches() ? Optional.of(language.say(key, figures(match, language))) : Optional.empty();
        }

        private Object[] figures(MatchResult match, Language language) {
            Object[] figures = new Object[places.size()];
            for (int i = 0; i < figures.length; i++) {
                String figure = match.group(i + 1);
                figures[places.get(i)] =
                        figure.matches("-?[\\d,.]+%?") && !key.startsWith(DERIVED) ? language.local(figure) : figure;
            }
            return figures;
        }
    }

    private StoredNames() {}

    private static int fixedLength(String english) {
        return Language.PLACE.matcher(english).replaceAll("").length();
    }

    /** A list of names with commas is translated name by name. Only names whose keys begin with the group are known. Other text is returned unchanged. */
    static String in(Language language, String group, String english) {

        List<Optional<String>> parts = Arrays.stream(english.split(SEPARATOR, -1))
                .map(part -> one(language, group, part))
                .toList();
        Optional<String> name = parts.size() > 1 && parts.stream().allMatch(Optional::isPresent)
                ? Optional.of(parts.stream().map(Optional::orElseThrow).collect(Collectors.joining(SEPARATOR)))
                : one(language, group, english);
        return name.map(found -> Character.isUpperCase(english.charAt(0)) ? Names.capital(found) : found)
                .orElse(english);
    }

    private static Optional<String> one(Language language, String group, String english) {
        return NAMES.stream()
                .filter(name -> name.key.startsWith(group))
                .flatMap(name -> name.in(language, english).stream())
                .findFirst();
    }
}
