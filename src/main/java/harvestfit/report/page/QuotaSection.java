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
import harvestfit.text.Text;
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
        Section section = new Section(Text.of("report.heading.quota"));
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
            section.show(new Chart(words.stockAxis(Text.of("report.label.escapement")), Text.of("report.goal.axis"))
                    .upRange(0, 1)
                    .line(
                            Text.of("report.goal.probability"),
                            LineStyle.BLUE,
                            goal.profile().escapements(),
                            goal.profile().chances())
                    .upright(
                            Text.of("report.goal.goal"),
                            LineStyle.ORANGE,
                            quota.spawning().escapement().estimate())
                    .figure(Text.of("report.goal.title"), Text.of("report.goal.reading")));
        }
        return section.keep(ReportTable.of(
                "parts",
                Text.of("report.parts.caption"),
                List.of(Text.of("report.parts.part"), words.takenAxis(Text.of("report.label.catch"))),
                quota.divided(),
                part -> List.of(ReportTable.Cell.text(part.name()), ReportTable.Cell.number(part.catchKey()))));
    }

    private static Figure projections(Map<String, List<Projector.Season>> all, Status status, Words words) {
        Chart chart = words.overTime(StatusSection.stockAxis(status, words)).fromZero(false);
        List<Projector.Season> advised = Objects.requireNonNull(all.get("quota"));
        double[] time = Words.each(advised, Projector.Season::time);
        chart.band(
                Text.of("report.projections.interval"),
                LineStyle.BLUE,
                0.16,
                time,
                Words.each(advised, season -> season.stockRatio().lower()),
                Words.each(advised, season -> season.stockRatio().upper()));
        Map<String, String> names = Map.of(
                "quota",
                Text.of("report.projections.quota"),
                "recent",
                Text.of("report.projections.recent"),
                "closed",
                Text.of("report.projections.closed"));
        List<String> keys = List.copyOf(all.keySet());
        all.forEach((key, seasons) -> chart.line(
                names.getOrDefault(key, key),
                LineStyle.nth(keys.indexOf(key)),
                time,
                Words.each(seasons, season -> season.stockRatio().estimate())));
        return chart.level(Text.of("report.projections.level"), LineStyle.GREY, 1)
                .figure(words.say("report.projections.title"), words.say("report.projections.reading"));
    }

    private static ReportTable projectionTable(Map<String, List<Projector.Season>> all) {
        return ReportTable.of(
                "projections",
                Text.of("report.projections.caption"),
                ReportTable.titles(
                        "report.label.scenario",
                        "report.label.season",
                        "report.label.catch",
                        "report.label.stock-ratio",
                        "report.label.from-95",
                        "report.label.to-95"),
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
        List<String> headers = new ArrayList<>(
                List.of(Text.of("report.outlook.choice"), words.takenAxis(Text.of("report.label.catch"))));
        for (String key : List.of("report.outlook.low-after", "report.outlook.falls-after")) {
            Arrays.stream(outlook.horizons()).forEach(steps -> headers.add(Text.of(key, steps)));
        }
        return ReportTable.of(
                "outlook",
                Text.of("report.outlook.caption." + outlook.step()),
                headers,
                outlook.options(),
                option -> Stream.concat(
                                Stream.of(
                                        ReportTable.Cell.name(Text.of("report.outlook.choice", option.label())),
                                        ReportTable.Cell.number(option.catchKey())),
                                DoubleStream.concat(
                                                Arrays.stream(option.chanceLow()), Arrays.stream(option.chanceFalls()))
                                        .mapToObj(ReportTable.Cell::percent))
                        .toList());
    }

    private static ReportTable summary(Quota quota, @Nullable Status status) {
        return ReportTable.of(
                "quota",
                Text.of("report.label.quota"),
                ReportTable.titles(
                        "report.label.season",
                        "report.label.quota",
                        "report.quota.change",
                        "report.quota.effort",
                        "report.label.escapement",
                        "report.label.status",
                        "report.quota.chance-low",
                        "report.quota.reason"),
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
