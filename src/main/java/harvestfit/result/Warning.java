package harvestfit.result;

import harvestfit.data.Names;

/** Something that the user should know before relying on a result, with what to do about it. */
public record Warning(String code, String message) {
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
        NO_FIT;

        public Warning saying(String message) {
            return new Warning(Names.label(this), message);
        }
    }

    public boolean is(Code other) {
        return code.equals(Names.label(other));
    }
}
