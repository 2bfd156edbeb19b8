package harvestfit.result;

import harvestfit.data.Inline;
import harvestfit.fit.MultiStart;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The chosen model at its optimum.
 *
 * @param intervals how the parameters' intervals were made: "profile", "bootstrap", "standard-error" or "none"
 * @param retrospective null where the run made no refits
 */
public record FitSummary(
        Measures measures,
        String intervals,
        Map<String, Estimate> parameters,
        List<Season> series,
        List<IndexFit> indices,
        Correlations correlations,
        List<PriorCheck> priors,
        MultiStart.Agreement starts,
        int resamples,
        int failedResamples,
        ResidualChecks residuals,
        @Nullable Retrospective retrospective,
        Trend trend) {

    /**
     * Which model was fitted, and how well it fits.
     *
     * @param form which form of the model it is
     */
    public record Measures(String form, int observations, boolean converged, double aicc, double rss, double sigma)
            implements Inline {}

    public record Estimate(double estimate, double lower, double upper, double se, boolean fixed, String meaning) {}

    /** @param residual in standard deviations */
    public record Season(
            int time,
            double observed,
            double fitted,
            double stock,
            double stockLower,
            double stockUpper,
            double residual) {}

    /** An observed quantity beyond the first. */
    public record IndexFit(String name, double[] observed, double[] fitted) {}

    /**
     * @param change the relative change of the stock each season, over the last ones
     * @param clear whether it stands out from the swings by two standard errors
     */
    public record Trend(int seasons, double change, boolean clear) {}

    public record Correlations(List<String> names, double[][] values) {}

    /** A prior beside what the fit made of its quantity. */
    public record PriorCheck(String parameter, String quantity, double mean, double sd, double estimate, double se) {}

    /** P-values, of which a small one marks a pattern. */
    public record ResidualChecks(double runs, double ljungBox, double normality) {}

    /** @param peels the estimates through time with the last 1, 2, ... seasons left out */
    public record Retrospective(double mohnsRho, List<double[]> peels) {}

    public boolean estimatesAnything() {
        return parameters.values().stream().anyMatch(parameter -> !parameter.fixed);
    }

    /** Whether each fitted value is a prediction from the seasons before it, as a filter makes them. */
    public boolean isFiltered() {
        return parameters.containsKey("process") || parameters.containsKey("phi");
    }
}
