package harvestfit.advice;

import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.stream.DoubleStream;

/** The checks that the least-squares fit and the model behind the status share. */
public final class Checks {
    /** The usual level of a test, and one that chance alone next to never reaches. */
    private static final double DOUBTFUL_P = 0.05;

    private static final double FAILING_P = 0.001;

    /** The bounds on Mohn's rho of Hurtado-Ferro and others (2015). Twice as far out a fit fails. */
    private static final double LOWEST_RHO = -0.15;

    private static final double HIGHEST_RHO = 0.2;

    private Checks() {}

    /** The least p-value of the runs test and Ljung and Box's, doubled since the two share their chance of a false alarm. */
    public static double patternChance(double runs, double ljungBox) {
        return DoubleStream.of(runs, ljungBox)
                .filter(Double::isFinite)
                .map(p -> Math.min(1, 2 * p))
                .min()
                .orElse(Double.NaN);
    }

    /** @param column that whose errors have this p-value */
    public static Check residuals(double p, String column) {
        if (Double.isNaN(p)) {
            return Check.untested(Check.Kind.RESIDUALS, Text.of("finding.residuals-untested"));
        }
        return Check.of(
                Check.Kind.RESIDUALS,
                p < FAILING_P,
                p < DOUBTFUL_P,
                Text.of(p < DOUBTFUL_P ? "finding.pattern" : "finding.no-pattern", Text.column(column)));
    }

    /**
     * Mohn (1999). Above 0, the fits without the last seasons were too high.
     *
     * @param ofRecruits whether the estimates are of the recruits, and not of the stock
     */
    public static Check retrospective(double rho, boolean ofRecruits) {
        if (Double.isNaN(rho)) {
            return Check.untested(Check.Kind.RETROSPECTIVE_PATTERN, Text.of("finding.rho-untested"));
        }
        String way = rho > 0 ? "finding.rho-high" : "finding.rho-low";
        return Check.of(
                Check.Kind.RETROSPECTIVE_PATTERN,
                rho < 2 * LOWEST_RHO || rho > 2 * HIGHEST_RHO,
                rho < LOWEST_RHO || rho > HIGHEST_RHO,
                Text.of(
                        (Math.abs(rho) < 0.05 ? "finding.rho-small" : way) + (ofRecruits ? ".recruits" : ""),
                        NumberText.percent(Math.abs(rho)),
                        NumberText.number(Math.rint(rho * 100) / 100)));
    }
}
