package harvestfit.report.page;

import harvestfit.advice.PosteriorSummary;
import harvestfit.advice.Status;
import harvestfit.fit.Calibration;
import harvestfit.fit.Interval;
import harvestfit.report.chart.Chart;
import harvestfit.report.chart.Figure;
import harvestfit.report.chart.LineStyle;
import harvestfit.report.text.AdviceText;
import harvestfit.report.text.Words;
import harvestfit.result.Result;
import harvestfit.text.Language;
import harvestfit.text.Names;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Where the stock stands, and how that follows from the fit. */
final class StatusSection {
    private StatusSection() {}

    /** The tables behind the status that are only written as files. */
    private static Section files(PosteriorSummary evidence, Status status) {
        Section section = new Section("")
                .keep(history(Objects.requireNonNullElse(status.support().history(), List.of())));
        Optional.ofNullable(evidence.picture())
                .map(PosteriorSummary.Picture::draws)
                .ifPresent(draws -> section.keep(draws(draws)));
        return !status.isAgainstMsy()
                ? section
                : section.keep(ReportTable.of(
                        "doubt",
                        Text.of("report.doubt.caption"),
                        ReportTable.titles(
                                "report.doubt.share", "report.doubt.data", "report.doubt.shape", "report.doubt.model"),
                        List.of(
                                Map.entry(Text.of("report.doubt.stock"), evidence.stockDoubt()),
                                Map.entry("MSY", evidence.msyDoubt())),
                        row -> List.of(
                                ReportTable.Cell.name(row.getKey()),
                                ReportTable.Cell.percent(row.getValue().data()),
                                ReportTable.Cell.percent(row.getValue().shape()),
                                ReportTable.Cell.percent(row.getValue().modelError()))));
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
        Section section = new Section(text.language().say("heading.status"));
        Status status = text.status();
        text.ofStatus().stream()
                .filter(finding -> !text.sustainable().equals(Optional.of(finding)))
                .forEach(section::say);
        PosteriorSummary evidence = text.result().advice().evidence();
        if (evidence == null) {
            return section;
        }
        section.keep(files(evidence, status));
        if (!status.isAgainstMsy()) {
            return section;
        }
        Words words = Words.of(text.result());
        section.show(stages(evidence, status, words), estimates(status, words)).say(stagesReading(status));
        if (evidence.picture() != null && status.grounds() == Status.Basis.INDEX) {
            section.show(kobe(evidence.picture(), evidence.quarters(), status));
        }
        return section;
    }

    /** Each figure of the status, from the fit above to the advice. */
    private static ReportTable stages(PosteriorSummary evidence, Status status, Words words) {
        List<Quantity> rows = quantities(status, words);
        BiFunction<Status.@Nullable Estimates, Quantity, ReportTable.Cell> cell = (stage, row) ->
                ReportTable.Cell.withRange(stage == null || row.atStage == null ? null : row.atStage.apply(stage));
        return ReportTable.of(
                "stages",
                Text.of("report.stages.caption"),
                List.of(
                        Text.of("report.label.quantity"),
                        Text.of("report.stages.fit"),
                        Text.of("report.stages.with-error"),
                        Text.of(
                                status.support().calibration() == null
                                        ? "report.stages.advice-with-error"
                                        : "report.stages.advice-with-calibration")),
                rows,
                row -> List.of(
                        ReportTable.Cell.text(row.name),
                        cell.apply(evidence.fitted(), row),
                        cell.apply(status.support().uncalibrated(), row),
                        ReportTable.Cell.withRange(row.value)));
    }

    private static String stagesReading(Status status) {
        Calibration.Effect effect = status.support().calibration();
        return Words.sentences(
                status.support().allowance() > 0
                        ? Text.of(
                                "stages.error",
                                NumberText.number(
                                        NumberText.rounded(status.support().allowance(), 2)))
                        : Text.of("stages.no-error"),
                effect == null
                        ? ""
                        : Text.of(
                                "stages.calibration",
                                NumberText.number(effect.expectedStockRatio()),
                                NumberText.number(effect.expectedHarvestRatio())));
    }

