package harvestfit.report.page;

import harvestfit.advice.Quota;
import harvestfit.advice.Status;
import harvestfit.assessment.Assessment;
import harvestfit.fit.Interval;
import harvestfit.report.text.Finding;
import harvestfit.text.Language;
import harvestfit.text.Names;
import harvestfit.text.NumberText;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Many stocks side by side, for triage: as a page, as text, and as a table for a spreadsheet. */
public final class StockList {

    private final List<StockRow> rows;
    private final RegionTable.Omitted omitted;
    private final List<Assessment.Failure> failures;
    private final boolean advised;
    private final boolean herds;
    private final List<StockRow> inFileOrder;
    private final Language language;

    private record Field(String header, Function<StockRow, ReportTable.Cell> cell) {}

    public StockList(List<StockRow> rows, RegionTable.Omitted omitted) {
        inFileOrder = rows;
        language = rows.get(0).words().language(Language.current());
        this.rows = rows.stream().sorted(StockRow.RANKING).toList();
        this.omitted = omitted;
        failures = omitted.failures();
        herds = rows.stream().anyMatch(row -> row.herd() != null);
        advised = rows.stream().anyMatch(row -> row.quota() != null);
    }

    private String say(String key, Object... figures) {
        return language.say("list." + key, figures);
    }

    private List<Field> advice() {
        return List.of(
                new Field(
                        say("chance-low"),
                        row -> ReportTable.Cell.percent(row.position().chanceLow())),
                new Field(
                        say("quota-for"),
                        row -> row.quota() == null
                                ? ReportTable.Cell.text("")
                                : ReportTable.Cell.shown(
                                        language.label(row.quota().season()),
                                        row.quota().season())),
                new Field(
                        say("quota"),
                        row -> ReportTable.Cell.shown(
                                NumberText.allowed(row.ofQuota(Quota::amount)), row.ofQuota(Quota::amount))),
                new Field(
                        say("change"),
                        row -> signed(row.ofQuota(quota -> quota.allowance().change()))),
                new Field(
                        say("change-in-effort"),
                        row -> signed(row.ofQuota(quota -> quota.allowance().effort()) - 1)),
                new Field(
                        say("escapement-goal"),
                        row -> ReportTable.Cell.number(row.ofQuota(
                                quota -> Interval.estimateOf(quota.spawning().escapement())))));
    }

    private List<Field> sinceLastAdvice() {
        if (rows.stream().allMatch(row -> Double.isNaN(row.lastAdvice()))) {
            return List.of();
        }
        return List.of(
                new Field(
                        say("last-advice"),
                        row -> ReportTable.Cell.shown(NumberText.allowed(row.lastAdvice()), row.lastAdvice())),
                new Field(
                        say("since-advice"),
                        row -> ReportTable.Cell.shown(
                                RegionChanges.signed(row.changeSinceAdvice()), row.changeSinceAdvice())));
    }

    private List<Field> unitIfMixed() {
        return RegionColumns.QUOTA.byUnit(rows).size() < 2
                ? List.of()
                : List.of(new Field(
                        say("unit"), row -> ReportTable.Cell.text(row.words().takenUnit())));
    }

    private List<Field> ofHerds() {
        return !herds
                ? List.of()
                : List.of(
                        new Field(
                                say("herd"),
                                row -> ReportTable.Cell.number(
                                        row.ofHerd(herd -> herd.size().estimate()))),
                        new Field(
                                say("target"),
                                row -> ReportTable.Cell.number(
                                        row.ofHerd(herd -> herd.aim().target()))));
    }

    /** The table of all the quotas, as it stands today; empty if no stock has a quota. */
    public Optional<RegionTable> region() {
        return advised
                ? Optional.of(RegionTable.of(inFileOrder, omitted, LocalDate.now(ZoneId.systemDefault())))
                : Optional.empty();
    }

    /** Only a list of counted herds shows that table itself. */
    private Optional<RegionTable> regionOfHerds() {
        return herds ? region() : Optional.empty();
    }

    /** The total of the region's table, and what that leaves out. */
    private static String total(RegionTable region) {
        return Stream.of(List.of(region.total()), region.notices(), region.leftOut())
                        .flatMap(List::stream)
                        .collect(Collectors.joining("\n"))
                + "\n";
    }

    private List<Field> estimates() {
        return List.of(
                new Field(
                        say(herds ? "herd-ratio" : "stock-ratio"),
                        row -> ReportTable.Cell.fixed(row.position().stockRatio(), 2)),
                new Field(
                        say("trend-a-season"),
                        row -> ReportTable.Cell.percent(row.course().trend())),
                new Field(
                        say("next-season"),
                        row -> ReportTable.Cell.number(row.course().next())),
                new Field(
                        say(advised ? "msy" : "fitted-msy"),
                        row -> ReportTable.Cell.number(row.position().msy())),
                new Field(
                        say("error-against-last-value"),
                        row -> ReportTable.Cell.fixed(row.course().skill(), 2)));
    }

    private static ReportTable.Cell signed(double change) {
        return ReportTable.Cell.shown(
                (change >= 0.005 ? "+" : "") + NumberText.percent(Math.abs(change) < 0.005 ? 0 : change), change);
    }

