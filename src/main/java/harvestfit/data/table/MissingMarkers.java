package harvestfit.data.table;

import harvestfit.data.InputException;
import harvestfit.data.Question;
import harvestfit.data.Role;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Refuses a number that cannot be a value, such as -999, and asks whether it marks a missing one. */
final class MissingMarkers {
    private static final Pattern NEGATIVE_MARKER = Pattern.compile("-9{2,}([.,](0+|9+))?");

    private static final Pattern POSITIVE_MARKER = Pattern.compile("9{3,}([.,](0+|9+))?");

    private MissingMarkers() {}

    /**
     * A value as the user gave it.
     *
     * @param inText whether it is a cell of a table, for which a marker can be declared, and not an element of an array
     */
    record Cell(Supplier<String> where, Supplier<String> text, boolean inText) {}

    /** @param values all those of its column */
    static void check(Role role, double value, double[] values, Cell given) {
        if (!(value < 0 || value >= 999)) {
            return;
        }
        if (value < 0
                && role != Role.COVARIATE
                && Arrays.stream(values).filter(other -> other < 0).distinct().count() > 2) {
            throw new InputException(given.where.get() + ": this and other values are negative, which " + role.label()
                    + " cannot be. If they are logarithms or anomalies, enter the values on their own scale.");
        }
        String cell = given.text.get();
        boolean marker = value < 0
                ? NEGATIVE_MARKER.matcher(cell).matches()
                        && Arrays.stream(values).noneMatch(other -> other != value && other < value / 2)
                : POSITIVE_MARKER.matcher(cell).matches()
                        && Arrays.stream(values).noneMatch(other -> other != value && other > value / 8);
        if (marker || (value < 0 && role != Role.COVARIATE)) {
            String fault = given.where.get() + ": " + cell
                    + (marker
                            ? " looks like a marker for a missing value."
                            : " is negative, which " + role.label() + " cannot be.");
            InputException.require(given.inText, fault + " Correct it, or enter NaN for a missing value.");
            throw new InputException(
                    fault + " Correct it, or declare it a missing value with --missing=" + cell + ".",
                    new Question(fault + " Correct it in the file, or say what it means.")
                            .or("It marks a missing value", "data.missing", cell));
        }
    }
}
