package harvestfit.report.page;

import harvestfit.advice.Quota;
import harvestfit.advice.Status;
import harvestfit.management.Performance;
import harvestfit.management.Strategies;
import harvestfit.management.StrategyBasis;
import harvestfit.report.chart.Chart;
import harvestfit.report.chart.Figure;
import harvestfit.report.chart.LineStyle;
import harvestfit.report.text.LongRun;
import harvestfit.report.text.Words;
import harvestfit.result.Result;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Harvest rules side by side, and the options for the next seasons. */
final class StrategySection {
    private StrategySection() {}

    static Section of(Result result) {
        Section section = new Section(Text.of("strategies.heading"));
        Map<String, Performance> strategies = result.rules().strategies();
        StrategyBasis advice = result.rules().advice();
        if (strategies == null || advice == null) {
            return section;
        }
        Words words = Words.of(result);
        // Before there were checks of the posterior, the rules were compared on the least-squares fit even beside one.
        Status status = result.advice().status();
        boolean onDraws = status != null && status.support().checks() != null;
        if (result.judgement().atOddsWithStatus() && !onDraws) {
            return section.keep(table(strategies)).keep(decisions(advice)).say(Text.of("strategies.at-odds"));
        }
        Quota quota = result.advice().quota();
        boolean setsQuota = status != null && status.grounds() == Status.Basis.GIVEN;
        String source = onDraws ? "strategies.on-posterior" : "strategies.on-least-squares";
        section.say(quota == null || setsQuota ? "" : Text.of(source, Words.season(quota.season())));
        section.say(Words.sentences(
                onDraws || result.judgement().supportsRules() ? "" : Text.of("strategies.unreliable"),
                basis(advice, words)));
        // The next seasons are told by the posterior where there is one, and by nothing where the data give no status.
        boolean projects = quota == null || setsQuota;
        Map<String, Performance> workable = new LinkedHashMap<>(strategies);
        workable.entrySet().removeIf(StrategySection::foundNoSetting);
        // Without any noise there is one future, and so no variability or chance to draw.
        boolean random = advice.hasNoise();
        if (random) {
            section.show(tradeOff(workable, words));
        }
        if (projects && random) {
            section.show(projections(advice, words));
        }
        section.show(shown(strategies, result), table(strategies));
        if (strategies.values().stream().anyMatch(Performance::extrapolates)) {
            section.say(Text.of("strategies.footnote"));
        }
        section.show(escapements(advice, words));
        return projects && random ? section.show(decisions(advice)) : section.keep(decisions(advice));
    }

    static String basis(StrategyBasis advice, Words words) {
        return Words.sentences(
                advice.hasNoise() ? risk(advice, words) : Text.of("strategies.no-noise"),
                Double.isFinite(advice.riskCeiling())
                        ? Text.of("strategies.tuned-to-risk", NumberText.percent(advice.riskCeiling()))
                        : Text.of("strategies.tuned-to-yield"),
                Double.isFinite(advice.cap()) ? Text.of("strategies.cap", words.stock(advice.cap())) : "");
    }

    private static String risk(StrategyBasis advice, Words words) {
        return Words.sentences(
                Text.of(
                        advice.processNoise() > 0 ? "strategies.futures." + advice.step() : "strategies.futures",
                        advice.replicates(),
                        NumberText.percent(advice.processNoise())),
                Text.of(
                        "strategies.risk",
                        NumberText.percent(advice.limitShare()),
                        words.stock(advice.limit()),
                        LongRun.within(advice),
                        NumberText.percent(advice.noHarvestRisk())));
    }

    private static Figure tradeOff(Map<String, Performance> strategies, Words words) {
        double widest = Math.max(
                0.1,
                Words.largest(strategies.values().stream()
                        .mapToDouble(Performance::cv)
                        .toArray()));
        Chart chart = new Chart(
                        Text.of("strategies.trade-off.variability"), words.takenAxis(Text.of("strategies.mean-yield")))
                .fromZero(false)
                .acrossRange(-0.06 * widest, 1.06 * widest);
        int number = 0;
        for (Map.Entry<String, Performance> entry : strategies.entrySet()) {
            LineStyle style = entry.getValue().extrapolates() ? LineStyle.GREY : LineStyle.BLUE;
            chart.numbered(
                    ++number,
                    Text.name(entry.getKey()),
                    entry.getKey().equals(Strategies.CURRENT) ? LineStyle.BLACK : style,
                    entry.getValue().meanYield() > 0 ? entry.getValue().cv() : 0,
                    entry.getValue().meanYield());
        }
        String most = Collections.max(
                        strategies.entrySet(),
                        Comparator.comparingDouble(entry -> entry.getValue().meanYield()))
                .getKey();
        return chart.figure(
                Text.of("strategies.trade-off.title"),
                Words.sentences(
                        Text.of("strategies.trade-off.reading", Text.name(most)),
                        strategies.values().stream().anyMatch(Performance::extrapolates)
                                ? Text.of("strategies.trade-off.grey")
                                : ""));
    }

