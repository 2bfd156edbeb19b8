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
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** Whether the stock settles or swings, and why. */
final class DynamicsSection {
    private static final double STILL = 0.02;

    private DynamicsSection() {}

    static Section of(Result result) {
        Section section = new Section(Text.of("dynamics.heading"));
        Dynamics dynamics = result.leastSquares().dynamics();
        if (dynamics == null) {
            return section;
        }
        Words words = Words.of(result);
        section.say(result.advice().evidence() == null ? "" : Text.of("dynamics.not-a-forecast"))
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
        if (Double.isFinite(swings.varyingFood())
                && Double.isFinite(swings.steadyFood())
                && swings.varyingFood() > STILL) {
            all.add(Text.of(
                    Words.graded(
                            swings.steadyFood(),
                            swings.varyingFood() / 3,
                            swings.varyingFood() * 0.75,
                            "dynamics.cause.covariate",
                            "dynamics.cause.both",
                            "dynamics.cause.density"),
                    words.covariates(),
                    NumberText.percent(swings.varyingFood()),
                    NumberText.percent(swings.steadyFood() < 1e-4 ? 0 : swings.steadyFood())));
        } else if (Double.isFinite(swings.steadyFood()) && dynamics.hasOneOutcome()) {
            all.add(Text.of(swings.steadyFood() > STILL ? "dynamics.cause.density-alone" : "dynamics.cause.outside"));
        }
        harvestEffect(dynamics).ifPresent(all::add);
        all.add(dynamics.edge() <= 0 ? Text.of("dynamics.no-equilibrium") : edge(dynamics, words));
        return all;
    }

    private static String edge(Dynamics dynamics, Words words) {
        return Words.sentences(
                Text.of(
                        dynamics.edge() > 0.995 ? "dynamics.no-edge" : "dynamics.edge",
                        NumberText.percent(dynamics.share()),
                        NumberText.percent(dynamics.edge())),
                Double.isFinite(dynamics.threshold())
                        ? Text.of("dynamics.threshold", words.stock(dynamics.threshold()))
                        : "");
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
        String verb = Words.graded(with, 0.9 * without, 1.1 * without, "damps", "keeps", "amplifies");
        DoubleFunction<String> shown =
                value -> lasting ? NumberText.percent(Math.floor(1e4 * value) / 1e4) : NumberText.fixed(value, 2);
        return Optional.of(Text.of(
                (lasting ? "dynamics.swings." : "dynamics.disturbance.") + verb,
                shown.apply(with),
                shown.apply(without)));
    }

    private static Figure cobweb(Dynamics dynamics, Words words) {
        Dynamics.Cobweb cobweb = dynamics.cobweb();
        double[] path = cobweb.path();
        double most = Words.largest(cobweb.stock());
        Chart chart = new Chart(
                        words.stockAxis(Text.of("dynamics.stock")), words.stockAxis(Text.of("dynamics.cobweb.next")))
                .fromZero(false)
                .acrossRange(0, most)
                .guide(Text.of("dynamics.cobweb.no-change"), LineStyle.GREY, new double[] {0, most}, new double[] {
                    0, most
                })
                .line(Text.of("dynamics.cobweb.next"), LineStyle.BLUE, cobweb.stock(), cobweb.next())
                .guide(
                        Text.of("dynamics.cobweb.path"),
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
            String name = Text.of(stable ? "dynamics.cobweb.stable" : "dynamics.cobweb.unstable");
            chart.marked(name, stable ? LineStyle.GREEN : LineStyle.ORANGE, 5, stocks, stocks, i -> name);
        }
        return chart.figure(Text.of("dynamics.cobweb.title"), Text.of("dynamics.cobweb.reading"));
    }

    private static Figure bifurcation(Bifurcation bifurcation, Result result) {
        Sweep sweep = bifurcation.sweep();
        double[] values = bifurcation.values();
        double[][] stocks = bifurcation.stocks();
        Chart chart = new Chart(axis(sweep, result), Words.of(result).stockAxis(Text.of("dynamics.stock")))
                .fromZero(false)
                .acrossRange(sweep.from(), sweep.to())
                .dots(
                        Text.of("dynamics.bifurcation.visited"),
                        LineStyle.BLUE,
                        IntStream.range(0, values.length)
                                .boxed()
                                .flatMapToDouble(i -> Arrays.stream(stocks[i]).map(stock -> values[i]))
                                .toArray(),
                        Arrays.stream(stocks).flatMapToDouble(Arrays::stream).toArray())
                .upright(Text.of("dynamics.bifurcation.present"), LineStyle.ORANGE, sweep.value());
        for (int i = 0; i < values.length; i++) {
            if (stocks[i].length > 0) {
                chart.read(
                        values[i],
                        Text.of(
                                "dynamics.bifurcation.stock",
                                stocks[i].length == 1
                                        ? NumberText.number(stocks[i][0])
                                        : Words.range(stocks[i][0], stocks[i][stocks[i].length - 1])));
            }
        }
        return chart.figure(
                Text.of("dynamics.bifurcation.title", sweep.parameter()), Text.of("dynamics.bifurcation.reading"));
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
                String name = Text.of("dynamics.map", cell);
                double low = height - half;
                double high = height + half;
                switch (cell) {
                    case STABLE -> chart.area(name, LineStyle.SKY, 0.3, from, to, low, high);
                    case FLIP -> chart.area(name, LineStyle.ORANGE, 0.7, from, to, low, high);
                    case SPIRAL -> chart.area(name, LineStyle.YELLOW, 0.55, from, to, low, high);
                    case NONE -> chart.area(name, LineStyle.GREY, 0.6, from, to, low, high);
                }
            });
        }
        return chart.mark(Text.of("dynamics.map.present"), LineStyle.BLACK, across.value(), up.value())
                .figure(Text.of("dynamics.map.title"), Text.of("dynamics.map.reading"));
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
                Text.of("dynamics.equilibria.table"),
                ReportTable.titles(
                        "dynamics.equilibria.stock", "dynamics.equilibria.multiplier", "dynamics.equilibria.stability"),
                dynamics.equilibria(),
                one -> List.of(
                        ReportTable.Cell.number(one.stock()),
                        ReportTable.Cell.number(one.multiplier()),
                        ReportTable.Cell.text(
                                one.stable()
                                        ? Text.of("dynamics.equilibria.stable")
                                        : Text.of("dynamics.equilibria.unstable", one.loss()))));
    }

    static ReportTable basins(Dynamics dynamics) {
        return ReportTable.of(
                "attractors",
                Text.of("dynamics.basins.table"),
                ReportTable.titles(
                        "dynamics.basins.outcome",
                        "dynamics.basins.lowest",
                        "dynamics.basins.highest",
                        "dynamics.basins.lyapunov",
                        "dynamics.basins.share",
                        "dynamics.basins.least-start",
                        "dynamics.basins.largest-start"),
                dynamics.basins(),
                basin -> {
                    Attractor one = basin.attractor();
                    return List.of(
                            ReportTable.Cell.name(Text.of("dynamics.outcome", one.kind(), one.period())),
                            ReportTable.Cell.number(one.lowest()),
                            ReportTable.Cell.number(one.highest()),
                            ReportTable.Cell.fixed(one.lyapunov(), 2),
                            ReportTable.Cell.percent(basin.share()),
                            ReportTable.Cell.number(basin.from()),
                            ReportTable.Cell.number(basin.to()));
                });
    }
}
