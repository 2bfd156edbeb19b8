package harvestfit.assessment;

import harvestfit.assessment.result.FitSummary;
import harvestfit.fit.Fit;
import harvestfit.fit.MultiStart;
import harvestfit.fit.Problem;
import harvestfit.forecast.Forecaster;
import java.util.List;
import java.util.stream.IntStream;

/** Refits with the last seasons left out, to see whether each new season revises the stock in the same direction. */
final class Retrospection {
    private static final int PEELS = 5;

    private Retrospection() {}

    static FitSummary.Retrospective of(Estimation estimation) {
        StockData data = estimation.data;
        Fit fit = estimation.fit;
        int seasons = data.series().history();
        int peels = fit.problem().freeParameters() == 0
                ? 0
                : Math.max(
                        0,
                        Math.min(
                                Math.min(
                                        PEELS,
                                        fit.observations() - fit.problem().estimated() - 4),
                                seasons - Forecaster.firstOrigin(data)));
        List<double[]> paths = IntStream.rangeClosed(1, peels)
                .parallel()
                .mapToObj(peel -> {
                    Problem shorter = fit.problem()
                            .on(data.past()
                                    .upTo(seasons - peel, data.family.hidden())
                                    .withLength(seasons - peel))
                            .startingFrom(fit.values());
                    return tracked(
                            new Fitted(
                                    estimation.chosen.form(),
                                    MultiStart.fit(shorter, 1, data.seed(), MultiStart.Precision.ROUGH),
                                    List.of()),
                            data);
                })
                .toList();
        double[] whole = paths.isEmpty() ? new double[0] : tracked(estimation.chosen, data);
        double rho = paths.stream()
                .mapToDouble(path -> path[path.length - 1] / whole[path.length - 1] - 1)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
        return new FitSummary.Retrospective(rho, paths);
    }

    /** The stock or, where that is itself observed, the fitted recruits. */
    private static double[] tracked(Fitted fitted, StockData data) {
        return data.family.relatesRecruits()
                ? fitted.fit().fitted(0)
                : fitted.history().stock();
    }
}
