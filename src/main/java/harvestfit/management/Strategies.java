package harvestfit.management;

import harvestfit.dynamics.Environment;
import harvestfit.dynamics.Regime;
import harvestfit.model.HarvestFunction;
import harvestfit.model.Population;
import harvestfit.model.Search;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The standard strategies, each tuned to its best yield, and the user's own, on one simulation. */
public final class Strategies {
    public static final String CURRENT = "current";
    public static final String BEST_INTENSITY = "best-intensity";
    public static final String CONSTANT_ESCAPEMENT = "constant-escapement";
    public static final String BY_COVARIATE = "covariate-escapement";
    public static final List<String> NAMES = List.of(
            CURRENT,
            BEST_INTENSITY,
            "constant-rate",
            CONSTANT_ESCAPEMENT,
            BY_COVARIATE,
            "constant-catch",
            "closures",
            "stepped-quota");

    private static final int TUNING_REPLICATES = 64;
    static final int CLOSE_EVERY = 5;

    private final Simulation simulation;
    private final Population fitted;
    private final double ceiling;
    private final double reference;
    private final Map<String, Supplier<CatchSetter>> tuned = new ConcurrentHashMap<>();
    private final @Nullable EscapementTable table;

    /** A strategy with one setting, which is tuned over a grid. */
    private record Tunable(
            String name,
            double[] grid,
            DoubleFunction<Supplier<CatchSetter>> policy,
            DoubleFunction<String> words,
            double unit) {}

    /** @param ceiling the most collapse risk that tuning may accept; NaN for no limit */
    public Strategies(Simulation simulation, Population fitted, double ceiling) {
        this.simulation = simulation;
        this.fitted = fitted;
        this.ceiling = ceiling;
        Environment environment = simulation.environment();
        double unharvested = Regime.capacity(fitted.fast(), environment.mean());
        reference = Math.min(simulation.cap(), Double.isFinite(unharvested) ? unharvested : 10 * fitted.scale());
        table = environment.varies() && fitted.breedsAfterHarvest()
                ? new EscapementTable(fitted, environment, Math.min(simulation.cap(), 20 * reference))
                : null;
    }

    public Map<String, Performance> compare(List<Rule> own) {
        List<Tunable> all = standard();
        own.forEach(rule -> all.add(new Tunable(
                rule.name(), new double[] {Double.NaN}, setting -> rule::start, setting -> RuleText.of(rule), 1)));
        List<Performance> results = all.parallelStream().map(this::tune).toList();
        Map<String, Performance> byName = new LinkedHashMap<>();
        for (int i = 0; i < all.size(); i++) {
            byName.put(all.get(i).name, results.get(i));
        }
        return byName;
    }

    private List<Tunable> standard() {
        double[] shares = Search.evenly(0, 0.98, 15);
        double trigger = 0.4 * reference;
        HarvestFunction harvestFunction = fitted.harvestFunction();
        List<Tunable> all = new ArrayList<>();
        all.add(new Tunable(
                CURRENT,
                new double[] {1},
                setting -> () -> (population, state, estimate, now) -> population.take(state),
                setting -> Text.of("rule-text.as-now"),
                harvestFunction.setting()));
        if (!(harvestFunction instanceof HarvestFunction.ConstantShare) && harvestFunction.setting() > 0) {
            all.add(new Tunable(
                    BEST_INTENSITY,
                    Search.geometrically(1.0 / 32, 32, 11),
                    factor -> () -> atIntensity(factor, Integer.MAX_VALUE),
                    factor -> Text.of("rule-text.intensity", NumberText.percent(factor)),
                    harvestFunction.setting()));
        }
        all.add(ruled("constant-rate", shares, share -> Rule.of("", Rule.Control.SHARE, share)));
        all.add(ruled(
                CONSTANT_ESCAPEMENT,
                Search.geometrically(reference / 50, 1.5 * reference, 13),
                level -> Rule.of("", Rule.Control.ESCAPEMENT, level)));
        EscapementTable levels = table;
        if (levels != null) {
            all.add(new Tunable(
                    BY_COVARIATE,
                    Search.geometrically(0.5, 2, 5),
                    factor -> () -> levels.policy(factor),
                    factor -> Text.of("rule-text.by-covariate"),
                    1));
        }
        all.add(ruled(
                "constant-catch",
                Search.geometrically(reference / 300, 3 * reference, 19),
                quota -> Rule.of("", Rule.Control.CATCH, quota)));
        all.add(ruled(
                "closures",
                shares,
                share -> new Rule("", List.of(Rule.Step.always(Rule.Control.SHARE, share)), CLOSE_EVERY)));
        all.add(new Tunable(
                "stepped-quota",
                shares,
                share ->
                        () -> (population, state, estimate, now) -> estimate * (estimate < trigger ? share / 2 : share),
                share -> Text.of("rule-text.stepped", NumberText.percent(share), NumberText.number(trigger)),
                1));
        return all;
    }

    private static Tunable ruled(String name, double[] grid, DoubleFunction<Rule> rule) {
        return new Tunable(
                name, grid, setting -> rule.apply(setting)::start, setting -> RuleText.of(rule.apply(setting)), 1);
    }

    private Performance tune(Tunable strategy) {
        // A ceiling must hold in the very futures that are reported, so it is tuned on all of them.
        int replicates = Double.isNaN(ceiling)
                ? Math.min(TUNING_REPLICATES, Math.max(10, simulation.settings().replicates() / 6))
                : simulation.replicates();
        DoubleUnaryOperator worth = trial -> {
            Performance result = Performance.of("", trial, simulation.run(strategy.policy.apply(trial), replicates));
            return result.collapseRisk() > ceiling ? -result.collapseRisk() : result.meanYield();
        };
        double setting = strategy.grid.length == 1 ? strategy.grid[0] : Search.maximum(worth, strategy.grid, 0.01);
        tuned.put(strategy.name, strategy.policy.apply(setting));
        return Performance.of(
                strategy.words.apply(setting),
                setting * strategy.unit,
                simulation.run(strategy.policy.apply(setting), simulation.replicates()));
    }

    /** The levels of the covariate rule at its tuned setting; empty where there is no such rule. */
    List<EscapementTable.Row> escapements(Map<String, Performance> results) {
        Performance rule = results.get(BY_COVARIATE);
        return table == null || rule == null ? List.of() : table.rows(rule.setting());
    }

    /** What a strategy that has been compared takes from a state. */
    public double take(String name, double[] state, double[] covariates) {
        return Math.min(
                state[0], Objects.requireNonNull(tuned.get(name)).get().take(fitted, state, state[0], covariates));
    }

    Simulation simulation() {
        return simulation;
    }

    double ceiling() {
        return ceiling;
    }

    /** Hunting at a multiple of the present intensity, with every so many seasons closed. */
    static CatchSetter atIntensity(double factor, int closeEvery) {
        AtomicInteger season = new AtomicInteger();
        return (population, state, estimate, now) -> {
            HarvestFunction present = population.harvestFunction();
            double stock = state[Population.STOCK];
            return season.incrementAndGet() % closeEvery == 0
                    ? 0
                    : stock * present.withSetting(factor * present.setting()).share(stock);
        };
    }
}
