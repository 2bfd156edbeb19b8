package harvestfit.report.page;

import harvestfit.advice.PosteriorSummary;
import harvestfit.advice.Status;
import harvestfit.data.Names;
import harvestfit.data.NumberText;
import harvestfit.fit.Calibration;
import harvestfit.fit.Interval;
import harvestfit.report.chart.Chart;
import harvestfit.report.chart.Figure;
import harvestfit.report.chart.LineStyle;
import harvestfit.report.text.AdviceText;
import harvestfit.report.text.Words;
import harvestfit.result.Result;
import harvestfit.text.Language;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Where the stock stands, where the range of that comes from, and what the data added to the priors. */
final class StatusSection {
    private StatusSection() {}

    static Section of(Result result) {
        Section section = new Section("Stock status in detail");
        PosteriorSummary evidence = result.advice().evidence();
        Status status = result.advice().status();
        if (evidence == null || status == null) {
            return section;
        }
        section.keep(history(Objects.requireNonNullElse(status.history(), List.of())));
        Optional.ofNullable(evidence.picture())
                .map(PosteriorSummary.Picture::draws)
                .ifPresent(draws -> section.keep(draws(draws)));
        if (result.particulars().population() != null) {
            return section;
        }
        Optional.ofNullable(evidence.picture())
                .ifPresent(picture -> section.show(kobe(picture, evidence.quarters(), status)));
        return section.show(ReportTable.of(
                        "doubt",
                        "Where the range comes from",
                        List.of(
                                "Share of the variance",
                                "The data and priors",
                                "The curve's shape",
                                "The model being wrong"),
                        List.of(
                                Map.entry("Stock against its MSY level", evidence.stockDoubt()),
                                Map.entry("MSY", evidence.msyDoubt())),
                        row -> List.of(
                                ReportTable.Cell.name(row.getKey()),
                                ReportTable.Cell.percent(row.getValue().data()),
                                ReportTable.Cell.percent(row.getValue().shape()),
                                ReportTable.Cell.percent(row.getValue().modelError()))))
                .say(
                        status.allowance() > 0
                                ? "No simple model is true, so an error of " + NumberText.number(status.allowance())
                                        + " is added to the logarithm of the status and of MSY. Without it, the ranges for real stocks hold the official values far too seldom."
                                : "No error was added for the model being wrong, so the ranges are likely to be too narrow.");
    }

    static Section yieldCurve(Result result) {
        Section section = new Section("");
        Status status = Objects.requireNonNull(result.advice().status());
        Optional.ofNullable(result.advice().evidence())
                .map(PosteriorSummary::picture)
                .map(PosteriorSummary.Picture::steadyYield)
                .ifPresent(curve -> section.show(yieldCurve(curve, status, Words.of(result))));
        return section;
    }

    /** The status in words and figures, and what the calibration did to it. */
    static Section standing(AdviceText text) {
        Section section = new Section(text.language()
                .say(text.result().particulars().population() == null ? "heading.status" : "heading.herd"));
        Status status = text.status();
        text.ofStatus().stream()
                .filter(finding -> !text.sustainable().equals(Optional.of(finding)))
                .forEach(section::say);
        if (text.result().hasPosterior() && text.result().particulars().population() == null) {
            section.show(estimates(status, Words.of(text.result())));
        }
        Calibration.Effect effect = status.calibration();
        return effect == null
                ? section
                : section.say(text.language()
                        .say(
                                "calibration",
                                NumberText.number(effect.stockRatioBefore()),
                                NumberText.number(effect.harvestRatioBefore()),
                                NumberText.number(effect.expectedStockRatio()),
                                NumberText.number(effect.expectedHarvestRatio()),
                                NumberText.number(Interval.estimateOf(status.stockRatio())),
                                NumberText.number(Interval.estimateOf(status.harvestRatio()))));
    }

    private static ReportTable draws(List<PosteriorSummary.Drawn> draws) {
        return ReportTable.of(
                "draws",
                "Draws of the status",
                List.of("Stock ratio", "Harvest ratio", "MSY", "Biomass", "Biomass at MSY"),
                draws,
                one -> DoubleStream.of(
                                one.stockRatio(),
                                one.harvestRatio(),
                                one.msy(),
                                one.stockRatio() * one.biomassAtMsy(),
                                one.biomassAtMsy())
                        .mapToObj(ReportTable.Cell::number)
                        .toList());
    }

