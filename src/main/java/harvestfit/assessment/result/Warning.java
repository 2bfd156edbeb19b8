package harvestfit.assessment.result;

import java.util.Locale;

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
        FAILED_RESAMPLES;

        public Warning saying(String message) {
            return new Warning(label(), message);
        }

        String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public boolean is(Code other) {
        return code.equals(other.label());
    }
}
