package harvestfit.report.page;

import harvestfit.assessment.Assessment;
import harvestfit.report.text.Words;
import harvestfit.text.Language;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The one table from which a region's permits are issued, with the lines that go above and under it.
 *
 * @param total the sentence with the sum of the quotas
 * @param notices what a reader must know before using any of its figures
 * @param table the grounds in the order of the file, and last their total
 * @param marks the texts of the warnings, whose numbers stand in the table
 * @param leftOut a sentence for each ground that is not in the table, with the reason
 */
public record RegionTable(
        String subtitle,
        String total,
        List<String> notices,
        ReportTable table,
        List<String> marks,
        List<String> leftOut,
        List<String> notes) {

    /**
     * The stocks of a table that got no result.
     *
     * @param unread sentences on the rows that were not taken as a stock, such as those of a total
     * @param absent the stocks of the previous result that the table no longer has
     */
    public record Omitted(List<Assessment.Failure> failures, List<String> unread, List<String> absent) {}

    /** @param stocks at least one of which has a quota */
    public static RegionTable of(List<StockRow> stocks, Omitted omitted, LocalDate today) {
        List<StockRow> advised =
                stocks.stream().filter(row -> row.quota() != null).toList();
        Words words = advised.get(0).words();
        Language language = words.language(Language.current());
        int season = commonSeason(advised);
        List<StockRow> rows =
                advised.stream().filter(row -> season(row) == season).toList();
        RegionMarks marks = new RegionMarks(rows, language);
        List<RegionColumn> columns = new RegionColumns(rows, season, marks, language).all();
        String subtitle = language.say("region.subtitle", language.season(season));
        boolean passed = hasPassed(season, words.labels().splitSeasons(), today);
        return new RegionTable(
                subtitle,
                total(rows, season, language),
                passed ? List.of(language.say("region.passed", language.season(season))) : List.of(),
                table(subtitle, rows, columns, language),
                marks.texts(),
                leftOut(stocks, season, omitted, language),
                new RegionNotes(rows, columns, language).all());
    }

    /** What follows the table, by its heading. A list may be empty. */
    public Map<String, List<String>> below() {
        Map<String, List<String>> lists = new LinkedHashMap<>();
        lists.put(Text.of("region.marks"), marks);
        lists.put(Text.of("region.left-out"), leftOut);
        lists.put(Text.of("region.notes"), notes);
        return lists;
    }

    /** That of most grounds, and the later one where two have as many. */
    private static int commonSeason(List<StockRow> advised) {
        return Collections.max(
                        advised.stream()
                                .collect(Collectors.groupingBy(RegionTable::season, Collectors.counting()))
                                .entrySet(),
                        Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .getKey();
    }

    private static int season(StockRow row) {
        return Objects.requireNonNull(row.quota()).season();
    }

    /** A table does not give the dates of its seasons. One that spans two years is taken to end on 31 July, as Russia's hunting year does. */
    public static boolean hasPassed(int season, boolean split, LocalDate today) {
        return season >= Language.FIRST_YEAR
                && !today.isBefore(LocalDate.of(season + 1, split ? Month.AUGUST : Month.JANUARY, 1));
    }

    private static String total(List<StockRow> rows, int season, Language language) {
        Map<String, List<StockRow>> byUnit = RegionColumns.QUOTA.byUnit(rows);
        if (byUnit.isEmpty()) {
            return "";
        }
        List<String> sums = new ArrayList<>();
        byUnit.forEach((unit, alike) -> sums.add(Words.sentences(
                NumberText.grouped(RegionColumns.QUOTA.sum(alike)),
                unit.isEmpty() && byUnit.size() > 1 ? language.say("region.no-unit") : unit)));
        return language.say(
                byUnit.size() > 1 ? "region.sums" : "region.sum", language.season(season), String.join("; ", sums));
    }

    private static ReportTable table(
            String caption, List<StockRow> rows, List<RegionColumn> columns, Language language) {
        boolean herds = rows.stream().anyMatch(row -> row.herd() != null);
        List<List<ReportTable.Cell>> lines = new ArrayList<>();
        IntStream.range(0, rows.size()).forEach(i -> {
            StockRow.Links links = rows.get(i).links();
            lines.add(line(
                    new ReportTable.Cell(links.name(), null, "", links.sheet().isEmpty() ? null : links.sheet()),
                    columns,
                    column -> column.cells().get(i)));
        });
        lines.add(line(ReportTable.Cell.name(language.say("region.total")), columns, RegionColumn::total));
        return ReportTable.of(
                        "region",
                        caption,
                        line(language.say(herds ? "region.ground" : "list.stock"), columns, RegionColumn::header),
                        lines,
                        line -> line)
                .withoutEmptyColumns();
    }

    private static <T> List<T> line(T first, List<RegionColumn> columns, Function<RegionColumn, T> part) {
        return Stream.concat(Stream.of(first), columns.stream().map(part)).toList();
    }

    private static List<String> leftOut(List<StockRow> stocks, int season, Omitted omitted, Language language) {
        List<String> all = new ArrayList<>();
        for (StockRow row : stocks) {
            if (row.quota() == null) {
                all.add(language.say("region.no-quota", row.links().name(), row.whyNoQuota()));
            } else if (season(row) != season) {
                all.add(language.say(
                        "region.other-season",
                        row.links().name(),
                        language.season(season(row)),
                        Words.sentences(
                                NumberText.allowed(row.quota().amount()),
                                row.words().takenUnit())));
            }
        }
        omitted.failures.forEach(failure -> all.add(language.say("region.failed", failure.name(), failure.error())));
        all.addAll(omitted.unread);
        if (!omitted.absent.isEmpty()) {
            all.add(language.say("region.absent", String.join(", ", omitted.absent)));
        }
        return all;
    }
}
