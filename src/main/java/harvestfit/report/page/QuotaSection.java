package harvestfit.report.page;

import harvestfit.advice.Outlook;
import harvestfit.advice.Projector;
import harvestfit.advice.Quota;
import harvestfit.advice.Status;
import harvestfit.advice.Workings;
import harvestfit.data.Names;
import harvestfit.data.NumberText;
import harvestfit.report.chart.Chart;
import harvestfit.report.chart.Figure;
import harvestfit.report.chart.LineStyle;
import harvestfit.report.text.AdviceText;
import harvestfit.report.text.Words;
import harvestfit.result.Result;
import harvestfit.text.Language;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What other catches would do, and the escapement goal in full. */
final class QuotaSection {
    private QuotaSection() {}

    static Section of(Result result) {
        Section section = new Section("Choosing a catch");
        AdviceText text = AdviceText.of(result, Language.ENGLISH).orElse(null);
        if (text == null) {
            return section;
        }
        Quota quota = text.quota();
        Words words = Words.of(result);
        section.keep(summary(quota, text.status())).say(sum(text));
        Optional.ofNullable(result.advice().outlook())
                .ifPresent(outlook -> section.keep(table(outlook, words))
                        .show(AdviceSheet.options(text, Integer.MAX_VALUE))
                        .say(AdviceSheet.optionsReading(text)));
        Optional.ofNullable(result.advice().projections())
                .ifPresent(all ->
                        section.show(projections(all, text.status(), words)).keep(projectionTable(all)));
        if (quota.goal() != null && quota.escapement() != null) {
            Quota.Goal goal = quota.goal();
            section.show(new Chart(words.stockAxis("escapement"), "Chance of 90% of MSY or more")
                    .upRange(0, 1)
                    .line("Chance", LineStyle.BLUE, goal.escapements(), goal.chances())
                    .upright("Goal", LineStyle.ORANGE, quota.escapement().estimate())
                    .figure(
                            "What each escapement would yield",
                            "Smsy lies between "
                                    + NumberText.number(quota.escapement().lower()) + " and "
                                    + words.stock(quota.escapement().upper()) + " (95% range)."));
        }
        return section.keep(ReportTable.of(
                "crops",
                "The catch by next season's crop",
                List.of("Crop", "Assumes", words.takenAxis("catch")),
                quota.crops(),
                crop -> List.of(
                        ReportTable.Cell.name(crop.name()),
                        ReportTable.Cell.text(crop.covariates()),
                        ReportTable.Cell.number(crop.catchKey()))));
    }

    /** The rule with its figures, so that it can be checked on a calculator. */
    static String sum(AdviceText text) {
        Quota quota = text.quota();
        Workings sum = quota.workings();
        if (sum == null
                || !EnumSet.of(Quota.Kind.MODEL_AND_INDEX, Quota.Kind.POSTERIOR_PERCENTILE)
                        .contains(quota.rule())) {
            return quota.reason();
        }
        String byModel = NumberText.number(sum.byModel());
        String factors = " \u00d7 " + NumberText.number(sum.trend())
                + (sum.discount() < 1 ? " \u00d7 " + NumberText.number(sum.discount()) : "") + " = "
                + NumberText.number(quota.unlimited());
        String start = Double.isNaN(sum.byIndex())
                ? byModel
                : "\u221a(" + byModel + " \u00d7 " + NumberText.number(sum.byIndex()) + ")";
        return Words.sentences(
                "By the model, the stock can bear " + byModel + " with a chance of " + NumberText.percent(sum.caution())
                        + ".",
                Double.isNaN(sum.byIndex())
                        ? ""
                        : "By the index, with room to grow, the stock could give " + NumberText.number(sum.byIndex())
                                + ".",
                "With two seasons of the index's trend"
                        + (sum.discount() < 1 ? " and a discount for missed surveys" : "") + ", the rule gives " + start
                        + factors + (quota.limit() == Quota.Limit.NONE ? "." : ", before its limits."));
    }

