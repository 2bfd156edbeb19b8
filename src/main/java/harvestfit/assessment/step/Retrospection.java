package harvestfit.assessment.step;

import harvestfit.assessment.stock.BestFit;
import harvestfit.assessment.stock.FittedForm;
import harvestfit.assessment.stock.Stock;
import harvestfit.assessment.stock.StockHistory;
import harvestfit.data.Role;
import harvestfit.fit.Fit;
import harvestfit.fit.MultiStart;
import harvestfit.fit.Problem;
import harvestfit.forecast.Forecaster;
import harvestfit.result.FitSummary;
import java.util.List;
import java.util.stream.IntStream;

/** Refits with the last seasons left out, to see whether each new season revises the stock in the same direction. */
final class Retrospection {
    private static final int PEELS = 5;

    private Retrospection() {}

    static FitSummary.Retrospective of(BestFit best) {
        Stock data = best.data;
        Fit fit = best.fit;
        int seasons = data.series().history();
        int peels = fit.problem().freeParameters() == 0
                ? 0
                : Math.max(
                        0,
                        Math.min(
                                Math.min(
                                        PEELS,
                                        fit.observations() - fit.problem().needingData() - 4),
                                seasons - Forecaster.firstOrigin(new StockHistory(data))));
        List<double[]> paths = IntStream.rangeClosed(1, peels)
                .parallel()
                .mapToObj(peel -> {
                    Problem shorter = fit.problem()
                            .on(data.past()
                                    .upTo(
                                            seasons - peel,
                                            data.family.traits().columns().hidden())
                                    .withLength(seasons - peel))
                            .startingFrom(fit.values());
                    return tracked(
                            new FittedForm(
                                    best.chosen.form(),
                                    MultiStart.fit(shorter, 1, data.seed(), MultiStart.Precision.ROUGH),
                                    List.of()),
                            data);
                })
                .toList();
        double[] whole = paths.isEmpty() ? new double[0] : tracked(best.chosen, data);
        double rho = paths.stream()
                .mapToDouble(path -> path[path.length - 1] / whole[path.length - 1] - 1)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
        return new FitSummary.Retrospective(rho, paths);
    }

    /** The stock or, where that is itself observed, the fitted recruits. */
    private static double[] tracked(FittedForm fitted, Stock data) {
        return data.target() == Role.RECRUITS
                ? fitted.fit().fitted(0)
                : fitted.history().stock();
    }
}
