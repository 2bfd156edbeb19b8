package harvestfit.management;

import harvestfit.dynamics.Environment;
import harvestfit.dynamics.Regime;
import harvestfit.fit.Interval;
import harvestfit.model.Draw;
import harvestfit.model.HarvestFunction;
import harvestfit.model.History;
import harvestfit.model.Msy;
import harvestfit.model.Population;
import harvestfit.model.Search;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The steady yield against the stock that is left to breed, and where the stock stands on it.
 *
 * @param conditions MSY at a poor, the usual and a rich value of the covariates; empty without covariates
 * @param today the last season
 * @param resamplesWithoutMsy how many resampled fits have no MSY
 */
public record YieldCurve(
        double[] breeders,
        double[] surplus,
        double[] lower,
        double[] upper,
        List<Condition> conditions,
        @Nullable Status today,
        List<Status> past,
        int resamples,
        int resamplesWithoutMsy) {
    private static final int POINTS = 121;

    public record Condition(String name, double[] covariates, double msy, double stockAtMsy, double harvestRateAtMsy) {}

    /**
     * One season against the reference points.
     *
     * @param setting the intensity or effort of the harvest, where the model has one
     */
    public record Status(
            int time,
            double breeders,
            double taken,
            double harvestRate,
            double setting,
            double stockRatio,
            double rateRatio) {}

    public static YieldCurve of(
            Draw fitted, List<Draw> draws, Environment environment, History history, int firstTime) {
        Population population = fitted.population().fast();
        double[] mean = environment.mean();
        double unharvested = Regime.capacity(population, mean);
        double seen = Double.isNaN(history.mostBreeders()) ? population.scale() : history.mostBreeders();
        double[] breeders = Search.evenly(
                0,
                Double.isFinite(unharvested)
                        ? Math.max(1.05 * unharvested, Math.min(1.05 * seen, 4 * unharvested))
                        : 1.5 * seen,
                POINTS);
        List<Interval> yields = Arrays.stream(breeders)
                .parallel()
                .mapToObj(at -> Interval.ofResamples(
                        population.steady(at, mean, mean).surplus(),
                        draws.stream()
                                .mapToDouble(draw ->
                                        draw.population().steady(at, mean, mean).surplus())
                                .toArray(),
                        1000))
                .toList();
        List<Status> past = IntStream.range(0, history.stock().length)
                .filter(t -> Double.isFinite(history.breeders()[t]))
                .mapToObj(t -> status(fitted, history, t, firstTime + t))
                .toList();
        return new YieldCurve(
                breeders,
                yields.stream().mapToDouble(Interval::estimate).toArray(),
                yields.stream().mapToDouble(Interval::lower).toArray(),
                yields.stream().mapToDouble(Interval::upper).toArray(),
                conditions(fitted.population(), environment),
                past.isEmpty() ? null : past.get(past.size() - 1),
                past,
                draws.size(),
                (int) draws.stream().filter(draw -> !draw.msy().exists()).count());
    }

    private static Status status(Draw fitted, History history, int t, int time) {
        HarvestFunction harvestFunction = fitted.population().harvestFunction();
        Msy msy = fitted.msy();
        double rate = history.taken()[t] / history.stock()[t];
        return new Status(
                time,
                history.breeders()[t],
                history.taken()[t],
                rate,
                harvestFunction instanceof HarvestFunction.ConstantShare
                        ? Double.NaN
                        : harvestFunction.settingFor(history.stock()[t], rate),
                msy.exists() ? history.breeders()[t] / msy.breeders() : Double.NaN,
                msy.exists() ? rate / msy.share() : Double.NaN);
    }

    private static List<Condition> conditions(Population population, Environment environment) {
        if (!environment.varies()) {
            return List.of();
        }
        List<Condition> all = new ArrayList<>();
        Conditions.of(population, environment).forEach((name, covariates) -> {
            Msy msy = Msy.of(population, covariates);
            all.add(
                    msy.exists()
                            ? new Condition(name, covariates, msy.surplus(), msy.breeders(), msy.share())
                            : new Condition(name, covariates, Double.NaN, Double.NaN, Double.NaN));
        });
        return all;
    }
}
