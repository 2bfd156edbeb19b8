package harvestfit.report.page;

import harvestfit.advice.Quota;
import harvestfit.advice.Status;
import harvestfit.assessment.Assessment;
import harvestfit.data.Figures;
import harvestfit.data.Names;
import harvestfit.report.chart.Chart;
import harvestfit.report.chart.Figure;
import harvestfit.report.chart.Ink;
import harvestfit.report.text.Words;
import harvestfit.result.Warning;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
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
            Warning.Code.NO_FIT);

    private final List<StockRow> rows;
    private final List<Assessment.Failure> failures;
    private final boolean advised;

    private record Field(String header, Function<StockRow, Sheet.Cell> cell) {}

    public StockList(List<StockRow> rows, List<Assessment.Failure> failures) {
        this.rows = rows.stream().sorted(StockRow.RANKING).toList();
        this.failures = failures;
        advised = rows.stream().anyMatch(row -> row.quota() != null);
    }

    private List<Field> advice() {
        return List.of(
                new Field("Chance low", row -> Sheet.Cell.percent(row.chanceLow())),
                new Field(
                        "Quota for",
                        row -> row.quota() == null
                                ? Sheet.Cell.text("")
                                : Sheet.Cell.whole(row.quota().season())),
                new Field("Quota", row -> Sheet.Cell.number(row.ofQuota(Quota::catchKey))),
                new Field("Change", row -> signed(row.ofQuota(Quota::change))),
                new Field("Change in effort", row -> signed(row.ofQuota(Quota::effort) - 1)),
                new Field(
                        "Escapement goal",
                        row -> Sheet.Cell.number(row.ofQuota(quota -> StockRow.estimate(quota.escapement())))));
    }

    private List<Field> estimates() {
        return List.of(
                new Field("Stock / MSY level", row -> Sheet.Cell.fixed(row.stockRatio(), 2)),
                new Field("Trend a season", row -> Sheet.Cell.percent(row.trend())),
                new Field("Next season", row -> Sheet.Cell.number(row.next())),
                new Field(advised ? "MSY" : "MSY of one fit", row -> Sheet.Cell.number(row.msy())),
                new Field("Error against last value", row -> Sheet.Cell.fixed(row.skill(), 2)));
    }

    private static Sheet.Cell signed(double change) {
        return Sheet.Cell.shown(
                (change >= 0.005 ? "+" : "") + Figures.percent(Math.abs(change) < 0.005 ? 0 : change), change);
    }

    private static Field warnings(String header, boolean all) {
        return new Field(
                header,
                row -> Sheet.Cell.text(Stream.concat(
                                row.quota() != null && row.quota().limit() == Quota.Limit.CUT
                                        ? Stream.of("expect to cut again")
                                        : Stream.empty(),
                                row.warnings().stream()
                                        .filter(code -> all || OF_THE_DATA.contains(code))
                                        .map(Words::warning))
                        .collect(Collectors.joining("; "))));
    }

    private Sheet sheet(String name, Stream<List<Field>> groups) {
        List<Field> fields = Stream.concat(
                        Stream.of(
                                new Field(
                                        "Stock",
                                        row -> new Sheet.Cell(
                                                row.name(), null, "", row.page().isEmpty() ? null : row.page())),
                                new Field("Status", row -> Sheet.Cell.text(row.status()))),
                        groups.flatMap(List::stream))
                .toList();
        return Sheet.of(
                name,
                "Stocks, the most worrying first",
                fields.stream().map(Field::header).toList(),
                rows,
                row -> fields.stream()
                        .map(field -> field.cell.apply(row).sortable())
                        .toList());
    }

    private Sheet shown() {
        Field trend = new Field(
                "Trend",
                row -> new Sheet.Cell(
                        "", null, "", null, row.spark().isEmpty() ? null : row.spark(), Figures.exact(row.trend())));
        return sheet(
                "stocks",
                Stream.of(
                        List.of(trend),
                        advice(),
                        advised ? List.of(estimates().get(0), estimates().get(3)) : estimates(),
                        List.of(warnings("Warnings", !advised))));
    }

    private Sheet failed() {
        return Sheet.of(
                "failures",
                "Stocks that could not be assessed",
                List.of("Stock", "Cause"),
                failures,
                one -> List.of(Sheet.Cell.text(one.name()), Sheet.Cell.text(one.error())));
    }

    private String count() {
        return Figures.count(rows.size(), "stock") + " assessed"
                + (failures.isEmpty() ? "" : ", " + failures.size() + " not");
    }

    /** @param whole whether to list the stocks, or only those that failed */
    public String text(String title, boolean whole) {
        return TerminalText.plain(title) + ": " + count() + "\n" + (whole ? TerminalText.of(shown()) : "")
                + TerminalText.of(failed());
    }

    public String html(String title, List<String> notes) {
        Section list = new Section("Stocks");
        if (advised) {
            list.say(Arrays.stream(Status.Verdict.values())
                            .map(Names::label)
                            .map(verdict -> rows.stream()
                                            .filter(row -> row.status().startsWith(verdict))
                                            .count() + " " + verdict)
                            .collect(Collectors.joining(", ", "By status: ", "."))
                    + " Low means a chance of 80% or more that the stock is below the level that yields most.");
        }
        plot().ifPresent(list::show);
        list.show(shown())
                .say(
                        "The small charts show up to 30 seasons from zero: the stock in blue or, where it is not known, the catch in black. Change is against the recent catch. Each name leads to its own report, which also has the warnings that bear on no quota.")
                .show(failed());
        return new Page(
                        title,
                        count(),
                        TerminalText.notice(rows.get(0).provenance()),
                        null,
                        List.of(),
                        null,
                        List.of(list, new Section("Data").list(notes)))
                .html();
    }

    private Optional<Figure> plot() {
        List<StockRow> placed = rows.stream()
                .filter(row -> Double.isFinite(row.stockRatio() + row.harvestRatio()))
                .toList();
        if (placed.isEmpty()) {
            return !advised || rows.stream().noneMatch(row -> Double.isFinite(row.trend() + row.ofQuota(Quota::change)))
                    ? Optional.empty()
                    : Optional.of(
                            new Chart(
                                            "Trend of the last ten seasons (% a season)",
                                            "Quota against the recent catch (%)")
                                    .level("No change", Ink.GREY, 0)
                                    .marked(
                                            "Stock",
                                            Ink.BLUE,
                                            4,
                                            Words.each(rows, row -> 100 * row.trend()),
                                            Words.each(rows, row -> 100 * row.ofQuota(Quota::change)),
                                            i -> rows.get(i).name())
                                    .figure(
                                            "All stocks",
                                            "Those at the lower left are falling and face the deepest cuts. Point at a dot for its name."));
        }
        double[] stock = Words.each(placed, row -> Math.min(4, row.stockRatio()));
        double[] harvest = Words.each(placed, row -> Math.min(4, row.harvestRatio()));
        return Optional.of(
                StatusSection.quarters(
                                Math.max(2, 1.05 * Words.largest(stock)),
                                Math.max(2, 1.05 * Words.largest(harvest)),
                                i -> "")
                        .marked(
                                "Stock",
                                Ink.BLUE,
                                4,
                                stock,
                                harvest,
                                i -> placed.get(i).name())
                        .figure(
                                "All stocks",
                                "The best estimates of the " + Figures.count(placed.size(), "stock")
                                        + " with a status, drawn at 4 where they are larger; the upper left needs attention first. Point at a dot for its name."));
    }

    /** Every stock, with those that failed last. The columns of the first release keep their places. */
    public Sheet summary() {
        Field codes = new Field(
                "Warnings",
                row -> Sheet.Cell.text(row.warnings().stream().map(Names::label).collect(Collectors.joining(", "))));
        Sheet assessed = sheet(
                "summary",
                Stream.of(
                        estimates(),
                        List.of(codes, new Field("Error", row -> Sheet.Cell.text(""))),
                        advice(),
                        List.of(warnings("Warnings in words", true))));
        List<String> headers = assessed.headers();
        Stream<Sheet.Row> failed = failures.stream()
                .map(one -> new Sheet.Row(headers.stream()
                        .map(header -> Map.of("Stock", one.name(), "Status", "failed", "Error", one.error())
                                .getOrDefault(header, ""))
                        .map(Sheet.Cell::text)
                        .toList()));
        return new Sheet(
                assessed.name(),
                assessed.caption(),
                headers,
                Stream.concat(assessed.rows().stream(), failed).toList(),
                false);
    }
}
