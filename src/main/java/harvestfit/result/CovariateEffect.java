package harvestfit.result;

import harvestfit.fit.Interval;
import java.util.List;

/**
 * What one season of rich covariates does in the least-squares fit, compared with one of poor covariates. That season is the
 * first after the data, and all later ones are at the mean.
 *
 * @param poorSeason with {@code richSeason}: the covariates in words, in the units of the file
 */
public record CovariateEffect(String poorSeason, String richSeason, List<Response> responses) {
    /**
     * The expected catch or count.
     *
     * @param seasonsLater 0 for the poor or rich season itself
     * @param richOverPoor with its 95% interval
     */
    public record Response(int seasonsLater, double poor, double rich, Interval richOverPoor) {}
}
