package harvestfit.result;

import harvestfit.text.Names;
import harvestfit.text.Text;

/**
 * Something that the user should know before relying on a result, with what to do about it.
 *
 * @param leastSquares whether it is only of the least-squares fit or the forecast, and so does not bear on a status
 * @param minor whether it stands beside a quota that it cannot change
 */
public record Warning(String code, String message, boolean leastSquares, boolean minor) {
    public Warning ofLeastSquares(boolean isMinor) {
        return new Warning(code, message, true, isMinor);
    }

    public enum Code {
        WEAK_DENSITY_DEPENDENCE,
        POORLY_IDENTIFIED,
        AT_BOUND,
        PRIOR_DRIVEN,
        SEVERAL_OPTIMA,
        NO_SKILL,
        RESIDUAL_PATTERN,
        EXTRAPOLATION,
        MISSING_SEASONS,
        ZERO_CATCH,
        MISSING_COVARIATE,
        SHORT_SERIES,
        NOT_CONVERGED,
        RETROSPECTIVE_PATTERN,
        FAILED_RESAMPLES,
        MIXED_UNITS,
        FEW_DRAWS,
        NO_FIT,
        SUDDEN_CHANGE,
        STALE_INDEX,
        INDEX_ERRORS_CONVERTED,
        IMPLAUSIBLE,
        ONE_LAST_QUOTA,
        PART_SEASON,
        REPEATED_EFFORT,
        STRAY_SEASON,
        PARTIAL_SUM,
        DISCARDS_LEFT_OUT,
        PULLED_IN,
        SETTING_UNUSED,
        RESTS_ON_ONE_INDEX,
        FEW_COUNTS,
        UNTRIED_HARVEST,
        ODD_VALUE,
        ODD_DENSITY,
        HIDDEN_CELLS,
        COLUMN_UNUSED,
        READING_ASSUMED,
        OLD_SETTING,
        CALIBRATION_DECIDES,
        NO_AGES,
        PRIOR_CONFLICT,
        LAST_QUOTA_UNKNOWN,
        PREVIOUS_UNUSED,
        OLD_ADVICE,
        ZERO_ADVICE,
        NO_NEW_INDEX,
        SMALL_LAST_QUOTA;

        /** With the message that the message file has under this code. */
        public Warning with(Object... figures) {
            return saying(Text.of("message", this, figures));
        }

        public Warning saying(String message) {
            return new Warning(Names.label(this), message, false, false);
        }
    }

    public boolean is(Code other) {
        return code.equals(Names.label(other));
    }
}