    static String stockAxis(Status status) {
        return switch (Objects.requireNonNullElse(status.reference(), Status.Reference.MSY)) {
            case MSY -> status.grounds() == Status.Basis.RECRUITS ? "S/Smsy" : "B/Bmsy";
            case TARGET -> "Herd / its target";
            case LAST_COUNT -> "Herd / its last count";
        };
    }

    private static ReportTable history(List<Status.Season> history) {
        return ReportTable.of(
                "history",
                "Status through time",
                List.of(
                        "Season",
                        "Stock ratio",
                        "Stock from",
                        "Stock to",
                        "Harvest ratio",
                        "Harvest from",
                        "Harvest to"),
                history,
                season -> Stream.concat(
                                Stream.of(ReportTable.Cell.whole(season.time())),
                                Stream.of(season.stockRatio(), season.harvestRatio())
                                        .flatMap(ReportTable.Cell::interval))
                        .toList());
    }

    private static Figure yieldCurve(List<PosteriorSummary.Yield> curve, Status status, Words words) {
        double[] ratios = Words.each(curve, PosteriorSummary.Yield::stockRatio);
        double[] upper = Words.each(curve, one -> one.surplus().upper());
        return new Chart(stockAxis(status), words.takenAxis("steady yield"))
                .upRange(0, 1.05 * Words.largest(upper))
                .band(
                        "95% range",
                        LineStyle.BLUE,
                        0.16,
                        ratios,
                        Words.each(curve, one -> one.surplus().lower()),
                        upper)
                .line(
                        "Steady yield",
                        LineStyle.BLUE,
                        ratios,
                        Words.each(curve, one -> one.surplus().estimate()))
                .upright(
                        "Stock in " + status.season(),
                        LineStyle.GREY,
                        Math.min(
                                StatUtils.max(ratios),
                                Objects.requireNonNull(status.stockRatio()).estimate()))
                .mark(
                        "MSY",
                        LineStyle.ORANGE,
                        1,
                        Objects.requireNonNull(status.msy()).estimate())
                .figure("Yield curve", "The catch that a stock of each size replaces, season after season.");
    }

    static ReportTable estimates(Status status, Words words) {
        Map<String, @Nullable Interval> rows = new LinkedHashMap<>();
        rows.put("Stock / its level at MSY, " + status.season(), status.stockRatio());
        rows.put("Harvest rate / that at MSY, " + status.harvestSeason(), status.harvestRatio());
        rows.put(Words.withUnit("MSY", words.labels().stockUnit()), status.msy());
        rows.put(words.stockAxis(words.breeding() + " in " + status.season()), status.biomass());
        rows.put(
                words.stockAxis(words.breeding() + " at MSY"),
                status.grounds() == Status.Basis.RECRUITS ? null : status.biomassAtMsy());
        rows.values().removeIf(Objects::isNull);
        return ReportTable.of(
                "status",
                "Status",
                List.of("Quantity", "Estimate", "95% from", "95% to"),
                rows.keySet(),
                name -> Stream.concat(
                                Stream.of(ReportTable.Cell.text(name)),
                                ReportTable.Cell.interval(Objects.requireNonNull(rows.get(name))))
                        .toList());
    }

    /** The axes and the four quarters, each named by a function of its place from the worst to the best. */
    static Chart quarters(double right, double top, IntFunction<String> suffix, Language language) {
        return new Chart(language.say("kobe.stock"), language.say("kobe.harvest"))
                .acrossRange(0, right)
                .upRange(0, top)
                .area(language.say("kobe.low-hard") + suffix.apply(0), LineStyle.ORANGE, 0.5, 0, 1, 1, top)
                .area(language.say("kobe.low-light") + suffix.apply(1), LineStyle.LEMON, 0.35, 0, 1, 0, 1)
                .area(language.say("kobe.high-hard") + suffix.apply(2), LineStyle.YELLOW, 0.35, 1, right, 1, top)
                .area(language.say("kobe.high-light") + suffix.apply(3), LineStyle.GREEN, 0.3, 1, right, 0, 1);
    }

