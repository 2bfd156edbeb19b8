package harvestfit.api;

import harvestfit.api.Findings.Estimate;
import harvestfit.assessment.step.Estimates;
import harvestfit.data.InputException;
import harvestfit.fit.Interval;
import harvestfit.management.ReferencePoints;
import harvestfit.result.FitSummary;
import harvestfit.text.Text;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A model that has been fitted to one stock by least squares.
 *
 * <p>The parameters and the measures of fit are ready when {@link Fitter#fit} returns. The standard errors, the fitted values, the yield, the warnings and
 * the JSON are calculated together when you first ask for one of them. This takes longer than the fit. In a {@link Batch}, ask for
 * them inside the function that you pass to {@code run}, so that they are calculated in parallel.
 */
public final class Fit extends Result {
    private final Estimates estimates;

    /**
     * One season of the fitted series.
     *
     * @param season its year or number
     * @param observed the recruits, the catch or the first index; NaN where it is missing
     * @param fitted what the model gives for it
     * @param residual the difference between them, in standard deviations
     */
    public record Season(int season, double observed, double fitted, double residual) {}

    Fit(Study study, Estimates estimates) {
        super(study, () -> study.run(Analysis.FIT), Study::report);
        this.estimates = estimates;
    }

    /** The form of the model that was fitted or chosen, such as "ricker". A curve of your own is called "formula 1". */
    public String form() {
        return estimates.measures().form();
    }

    /**
     * Returns the estimate of one parameter. A parameter that was fixed has no interval.
     *
     * @throws HarvestfitException if the model has no such parameter
     */
    public Estimate parameter(String name) {
        Interval found = estimates.parameters().get(name);
        if (found == null) {
            throw study.perform(() -> new HarvestfitException(InputException.unknown(
                    Text.of("library.parameter-noun"),
                    name,
                    estimates.parameters().keySet())));
        }
        return Estimate.of(found);
    }

    /**
     * Returns the standard error of one parameter, or NaN if the data do not determine it.
     *
     * @throws HarvestfitException if the model has no such parameter
     */
    public double standardError(String name) {
        parameter(name);
        return Objects.requireNonNull(summary().parameters().get(name)).se();
    }

    private FitSummary summary() {
        return Objects.requireNonNull(whole().leastSquares().fit());
    }

    /** All the parameters by name, in the order of the model. */
    public Map<String, Estimate> parameters() {
        Map<String, Estimate> all = new LinkedHashMap<>();
        estimates.parameters().forEach((name, interval) -> all.put(name, Estimate.of(interval)));
        return Collections.unmodifiableMap(all);
    }

    /** Whether the search ended at an optimum. If it did not, the estimates should not be used. */
    public boolean converged() {
        return estimates.measures().converged();
    }

    /** The number of observations that were fitted. */
    public int observations() {
        return estimates.measures().observations();
    }

    /** The sum of the squared residuals. With lognormal errors, the residuals are differences of natural logarithms. */
    public double sumOfSquares() {
        return estimates.measures().rss();
    }

    /** The standard deviation of the errors, on the same scale as the residuals. */
    public double sigma() {
        return estimates.measures().sigma();
    }

    /** Akaike's criterion for small samples. Of two fits to the same data with the same errors, the fit with the lower value is better. */
    public double aicc() {
        return estimates.measures().aicc();
    }

    /** The observed and the fitted value of each season. */
    public List<Season> seasons() {
        return summary().series().stream()
                .map(one -> new Season(one.time(), one.observed(), one.fitted(), one.residual()))
                .toList();
    }

    /** The maximum sustainable yield of the fitted model. It is empty if the model has none, and {@link #whyNoMsy} then gives the reason. */
    public Optional<Yield> msy() {
        return Optional.ofNullable(whole().leastSquares().referencePoints())
                .filter(points -> points.msy() != null)
                .map(points -> new Yield(points, whole().judgement().isMsyFirm()));
    }

    /** The reason why {@link #msy} is empty, if it is. */
    public Optional<String> whyNoMsy() {
        return Optional.ofNullable(whole().leastSquares().referencePoints()).map(ReferencePoints::whyNone);
    }

    /**
     * Fits the model again without the last seasons, forecasts them, and compares the forecasts with the observed values.
     *
     * @param seasons how many are held out
     * @throws HarvestfitException if too few seasons would be left for a fit
     */
    public Validation holdout(int seasons) {
        return Validation.of(
                study.changed(request -> request.without("validation").with("validation.holdout", seasons)));
    }

    /**
     * Makes the check of {@link #holdout} from each of several past seasons in turn. This judges the forecasts more reliably than one holdout does.
     *
     * @param origins the number of past seasons from which a forecast is made
     * @param horizon how many seasons ahead each forecast reaches
     */
    public Validation validate(int origins, int horizon) {
        return Validation.of(study.changed(request -> request.without("validation")
                .with("validation.origins", origins)
                .with("validation.horizon", horizon)));
    }

    /** Forecasts the given number of future seasons. */
    public Forecast forecast(int seasons) {
        return new Forecast(study.changed(request -> request.with("forecast.horizon", seasons)));
    }

    @Override
    public String toString() {
        return form() + " " + parameters();
    }
}
