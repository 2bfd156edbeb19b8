package harvestfit.api;

import harvestfit.assessment.Titles;
import harvestfit.assessment.stock.IndexErrors;
import harvestfit.config.ConfigKeys;
import harvestfit.config.Supplied;
import harvestfit.data.Role;
import harvestfit.data.source.Grid;
import harvestfit.data.source.TablesawGrid;
import harvestfit.data.table.ArrayTable;
import harvestfit.text.Names;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * The data of one stock, with what is known of its biology. The data come from arrays, from a Tablesaw table or from files, and pass
 * the same checks whatever their source.
 *
 * <pre>{@code
 * Stock hake = Stock.ofCatches(years, landings).withIndex("survey", survey).withName("Hake");
 * }</pre>
 *
 * <p>Every array has one element for each season, and NaN where a value is missing. The seasons are years or consecutive numbers,
 * in any order, and may have gaps. Arrays are checked at once. A table or a file is checked when it is first used, because its
 * settings say how to read it. Arrays and tables are copied, and instances are immutable.
 */
public final class Stock {
    final Request request;

    /** Empty for arrays that were given no name, since what they are then called depends on the language of the run. */
    private final String name;

    private final @Nullable ArrayTable arrays;

    /** What a column of a table holds. */
    public enum Column {
        /** The seasons. */
        SEASON("data.time", false),
        /** The catch or the bag. */
        CATCH("data.catch", false),
        /** An index of abundance, such as a survey. There may be several. */
        INDEX("data.indices", true),
        /** The standard errors of an index, in the order of the indices. */
        INDEX_ERROR("data.index-errors", true),
        /** The hunting or fishing effort. */
        EFFORT("data.effort", false),
        /** Food or weather that affects the growth of the stock. There may be several. */
        COVARIATE("data.covariates", true),
        /** The number of animals. */
        COUNT("data.count", false),
        /** The spawners. */
        SPAWNERS("data.spawners", false),
        /** The recruits from those spawners. */
        RECRUITS("data.recruits", false),
        /** A column that is not to be used, whatever its header. There may be several. */
        UNUSED("data.unused", true);

        private final String key;
        private final boolean takesSeveral;

        Column(String key, boolean takesSeveral) {
            this.key = key;
            this.takesSeveral = takesSeveral;
        }
    }

    /** When a herd is counted. */
    public enum Counted {
        /** Before each season's hunt. */
        BEFORE_HUNT("before"),
        /** After each season's hunt. */
        AFTER_HUNT("after");

        private final String word;

        Counted(String word) {
            this.word = word;
        }
    }

    /** How fast a species of fish can grow in number. It sets the prior of the harvest rate at MSY. */
    public enum Resilience {
        /** A small stock doubles within about a year. */
        HIGH,
        /** It doubles in 1 to 4 years. */
        MEDIUM,
        /** It doubles in 5 to 14 years. */
        LOW,
        /** It takes longer still. */
        VERY_LOW
    }

    private Stock(Request request, String name, @Nullable ArrayTable arrays) {
        this.request =
                arrays == null ? request : request.supplying(all -> all.withData(new Supplied.Arrays(name, arrays)));
        this.name = name;
        this.arrays = arrays;
    }

    private static Stock ofSeasons(int[] seasons) {
        return new Stock(Request.EMPTY, "", HarvestfitException.from(() -> ArrayTable.of(seasons)));
    }

    /** A stock with the spawners of each brood year, and all the recruits that they produced. */
    public static Stock ofRecruits(int[] broodYears, double[] spawners, double[] recruits) {
        return ofSeasons(broodYears).adding(Role.SPAWNERS, spawners).adding(Role.RECRUITS, recruits);
    }

    /** A stock with the catch or the bag of each season. */
    public static Stock ofCatches(int[] seasons, double[] catches) {
        return ofSeasons(seasons).adding(Role.CATCH, catches);
    }

    /** A population that is counted and not hunted. It gets a fit and forecasts, but no quota. */
    public static Stock ofCounts(int[] seasons, double[] counts) {
        return ofSeasons(seasons).adding(Role.COUNT, counts).with(Column.COUNT.key, Role.COUNT.label());
    }

    /** A herd that is both counted and hunted in each season. */
    public static Stock ofHerd(int[] seasons, double[] counts, double[] catches, Counted counted) {
        return ofCounts(seasons, counts).withCatches(catches).withCounted(counted);
    }

    /**
     * The stock in a Tablesaw table, which is read as a file is. Its columns are recognised by their names, or are named by {@link
     * #withColumns}. A message numbers the rows as Tablesaw does, from 0.
     */
    public static Stock of(Table table) {
        return ofRows(TablesawGrid.nameOf(table), HarvestfitException.from(() -> TablesawGrid.of(table)));
    }

    /**
     * The stocks in a Tablesaw table, in the order in which they first appear.
     *
     * @param column the name of the column that says which stock each row belongs to
     */
    public static List<Stock> allOf(Table table, String column) {
        return HarvestfitException.from(() -> TablesawGrid.byStock(table, column)).entrySet().stream()
                .map(rows -> ofRows(rows.getKey(), rows.getValue()))
                .toList();
    }