    private static Figure kobe(PosteriorSummary.Picture picture, PosteriorSummary.Quarters quarters, Status status) {
        Interval stock = Objects.requireNonNull(status.stockRatio());
        Interval harvest = Objects.requireNonNull(status.harvestRatio());
        double[] chances = {
            quarters.lowAndHard(), quarters.lowAndLight(), quarters.soundAndHard(), quarters.soundAndLight()
        };
        Chart chart = quarters(
                        Math.max(2, 1.15 * Math.max(stock.upper(), Words.largest(picture.pastStock()))),
                        Math.max(2, 1.15 * Math.max(harvest.upper(), Words.largest(picture.pastHarvest()))),
                        i -> ": " + NumberText.percent(chances[i]),
                        Language.ENGLISH)
                .dots("Where it may be", LineStyle.BLUE, picture.cloudStock(), picture.cloudHarvest());
        chart.guide("Season to season", LineStyle.BLACK, picture.pastStock(), picture.pastHarvest())
                .marked(
                        "Past seasons",
                        LineStyle.BLACK,
                        2,
                        picture.pastStock(),
                        picture.pastHarvest(),
                        t -> String.valueOf(picture.firstTime() + t));
        int last = status.season() - picture.firstTime();
        IntStream.of(0, last / 3, 2 * last / 3, last)
                .distinct()
                .forEach(t -> chart.label(
                        String.valueOf(picture.firstTime() + t), picture.pastStock()[t], picture.pastHarvest()[t]));
        return chart.mark("Best estimate, " + status.season(), LineStyle.BLACK, stock.estimate(), harvest.estimate())
                .figure(
                        "Stock and harvest against MSY (Kobe plot)",
                        "Each blue dot is one way that things may stand; the chance of both a low stock and a hard harvest is "
                                + NumberText.percent(quarters.lowAndHard()) + ".");
    }

    static Section priors(Result result) {
        Section section = new Section("What the status assumes");
        PosteriorSummary evidence = result.advice().evidence();
        if (evidence == null) {
            return section;
        }
        List<String> unmoved = evidence.priors().stream()
                .filter(one -> !one.moved())
                .map(PosteriorSummary.Learning::meaning)
                .toList();
        section.code(String.join("\n", evidence.model().equations()))
                .say(String.join(" ", evidence.model().assumptions())
                        + " Levenberg-Marquardt finds the posterior's peaks, and sequential Monte Carlo then gives "
                        + evidence.draws() + " draws, worth about " + Math.round(evidence.effectiveDraws())
                        + " independent ones.")
                .say(
                        unmoved.isEmpty()
                                ? "The data moved every prior."
                                : "The data did not move these, so they are assumptions and not findings: "
                                        + String.join("; ", unmoved) + ".");
        for (PosteriorSummary.Learning one : evidence.priors()) {
            Optional.ofNullable(one.curves())
                    .ifPresent(curves -> section.show(new Chart(Words.capital(one.meaning()), "Relative chance")
                            .acrossLogarithmic(one.logarithmic())
                            .upRange(0, 1.05)
                            .guide("Prior", LineStyle.GREY, curves.values(), curves.prior())
                            .guide("Posterior", LineStyle.BLUE, curves.values(), curves.posterior())
                            .figure(
                                    "Prior and posterior: " + one.name(),
                                    one.moved()
                                            ? "The data moved it from " + range(one.prior()) + " to "
                                                    + range(one.posterior()) + "."
                                            : "The data left it near its prior of " + range(one.prior()) + ".")));
        }
        return section.show(ReportTable.of(
                        "status-priors",
                        "The priors of the status",
                        List.of(
                                "Name",
                                "Meaning",
                                "Shape",
                                "Prior",
                                "95% from",
                                "95% to",
                                "Posterior",
                                "from",
                                "to",
                                "Moved"),
                        evidence.priors(),
                        one -> Stream.of(
                                        Stream.of(
                                                ReportTable.Cell.name(one.name()),
                                                ReportTable.Cell.text(one.meaning()),
                                                ReportTable.Cell.text(Names.label(one.kind()))),
                                        Stream.of(one.prior(), one.posterior()).flatMap(ReportTable.Cell::interval),
                                        Stream.of(ReportTable.Cell.text(one.moved() ? "yes" : "no")))
                                .flatMap(Function.identity())
                                .toList())
                .fold());
    }

    private static String range(Interval interval) {
        return NumberText.number(interval.estimate()) + " (" + Words.range(interval.lower(), interval.upper()) + ")";
    }
}
