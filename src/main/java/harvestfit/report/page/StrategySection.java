package harvestfit.report.page;

import harvestfit.advice.Quota;
import harvestfit.advice.Status;
import harvestfit.management.Performance;
import harvestfit.management.Strategies;
import harvestfit.management.StrategyBasis;
import harvestfit.report.chart.Chart;
import harvestfit.report.chart.Figure;
import harvestfit.report.chart.LineStyle;
import harvestfit.report.text.Words;
import harvestfit.result.Result;
import harvestfit.text.NumberText;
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
        Section section = new Section("Harvest strategies");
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
            return section.keep(table(strategies))
                    .keep(decisions(advice))
                    .say(
                            "The long-run comparison of strategies uses the least-squares fit, whose results lie outside the 95% interval of the model behind the advice. So it is not shown here, but it is in strategies.csv.");
        }
        Quota quota = result.advice().quota();
        boolean setsQuota = status != null && status.grounds() == Status.Basis.GIVEN;
        String source = onDraws ? "the model behind the advice" : "the least-squares fit";
        section.say(
                quota == null || setsQuota
                        ? ""
                        : "This section compares harvest strategies over many decades, using " + source
                                + ". It does not replace the advice for " + Words.season(quota.season()) + ".");
        section.say((onDraws || result.judgement().supportsRules()
                        ? ""
                        : "The fit is not reliable enough to choose between these strategies, so the figures show only what would follow if the model were right. ")
                + basis(advice, words));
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
            section.say(
                    "* This yield needs stocks larger than any observed, or reaches the upper limit of the simulated stock.");
        }
        section.show(escapements(advice, words));
        return projects && random ? section.show(decisions(advice)) : section.keep(decisions(advice));
    }

    static String basis(StrategyBasis advice, Words words) {
        String noise = advice.processNoise() > 0
                ? ", in which the stock varies at random by " + NumberText.percent(advice.processNoise()) + " a "
                        + advice.step() + "."
                : ".";

        return (!advice.hasNoise()
                        ? "The simulation has no random variation, so each rule is run once, from one starting stock, and no risk can be given. Add variation with --process-noise."
                        : "Every rule is run on the same " + advice.replicates() + " simulated futures" + noise
                                + " Risk is the probability that the stock falls below "
                                + NumberText.percent(advice.limitShare())
                                + " of its unharvested size in the same simulation (typically "
                                + words.stock(advice.limit())
                                + ") within " + NumberText.count(advice.riskSeasons(), advice.step())
                                + ", or is ever harvested completely. A fall that is caused by too large a stock is not counted. With no harvest the risk is "
                                + NumberText.percent(advice.noHarvestRisk()) + ".")
                + (Double.isFinite(advice.riskCeiling())
                        ? " Rules are tuned to their best yield at a risk of at most "
                                + NumberText.percent(advice.riskCeiling()) + "."
                        : " Each rule has the setting that yields most, whatever the risk.")
                + (Double.isFinite(advice.cap())
                        ? " The simulated stock cannot exceed " + words.stock(advice.cap()) + "."
                        : "");
    }

    private static Figure tradeOff(Map<String, Performance> strategies, Words words) {
        double widest = Math.max(
                0.1,
                Words.largest(strategies.values().stream()
                        .mapToDouble(Performance::cv)
                        .toArray()));
        Chart chart = new Chart("Variability of the catch (CV)", words.takenAxis("mean yield"))
                .fromZero(false)
                .acrossRange(-0.06 * widest, 1.06 * widest);
        int number = 0;
        for (Map.Entry<String, Performance> entry : strategies.entrySet()) {
            LineStyle style = entry.getValue().extrapolates() ? LineStyle.GREY : LineStyle.BLUE;
            chart.numbered(
                    ++number,
                    entry.getKey(),
                    entry.getKey().equals(Strategies.CURRENT) ? LineStyle.BLACK : style,
                    entry.getValue().meanYield() > 0 ? entry.getValue().cv() : 0,
                    entry.getValue().meanYield());
        }
        String most = Collections.max(
                        strategies.entrySet(),
                        Comparator.comparingDouble(entry -> entry.getValue().meanYield()))
                .getKey();
        return chart.figure(
                "Yield against variability",
                "A strategy is better if it is higher (more yield) and further left (steadier catches). The strategy '"
                        + most + "' has the largest yield. Strategies with similar results overlap."
                        + (strategies.values().stream().anyMatch(Performance::extrapolates)
                                ? " Those in grey need stocks larger than any observed."
                                : ""));
    }

    private static Figure projections(StrategyBasis advice, Words words) {
        Chart chart = new Chart(Words.capital(advice.step()) + "s of that catch", words.stockAxis("median stock"))
                .overYears()
                .fromZero(false);
        List<StrategyBasis.Option> options = advice.options();
        for (int i = 0; i < options.size(); i += options.size() == 7 ? 2 : 1) {
            double[] stock = options.get(i).medianStock();
            chart.line(
                    "Catch " + NumberText.number(options.get(i).quota()),
                    LineStyle.nth(options.size() == 7 ? i / 2 : i),
                    IntStream.range(0, stock.length).asDoubleStream().toArray(),
                    stock);
        }
        return chart.level("Limit", LineStyle.GREY, advice.limit())
                .figure(
                        "The stock under a fixed catch",
                        "Each line is the median of the simulated futures. The decision table below gives the probabilities.");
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
                    ? "take all above the best fixed escapement"
                    : one.rule();
            shown.put(
                    entry.getKey(),
                    foundNoSetting(entry)
                            ? new Performance(
                                    "at its best yield, the stock collapses in more than half of the simulations",
                                    none,
                                    none,
                                    none,
                                    none,
                                    none,
                                    none,
                                    none,
                                    0,
                                    0)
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
                "Strategies in the long run",
                List.of(
                        "Strategy",
                        "Rule",
                        "Mean yield",
                        "Monte Carlo error",
                        "CV",
                        "Seasons closed",
                        "Mean stock",
                        "Risk"),
                strategies.entrySet(),
                entry -> {
                    Performance one = entry.getValue();
                    return List.of(
                            ReportTable.Cell.name(entry.getKey() + (one.extrapolates() ? " *" : "")),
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
                "The covariate-escapement rule" + (several ? ", from the poorest to the richest seasons" : ""),
                List.of("This season's " + covariate, words.stockAxis("leave this many")),
                advice.escapements(),
                row -> List.of(
                        ReportTable.Cell.text(
                                row.from() == row.to()
                                        ? NumberText.number(row.from())
                                        : Words.range(row.from(), row.to())),
                        ReportTable.Cell.number(row.escapement())));
    }

    static ReportTable decisions(StrategyBasis advice) {
        List<String> headers = new ArrayList<>(List.of("Catch each " + advice.step()));
        Arrays.stream(advice.horizons()).forEach(seasons -> headers.add("Below limit after " + seasons));
        if (advice.options().get(0).belowMsyStock().length > 0) {
            Arrays.stream(advice.horizons()).forEach(seasons -> headers.add("Below MSY stock after " + seasons));
        }
        return ReportTable.of(
                "decisions",
                "Decision table: the risks of a constant catch",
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
