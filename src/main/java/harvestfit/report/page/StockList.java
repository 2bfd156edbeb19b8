package harvestfit.report.page;

import harvestfit.advice.Quota;
import harvestfit.advice.Status;
import harvestfit.assessment.Assessment;
import harvestfit.data.Names;
import harvestfit.data.NumberText;
import harvestfit.fit.Interval;
import harvestfit.report.chart.Chart;
import harvestfit.report.chart.Figure;
import harvestfit.report.chart.LineStyle;
import harvestfit.report.text.Words;
import harvestfit.result.Herd;
import harvestfit.result.Warning;
import harvestfit.text.Language;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Many stocks side by side, for triage: as a page, as text, and as a table for a spreadsheet. */
public final class StockList {
    /** The warnings that bear on a quota. The rest are of one least-squares fit, and stay on each stock's page. */
    private static final Set<Warning.Code> OF_THE_DATA = EnumSet.of(
            Warning.Code.MISSING_SEASONS,
            Warning.Code.ZERO_CATCH,
            Warning.Code.MISSING_COVARIATE,
            Warning.Code.SHORT_SERIES,
            Warning.Code.MIXED_UNITS,
            Warning.Code.FEW_DRAWS,
            Warning.Code.NO_FIT,
            Warning.Code.SUDDEN_CHANGE,
            Warning.Code.STALE_INDEX,
            Warning.Code.IMPLAUSIBLE,
            Warning.Code.PART_SEASON,
            Warning.Code.PARTIAL_SUM,
            Warning.Code.STRAY_SEASON,
            Warning.Code.ONE_LAST_QUOTA);

    private final List<StockRow> rows;
    private final List<Assessment.Failure> failures;
    private final boolean advised;
    private final boolean herds;

    private record Field(String header, Function<StockRow, ReportTable.Cell> cell) {}

    public StockList(List<StockRow> rows, List<Assessment.Failure> failures) {
        this.rows = rows.stream().sorted(StockRow.RANKING).toList();
        this.failures = failures;
        herds = rows.stream().anyMatch(row -> row.herd() != null);
        advised = rows.stream().anyMatch(row -> row.quota() != null);
    }

    private List<Field> advice() {
        return List.of(
                new Field(
                        "Chance low",
                        row -> ReportTable.Cell.percent(row.position().chanceLow())),
                new Field(
                        "Quota for",
                        row -> row.quota() == null
                                ? ReportTable.Cell.text("")
                                : ReportTable.Cell.whole(row.quota().season())),
                new Field(
                        "Quota",
                        row -> ReportTable.Cell.shown(
                                NumberText.allowed(row.ofQuota(Quota::catchKey)), row.ofQuota(Quota::catchKey))),
                new Field("Change", row -> signed(row.ofQuota(Quota::change))),
                new Field("Change in effort", row -> signed(row.ofQuota(Quota::effort) - 1)),
                new Field(
                        "Escapement goal",
                        row -> ReportTable.Cell.number(row.ofQuota(quota -> Interval.estimateOf(quota.escapement())))));
    }

    private List<Field> ofHerds() {
        return !herds
                ? List.of()
                : List.of(
                        new Field(
                                "Herd",
                                row -> ReportTable.Cell.number(
                                        row.ofHerd(herd -> herd.size().estimate()))),
                        new Field("Target", row -> ReportTable.Cell.number(row.ofHerd(Herd::target))));
    }

    /** The sums over all herds. An index counts no animals, so beside one only the quotas are added up. */
    private String total() {
        ToDoubleFunction<ToDoubleFunction<StockRow>> sum =
                part -> rows.stream().mapToDouble(part).sum();
        boolean counts =
                rows.stream().allMatch(row -> row.herd() != null && !row.herd().indexed());
        double target = sum.applyAsDouble(row -> row.ofHerd(Herd::target));
        String against = Double.isNaN(target) ? "" : ", against a target of " + NumberText.number(target);
        return Words.sentences(
                "In total the quota is " + NumberText.allowed(sum.applyAsDouble(row -> row.ofQuota(Quota::catchKey)))
                        + ".",
                counts
                        ? "The herds number about "
                                + NumberText.number(Math.rint(sum.applyAsDouble(
                                        row -> row.ofHerd(herd -> herd.size().estimate()))))
                                + against + "."
                        : "");
    }

