package harvestfit.data.table;

import harvestfit.data.InputException;
import harvestfit.data.Question;
import harvestfit.data.Role;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Refuses a number that cannot be a value, such as -999, and asks whether it marks a missing one. */
final class MissingMarkers {
    private static final Pattern NEGATIVE_MARKER = Pattern.compile("-9{2,}([.,](0+|9+))?");

    private static final Pattern POSITIVE_MARKER = Pattern.compile("9{3,}([.,](0+|9+))?");

    private MissingMarkers() {}

    static void check(Role role, Heading column, int row, double value, double[] values) {
        if (!(value < 0 || value >= 999)) {
            return;
        }
        if (value < 0
                && role != Role.COVARIATE
                && Arrays.stream(values).filter(other -> other < 0).distinct().count() > 2) {
            throw new InputException(column.where(row) + ": this and other values are negative, which " + role.label()
                    + " cannot be. If they are logarithms or anomalies, enter the values on their own scale.");
        }
        String cell = column.cell(row);
        boolean marker = value < 0
                ? NEGATIVE_MARKER.matcher(cell).matches()
                        && Arrays.stream(values).noneMatch(other -> other != value && other < value / 2)
                : POSITIVE_MARKER.matcher(cell).matches()
                        && Arrays.stream(values).noneMatch(other -> other != value && other > value / 8);
        if (marker || (value < 0 && role != Role.COVARIATE)) {
            String fault = column.where(row) + ": " + cell
                    + (marker
                            ? " looks like a marker for a missing value."
                            : " is negative, which " + role.label() + " cannot be.");
            throw new InputException(
                    fault + " Correct it, or declare it a missing value with --missing=" + cell + ".",
                    new Question(fault + " Correct it in the file, or say what it means.")
                            .or("It marks a missing value", "data.missing", cell));
        }
    }
}