    private static Figure projections(Map<String, List<Projector.Season>> all, Status status, Words words) {
        Chart chart = words.overTime(StatusSection.stockAxis(status)).fromZero(false);
        List<Projector.Season> advised = Objects.requireNonNull(all.get("quota"));
        double[] time = Words.each(advised, Projector.Season::time);
        chart.band(
                "95% range under the quota",
                LineStyle.BLUE,
                0.16,
                time,
                Words.each(advised, season -> season.stockRatio().lower()),
                Words.each(advised, season -> season.stockRatio().upper()));
        Map<String, String> names = Map.of("quota", "The quota", "recent", "The recent catch", "closed", "No catch");
        List<String> keys = List.copyOf(all.keySet());
        all.forEach((key, seasons) -> chart.line(
                names.getOrDefault(key, key),
                LineStyle.nth(keys.indexOf(key)),
                time,
                Words.each(seasons, season -> season.stockRatio().estimate())));
        return chart.level("Reference level", LineStyle.GREY, 1)
                .figure(
                        "The stock under a fixed catch",
                        "Each line is the middle estimate of the stock that the season's catch leaves.");
    }

    private static ReportTable projectionTable(Map<String, List<Projector.Season>> all) {
        return ReportTable.of(
                "projections",
                "Projections",
                List.of("Scenario", "Season", "Catch", "Stock ratio", "95% from", "95% to"),
                all.entrySet().stream()
                        .flatMap(one -> one.getValue().stream().map(season -> Map.entry(one.getKey(), season)))
                        .toList(),
                row -> Stream.concat(
                                Stream.of(
                                        ReportTable.Cell.name(row.getKey()),
                                        ReportTable.Cell.whole(row.getValue().time()),
                                        ReportTable.Cell.number(row.getValue().catchKey())),
                                ReportTable.Cell.interval(row.getValue().stockRatio()))
                        .toList());
    }

    private static ReportTable table(Outlook outlook, Words words) {
        List<String> headers = new ArrayList<>(List.of("Choice", words.takenAxis("catch")));
        for (String what : List.of("Low after ", "Falls after ")) {
            Arrays.stream(outlook.horizons()).forEach(steps -> headers.add(what + steps));
        }
        return ReportTable.of(
                "outlook",
                "The chances after so many " + outlook.step() + "s of a fixed catch",
                headers,
                outlook.options(),
                option -> Stream.concat(
                                Stream.of(
                                        ReportTable.Cell.name(
                                                option.label() == Outlook.Label.OTHER
                                                        ? ""
                                                        : Words.capital(Names.label(option.label())
                                                                .replace('-', ' '))),
                                        ReportTable.Cell.number(option.catchKey())),
                                DoubleStream.concat(
                                                Arrays.stream(option.chanceLow()), Arrays.stream(option.chanceFalls()))
                                        .mapToObj(ReportTable.Cell::percent))
                        .toList());
    }

    private static ReportTable summary(Quota quota, @Nullable Status status) {
        return ReportTable.of(
                "quota",
                "Quota",
                List.of("Season", "Quota", "Change", "Effort", "Escapement", "Status", "Chance low", "Reason"),
                List.of(quota),
                one -> List.of(
                        ReportTable.Cell.whole(one.season()),
                        ReportTable.Cell.number(one.catchKey()),
                        ReportTable.Cell.percent(one.change()),
                        ReportTable.Cell.number(one.effort()),
                        ReportTable.Cell.number(
                                one.escapement() == null
                                        ? Double.NaN
                                        : one.escapement().estimate()),
                        ReportTable.Cell.text(status == null ? "" : Names.label(status.verdict())),
                        ReportTable.Cell.percent(status == null ? Double.NaN : status.chanceLow()),
                        ReportTable.Cell.text(one.reason())));
    }
}
