package harvestfit.report.page;

import harvestfit.advice.LastSeason;
import harvestfit.advice.Quota;
import harvestfit.report.page.RegionColumn.Amount;
import harvestfit.report.text.PartText;
import harvestfit.result.Herd;
import harvestfit.text.Language;
import harvestfit.text.Names;
import harvestfit.text.NumberText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The figures of a region's table, in the order in which a reader checks them: the last season, the count, and then the quota. */
record RegionColumns(List<StockRow> rows, int season, RegionMarks marks, Language language) {
    static final Amount QUOTA = taken(row -> row.ofQuota(Quota::amount));

    private static final Amount AREA = new Amount(
            row -> row.ofHerd(herd -> herd.last().area()), row -> row.words().areaUnit());
    private static final Amount COUNT =
            counted(row -> row.ofHerd(herd -> herd.last().count()));

    private static Amount taken(ToDoubleFunction<StockRow> value) {
        return new Amount(value, row -> row.words().takenUnit());
    }

    private static Amount counted(ToDoubleFunction<StockRow> value) {
        return new Amount(value, row -> row.words().countUnit());
    }

    List<RegionColumn> all() {
        return Stream.of(
                        List.of(
                                RegionColumn.ofText(
                                        language.say("list.status"),
                                        rows,
                                        row -> row.herd() == null ? row.status(language) : ""),
                                RegionColumn.added(language.say("region.area"), rows, AREA)),
                        lastSeason(),
                        count(),
                        quota(),
                        sinceLastAdvice(),
                        List.of(RegionColumn.ofText(language.say("region.marks"), rows, marks::numbers)))
                .flatMap(List::stream)
                .toList();
    }

    private static @Nullable Integer lastSeasonOf(StockRow row) {
        LastSeason last = Objects.requireNonNull(row.quota()).lastSeason();
        return last == null ? null : last.season();
    }

    private static @Nullable Integer countSeasonOf(StockRow row) {
        return row.herd() == null ? null : row.herd().last().countSeason();
    }

    /** The season that some figures belong to. If it is the same for all the grounds, the headers name it. Otherwise it has its own column. */
    private record Dating(@Nullable Integer shared, List<RegionColumn> column) {
        String header(String key, Language language) {
            return shared == null ? language.say(key) : language.say(key + ".in", language.season(shared));
        }
    }

    private Dating dating(String key, Function<StockRow, @Nullable Integer> seasonOf) {
        List<Integer> seasons = rows.stream()
                .flatMap(row -> Stream.ofNullable(seasonOf.apply(row)))
                .distinct()
                .toList();
        if (seasons.size() == 1) {
            return new Dating(seasons.get(0), List.of());
        }
        Function<StockRow, String> text = row -> {
            Integer own = seasonOf.apply(row);
            return own == null ? "" : language.label(own);
        };
        return new Dating(null, List.of(RegionColumn.ofText(language.say(key), rows, text)));
    }

    private List<RegionColumn> lastSeason() {
        Dating dating = dating("region.last-season", RegionColumns::lastSeasonOf);
        List<RegionColumn> columns = new ArrayList<>(dating.column);
        // If every last count is of the last season, the column of the last count already has these numbers.
        if (rows.stream().anyMatch(row -> !Objects.equals(countSeasonOf(row), lastSeasonOf(row)))) {
            columns.add(RegionColumn.added(
                    dating.header("region.previous-count", language),
                    rows,
                    counted(row -> row.ofLastSeason(LastSeason::count))));
        }
        Amount quota = taken(row -> row.ofQuota(one -> one.recent().baseline().lastQuota()));
        Amount take = taken(row -> row.ofLastSeason(LastSeason::catchKey));
        columns.add(RegionColumn.added(dating.header("region.last-quota", language), rows, quota));
        columns.add(RegionColumn.added(dating.header("region.taken", language), rows, take));
        columns.add(RegionColumn.of(
                language.say("region.share-taken"),
                rows,
                new Amount(row -> 100 * row.ofLastSeason(LastSeason::shareTaken), row -> ""),
                100 * take.total(rows) / quota.total(rows),
                share -> NumberText.fixed(share, 0)));
        return columns;
    }

    private List<RegionColumn> count() {
        Dating dating = dating("region.count-season", RegionColumns::countSeasonOf);
        List<RegionColumn> columns = new ArrayList<>(dating.column);
        columns.add(RegionColumn.added(dating.header("region.count", language), rows, COUNT));
        columns.add(RegionColumn.of(
                language.say("region.density"),
                rows,
                new Amount(
                        row -> row.ofHerd(herd -> herd.last().density()),
                        row -> row.words().densityUnit(language)),
                COUNT.total(rows) / AREA.total(rows),
                density -> density < 0.1 ? NumberText.number(density) : NumberText.fixed(density, 2)));
        columns.add(target());
        return columns;
    }

    private RegionColumn target() {
        String header = language.say("list.target");
        if (rows.stream()
                .noneMatch(row ->
                        row.ofHerd(herd -> herd.aim().targetTop() - herd.aim().target()) > 0)) {
            return RegionColumn.added(
                    header, rows, counted(row -> row.ofHerd(herd -> herd.aim().target())));
        }
        return RegionColumn.ofText(
                header,
                rows,
                row -> DoubleStream.of(
                                row.ofHerd(herd -> herd.aim().target()),
                                row.ofHerd(herd -> herd.aim().targetTop()))
                        .filter(Double::isFinite)
                        .distinct()
                        .mapToObj(NumberText::allowed)
                        .collect(Collectors.joining("\u2013")));
    }

    private List<RegionColumn> quota() {
        Amount inUnitOfCatch = taken(row -> row.ofHerd(Herd::countInUnitOfCatch));
        List<RegionColumn> columns = new ArrayList<>(List.of(
                RegionColumn.added(language.say("region.quota", language.season(season)), rows, QUOTA),
                RegionColumn.of(
                        language.say("region.share-of-count"),
                        rows,
                        new Amount(
                                row -> 100
                                        * QUOTA.value().applyAsDouble(row)
                                        / inUnitOfCatch.value().applyAsDouble(row),
                                row -> ""),
                        100 * QUOTA.total(rows) / inUnitOfCatch.total(rows),
                        share -> NumberText.fixed(share, 1)),
                RegionColumn.of(
                        language.say("region.share"),
                        rows,
                        new Amount(row -> 100 * row.ofHerd(herd -> herd.last().legalShare()), row -> ""),
                        Double.NaN,
                        share -> NumberText.withDigits(share, 5))));
        rows.stream()
                .flatMap(row -> Objects.requireNonNull(row.quota()).divided().stream())
                .map(PartText::name)
                .distinct()
                .forEach(name -> columns.add(RegionColumn.added(name, rows, taken(row -> part(row, name)))
                        .headed(Names.capital(name))));
        return columns;
    }

    private static double part(StockRow row, String name) {
        return row.ofQuota(quota -> quota.divided().stream()
                .filter(part -> PartText.name(part).equals(name))
                .mapToDouble(Quota.Part::catchKey)
                .findFirst()
                .orElse(quota.amount() == 0 ? 0 : Double.NaN));
    }

    private List<RegionColumn> sinceLastAdvice() {
        Amount change = taken(StockRow::changeSinceAdvice);
        return List.of(
                RegionColumn.added(language.say("list.last-advice"), rows, taken(StockRow::lastAdvice)),
                RegionColumn.of(
                        language.say("list.since-advice"), rows, change, change.total(rows), RegionChanges::signed));
    }
}
