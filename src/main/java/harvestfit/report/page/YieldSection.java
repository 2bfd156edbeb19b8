package harvestfit.report.page;

import harvestfit.advice.Status;
import harvestfit.fit.Interval;
import harvestfit.management.ReferencePoints;
import harvestfit.management.YieldCurve;
import harvestfit.model.Exhibit;
import harvestfit.report.chart.Chart;
import harvestfit.report.chart.Figure;
import harvestfit.report.chart.Ink;
import harvestfit.report.text.Words;
import harvestfit.result.RecruitCurves;
import harvestfit.result.Result;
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
        Section section = new Section("Yield of the least-squares fit");
        YieldCurve curve = result.yieldCurve();
        ReferencePoints points = result.referencePoints();
        Words words = Words.of(result);
        if (curve == null || points == null) {
            Optional.ofNullable(result.recruitCurves())
                    .ifPresent(curves -> section.show(recruits(curves, words, false)));
            return section;
        }
        if (result.status() != null && result.status().grounds() != Status.Grounds.GIVEN) {
            section.say("This is one curve at its best fit, for a reviewer. "
                    + (result.status().msy() == null
                            ? "It gives no status."
                            : "The MSY to quote is that of the summary, which allows for other curves and for the model being wrong.")
                    + (result.judgement().atOddsWithStatus()
                            ? " This fit lies outside what the status allows, so do not rely on it."
                            : ""));
        }
        if (points.msy() != null && !result.judgement().isMsyFirm()) {
            section.say(
                    "The data do not pin MSY down. What follows shows the best fit only, and is no basis for a quota.");
        }
        Optional.ofNullable(result.recruitCurves()).ifPresent(curves -> section.show(recruits(curves, words, true)));
        section.show(curve(curve, points, words));
        if (result.isFirstReleaseReport()
                && points.msy() != null
                && curve.past().stream().anyMatch(season -> Double.isFinite(season.rateRatio()))) {
            section.show(status(curve.past(), words));
        }
        section.show(table(result, points)).show(conditions(curve, words));
        boolean gaps = curve.conditions().stream().anyMatch(one -> Double.isNaN(one.msy()));
        return section.say((curve.conditions().isEmpty() ? "" : "Each row holds the covariates at one value for ever.")
                + (gaps ? " A dash means that the model finds no crowding or no surplus there." : ""));
    }

    private static Figure recruits(RecruitCurves curves, Words words, boolean oneUnit) {
        Exhibit.Trace chosen = curves.chosen();
        double most = Words.largest(chosen.x());
        double top = 1.08 * Math.max(Words.largest(curves.points().y()), Words.largest(chosen.y()));
        Chart chart = new Chart(words.stockAxis("spawners"), oneUnit ? words.stockAxis("recruits") : words.targetAxis())
                .upRange(0, top > 0 ? top : most)
                .acrossRange(0, most)
                .band("95% range", Ink.BLUE, 0.16, chosen.x(), curves.lower(), curves.upper());
        if (oneUnit) {
            chart.guide("Replacement", Ink.GREY, new double[] {0, most}, new double[] {0, most});
        }
        for (int i = 0; i < curves.others().size(); i++) {
            Exhibit.Trace other = curves.others().get(i);
            chart.guide(other.name(), Ink.nth(i % 5 + 1), other.x(), other.y());
        }
        chart.line(chosen.name() + (curves.others().isEmpty() ? "" : " (chosen)"), Ink.BLUE, chosen.x(), chosen.y());
        if (curves.points().x().length > 0) {
            chart.guide(
                            curves.movingAverage().name(),
                            Ink.BLACK,
                            curves.movingAverage().x(),
                            curves.movingAverage().y())
                    .marked(
                            "Observed",
                            Ink.BLACK,
                            2.6,
                            curves.points().x(),
                            curves.points().y(),
                            i -> "Spawners, recruits");
        }
        return chart.figure(
                "Recruits against spawners",
                !oneUnit
                        ? "The two are in different units, so no surplus can be read from it."
                        : "Where a curve lies above the replacement line, the gap between them is the surplus that can be caught.");
    }

    private static Figure curve(YieldCurve curve, ReferencePoints points, Words words) {
        double peak = Words.largest(curve.surplus());
        double low =
                Arrays.stream(curve.surplus()).filter(Double::isFinite).min().orElse(0);
        Chart chart = new Chart(words.stockAxis(words.breeding()), words.stockAxis("steady yield"))
                .upRange(
                        peak > 0 ? 0 : Math.min(low, -1e-9),
                        peak > 0 ? 1.1 * Math.max(peak, Math.min(2 * peak, Words.largest(curve.upper()))) : 0)
                .band("95% range", Ink.BLUE, 0.16, curve.breeders(), curve.lower(), curve.upper())
                .line("Steady yield", Ink.BLUE, curve.breeders(), curve.surplus());
        chart.acrossRange(0, Words.largest(curve.breeders()));
        if (curve.today() != null) {
            chart.upright(
                    "Stock in " + curve.today().time(), Ink.GREY, curve.today().breeders());
        }
        Interval msy = points.msy();
        Interval stock = points.stockAtMsy();
        if (msy == null || stock == null) {
            return chart.figure("Yield curve", String.valueOf(points.whyNone()));
        }
        Interval from = points.lowestNearMsy();
        Interval to = points.highestNearMsy();
        return chart.mark("MSY", Ink.ORANGE, stock.estimate(), msy.estimate())
                .figure(
                        "Yield curve",
                        "The curve peaks at " + words.stock(msy.estimate())
                                + (from == null || to == null
                                        ? "."
                                        : "; a " + words.breeding() + " of "
                                                + Words.range(from.estimate(), to.estimate())
                                                + " gives nine tenths of that."));
    }

    private static Figure status(List<YieldCurve.Status> past, Words words) {
        double[] stock = Words.each(past, YieldCurve.Status::stockRatio);
        double[] rate = Words.each(past, YieldCurve.Status::rateRatio);
        double right = Math.max(2, 1.08 * Words.largest(stock));
        double top = Math.max(1.5, 1.08 * Words.largest(rate));
        YieldCurve.Status last = past.get(past.size() - 1);
        long both = past.stream()
                .filter(season -> season.stockRatio() < 1 && season.rateRatio() > 1)
                .count();
        return new Chart(Words.capital(words.breeding()) + " / that at MSY", "Harvest share / that at MSY")
                .acrossRange(0, right)
                .upRange(0, top)
                .area("Stock high, harvest light", Ink.SKY, 0.25, 1, right, 0, 1)
                .area("Stock low, harvest heavy", Ink.ORANGE, 0.2, 0, 1, 1, top)
                .guide("Season to season", Ink.GREY, stock, rate)
                .marked(
                        "Seasons",
                        Ink.BLACK,
                        2.2,
                        stock,
                        rate,
                        i -> String.valueOf(past.get(i).time()))
                .mark("Last season, " + last.time(), Ink.BLUE, last.stockRatio(), last.rateRatio())
                .figure(
                        "Stock status (Kobe plot)",
                        "In " + both + " of " + past.size()
                                + " seasons the stock was below its MSY level and harvested harder than at MSY.");
    }

    static Sheet table(Result result, ReferencePoints points) {
        YieldCurve.Status today =
                result.yieldCurve() == null ? null : result.yieldCurve().today();
        Function<ToDoubleFunction<YieldCurve.Status>, Double> now =
                part -> today == null ? Double.NaN : part.applyAsDouble(today);
        String breeding = Words.capital(Words.of(result).breeding());
        List<Sheet.Row> rows = Stream.of(
                        row("MSY (catch a season)", points.msy(), now.apply(YieldCurve.Status::taken)),
                        row(
                                (result.gears() == null ? breeding : "Spawning biomass") + " at MSY",
                                points.stockAtMsy(),
                                now.apply(YieldCurve.Status::breeders)),
                        row(
                                "Harvest share at MSY",
                                points.harvestRateAtMsy(),
                                now.apply(YieldCurve.Status::harvestRate)),
                        row("Intensity A at MSY", points.intensityAtMsy(), now.apply(YieldCurve.Status::setting)),
                        row(
                                "Effort at MSY",
                                points.effortAtMsy(),
                                result.gears() == null
                                        ? now.apply(YieldCurve.Status::setting)
                                        : result.gears().today().effort()),
                        row(
                                "First gear's share at MSY",
                                points.gearShareAtMsy(),
                                result.gears() == null
                                        ? Double.NaN
                                        : result.gears().today().shares()[0]),
                        row("Fewest breeders for 90% of MSY", points.lowestNearMsy(), Double.NaN),
                        row("Most breeders for 90% of MSY", points.highestNearMsy(), Double.NaN),
                        row("Unharvested (replacement) level", points.unharvestedStock(), Double.NaN),
                        row("Steepness", points.steepness(), Double.NaN))
                .flatMap(Optional::stream)
                .toList();
        return new Sheet(
                "reference-points",
                "Reference points of one least-squares fit",
                List.of("Quantity", "Estimate", "95% from", "95% to", "Last season"),
                rows,
                false);
    }

    private static Optional<Sheet.Row> row(String name, @Nullable Interval interval, double today) {
        return Optional.ofNullable(interval)
                .map(known -> new Sheet.Row(List.of(
                        Sheet.Cell.text(name),
                        Sheet.Cell.number(known.estimate()),
                        Sheet.Cell.number(known.lower()),
                        Sheet.Cell.end(known.upper(), Double.isFinite(known.lower())),
                        Sheet.Cell.number(today))));
    }

    static Sheet conditions(YieldCurve curve, Words words) {
        return Sheet.of(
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
                                Stream.of(Sheet.Cell.name(one.name())),
                                Arrays.stream(one.covariates()).mapToObj(Sheet.Cell::number),
                                Stream.of(
                                        Sheet.Cell.number(one.msy()),
                                        Sheet.Cell.number(one.stockAtMsy()),
                                        Sheet.Cell.percent(one.harvestRateAtMsy())))
                        .flatMap(Function.identity())
                        .toList());
    }
}