    private List<Field> estimates() {
        return List.of(
                new Field(
                        herds ? "Herd / target" : "Stock / MSY level",
                        row -> ReportTable.Cell.fixed(row.position().stockRatio(), 2)),
                new Field("Trend a season", row -> ReportTable.Cell.percent(row.trend())),
                new Field("Next season", row -> ReportTable.Cell.number(row.next())),
                new Field(
                        advised ? "MSY" : "MSY of one fit",
                        row -> ReportTable.Cell.number(row.position().msy())),
                new Field("Error against last value", row -> ReportTable.Cell.fixed(row.skill(), 2)));
    }

    private static ReportTable.Cell signed(double change) {
        return ReportTable.Cell.shown(
                (change >= 0.005 ? "+" : "") + NumberText.percent(Math.abs(change) < 0.005 ? 0 : change), change);
    }

    private static Field warnings(String header, boolean all) {
        return new Field(
                header,
                row -> ReportTable.Cell.text(Stream.concat(
                                row.quota() != null && row.quota().limit() == Quota.Limit.CUT
                                        ? Stream.of("expect to cut again")
                                        : Stream.empty(),
                                row.warnings().stream()
                                        .filter(code -> all || OF_THE_DATA.contains(code))
                                        .map(Words::warning))
                        .collect(Collectors.joining("; "))));
    }

    private ReportTable sheet(String name, Stream<List<Field>> groups) {
        List<Field> fields = Stream.concat(
                        Stream.of(
                                new Field(
                                        "Stock",
                                        row -> new ReportTable.Cell(
                                                row.name(), null, "", row.page().isEmpty() ? null : row.page())),
                                new Field("Status", row -> ReportTable.Cell.text(row.status(Language.ENGLISH)))),
                        groups.flatMap(List::stream))
                .toList();
        return ReportTable.of(
                name,
                herds ? "Herds, the furthest from its target first" : "Stocks, the most worrying first",
                fields.stream().map(Field::header).toList(),
                rows,
                row -> fields.stream()
                        .map(field -> field.cell.apply(row).sortable())
                        .toList());
    }

    private ReportTable shown() {
        Field trend = new Field(
                "Trend",
                row -> new ReportTable.Cell(
                        "", null, "", null, row.spark().isEmpty() ? null : row.spark(), NumberText.exact(row.trend())));
        return sheet(
                "stocks",
                Stream.of(
                        List.of(trend),
                        ofHerds(),
                        advice(),
                        advised ? List.of(estimates().get(0), estimates().get(3)) : estimates(),
                        List.of(
                                warnings("Warnings", !advised),
                                new Field(
                                        "Advice sheet",
                                        row -> new ReportTable.Cell(
                                                row.sheet().isEmpty() ? "" : "Sheet",
                                                null,
                                                "",
                                                row.sheet().isEmpty() ? null : row.sheet())))));
    }

    private ReportTable failed() {
        return ReportTable.of(
                "failures",
                "Stocks that could not be assessed",
                List.of("Stock", "Cause"),
                failures,
                one -> List.of(ReportTable.Cell.text(one.name()), ReportTable.Cell.text(one.error())));
    }

    private String count() {
        return NumberText.count(rows.size(), "stock") + " assessed"
                + (failures.isEmpty() ? "" : ", " + failures.size() + " not");
    }

    /** @param whole whether to list the stocks, or only those that failed */
    public String text(String title, boolean whole) {
        return TerminalText.plain(title) + ": " + count() + "\n" + (whole ? TerminalText.of(shown()) : "")
                + (herds ? total() + "\n" : "") + TerminalText.of(failed());
    }

