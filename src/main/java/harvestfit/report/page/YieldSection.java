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
            return section.say(
                            "The curve peaks where the catch would be larger than the stock, so no quota can reach that peak.")
                    .keep(table(result, points));
        }
        if (points.msy() != null
                && !result.judgement().isMsyFirm()
                && result.advice().status() == null) {
            section.say(
                    "The data do not determine MSY. The following figures describe only the best fit, so do not set a quota from them.");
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
        return section.say((curve.conditions().isEmpty()
                        ? ""
                        : "Each row assumes that the covariates keep the same value in every season.")
                + (gaps ? " A dash means that the model has no density dependence or no surplus at that value." : ""));
    }

    private static Figure withoutPeak(YieldCurve curve, ReferencePoints points, Words words) {
        return new Chart(words.stockAxis(words.breeding()), words.takenAxis("sustainable yield"))
                .line("Sustainable yield", LineStyle.BLUE, curve.breeders(), curve.surplus())
                .figure("Yield curve", String.valueOf(points.whyNone()));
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
                .guide("Season to season", LineStyle.GREY, stock, rate)
                .marked(
                        "Seasons",
                        LineStyle.BLACK,
                        2.2,
                        stock,
                        rate,
                        i -> String.valueOf(past.get(i).time()))
                .mark("Last season, " + last.time(), LineStyle.BLUE, last.stockRatio(), last.rateRatio())
                .figure(
                        "Stock status (Kobe plot)",
                        "In " + both + " of " + past.size()
                                + " seasons the stock was below Bmsy and the harvest rate was above Fmsy.");
    }

    static ReportTable table(Result result, ReferencePoints points) {
        YieldCurve.Status today = result.leastSquares().yieldCurve() == null
                ? null
                : result.leastSquares().yieldCurve().today();
        Function<ToDoubleFunction<YieldCurve.Status>, Double> now =
                part -> today == null ? Double.NaN : part.applyAsDouble(today);
        String breeding = Words.capital(Words.of(result).breeding());
        List<ReportTable.Row> rows = Stream.of(
                        row("MSY (catch a season)", points.msy(), now.apply(YieldCurve.Status::taken)),
                        row(
                                (result.leastSquares().gears() == null ? breeding : "Spawning biomass") + " at MSY",
                                points.stockAtMsy(),
                                now.apply(YieldCurve.Status::breeders)),
                        row(
                                "Harvest share at MSY",
                                points.outOfReach() ? null : points.harvestRateAtMsy(),
                                now.apply(YieldCurve.Status::harvestRate)),
                        row("Intensity A at MSY", points.intensityAtMsy(), now.apply(YieldCurve.Status::setting)),
                        row(
                                "Effort at MSY",
                                points.effortAtMsy(),
                                result.leastSquares().gears() == null
                                        ? now.apply(YieldCurve.Status::setting)
                                        : result.leastSquares().gears().today().effort()),
                        row(
                                "First gear's share at MSY",
                                points.gearShareAtMsy(),
                                result.leastSquares().gears() == null
                                        ? Double.NaN
                                        : result.leastSquares().gears().today().shares()[0]),
                        row("Fewest breeders for 90% of MSY", points.lowestNearMsy(), Double.NaN),
                        row("Most breeders for 90% of MSY", points.highestNearMsy(), Double.NaN),
                        row("Unharvested (replacement) level", points.unharvestedStock(), Double.NaN),
                        row("Steepness", points.steepness(), Double.NaN))
                .flatMap(Optional::stream)
                .toList();
        return new ReportTable(
                "reference-points",
                result.hasData()
                        ? "Reference points of the least-squares fit"
                        : "Reference points at the given parameters",
                List.of("Quantity", "Estimate", "95% from", "95% to", "Last season"),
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
                "MSY in poor and rich years",
                Stream.of(
                                Stream.of("Years"),
                                words.labels().covariates().stream().map(Words::capital),
                                Stream.of("MSY", Words.capital(words.breeding()), "Harvest share"))
                        .flatMap(Function.identity())
                        .toList(),
                curve.conditions(),
                one -> Stream.of(
                                Stream.of(ReportTable.Cell.name(one.name())),
                                Arrays.stream(one.covariates()).mapToObj(ReportTable.Cell::number),
                                Stream.of(
                                        ReportTable.Cell.number(one.msy()),
                                        ReportTable.Cell.number(one.stockAtMsy()),
                                        ReportTable.Cell.percent(one.harvestRateAtMsy())))
                        .flatMap(Function.identity())
                        .toList());
    }
}
