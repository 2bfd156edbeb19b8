package harvestfit.api;

import harvestfit.result.Forecasts;
import java.util.List;
import java.util.Objects;

/** The forecast of the coming seasons. */
public final class Forecast extends Result {
    private final Forecasts forecasts;

    /**
     * The forecast of one season.
     *
     * @param season its year or number
     * @param median the value that is as likely to be exceeded as not
     * @param lower the lower end of the 95% range
     * @param upper the upper end of the 95% range
     * @param lower80 the lower end of the 80% range
     * @param upper80 the upper end of the 80% range
     */
    public record Season(int season, double median, double lower, double upper, double lower80, double upper80) {}

    Forecast(Study study) {
        super(study, () -> study.run(Analysis.FORECAST), Study::report);
        forecasts = whole().forecasts();
    }

    /** What is forecast: the name of a column, or "run" for all the salmon that return in a year. */
    public String quantity() {
        return Objects.requireNonNull(
                Objects.requireNonNull(forecasts.forecastBasis()).of());
    }

    /** The seasons in order. */
    public List<Season> seasons() {
        return Objects.requireNonNull(forecasts.forecast()).stream()
                .map(one ->
                        new Season(one.time(), one.median(), one.lower(), one.upper(), one.lower80(), one.upper80()))
                .toList();
    }

    /** Sentences on what was assumed about the covariates, the effort or the catches of those seasons. It is empty if nothing was assumed. */
    public String assumptions() {
        return Objects.requireNonNull(forecasts.forecastBasis()).drivers();
    }

    @Override
    public String toString() {
        return quantity() + " " + seasons();
    }
}
