package harvestfit.report.page;

import harvestfit.dynamics.Attractor;
import harvestfit.dynamics.Bifurcation;
import harvestfit.dynamics.Dynamics;
import harvestfit.dynamics.Regime;
import harvestfit.dynamics.StabilityMap;
import harvestfit.dynamics.Sweep;
import harvestfit.model.Search;
import harvestfit.report.chart.Chart;
import harvestfit.report.chart.Figure;
import harvestfit.report.chart.LineStyle;
import harvestfit.report.text.Finding;
import harvestfit.report.text.ModelText;
import harvestfit.report.text.Words;
import harvestfit.result.FitSummary;
import harvestfit.result.Result;
import harvestfit.text.Language;
import harvestfit.text.NumberText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** Whether the stock settles or swings, and why. */
final class DynamicsSection {
    private static final double STILL = 0.02;

    private DynamicsSection() {}

    static Section of(Result result) {
        Section section = new Section("Dynamics");
        Dynamics dynamics = result.leastSquares().dynamics();
        if (dynamics == null) {
            return section;
        }
        Words words = Words.of(result);
        section.say(
                        result.advice().evidence() == null
                                ? ""
                                : "This section describes how the least-squares model behaves over many decades. It is not a forecast.")
                .list(sentences(dynamics, result));
        // Beside data the dynamics are a side question, unless the user has asked for them.
        boolean inFull = !result.hasData() || result.about().run().dynamicsAsked();
        if (inFull) {
            section.show(cobweb(dynamics, words));
        }
        dynamics.bifurcations().forEach(bifurcation -> section.show(bifurcation(bifurcation, result)));
        Optional.ofNullable(dynamics.stabilityMap())
                .filter(map -> inFull)
                .ifPresent(map -> section.show(map(map, result)));
        section.show(equilibria(dynamics));
        return inFull || !dynamics.hasOneOutcome() ? section.show(basins(dynamics)) : section.keep(basins(dynamics));
    }

    static List<String> sentences(Dynamics dynamics, Result result) {
        Words words = Words.of(result);
        Finding outcome = ModelText.of(result, Language.current()).stability(dynamics);
        Dynamics.Swings swings = dynamics.swings();
        List<String> all = new ArrayList<>(List.of(Words.sentences(outcome.headline(), outcome.detail())));
        String food = String.join(" and ", words.labels().covariates());
        if (Double.isFinite(swings.varyingFood())
                && Double.isFinite(swings.steadyFood())
                && swings.varyingFood() > STILL) {
            all.add("In this model, the fluctuations of the stock are caused "
                    + Words.graded(
                            swings.steadyFood(),
                            swings.varyingFood() / 3,
                            swings.varyingFood() * 0.75,
                            "by " + food,
                            "by both density dependence and " + food,
                            "by density dependence")
                    + ": the stock varies by " + NumberText.percent(swings.varyingFood()) + " around its mean when "
                    + food + " varies as in the past, and by "
                    + NumberText.percent(swings.steadyFood() < 1e-4 ? 0 : swings.steadyFood())
                    + " when " + food + " stays constant.");
        } else if (Double.isFinite(swings.steadyFood()) && dynamics.hasOneOutcome()) {
            all.add(
                    swings.steadyFood() > STILL
                            ? "In this model, the fluctuations of the stock are caused by density dependence."
                            : "Density dependence alone does not make the stock fluctuate, so any lasting fluctuations have an outside cause.");
        }
        harvestEffect(dynamics).ifPresent(all::add);
        String edge = dynamics.edge() > 0.995
                ? ", and its highest equilibrium exists for any share below 100%."
                : "; if " + NumberText.percent(dynamics.edge())
                        + " were taken every season, its highest equilibrium would no longer exist.";
        String threshold = Double.isFinite(dynamics.threshold())
                ? " Below " + words.stock(dynamics.threshold()) + " the stock declines further."
                : "";
        all.add(
                dynamics.edge() <= 0
                        ? "The stock has no equilibrium above 0 at any harvest share."
                        : "In this model, the present harvest takes " + NumberText.percent(dynamics.share())
                                + " of the stock" + edge + threshold);
        return all;
    }