    private static Stock ofRows(String name, Grid cells) {
        return new Stock(Request.EMPTY.supplying(all -> all.withData(new Supplied.Cells(name, cells))), name, null);
    }

    /**
     * The stock in a data file or a config.
     *
     * @param further other data files, which are joined to the first by season
     */
    public static Stock read(Path file, Path... further) {
        Request files = Request.EMPTY.and(file);
        for (Path other : further) {
            files = files.and(other);
        }
        return new Stock(files, Titles.nameOf(file), null);
    }

    private Stock adding(Role role, double[] values) {
        return adding(table -> table.with(role, role.label(), values));
    }

    private Stock adding(UnaryOperator<ArrayTable> change) {
        ArrayTable table = arrays;
        if (table == null) {
            throw request.badInput("library.stock.not-arrays");
        }
        return new Stock(request, name, request.perform(() -> change.apply(table)));
    }

    /** Adds the catch of each season to a stock of spawners and recruits, so that its quota can be compared with recent catches. */
    public Stock withCatches(double[] catches) {
        return adding(Role.CATCH, catches);
    }

    /** Adds an index of abundance, such as a survey. A stock may have several. */
    public Stock withIndex(String indexName, double[] values) {
        return adding(table -> table.with(Role.INDEX, indexName, values));
    }

    /**
     * Adds an index of abundance whose seasons are weighted by their precision.
     *
     * @param relativeErrors the standard error of each value as a share of that value, such as 0.2
     */
    public Stock withIndex(String indexName, double[] values, double[] relativeErrors) {
        if (Arrays.stream(relativeErrors).filter(error -> error > 0).min().orElse(0) > IndexErrors.LARGEST) {
            throw request.badInput("library.stock.large-errors", indexName);
        }
        return adding(table -> table.withIndex(indexName, values, relativeErrors))
                .with("data.index-error-scale", "relative");
    }

    /** Adds the hunting or fishing effort. */
    public Stock withEffort(double[] effort) {
        return adding(Role.EFFORT, effort);
    }

    /** Adds food or weather that affects the growth of the stock. A formula can use it by its name. A stock may have several. */
    public Stock withCovariate(String covariateName, double[] values) {
        return adding(table -> table.with(Role.COVARIATE, covariateName, values))
                .withColumns(Column.COVARIATE, covariateName);
    }

    /**
     * Says which columns of a table or a file hold something, where their names do not show it. Where there may be several such columns,
     * each call adds to those that were named before. For a catch that is the sum of two columns, give one header of the form "A + B".
     */
    public Stock withColumns(Column content, String... headers) {
        boolean several = content.takesSeveral;
        if (headers.length == 0 || (headers.length > 1 && !several)) {
            throw request.badInput(
                    several ? "library.stock.no-header" : "library.stock.one-header", headers.length, content);
        }
        List<String> all = Stream.concat(request.texts(content.key).stream(), Stream.of(headers))
                .distinct()
                .toList();
        return with(content.key, several ? all : headers[0]);
    }

    /** Sets the name of the stock, which is also the title of its report. */
    public Stock withName(String stockName) {
        if (stockName.isBlank()) {
            throw request.badInput("library.stock.blank-name");
        }
        return new Stock(arrays == null ? request.with("title", stockName) : request, stockName, arrays);
    }

    /**
     * Sets the unit of a column, such as "t" or "thousands". Catches that are whole numbers, and that have no unit of weight or of
     * thousands, are taken to be animals, and their quota is a whole number.
     *
     * @param column "catch", "count", "spawners", "recruits" or "effort", or the name of an index or a covariate
     */
    public Stock withUnit(String column, String unit) {
        return with(ConfigKeys.key(List.of("units", column)), unit);
    }

    /** Says when a herd is counted. A table with counts and catches needs this to be assessed as a herd. */
    public Stock withCounted(Counted counted) {
        return with("data.counted", counted.word);
    }

    /**
     * Sets the ages at which salmon return, or at which the young of a hunted species join the stock, in ascending order. The production
     * model of a fishery has no ages. So, for catches with an index, setting them selects Frisman's harvest model in its place.
     */
    public Stock withAges(int... ages) {
        return with("model.ages", ages);
    }

    /** Marks the seasons of a bag in which there was no hunting. For a fishery with an index, do not use this method, but enter a catch of 0 for those seasons. */
    public Stock withClosedSeasons(int... seasons) {
        return with("data.closed", seasons);
    }

    /** Sets how fast the species can grow in number. */
    public Stock withResilience(Resilience resilience) {
        return with("advice.resilience", Names.label(resilience));
    }

    /** Marks the data as simulated, which the report then says. */
    public Stock asSimulated() {
        return with("provenance", "simulated");
    }

    /**
     * Sets any key of a config for this stock, as {@link Harvestfit#with} does. A {@link Fitter} or an {@link Adviser} that sets the
     * same key overrides it.
     *
     * @throws HarvestfitException if there is no such key, or if the value is not one that it takes
     */
    public Stock with(String key, Object value) {
        return new Stock(request.with(key, value).checked(), name, arrays);
    }

    /** The name that was set, or else that of the table or the file. */
    public String name() {
        return arrays == null ? name : request.perform(new Supplied.Arrays(name, arrays)::name);
    }

    /** Returns the name. */
    @Override
    public String toString() {
        return name();
    }
}