    private static Figure projections(StrategyBasis advice, Words words) {
        Chart chart = new Chart(
                        Text.of("strategies.fixed.time." + advice.step()),
                        words.stockAxis(Text.of("strategies.fixed.stock")))
                .overYears()
                .fromZero(false);
        List<StrategyBasis.Option> options = advice.options();
        for (int i = 0; i < options.size(); i += options.size() == 7 ? 2 : 1) {
            double[] stock = options.get(i).medianStock();
            chart.line(
                    Text.of(
                            "strategies.fixed.line",
                            NumberText.number(options.get(i).quota())),
                    LineStyle.nth(options.size() == 7 ? i / 2 : i),
                    IntStream.range(0, stock.length).asDoubleStream().toArray(),
                    stock);
        }
        return chart.level(Text.of("strategies.fixed.limit"), LineStyle.GREY, advice.limit())
                .figure(Text.of("strategies.fixed.title"), Text.of("strategies.fixed.reading"));
    }

    private static boolean foundNoSetting(Map.Entry<String, Performance> strategy) {
        return strategy.getValue().fails()
                && Strategies.NAMES.contains(strategy.getKey())
                && !strategy.getKey().equals(Strategies.CURRENT);
    }

    /** A standard strategy whose best setting loses the stock is shown without figures. Beside an escapement goal no second one is printed. */
    static ReportTable shown(Map<String, Performance> strategies, Result result) {
        boolean hasGoal = result.advice().quota() != null
                && result.advice().quota().spawning().goal() != null;
        boolean random =
                result.rules().advice() == null || result.rules().advice().hasNoise();
        Map<String, Performance> shown = new LinkedHashMap<>();
        double none = Double.NaN;
        for (Map.Entry<String, Performance> entry : strategies.entrySet()) {
            Performance one = entry.getValue();
            String rule = hasGoal && entry.getKey().equals(Strategies.CONSTANT_ESCAPEMENT)
                    ? Text.of("strategies.above-best-escapement")
                    : one.rule();
            shown.put(
                    entry.getKey(),
                    foundNoSetting(entry)
                            ? new Performance(
                                    Text.of("strategies.no-setting"), none, none, none, none, none, none, none, 0, 0)
                            : new Performance(
                                    rule,
                                    one.setting(),
                                    one.meanYield(),
                                    one.meanYieldError(),
                                    one.cv(),
                                    one.closedSeasons(),
                                    one.meanStock(),
                                    one.collapseRisk(),
                                    one.atCap(),
                                    one.beyondData()));
        }
        ReportTable table = table(shown);
        // The last column is the risk, which one future without noise cannot give.
        return random ? table : table.firstColumns(table.headers().size() - 1);
    }

    static ReportTable table(Map<String, Performance> strategies) {
        return ReportTable.of(
                "strategies",
                Text.of("strategies.table"),
                List.of(
                        Text.of("strategies.column.strategy"),
                        Text.of("strategies.column.rule"),
                        Text.of("strategies.mean-yield"),
                        Text.of("strategies.column.error"),
                        "CV",
                        Text.of("strategies.column.closed"),
                        Text.of("strategies.column.mean-stock"),
                        Text.of("strategies.column.risk")),
                strategies.entrySet(),
                entry -> {
                    Performance one = entry.getValue();
                    return List.of(
                            ReportTable.Cell.name(Text.name(entry.getKey()) + (one.extrapolates() ? " *" : "")),
                            ReportTable.Cell.text(one.rule()),
                            ReportTable.Cell.number(one.meanYield()),
                            ReportTable.Cell.number(one.meanYieldError()),
                            ReportTable.Cell.fixed(one.cv(), 2),
                            ReportTable.Cell.percent(one.closedSeasons()),
                            ReportTable.Cell.number(one.meanStock()),
                            ReportTable.Cell.percent(one.collapseRisk()));
                });
    }

    static ReportTable escapements(StrategyBasis advice, Words words) {
        String covariate = words.labels().covariates().isEmpty()
                ? ""
                : words.labels().covariates().get(0);
        boolean several = words.labels().covariates().size() > 1;
        return ReportTable.of(
                "escapements",
                Text.of(several ? "strategies.escapements.table-in-order" : "strategies.escapements.table"),
                List.of(
                        Text.of("strategies.escapements.covariate", covariate),
                        words.stockAxis(Text.of("strategies.escapements.leave"))),
                advice.escapements(),
                row -> List.of(
                        ReportTable.Cell.text(
                                row.from() == row.to()
                                        ? NumberText.number(row.from())
                                        : Words.range(row.from(), row.to())),
                        ReportTable.Cell.number(row.escapement())));
    }

    static ReportTable decisions(StrategyBasis advice) {
        List<String> headers = new ArrayList<>(List.of(Text.of("strategies.decisions.catch." + advice.step())));
        Arrays.stream(advice.horizons())
                .forEach(seasons -> headers.add(Text.of("strategies.decisions.below-limit", seasons)));
        if (advice.options().get(0).belowMsyStock().length > 0) {
            Arrays.stream(advice.horizons())
                    .forEach(seasons -> headers.add(Text.of("strategies.decisions.below-msy", seasons)));
        }
        return ReportTable.of(
                "decisions",
                Text.of("strategies.decisions.table"),
                headers,
                advice.options(),
                option -> Stream.concat(
                                Stream.of(ReportTable.Cell.number(option.quota())),
                                DoubleStream.concat(
                                                Arrays.stream(option.belowLimit()),
                                                Arrays.stream(option.belowMsyStock()))
                                        .mapToObj(ReportTable.Cell::percent))
                        .toList());
    }
}
