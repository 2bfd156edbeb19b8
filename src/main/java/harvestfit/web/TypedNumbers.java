package harvestfit.web;

import harvestfit.config.Option;
import harvestfit.data.NumberRange;
import harvestfit.data.Numbers;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The numbers in the page's fields. A text is read in the same way in every language, so that a change of language changes no
 * setting. It is shown with the decimal mark of the current language wherever it would be read back as the same number.
 */
final class TypedNumbers {
    /** A number, or a range of two. */
    private static final String NUMBERS = "\\d+(?:[.,]\\d+)?(?: ?[-\u2013\u2014] ?\\d+(?:[.,]\\d+)?)?";

    /** A comma that cannot set off thousands, in a number that stands alone after a name and an equals sign. */
    private static final Pattern COMMA_OF_VALUE =
            Pattern.compile("(= *-?(?:0|\\d++(?!,\\d{3}(?!\\d)))),(?=\\d+ *(?:[,;]|$))");

    /** One comma before three last digits, as in 1,200. */
    private static final String DOUBTFUL = "[1-9]\\d{0,2},\\d{3}";

    private TypedNumbers() {}

    /** A number as it is typed or copied from a report, which may have a mark for thousands or be in percent. */
    static Optional<Double> number(String text) {
        String spaced = text.replace('\u00a0', ' ');
        return spaced.endsWith("%")
                ? Numbers.typed(spaced.replace("%", "").strip()).map(percent -> NumberText.rounded(percent / 100, 15))
                : Numbers.typed(spaced);
    }

    /** Turns decimal commas into points in a range, and in values such as c=0,5. Where commas separate numbers, they stay. */
    static String withPoints(String text, Option option) {
        if (option.kind() == Option.Kind.HOLDS
                || option.kind() == Option.Kind.STARTS
                || option.key().equals("advice.split")) {
            return COMMA_OF_VALUE.matcher(text).replaceAll("$1.");
        }
        boolean range = option.kind() == Option.Kind.AMOUNT
                && text.matches(NUMBERS)
                && number(text).isEmpty();
        return range && !NumberRange.hasDoubtfulMark(text) ? text.replace(',', '.') : text;
    }

    /** The value of a setting, as its field shows it. */
    static String shown(String text, Option option) {
        return takesNumber(option) ? shown(text) : text;
    }

    /** A number or a range that is written with points, as a field shows it. Any other text stays as it is. */
    static String shown(String text) {
        return text.matches(NUMBERS) && !NumberRange.hasDoubtfulMark(text) ? NumberText.withDecimalMark(text) : text;
    }

    static Optional<String> doubt(String typed, Option option) {
        return takesNumber(option) ? doubt(typed) : Optional.empty();
    }

    /** Says how a text such as 1,200 was read, in a language in which its comma would be a decimal mark. */
    static Optional<String> doubt(String typed) {
        return Optional.of(typed.strip())
                .filter(text -> decimalMark().equals(",") && text.matches(DOUBTFUL))
                .map(text ->
                        Text.of("page.comma-as-thousands", text.replace(",", ""), NumberRange.withPlainDecimals(text)));
    }

    private static boolean takesNumber(Option option) {
        return option.kind() == Option.Kind.NUMBER || option.kind() == Option.Kind.AMOUNT;
    }

    private static String decimalMark() {
        return Text.of("number.decimal");
    }
}
