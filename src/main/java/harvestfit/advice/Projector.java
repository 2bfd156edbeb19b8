package harvestfit.advice;

import com.fasterxml.jackson.annotation.JsonProperty;
import harvestfit.dynamics.Environment;
import harvestfit.fit.Ensemble;
import harvestfit.fit.Interval;
import harvestfit.model.Draw;
import harvestfit.model.Population;
import harvestfit.model.RandomStreams;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Carries every draw into the seasons ahead. Each meets the same noise and covariates under every catch. */
public final class Projector {
    static final int STEPS = 10;

    /** No hunt or fishery takes the last twentieth of a stock. */
    private static final double MOST_TAKEN = 0.95;

    private final Ensemble ensemble;
    private final Timeline timeline;
    private final double[][] shocks;
    private final int[][] rows;
    private final int length;
    private final Map<Double, double[][]> runs = new HashMap<>();

    /**
     * @param season that of the quota
     * @param lead how many steps of the interim catch come before it
     * @param stride the seasons in a step
     * @param covariates those known for each step from the first without a catch, and for the one before; else NaN
     */
    public record Timeline(
            int season,
            int lead,
            int stride,
            double interimCatch,
            IntFunction<double[]> covariates,
            Environment environment) {}

    /** @param horizon how many steps the Kobe II table has, if the user has said */
    public Projector(Ensemble ensemble, Timeline timeline, @Nullable Integer horizon, long seed) {
        length = Objects.requireNonNullElse(horizon, STEPS);
        this.ensemble = ensemble;
        this.timeline = timeline;
        RandomGenerator random = RandomStreams.OUTLOOK.stream(seed, 0);
        int steps = timeline.lead + Math.max(STEPS, length) + 2;
        shocks = ensemble.draws().stream()
                .map(draw -> draw.population().noise().path(steps, random))
                .toArray(double[][]::new);
        rows = ensemble.draws().stream()
                .map(draw -> timeline.environment.path(steps, random))
                .toArray(int[][]::new);
    }

    private List<Draw> draws() {
        return ensemble.draws();
    }

    /** One draw on its way. */
    private final class Future {
        private final int place;
        private final Population population;
        private final double[] state;
        private final double @Nullable [] scenario;
        private int step;
        private int moves;

        /** Goes on to the start of the quota's season. Unknown covariates are those of the scenario or, without one, drawn. */
        Future(int place, double @Nullable [] scenario) {
            this.place = place;
            this.scenario = scenario;
            Draw draw = draws().get(place);
            population = draw.population();
            state = population.today();
            if (!Double.isNaN(draw.taken())) {
                step = -1;
                harvest(draw.taken());
            }
            while (step < timeline.lead) {
                harvest(timeline.interimCatch);
            }
        }

        /** Returns what the catch left. */
        double harvest(double wanted) {
            double taken = Math.min(wanted, MOST_TAKEN * stock());
            double left = stock() - taken;
            population.advance(state, taken, covariates(step), covariates(step + 1));
            state[Population.STOCK] = Math.max(left / 20, stock()) * shocks[place][moves++];
            step++;
            return left;
        }

        /** Takes a catch, and returns the stock that it leaves for the next season over its reference. */
        double ratioAfter(double wanted) {
            Draw draw = draws().get(place);
            double left = harvest(wanted);
            return (draw.afterHarvest() ? left : stock()) / draw.reference();
        }

        double stock() {
            return state[Population.STOCK];
        }

        private double[] covariates(int at) {
            double[] assumed = scenario == null ? timeline.environment.rows()[rows[place][at + 1]] : scenario;
            if (assumed.length == 0) {
                return assumed;
            }
            double[] known = timeline.covariates.apply(at);
            Arrays.setAll(known, i -> Double.isNaN(known[i]) ? assumed[i] : known[i]);
            return known;
        }
    }

    /** The quota's season, with any covariates that are not yet known at these values. */
    public Prospect prospect(double[] covariates) {
        double[] stocks = IntStream.range(0, draws().size())
                .mapToDouble(place -> new Future(place, covariates).stock())
                .toArray();
        double expected = timeline.environment.varies()
                ? Quantiles.of(stocks.length, i -> draws().get(i).population().take(new double[] {stocks[i]}))
                        .at(0.5)
                : Double.NaN;
        return new Prospect(
                draws(),
                stocks,
                expected,
                timeline.environment.mean(),
                amount -> IntStream.range(0, stocks.length)
                        .mapToDouble(place -> new Future(place, null).ratioAfter(amount))
                        .toArray(),
                null);
    }

    String step() {
        return draws().get(0).population().step();
    }

    /** For each step from the quota's on, each draw's stock over its reference, as a fixed catch leaves it for the next. */
    double[][] ratios(double amount) {
        return runs.computeIfAbsent(amount, key -> {
            double[][] ratios = new double[STEPS][draws().size()];
            for (int place = 0; place < draws().size(); place++) {
                Future future = new Future(place, null);
                for (double[] season : ratios) {
                    season[place] = future.ratioAfter(amount);
                }
            }
            return ratios;
        });
    }

    /** A season's catch, and the stock that it leaves for the next. */
    public record Season(int time, @JsonProperty("catch") double catchKey, Interval stockRatio) {}

    /** Under the quota, the recent catch and no catch. */
    public Map<String, List<Season>> projections(Quota quota) {
        Map<String, List<Season>> all = new LinkedHashMap<>();
        all.put("quota", under(quota.amount()));
        all.put("recent", under(quota.recent().mean()));
        all.put("closed", under(0));
        return all;
    }

    private List<Season> under(double amount) {
        double[][] ratios = ratios(amount);
        return IntStream.range(0, STEPS)
                .mapToObj(step -> new Season(
                        timeline.season + step * timeline.stride,
                        amount,
                        Quantiles.of(ratios[step]).interval()))
                .toList();
    }

    /** Under a fixed catch: the chance that a season leaves the stock above its level at MSY, that its harvest rate is below that at MSY, and of both. */
    public record Chances(
            @JsonProperty("catch") double catchKey,
            int time,
            double chanceSound,
            double chanceNotHard,
            double chanceGreen) {}

    /** One row of the Kobe II table. */
    public List<Chances> chances(double amount) {
        int count = draws().size();
        boolean[][] sound = new boolean[length][count];
        boolean[][] light = new boolean[length][count];
        for (int place = 0; place < count; place++) {
            Future future = new Future(place, null);
            Draw draw = draws().get(place);
            for (int step = 0; step < length; step++) {
                light[step][place] = amount <= future.stock() * draw.msy().share();
                sound[step][place] = future.ratioAfter(amount) >= 1;
            }
        }
        return IntStream.range(0, length)
                .mapToObj(step -> new Chances(
                        amount,
                        timeline.season + step * timeline.stride,
                        Quantiles.chance(count, i -> sound[step][i]),
                        Quantiles.chance(count, i -> light[step][i]),
                        Quantiles.chance(count, i -> sound[step][i] && light[step][i])))
                .toList();
    }
}
