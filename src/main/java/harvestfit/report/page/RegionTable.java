package harvestfit.report.page;

import harvestfit.advice.Quota;
import harvestfit.assessment.Assessment;
import harvestfit.report.text.Words;
import harvestfit.result.Warning;
import harvestfit.text.Language;
import harvestfit.text.NumberText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The one table from which a region's permits are issued, with the lines that go under it.
 *
 * @param table the grounds in the order of the file, and last their total
 * @param total that of the quotas, as it is printed
 * @param leftOut how many of the first notes name a ground whose quota is for another season
 */
public record RegionTable(
        String language,
        String title,
        String subtitle,
        ReportTable table,
        String total,
        List<String> notes,
        int leftOut,
        String signature) {
    /** The doubts that a signer must see beside a quota. */
    private static final Set<Warning.Code> MARKED = EnumSet.of(
            Warning.Code.FEW_COUNTS,
            Warning.Code.UNTRIED_HARVEST,
            Warning.Code.PULLED_IN,
            Warning.Code.STALE_INDEX,
            Warning.Code.SUDDEN_CHANGE,
            Warning.Code.OLD_SETTING,
            Warning.Code.LAST_QUOTA_UNKNOWN,
            Warning.Code.SMALL_LAST_QUOTA,
            Warning.Code.PREVIOUS_UNUSED,
            Warning.Code.OLD_ADVICE,
            Warning.Code.ZERO_ADVICE,
            Warning.Code.NO_NEW_INDEX);

    /** Whether a column is added up, and whether its sum is shown with a sign. */
    private enum Total {
        NONE,
        PLAIN,
        SIGNED
    }

    private record Field(
            String header, ToDoubleFunction<StockRow> value, Total total, Function<StockRow, String> text) {}

    /** @param absent the stocks of the previous result that the table no longer has */
    public static RegionTable of(
            String title,
            List<StockRow> stocks,
            List<Assessment.Failure> failures,
            List<String> absent,
            Language plain) {
        List<StockRow> advised =
                stocks.stream().filter(row -> row.quota() != null).toList();
        Language language = advised.get(0).words().language(plain);
        // The season is that of most grounds, and the later one where two have as many.
        int season = Collections.max(
                        advised.stream()
                                .collect(Collectors.groupingBy(RegionTable::season, Collectors.counting()))
                                .entrySet(),
                        Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .getKey();
        List<StockRow> rows =
                advised.stream().filter(row -> season(row) == season).toList();
        List<Field> fields = fields(rows, language);
        boolean herds = rows.stream().anyMatch(row -> row.herd() != null);
        List<List<ReportTable.Cell>> lines = new ArrayList<>();
        rows.forEach(row -> lines.add(line(
                new ReportTable.Cell(
                        row.links().name(),
                        null,
                        "",
                        row.links().sheet().isEmpty() ? null : row.links().sheet()),
                fields.stream()
                        .map(field -> Double.isNaN(field.value.applyAsDouble(row))
                                ? ReportTable.Cell.text(field.text.apply(row))
                                : ReportTable.Cell.shown(field.text.apply(row), field.value.applyAsDouble(row))),
                marks(row, language))));
        lines.add(line(
                ReportTable.Cell.name(language.say("region.total")),
                fields.stream().map(field -> total(field, rows, language)),
                ""));
        return new RegionTable(
                language.code(),
                title,
                language.say("region.subtitle", language.season(season)),
                ReportTable.of(
                                "region",
                                language.say("region.subtitle", language.season(season)),
                                Stream.of(
                                                Stream.of(language.say(herds ? "region.ground" : "list.stock")),
                                                fields.stream().map(Field::header),
                                                Stream.of(language.say("region.marks")))
                                        .flatMap(Function.identity())
                                        .toList(),
                                lines,
                                line -> line)
                        .withoutEmptyColumns(),
                total(new Field("", row -> row.ofQuota(Quota::amount), Total.PLAIN, row -> ""), rows, language)
                        .text(),
                notes(advised, rows, season, failures, absent, language),
                advised.size() - rows.size(),
                language.say("sign"));
    }

    /** @param rows those of the advised stocks whose quota is for the table's season */
    private static List<String> notes(
            List<StockRow> advised,
            List<StockRow> rows,
            int season,
            List<Assessment.Failure> failures,
            List<String> absent,
            Language language) {
        List<String> notes = new ArrayList<>();
        advised.stream()
                .filter(row -> season(row) != season)
                .forEach(row -> notes.add(language.say(
                        "region.other-season",
                        row.links().name(),
                        language.season(season(row)),
                        NumberText.allowed(row.ofQuota(Quota::amount)))));
        failures.forEach(failure -> notes.add(language.say("region.failed", failure.name(), failure.error())));
        if (!absent.isEmpty()) {
            notes.add(language.say("region.absent", String.join(", ", absent)));
        }
        notes.addAll(new RegionChanges(rows, language).sentences());
        if (rows.stream()
                .anyMatch(row -> !Objects.requireNonNull(row.quota()).divided().isEmpty())) {
            notes.add(language.say("region.parts"));
        }
        if (rows.stream().anyMatch(row -> row.ofHerd(herd -> herd.last().legalShare()) >= 0)) {
            notes.add(language.say("region.legal"));
        }
        Optional.of("notice." + rows.get(0).doubts().provenance())
                .filter(language::has)
                .ifPresent(key -> notes.add(language.say(key)));
        return notes;
    }

    private static int season(StockRow row) {
        return Objects.requireNonNull(row.quota()).season();
    }

    private static List<ReportTable.Cell> line(ReportTable.Cell name, Stream<ReportTable.Cell> figures, String marks) {
        return Stream.of(Stream.of(name), figures, Stream.of(ReportTable.Cell.text(marks)))
                .flatMap(Function.identity())
                .toList();
    }

    private static List<Field> fields(List<StockRow> rows, Language language) {
        DoubleFunction<String> exact = value -> Double.isNaN(value) ? "" : NumberText.allowed(value);
        BiFunction<String, ToDoubleFunction<StockRow>, Field> added =
                (header, value) -> new Field(header, value, Total.PLAIN, row -> exact.apply(value.applyAsDouble(row)));
        ToDoubleFunction<StockRow> density =
                row -> row.ofHerd(herd -> Double.isNaN(herd.last().density())
                        ? Double.NaN
                        : NumberText.rounded(herd.last().density(), 3));
        Words words = rows.get(0).words();
        List<Field> fields = new ArrayList<>(List.of(
                new Field(
                        language.say("list.status"),
                        row -> Double.NaN,
                        Total.NONE,
                        row -> row.herd() == null ? row.status(language) : ""),
                added.apply(
                        Words.withUnit(language.say("region.area"), words.areaUnit()),
                        row -> row.ofHerd(herd -> herd.last().area())),
                added.apply(
                        Words.withUnit(language.say("region.count"), words.countUnit()),
                        row -> row.ofHerd(herd -> herd.last().count())),
                new Field(
                        Words.withUnit(language.say("region.density"), words.densityUnit(language)),
                        density,
                        Total.NONE,
                        row -> exact.apply(density.applyAsDouble(row))),
                new Field(
                        language.say("list.target"),
                        row -> row.ofHerd(
                                herd -> herd.aim().targetTop() > herd.aim().target()
                                        ? Double.NaN
                                        : herd.aim().target()),
                        Total.PLAIN,
                        row -> DoubleStream.of(
                                        row.ofHerd(herd -> herd.aim().target()),
                                        row.ofHerd(herd -> herd.aim().targetTop()))
                                .distinct()
                                .mapToObj(exact)
                                .collect(Collectors.joining("\u2013"))),
                new Field(
                        language.say("region.share"),
                        row -> 100 * row.ofHerd(herd -> herd.last().legalShare()),
                        Total.NONE,
                        row -> exact.apply(100 * row.ofHerd(herd -> herd.last().legalShare()))),
                added.apply(
                        Words.withUnit(language.say("list.quota"), words.takenUnit()),
                        row -> row.ofQuota(Quota::amount))));
        rows.stream()
                .flatMap(row -> Objects.requireNonNull(row.quota()).divided().stream())
                .map(Quota.Part::name)
                .distinct()
                .forEach(name -> fields.add(added.apply(
                        name,
                        row -> row.ofQuota(quota -> quota.divided().stream()
                                .filter(part -> part.name().equals(name))
                                .mapToDouble(Quota.Part::catchKey)
                                .findFirst()
                                .orElse(quota.amount() == 0 ? 0 : Double.NaN)))));
        fields.add(added.apply(
                language.say("region.last-quota"),
                row -> row.ofQuota(quota -> quota.recent().baseline().lastQuota())));
        fields.add(added.apply(language.say("list.last-advice"), StockRow::lastAdvice));
        fields.add(new Field(
                language.say("list.since-advice"),
                StockRow::changeSinceAdvice,
                Total.SIGNED,
                row -> RegionChanges.signed(row.changeSinceAdvice(), language)));
        return fields;
    }

    /** The sum of the printed rows. A column with a gap has none. */
    private static ReportTable.Cell total(Field field, List<StockRow> rows, Language language) {
        if (field.total == Total.NONE || rows.stream().mapToDouble(field.value).anyMatch(Double::isNaN)) {
            return ReportTable.Cell.text("");
        }
        BigDecimal sum = rows.stream()
                .mapToDouble(field.value)
                .mapToObj(NumberText::allowedDigits)
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .stripTrailingZeros();
        return ReportTable.Cell.shown(
                (field.total == Total.SIGNED && sum.signum() > 0 ? "+" : "") + NumberText.grouped(sum),
                sum.doubleValue());
    }

    private static String marks(StockRow row, Language language) {
        return Stream.concat(
                        Stream.of(language.say("region.failed-check"))
                                .filter(mark -> row.doubts().failedCheck()),
                        row.doubts().warnings().stream()
                                .filter(MARKED::contains)
                                .map(code -> language.say("brief", code)))
                .collect(Collectors.joining("; "));
    }
}