    private static Optional<String> harvestEffect(Dynamics dynamics) {
        Dynamics.Swings swings = dynamics.swings();
        double harvested = Double.isFinite(swings.varyingFood()) ? swings.varyingFood() : swings.steadyFood();
        if (!(dynamics.share() > 0)
                || dynamics.equilibria().isEmpty()
                || !Double.isFinite(harvested + swings.unharvested() + swings.unharvestedMultiplier())) {
            return Optional.empty();
        }
        boolean lasting = Math.max(harvested, swings.unharvested()) > STILL;
        double with = lasting
                ? harvested
                : dynamics.equilibria().get(dynamics.equilibria().size() - 1).multiplier();
        double without = lasting ? swings.unharvested() : swings.unharvestedMultiplier();
        String verb = Words.graded(with, 0.9 * without, 1.1 * without, "damps", "hardly changes", "amplifies");
        DoubleFunction<String> shown = value -> lasting
                ? NumberText.percent(Math.floor(1e4 * value) / 1e4)
                : ReportTable.Cell.fixed(value, 2).text();
        return Optional.of("The harvest " + verb
                + (lasting
                        ? " the fluctuations: the stock varies by "
                        : " the effect of a disturbance: each step multiplies its size by ")
                + shown.apply(with) + " with harvest, and by " + shown.apply(without) + " without.");
    }

    private static Figure cobweb(Dynamics dynamics, Words words) {
        Dynamics.Cobweb cobweb = dynamics.cobweb();
        double[] path = cobweb.path();
        double most = Words.largest(cobweb.stock());
        Chart chart = new Chart(words.stockAxis("stock"), words.stockAxis("next stock"))
                .fromZero(false)
                .acrossRange(0, most)
                .guide("No change", LineStyle.GREY, new double[] {0, most}, new double[] {0, most})
                .line("Next stock", LineStyle.BLUE, cobweb.stock(), cobweb.next())
                .guide(
                        "One path",
                        LineStyle.BLACK,
                        IntStream.range(0, 2 * path.length - 1)
                                .mapToDouble(i -> path[i / 2])
                                .toArray(),
                        IntStream.range(0, 2 * path.length - 1)
                                .mapToDouble(i -> path[(i + 1) / 2])
                                .toArray());
        for (boolean stable : new boolean[] {true, false}) {
            double[] stocks = dynamics.equilibria().stream()
                    .filter(one -> one.stable() == stable)
                    .mapToDouble(Regime.Equilibrium::stock)
                    .toArray();
            String name = stable ? "Stable equilibrium" : "Unstable equilibrium";
            chart.marked(name, stable ? LineStyle.GREEN : LineStyle.ORANGE, 5, stocks, stocks, i -> name);
        }
        return chart.figure(
                "Cobweb diagram",
                "The stock grows where the curve is above the diagonal. The path shows one stock from step to step, and it leaves the curve if the next stock also depends on earlier seasons.");
    }

    private static Figure bifurcation(Bifurcation bifurcation, Result result) {
        Sweep sweep = bifurcation.sweep();
        double[] values = bifurcation.values();
        double[][] stocks = bifurcation.stocks();
        Chart chart = new Chart(axis(sweep, result), Words.of(result).stockAxis("stock"))
                .fromZero(false)
                .acrossRange(sweep.from(), sweep.to())
                .dots(
                        "Stocks visited",
                        LineStyle.BLUE,
                        IntStream.range(0, values.length)
                                .boxed()
                                .flatMapToDouble(i -> Arrays.stream(stocks[i]).map(stock -> values[i]))
                                .toArray(),
                        Arrays.stream(stocks).flatMapToDouble(Arrays::stream).toArray())
                .upright("Present value", LineStyle.ORANGE, sweep.value());
        for (int i = 0; i < values.length; i++) {
            if (stocks[i].length > 0) {
                chart.read(
                        values[i],
                        "Stock: "
                                + (stocks[i].length == 1
                                        ? NumberText.number(stocks[i][0])
                                        : Words.range(stocks[i][0], stocks[i][stocks[i].length - 1])));
            }
        }
        return chart.figure(
                "Bifurcation diagram in " + sweep.parameter(),
                "The chart shows the long-term stock sizes at each value of the parameter. One line is a constant stock, several lines are a cycle or alternative outcomes, and scattered points are irregular fluctuations.");
    }