    public String html(String title, List<String> notes) {
        Section list = new Section("Stocks");
        if (herds) {
            list.say(total());
        } else if (advised) {
            list.say(
                    Arrays.stream(Status.Verdict.values())
                                    .map(verdict -> rows.stream()
                                                    .filter(row ->
                                                            row.position().verdict() == verdict)
                                                    .count()
                                            + " " + Names.label(verdict))
                                    .collect(Collectors.joining(", ", "By status: ", "."))
                            + " Low means a chance of 80% or more that the stock is below Bmsy, the size that gives the largest lasting catch.");
        }
        plot().filter(figure -> !herds).ifPresent(list::show);
        list.show(shown())
                .say(
                        "The small charts show up to 30 seasons from zero: the stock in blue or, where it is not known, the catch in black. Change is against the recent catch. Each name leads to its own report, which also has the warnings that bear on no quota.")
                .show(failed());
        return new Page(
                        title,
                        count(),
                        TerminalText.notice(rows.get(0).provenance()),
                        null,
                        null,
                        List.of(),
                        List.of(),
                        List.of(list, new Section("Data").list(notes)))
                .html();
    }

    private Optional<Figure> plot() {
        List<StockRow> placed = rows.stream()
                .filter(row -> Double.isFinite(
                        row.position().stockRatio() + row.position().harvestRatio()))
                .toList();
        if (placed.isEmpty()) {
            return !advised || rows.stream().noneMatch(row -> Double.isFinite(row.trend() + row.ofQuota(Quota::change)))
                    ? Optional.empty()
                    : Optional.of(
                            new Chart(
                                            "Trend of the last ten seasons (% a season)",
                                            "Quota against the recent catch (%)")
                                    .level("No change", LineStyle.GREY, 0)
                                    .marked(
                                            "Stock",
                                            LineStyle.BLUE,
                                            4,
                                            Words.each(rows, row -> 100 * row.trend()),
                                            Words.each(rows, row -> 100 * row.ofQuota(Quota::change)),
                                            i -> rows.get(i).name())
                                    .figure(
                                            "All stocks",
                                            "Those at the lower left are falling and face the deepest cuts. Point at a dot for its name."));
        }
        double[] stock = Words.each(placed, row -> Math.min(4, row.position().stockRatio()));
        double[] harvest = Words.each(placed, row -> Math.min(4, row.position().harvestRatio()));
        return Optional.of(
                StatusSection.quarters(
                                Math.max(2, 1.05 * Words.largest(stock)),
                                Math.max(2, 1.05 * Words.largest(harvest)),
                                i -> "")
                        .marked(
                                "Stock",
                                LineStyle.BLUE,
                                4,
                                stock,
                                harvest,
                                i -> placed.get(i).name())
                        .figure(
                                "All stocks",
                                "The best estimates of the " + NumberText.count(placed.size(), "stock")
                                        + " with a status, drawn at 4 where they are larger; the upper left needs attention first. Point at a dot for its name."));
    }

    /** Every stock, with those that failed last. The columns of the first release keep their places. */
    public ReportTable summary() {
        Field codes = new Field(
                "Warnings",
                row -> ReportTable.Cell.text(
                        row.warnings().stream().map(Names::label).collect(Collectors.joining(", "))));
        ReportTable assessed = sheet(
                "summary",
                Stream.of(
                        estimates(),
                        List.of(codes, new Field("Error", row -> ReportTable.Cell.text(""))),
                        advice(),
                        List.of(warnings("Warnings in words", true)),
                        ofHerds()));
        List<String> headers = assessed.headers();
        Stream<ReportTable.Row> failed = failures.stream()
                .map(one -> new ReportTable.Row(headers.stream()
                        .map(header -> Map.of("Stock", one.name(), "Status", "failed", "Error", one.error())
                                .getOrDefault(header, ""))
                        .map(ReportTable.Cell::text)
                        .toList()));
        return new ReportTable(
                assessed.name(),
                assessed.caption(),
                headers,
                Stream.concat(assessed.rows().stream(), failed).toList(),
                false);
    }
}