    private Field warnings(String header, boolean all) {
        return new Field(
                header,
                row -> ReportTable.Cell.text(Stream.concat(
                                row.quota() != null && row.quota().isHeldUp()
                                        ? Stream.of(say("cut-again"))
                                        : Stream.empty(),
                                (all ? row.doubts().warnings() : row.doubts().serious())
                                        .stream().map(code -> language.say("brief", code)))
                        .collect(Collectors.joining("; "))));
    }

    private ReportTable sheet(String name, Stream<List<Field>> groups) {
        List<Field> fields = Stream.concat(
                        Stream.of(
                                new Field(
                                        say("stock"),
                                        row -> new ReportTable.Cell(
                                                row.links().name(),
                                                null,
                                                "",
                                                row.links().page().isEmpty()
                                                        ? null
                                                        : row.links().page())),
                                new Field(say("status"), row -> ReportTable.Cell.text(row.status(language)))),
                        groups.flatMap(List::stream))
                .toList();
        return ReportTable.of(
                name,
                say(herds ? "herds-caption" : "caption"),
                fields.stream().map(Field::header).toList(),
                rows,
                row -> fields.stream()
                        .map(field -> field.cell.apply(row).sortable())
                        .toList());
    }

    private ReportTable shown() {
        Field trend = new Field(
                say("trend"),
                row -> new ReportTable.Cell(
                        "",
                        null,
                        "",
                        null,
                        row.course().spark().isEmpty() ? null : row.course().spark(),
                        NumberText.exact(row.course().trend()),
                        ""));
        return sheet(
                "stocks",
                Stream.of(
                        List.of(trend),
                        unitIfMixed(),
                        ofHerds(),
                        advice(),
                        sinceLastAdvice(),
                        advised ? List.of(estimates().get(0), estimates().get(3)) : estimates(),
                        List.of(
                                warnings(say("warnings"), !advised),
                                new Field(
                                        say("advice-sheet"),
                                        row -> new ReportTable.Cell(
                                                row.links().sheet().isEmpty() ? "" : say("sheet-link"),
                                                null,
                                                "",
                                                row.links().sheet().isEmpty()
                                                        ? null
                                                        : row.links().sheet())))));
    }

    private ReportTable failed() {
        return ReportTable.of(
                "failures",
                say("failures"),
                List.of(say("stock"), say("cause")),
                failures,
                one -> List.of(ReportTable.Cell.text(one.name()), ReportTable.Cell.text(one.error())));
    }

    private String count() {
        return say(failures.isEmpty() ? "assessed" : "some-assessed", rows.size(), failures.size());
    }

    /** @param whole whether to list the stocks, or only those that failed */
    public String text(String title, boolean whole) {
        return TerminalText.plain(title) + ": " + count() + "\n" + (whole ? TerminalText.of(shown()) : "")
                + regionOfHerds()
                        .map(region -> TerminalText.plain(total(region)))
                        .orElseGet(() -> TerminalText.of(failed()));
    }

    public String html(String title, List<String> notes) {
        Optional<RegionTable> region = regionOfHerds();
        Section list = new Section(say("heading")).withId("stocks");
        if (advised && !herds) {
            list.say(say(
                    "by-status",
                    Arrays.stream(Status.Verdict.values())
                            .map(verdict -> rows.stream()
                                    .filter(row -> row.position().verdict() == verdict)
                                    .count())
                            .toArray()));
        }
        if (region.isEmpty()) {
            list.say(String.join(" ", new RegionChanges(inFileOrder, language).sentences()));
        }
        if (!herds) {
            new StocksChart(rows, language).figure().ifPresent(list::show);
        }
        list.show(shown()).say(say("reading")).show(failed());

        return new Page(
                        language.code(),
                        title,
                        count(),
                        TerminalText.notice(rows.get(0).doubts().provenance()),
                        null,
                        null,
                        List.of(),
                        List.of(),
                        Stream.concat(
                                        region.map(StockList::section).stream(),
                                        Stream.of(
                                                list,
                                                new Section(say("data"))
                                                        .withId("data")
                                                        .list(notes)))
                                .toList())
                .html();
    }

    private static Section section(RegionTable region) {
        Section section = new Section(region.subtitle())
                .withId("region")
                .say(new Finding("", String.join(" ", region.notices()), region.total()))
                .showBare(region.table());
        region.below().forEach((heading, texts) -> section.include(new Section(heading).list(texts)));
        return section;
    }

    /** Every stock, with those that failed last. The columns of the first release keep their places. */
    public ReportTable summary() {
        Field codes = new Field(
                say("warnings"),
                row -> ReportTable.Cell.text(
                        row.doubts().warnings().stream().map(Names::label).collect(Collectors.joining(", "))));
        ReportTable assessed = sheet(
                "summary",
                Stream.of(
                        estimates(),
                        List.of(codes, new Field("Error", row -> ReportTable.Cell.text(""))),
                        advice(),
                        List.of(warnings("Warnings in words", true)),
                        ofHerds(),
                        sinceLastAdvice()));
        List<String> headers = assessed.headers();
        Stream<ReportTable.Row> failed = failures.stream()
                .map(one -> new ReportTable.Row(headers.stream()
                        .map(header -> Map.of(say("stock"), one.name(), say("status"), "failed", "Error", one.error())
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
