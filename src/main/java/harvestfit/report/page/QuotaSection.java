package harvestfit.report.page;

import harvestfit.advice.Goal;
import harvestfit.advice.Outlook;
import harvestfit.advice.Projector;
import harvestfit.advice.Quota;
import harvestfit.advice.Status;
import harvestfit.report.chart.Chart;
import harvestfit.report.chart.Figure;
import harvestfit.report.chart.LineStyle;
import harvestfit.report.text.AdviceText;
import harvestfit.report.text.Words;
import harvestfit.result.Result;
import harvestfit.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The quota, how it was reached, and what other catches would do. */
final class QuotaSection {
    private QuotaSection() {}

    static Section of(AdviceText text) {
        Section section = new Section("The quota");
        Result result = text.result();
        Quota quota = text.quota();
        Words words = Words.of(result);
        SheetTables tables = new SheetTables(text);
        QuotaSteps steps = new QuotaSteps(text);
        ReportTable workings = steps.table();
        section.keep(summary(quota, text.status()))
                .say(text.ofQuota().finding())
                .say(quota.derivation().sentence(text.language()))
                .show(workings.withoutEmptyColumns(), workings.firstColumns(2))
                .say(text.baseline())
                .keep(steps.file())
                .show(tables.scenarios());
        Optional.ofNullable(result.advice().outlook())
                .ifPresent(outlook -> section.keep(table(outlook, words))
                        .show(
                                tables.options(Integer.MAX_VALUE, SheetTables.Place.PAGE),
                                tables.options(Integer.MAX_VALUE, SheetTables.Place.FILE))
                        .say(tables.optionsReading()));
        Optional.ofNullable(result.advice().projections()).ifPresent(all -> {
            section.keep(projectionTable(all));
            // A stock that is managed to MSY has its Kobe II table for this.
            if (!text.status().isAgainstMsy()) {
                section.show(projections(all, text.status(), words));
            }
        });
        if (quota.spawning().goal() != null && quota.spawning().escapement() != null) {
            Goal goal = quota.spawning().goal();
            section.show(
                    new Chart(words.stockAxis("escapement"), "Probability of at least 90% of MSY")
                            .upRange(0, 1)
                            .line(
                                    "Probability",
                                    LineStyle.BLUE,
                                    goal.profile().escapements(),
                                    goal.profile().chances())
                            .upright(
                                    "Goal",
                                    LineStyle.ORANGE,
                                    quota.spawning().escapement().estimate())
                            .figure(
                                    "What each escapement would yield",
                                    "The curve is the probability that an escapement gives at least 90% of MSY in the long run. The goal is the escapement with the largest expected yield."));
        }
        return section.keep(ReportTable.of(
                "parts",
                "The parts of the quota",
                List.of("Part", words.takenAxis("catch")),
                quota.divided(),
                part -> List.of(ReportTable.Cell.text(part.name()), ReportTable.Cell.number(part.catchKey()))));
    }

    private static Figure projections(Map<String, List<Projector.Season>> all, Status status, Words words) {
        Chart chart = words.overTime(StatusSection.stockAxis(status, words)).fromZero(false);
        List<Projector.Season> advised = Objects.requireNonNull(all.get("quota"));
        double[] time = Words.each(advised, Projector.Season::time);
        chart.band(
                "95% interval under the quota",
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
                        "Each line is the median projection of the stock, if the same catch is taken in every season.");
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
                                        ReportTable.Cell.name(Words.capital(
                                                Names.label(option.label()).replace('-', ' '))),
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
                        ReportTable.Cell.number(one.amount()),
                        ReportTable.Cell.percent(one.allowance().change()),
                        ReportTable.Cell.number(one.allowance().effort()),
                        ReportTable.Cell.number(
                                one.spawning().escapement() == null
                                        ? Double.NaN
                                        : one.spawning().escapement().estimate()),
                        ReportTable.Cell.text(
                                status == null ? "" : Names.label(status.stock().verdict())),
                        ReportTable.Cell.percent(
                                status == null ? Double.NaN : status.stock().chanceLow()),
                        ReportTable.Cell.text(one.derivation().reason())));
    }
}
