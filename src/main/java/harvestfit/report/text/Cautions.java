package harvestfit.report.text;

import harvestfit.result.Result;
import harvestfit.result.Warning;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A result's warnings, divided by whether they could change the decision.
 *
 * @param pressing those that could, the gravest first
 */
public record Cautions(List<Warning> pressing, List<Warning> minor) {
    /** What has gone into the quota or the status comes before what may be wrong in the table. Any other code follows these. */
    private static final List<Warning.Code> BY_GRAVITY = List.of(
            Warning.Code.IMPLAUSIBLE,
            Warning.Code.PREVIOUS_UNUSED,
            Warning.Code.SMALL_LAST_QUOTA,
            Warning.Code.ZERO_ADVICE,
            Warning.Code.NO_NEW_INDEX,
            Warning.Code.OLD_ADVICE,
            Warning.Code.PRIOR_CONFLICT,
            Warning.Code.MIXED_UNITS,
            Warning.Code.UNTRIED_HARVEST,
            Warning.Code.CALIBRATION_DECIDES,
            Warning.Code.RESTS_ON_ONE_INDEX,
            Warning.Code.NO_AGES,
            Warning.Code.FEW_COUNTS,
            Warning.Code.PULLED_IN,
            Warning.Code.SUDDEN_CHANGE,
            Warning.Code.OLD_SETTING,
            Warning.Code.LAST_QUOTA_UNKNOWN,
            Warning.Code.READING_ASSUMED,
            Warning.Code.COLUMN_UNUSED,
            Warning.Code.ODD_VALUE,
            Warning.Code.ODD_DENSITY,
            Warning.Code.STALE_INDEX,
            Warning.Code.PART_SEASON,
            Warning.Code.PARTIAL_SUM,
            Warning.Code.DISCARDS_LEFT_OUT,
            Warning.Code.SHORT_SERIES,
            Warning.Code.MISSING_SEASONS,
            Warning.Code.ZERO_CATCH);

    public static Cautions of(Result result) {

        return new Cautions(
                result.warnings().stream()
                        .filter(warning -> !warning.minor())
                        .sorted(Comparator.comparingInt(Cautions::rank))
                        .toList(),
                result.warnings().stream().filter(Warning::minor).toList());
    }

    private static int rank(Warning warning) {
        return IntStream.range(0, BY_GRAVITY.size())
                .filter(i -> warning.is(BY_GRAVITY.get(i)))
                .findFirst()
                .orElse(BY_GRAVITY.size());
    }
}