    private static ReportTable draws(List<PosteriorSummary.Drawn> draws) {
        return ReportTable.of(
                "draws",
                Text.of("report.draws.caption"),
                List.of(
                        Text.of("report.label.stock-ratio"),
                        Text.of("report.label.harvest-ratio"),
                        "MSY",
                        Text.of("report.draws.biomass"),
                        Text.of("report.draws.biomass-at-msy")),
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

    static String stockAxis(Status status, Words words) {
        return words.say("ratio." + Names.label(Objects.requireNonNullElse(status.reference(), Status.Reference.MSY)));
    }

    private static ReportTable history(List<Status.Season> history) {
        return ReportTable.of(
                "history",
                Text.of("report.history.caption"),
                ReportTable.titles(
                        "report.label.season",
                        "report.label.stock-ratio",
                        "report.history.stock-from",
                        "report.history.stock-to",
                        "report.label.harvest-ratio",
                        "report.history.harvest-from",
                        "report.history.harvest-to"),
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
        return new Chart(stockAxis(status, words), words.takenAxis(words.say("report.yield.sustainable")))
                .fromZero(false)
                .band(
                        Text.of("report.label.interval-95"),
                        LineStyle.BLUE,
                        0.16,
                        ratios,
                        Words.each(curve, one -> one.surplus().lower()),
                        upper)
                .line(
                        words.say("report.yield.sustainable"),
                        LineStyle.BLUE,
                        ratios,
                        Words.each(curve, one -> one.surplus().estimate()))
                .upright(
                        words.language(Language.current()).say("report.yield.stock-in", status.season()),
                        LineStyle.GREY,
                        Math.min(
                                StatUtils.max(ratios),
                                Objects.requireNonNull(status.stock().stockRatio())
                                        .estimate()))
                .mark(
                        "MSY",
                        LineStyle.ORANGE,
                        1,
                        Objects.requireNonNull(status.msy()).estimate())
                .figure(words.say("report.yield.title"), words.say("report.yield.reading"));
    }

    /** @param atStage reads it from an earlier stage of the status, where that is kept */
    private record Quantity(
            String name, @Nullable Interval value, @Nullable Function<Status.Estimates, Interval> atStage) {}

    private static List<Quantity> quantities(Status status, Words words) {
        return Stream.of(
                        new Quantity(
                                Text.of("report.status.stock-ratio", status.season()),
                                status.stock().stockRatio(),
                                Status.Estimates::stockRatio),
                        new Quantity(
                                Text.of(
                                        "report.status.harvest-ratio",
                                        status.harvest().harvestSeason()),
                                status.harvest().harvestRatio(),
                                Status.Estimates::harvestRatio),
                        new Quantity(words.takenAxis("MSY"), status.msy(), Status.Estimates::msy),
                        new Quantity(
                                words.stockAxis(
                                        Text.of("report.status.breeding-in", words.breeding(), status.season())),
                                status.stock().biomass(),
                                null),
                        new Quantity(
                                words.stockAxis(Text.of("report.status.breeding-at-msy", words.breeding())),
                                status.grounds() == Status.Basis.RECRUITS
                                        ? null
                                        : status.stock().biomassAtMsy(),
                                null))
                .filter(row -> row.value != null)
                .toList();
    }

    private static ReportTable estimates(Status status, Words words) {
        return ReportTable.of(
                "status",
                Text.of("report.label.status"),
                ReportTable.titles(
                        "report.label.quantity", "report.label.estimate", "report.label.from-95", "report.label.to-95"),
                quantities(status, words),
                row -> Stream.concat(
                                Stream.of(ReportTable.Cell.text(row.name)),
                                ReportTable.Cell.interval(Objects.requireNonNull(row.value)))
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
        Interval stock = Objects.requireNonNull(status.stock().stockRatio());
        Interval harvest = Objects.requireNonNull(status.harvest().harvestRatio());
        double[] chances = {
            quarters.lowAndHard(), quarters.lowAndLight(), quarters.soundAndHard(), quarters.soundAndLight()
        };
        Chart chart = quarters(
                        Math.max(2, 1.15 * Math.max(stock.upper(), Words.largest(picture.pastStock()))),
                        Math.max(2, 1.15 * Math.max(harvest.upper(), Words.largest(picture.pastHarvest()))),
                        i -> ": " + NumberText.percent(chances[i]),
                        Language.current())
                .dots(Text.of("report.kobe.draws"), LineStyle.BLUE, picture.cloudStock(), picture.cloudHarvest());
        chart.guide(Text.of("report.kobe.path"), LineStyle.BLACK, picture.pastStock(), picture.pastHarvest())
                .marked(
                        Text.of("report.kobe.past"),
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
        return chart.mark(
                        Text.of("report.kobe.best", status.season()),
                        LineStyle.BLACK,
                        stock.estimate(),
                        harvest.estimate())
                .figure(
                        Text.of("report.kobe.title"),
                        Text.of("report.kobe.reading", NumberText.percent(quarters.lowAndHard())));
    }
}