    private static Figure map(StabilityMap map, Result result) {
        Sweep across = map.across();
        Sweep up = map.up();
        Chart chart = new Chart(axis(across, result), axis(up, result))
                .acrossRange(across.from(), across.to())
                .upRange(up.from(), up.to());
        double[] heights = Search.evenly(up.from(), up.to(), map.rows().size());
        double half = (heights[1] - heights[0]) / 2;
        for (int row = 0; row < heights.length; row++) {
            int[] letters = map.rows().get(row).chars().toArray();
            double height = heights[row];
            Runs.each(letters, Search.evenly(across.from(), across.to(), letters.length), (letter, from, to) -> {
                StabilityMap.Cell cell = Arrays.stream(StabilityMap.Cell.values())
                        .filter(kind -> kind.letter() == letter)
                        .findFirst()
                        .orElse(StabilityMap.Cell.NONE);
                switch (cell) {
                    case STABLE -> chart.area("Stable", LineStyle.SKY, 0.3, from, to, height - half, height + half);
                    case FLIP ->
                        chart.area(
                                "Alternates each season",
                                LineStyle.ORANGE,
                                0.7,
                                from,
                                to,
                                height - half,
                                height + half);
                    case SPIRAL ->
                        chart.area(
                                "Longer oscillations", LineStyle.YELLOW, 0.55, from, to, height - half, height + half);
                    case NONE ->
                        chart.area(
                                "No equilibrium, or only a threshold",
                                LineStyle.GREY,
                                0.6,
                                from,
                                to,
                                height - half,
                                height + half);
                }
            });
        }
        return chart.mark("Present values", LineStyle.BLACK, across.value(), up.value())
                .figure(
                        "Stability map",
                        "The colours show how the stock behaves at each pair of values. If the point is near another colour, a small change in a parameter would change that behaviour.");
    }

    private static String axis(Sweep sweep, Result result) {
        FitSummary.Estimate parameter = result.leastSquares().fit() == null
                ? null
                : result.leastSquares().fit().parameters().get(sweep.parameter());
        return sweep.parameter() + (parameter == null ? "" : ": " + parameter.meaning());
    }

    static ReportTable equilibria(Dynamics dynamics) {
        return ReportTable.of(
                "equilibria",
                "Equilibria (stable where the multiplier is below 1)",
                List.of("Stock before harvest", "Multiplier", "Stability"),
                dynamics.equilibria(),
                one -> List.of(
                        ReportTable.Cell.number(one.stock()),
                        ReportTable.Cell.number(one.multiplier()),
                        ReportTable.Cell.text(
                                one.stable()
                                        ? "stable"
                                        : switch (one.loss()) {
                                            case DRIFT -> "unstable: a threshold";
                                            case FLIP -> "unstable: overshoots";
                                            case SPIRAL -> "unstable: spirals out";
                                        })));
    }

    static ReportTable basins(Dynamics dynamics) {
        return ReportTable.of(
                "attractors",
                "Where different starting stocks end up",
                List.of(
                        "Outcome",
                        "Lowest",
                        "Highest",
                        "Lyapunov exponent",
                        "Share of starts",
                        "Least start",
                        "Largest start"),
                dynamics.basins(),
                basin -> {
                    Attractor one = basin.attractor();
                    return List.of(
                            ReportTable.Cell.name(
                                    one.kind() == Attractor.Kind.CYCLE
                                            ? "cycle of " + one.period()
                                            : one.kind().name().toLowerCase(Locale.ROOT)),
                            ReportTable.Cell.number(one.lowest()),
                            ReportTable.Cell.number(one.highest()),
                            ReportTable.Cell.fixed(one.lyapunov(), 2),
                            ReportTable.Cell.percent(basin.share()),
                            ReportTable.Cell.number(basin.from()),
                            ReportTable.Cell.number(basin.to()));
                });
    }
}
