package harvestfit.management;

import harvestfit.dynamics.Dynamics;
import harvestfit.dynamics.Regime;
import harvestfit.model.Msy;
import harvestfit.model.Population;
import harvestfit.model.Search;
import harvestfit.text.Language;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Quota rules played out without noise, for a stock that has a collapse threshold.
 *
 * @param threshold the stock that cannot recover even without harvest
 * @param edge the share at which the highest equilibrium vanishes
 * @param peakShare the share that gives the most yield from the highest equilibrium
 */
public record Collapse(
        double threshold,
        double edge,
        double peakShare,
        double peakYield,
        double lowestStart,
        double highestStart,
        int seasons,
        List<Scenario> scenarios) {
    private static final int STARTS = 1000;
    private static final int SHOWN = 60;

    /**
     * @param stock one path, from the highest equilibrium under the first of several steps, or else from the middle start
     * @param collapsed the share of the starting stocks that fall below the threshold
     * @param recovered the share that end above half of the unharvested stock
     */
    public record Scenario(
            String name,
            String rule,
            double[] stock,
            double[] taken,
            double collapsed,
            double medianSeasons,
            double recovered) {}

    private record Stage(
            Population population,
            double[] covariates,
            double threshold,
            double unharvested,
            double[] starts,
            int seasons) {}

    /** Adds a fixed share and a fixed catch that give the same yield, just short of the peak. */
    public static Collapse of(Regime regime, List<Rule> rules, double from, double to, int seasons) {
        Population population = regime.population().fast();
        double[] mean = regime.covariates();
        Regime natural = new Regime(population, mean, false);
        double unharvested = natural.highestState()[0];
        double tipping = Dynamics.threshold(natural.equilibria());
        DoubleUnaryOperator surplus =
                breeders -> population.steady(breeders, mean, mean).surplus();
        double peak = unharvested;
        while (peak > unharvested * 1e-4 && surplus.applyAsDouble(peak / 1.002) > surplus.applyAsDouble(peak)) {
            peak /= 1.002;
        }
        Population.Steady best = population.steady(peak, mean, mean);
        Msy top = new Msy(best.surplus(), peak, best.stock());
        // A share cannot pass 1, which may keep the peak out of reach.
        double safe = top.breedersFor(0.9, 1, population, mean);
        while (population.steady(safe, mean, mean).surplus()
                > 0.9 * population.steady(safe, mean, mean).stock()) {
            safe *= 1.002;
        }
        Population.Steady steady = population.steady(safe, mean, mean);
        List<Rule> all = new ArrayList<>(rules);
        if (top.exists()) {
            all.add(Rule.of(
                    Language.ENGLISH.say("name.strategy.share-near-peak"),
                    Rule.Control.SHARE,
                    steady.surplus() / steady.stock()));
            all.add(Rule.of(
                    Language.ENGLISH.say("name.strategy.catch-of-same-yield"), Rule.Control.CATCH, steady.surplus()));
        }
        Stage stage = new Stage(
                population,
                mean,
                Double.isNaN(tipping) ? unharvested / 100 : tipping,
                unharvested,
                Search.evenly(from, to, STARTS),
                seasons);
        return new Collapse(
                stage.threshold,
                Dynamics.edge(natural),
                top.share(),
                top.surplus(),
                from,
                to,
                seasons,
                all.parallelStream().map(rule -> play(stage, rule)).toList());
    }

    private static Scenario play(Stage stage, Rule rule) {
        double[] stock = new double[Math.min(SHOWN, stage.seasons)];
        double[] taken = new double[stock.length];
        run(
                stage,
                rule,
                rule.steps().size() > 1 ? settled(stage, rule.steps().get(0)) : stage.starts[STARTS / 2],
                stock,
                taken);
        List<double[]> paths = Arrays.stream(stage.starts)
                .mapToObj(start -> {
                    double[] path = new double[stage.seasons + 1];
                    run(stage, rule, start, path, new double[path.length]);
                    return path;
                })
                .toList();
        double[] times = paths.stream()
                .flatMapToInt(path -> IntStream.range(0, path.length)
                        .filter(t -> path[t] < stage.threshold)
                        .limit(1))
                .asDoubleStream()
                .toArray();
        return new Scenario(
                rule.name(),
                RuleText.of(rule),
                stock,
                taken,
                (double) times.length / STARTS,
                times.length == 0 ? Double.NaN : StatUtils.percentile(times, 50),
                (double) paths.stream()
                                .filter(path -> path[stage.seasons] > stage.unharvested / 2)
                                .count()
                        / STARTS);
    }

    /** The highest stock that one step holds steady, or the unharvested one where there is none. */
    private static double settled(Stage stage, Rule.Step step) {
        double[] roots = Search.roots(
                breeders -> {
                    Population.Steady steady = stage.population.steady(breeders, stage.covariates, stage.covariates);
                    return steady.surplus() - step.take(steady.stock());
                },
                Search.geometrically(stage.unharvested / 1000, stage.unharvested * 1.1, 400));
        return roots.length == 0
                ? stage.unharvested
                : stage.population
                        .steady(roots[roots.length - 1], stage.covariates, stage.covariates)
                        .stock();
    }

    private static void run(Stage stage, Rule rule, double start, double[] stock, double[] taken) {
        double[] state = stage.population.steadyState(start, stage.covariates);
        state[0] = start;
        CatchSetter policy = rule.start();
        for (int t = 0; t < stock.length && StatUtils.max(state) > stage.threshold / 100; t++) {
            stock[t] = state[0];
            taken[t] = Math.min(state[0], policy.take(stage.population, state, state[0], stage.covariates));
            state[0] = taken[t] == state[0] ? 0 : state[0];
            stage.population.advance(state, taken[t], stage.covariates, stage.covariates);
        }
    }
}
