package harvestfit.report.page;

import harvestfit.fit.Interval;
import harvestfit.management.ReferencePoints;
import harvestfit.management.YieldCurve;
import harvestfit.report.chart.Chart;
import harvestfit.report.chart.Figure;
import harvestfit.report.chart.LineStyle;
import harvestfit.report.chart.Plot;
import harvestfit.report.text.Words;
import harvestfit.result.Result;
import harvestfit.text.Language;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sustainable yield, and where the stock stands against it. */
final class YieldSection {
    private YieldSection() {}

    static Section of(Result result) {
        Section section = new Section("");
        YieldCurve curve = result.leastSquares().yieldCurve();
        ReferencePoints points = result.leastSquares().referencePoints();
        Words words = Words.of(result);
        if (curve == null || points == null) {
            return section;
        }
        if (points.outOfReach()) {
            return section.say(Text.of("yield-fit.out-of-reach")).keep(table(result, points));
        }
        if (points.msy() != null
                && !result.judgement().isMsyFirm()
                && result.advice().status() == null) {
            section.say(Text.of("yield-fit.undetermined"));
        }

        section.show(new JobPlots(result, Language.current())
                .yieldCurve()
                .map(Plot::large)
                .orElseGet(() -> withoutPeak(curve, points, words)));
        if (result.isFirstReleaseReport()
                && points.msy() != null
                && curve.past().stream().anyMatch(season -> Double.isFinite(season.rateRatio()))) {
            section.show(status(curve.past()));
        }
        section.show(table(result, points)).show(conditions(curve, words));
        boolean gaps = curve.conditions().stream().anyMatch(one -> Double.isNaN(one.msy()));
        return section.say(Words.sentences(
                curve.conditions().isEmpty() ? "" : Text.of("yield-fit.conditions-reading"),
                gaps ? Text.of("yield-fit.conditions-dash") : ""));
    }

    private static Figure withoutPeak(YieldCurve curve, ReferencePoints points, Words words) {
        String yield = Text.of("yield-fit.sustainable");
        return new Chart(words.stockAxis(words.breeding()), words.takenAxis(yield))
                .line(yield, LineStyle.BLUE, curve.breeders(), curve.surplus())
                .figure(Text.of("yield-fit.curve"), String.valueOf(points.whyNone()));
    }

    private static Figure status(List<YieldCurve.Status> past) {
        double[] stock = Words.each(past, YieldCurve.Status::stockRatio);
        double[] rate = Words.each(past, YieldCurve.Status::rateRatio);
        double right = Math.max(2, 1.08 * Words.largest(stock));
        double top = Math.max(1.5, 1.08 * Words.largest(rate));
        YieldCurve.Status last = past.get(past.size() - 1);
        long both = past.stream()
                .filter(season -> season.stockRatio() < 1 && season.rateRatio() > 1)
                .count();
        return StatusSection.quarters(right, top, i -> "", Language.current())
                .guide(Text.of("yield-fit.kobe.path"), LineStyle.GREY, stock, rate)
                .marked(
                        Text.of("yield-fit.kobe.seasons"),
                        LineStyle.BLACK,
                        2.2,
                        stock,
                        rate,
                        i -> String.valueOf(past.get(i).time()))
                .mark(Text.of("yield-fit.kobe.last", last.time()), LineStyle.BLUE, last.stockRatio(), last.rateRatio())
                .figure(Text.of("yield-fit.kobe.title"), Text.of("yield-fit.kobe.reading", both, past.size()));
    }

    static ReportTable table(Result result, ReferencePoints points) {
        YieldCurve.Status today = result.leastSquares().yieldCurve() == null
                ? null
                : result.leastSquares().yieldCurve().today();
        Function<ToDoubleFunction<YieldCurve.Status>, Double> now =
                part -> today == null ? Double.NaN : part.applyAsDouble(today);
        String breeding = result.leastSquares().gears() == null
                ? Names.capital(Words.of(result).breeding())
                : Text.of("fleet.spawning-biomass");
        List<ReportTable.Row> rows = Stream.of(
                        row(Text.of("yield-fit.row.msy"), points.msy(), now.apply(YieldCurve.Status::taken)),
                        row(
                                Text.of("yield-fit.row.stock", breeding),
                                points.stockAtMsy(),
                                now.apply(YieldCurve.Status::breeders)),
                        row(
                                Text.of("yield-fit.row.share"),
                                points.outOfReach() ? null : points.harvestRateAtMsy(),
                                now.apply(YieldCurve.Status::harvestRate)),
                        row(
                                Text.of("yield-fit.row.intensity"),
                                points.intensityAtMsy(),
                                now.apply(YieldCurve.Status::setting)),
                        row(
                                Text.of("yield-fit.row.effort"),
                                points.effortAtMsy(),
                                result.leastSquares().gears() == null
                                        ? now.apply(YieldCurve.Status::setting)
                                        : result.leastSquares().gears().today().effort()),
                        row(
                                Text.of("yield-fit.row.gear-share"),
                                points.gearShareAtMsy(),
                                result.leastSquares().gears() == null
                                        ? Double.NaN
                                        : result.leastSquares().gears().today().shares()[0]),
                        row(Text.of("yield-fit.row.fewest"), points.lowestNearMsy(), Double.NaN),
                        row(Text.of("yield-fit.row.most"), points.highestNearMsy(), Double.NaN),
                        row(Text.of("yield-fit.row.unharvested"), points.unharvestedStock(), Double.NaN),
                        row(Text.of("yield-fit.row.steepness"), points.steepness(), Double.NaN))
                .flatMap(Optional::stream)
                .toList();
        return new ReportTable(
                "reference-points",
                Text.of(result.hasData() ? "yield-fit.table" : "yield-fit.table-given"),
                ReportTable.titles(
                        "yield-fit.column.quantity",
                        "yield-fit.column.estimate",
                        "yield-fit.column.from",
                        "yield-fit.column.to",
                        "yield-fit.column.last-season"),
                rows,
                false);
    }

    private static Optional<ReportTable.Row> row(String name, @Nullable Interval interval, double today) {
        return Optional.ofNullable(interval)
                .map(known -> new ReportTable.Row(List.of(
                        ReportTable.Cell.text(name),
                        ReportTable.Cell.number(known.estimate()),
                        ReportTable.Cell.number(known.lower()),
                        ReportTable.Cell.end(known.upper(), Double.isFinite(known.lower())),
                        ReportTable.Cell.number(today))));
    }

    static ReportTable conditions(YieldCurve curve, Words words) {
        return ReportTable.of(
                "conditions",
                Text.of("yield-fit.conditions"),
                Stream.of(
                                Stream.of(Text.of("yield-fit.column.years")),
                                words.labels().covariates().stream().map(Names::capital),
                                Stream.of("MSY", Names.capital(words.breeding()), Text.of("yield-fit.column.share")))
                        .flatMap(Function.identity())
                        .toList(),
                curve.conditions(),
                one -> Stream.of(
                                Stream.of(ReportTable.Cell.name(Text.name(one.name()))),
                                Arrays.stream(one.covariates()).mapToObj(ReportTable.Cell::number),
                                Stream.of(
                                        ReportTable.Cell.number(one.msy()),
                                        ReportTable.Cell.number(one.stockAtMsy()),
                                        ReportTable.Cell.percent(one.harvestRateAtMsy())))
                        .flatMap(Function.identity())
                        .toList());
    }
}
