package harvestfit.assessment.stock;

import harvestfit.advice.Resilience;
import harvestfit.config.Config;
import harvestfit.config.Formulas;
import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Mention;
import harvestfit.data.NumberRange;
import harvestfit.data.Question;
import harvestfit.data.Remark;
import harvestfit.data.Role;
import harvestfit.data.Seasons;
import harvestfit.data.Series;
import harvestfit.data.source.Source;
import harvestfit.data.table.ColumnSamples;
import harvestfit.data.table.Dataset;
import harvestfit.result.Warning;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The data that a config names, if it names any, and the previous result that goes with them. */
public final class DataFiles {
    private static final Set<Role> OPTIONAL = EnumSet.of(Role.INDEX, Role.EFFORT, Role.COVARIATE);

    public final List<Dataset.Entry> stocks;
    public final List<String> notes;
    public final String file;
    public final Supplier<String> checksum;
    public final String timeHeader;
    public final boolean splitSeasons;
    public final @Nullable Dataset dataset;

    /** The stocks of the previous result that a table of many stocks no longer has. */
    public final List<String> absent;

    /** The columns for which the table gives the stocks different units. */
    private final Set<String> withSeveralUnits;

    private final PreviousResults previous;
    private final Config config;
    private final List<Mention> mentions;

    public DataFiles(Config config) {
        Families.check(config);
        this.config = config;
        Optional<Formulas> formulas =
                Optional.of(config).filter(one -> one.model().hasFormula()).map(Formulas::of);
        mentions = formulas.map(Formulas::mentions).orElse(List.of());
        Tables tables = Tables.read(config, Tables.options(config, mentions));
        formulas.ifPresent(all -> FormulaColumns.check(all, tables));
        dataset = tables.dataset();
        stocks = tables.stocks();
        withSeveralUnits = dataset == null ? Set.of() : dataset.columnsWithSeveralUnits();
        previous = PreviousResults.of(config);
        absent = config.data().holdsManyStocks()
                ? previous.absentFrom(stocks.stream().map(Dataset.Entry::name).toList())
                : List.of();
        notes = new ArrayList<>(dataset == null ? List.of() : dataset.notes());
        withSeveralUnits.stream()
                .sorted()
                .forEach(column -> notes.add(Text.of("stated-units.own", Names.stem(column))));
        InputException.require(
                dataset == null
                        || config.advice().maxShareByDensity() == null
                        || dataset.headers(Role.AREA).stream().noneMatch(withSeveralUnits::contains),
                "stated-units.areas");
        if (!absent.isEmpty()) {
            notes.add(Text.of("region.absent", Names.list(absent)));
        }
        timeHeader = tables.timeHeader().orElse("season");
        splitSeasons = dataset != null && dataset.hasSplitSeasons();
        if (config.data().lag() > 0 && Seasons.isOfBroods(timeHeader)) {
            String fault = Text.of("preparing.lag-of-broods", timeHeader);
            throw new InputException(
                    fault + " "
                            + Text.of("preparing.ages-for-lag", config.data().lag()),
                    new Question(fault).or(Text.of("answer.no-lag"), "data.lag", 0));
        }
        file = tables.name();
        checksum = tables.checksum();
    }

    /** The data that were read already, under a config that differs only in what is to be calculated from them. */
    public DataFiles(DataFiles read, Config config) {
        this.config = config;
        stocks = read.stocks;
        notes = read.notes;
        file = read.file;
        checksum = read.checksum;
        timeHeader = read.timeHeader;
        splitSeasons = read.splitSeasons;
        dataset = read.dataset;
        absent = read.absent;
        withSeveralUnits = read.withSeveralUnits;
        previous = read.previous;
        mentions = read.mentions;
    }

    /** The columns of the files that a config names, which need not have the headers that it names. */
    public static ColumnSamples samples(Config config) {
        return ColumnSamples.read(
                config.data().file().stream()
                        .map(name -> Source.of(Path.of(name)))
                        .toList(),
                Tables.options(config, List.of()));
    }

    /** Whether a formula names the column with this header. */
    public boolean isInFormula(String header) {
        return mentions.stream().anyMatch(mention -> mention.denotes(header));
    }

    /** Reads one stock. Among many, one that lacks a column gets the model that the rest of its data allow. */
    public Stock stock(Dataset.Entry entry) {
        List<Remark> told = new ArrayList<>();
        Series whole = entry.reader().apply(told::add);
        PreviousResult earlier = previous.of(entry.name(), stocks.size() == 1).orElse(null);
        Config own = settingsOf(entry, whole, earlier, told::add);
        Series read = whole.only(role -> !role.isSetting());
        List<Column> indices = read.all(Role.INDEX);
        List<Column> errors = read.all(Role.INDEX_SE);
        List<Column> empty = read.columns().stream()
                .filter(column -> config.data().holdsManyStocks()
                        && OPTIONAL.contains(column.role())
                        && !isInFormula(column.name())
                        && Arrays.stream(column.toArray())
                                .noneMatch(
                                        value -> column.role() == Role.COVARIATE ? Double.isFinite(value) : value > 0))
                .toList();
        empty.forEach(column -> told.add(Remark.Kind.NOTE.saying(Text.of("preparing.column-empty", column.name()))));
        Series kept = empty.isEmpty()
                ? read
                : Series.of(
                                read.time(0),
                                read.columns().stream()
                                        .filter(column -> !empty.contains(column)
                                                && !(errors.contains(column)
                                                        && errors.indexOf(column) < indices.size()
                                                        && empty.contains(indices.get(errors.indexOf(column)))))
                                        .toList())
                        .closing(read::isClosed);
        boolean uncounted = !empty.isEmpty()
                && !kept.has(Role.INDEX)
                && !kept.has(Role.EFFORT)
                && Families.of(config, read).traits().columns().measure() == Role.CATCH
                && (Families.of(config, read).traits().columns().target() == Role.INDEX
                        || config.model().harvest() != null);
        Stock stock = new Stock(uncounted ? own.withModelLeftOpen() : own, kept, resilience(entry), earlier);
        if (stock.previous == null && !previous.isEmpty()) {
            stock.notes.add(Text.of("note.no-previous"));
        }
        if (dataset != null) {
            told.addAll(new OpenQuestions(dataset, stock).all());
        }
        stock.notes.addAll(
                0,
                told.stream()
                        .filter(remark -> remark.kind() == Remark.Kind.NOTE)
                        .map(Remark::text)
                        .toList());
        stock.warnings.addAll(
                0,
                told.stream()
                        .filter(remark -> remark.kind() != Remark.Kind.NOTE)
                        .map(remark ->
                                Warning.Code.valueOf(remark.kind().name()).saying(remark.text()))
                        .toList());
        told.stream().map(Remark::question).filter(Objects::nonNull).forEach(stock.questions::add);
        if (stocks.size() > 1 && NumberRange.number(config.advice().lastQuota()).isPresent()) {
            stock.warnings.add(Warning.Code.ONE_LAST_QUOTA.with(
                    String.valueOf(config.advice().lastQuota())));
        }
        return stock;
    }

    /** The config of one stock. Any fault in it is put to the stock by name. */
    private Config settingsOf(
            Dataset.Entry entry, Series series, @Nullable PreviousResult earlier, Consumer<Remark> told) {
        try {
            // The header beside the returns by age says whether their rows are broods, even if they are in a second
            // file.
            String time = Optional.ofNullable(dataset)
                    .flatMap(all -> all.timeHeader(Role.RETURNS_AT_AGE))
                    .orElse(timeHeader);
            return new StockSettings(series, entry.traits(), earlier, told)
                    .of(withOwnUnits(entry).with("data.time", time));
        } catch (InputException e) {
            String name = entry.name().isEmpty()
                    ? Names.list(config.data().where().values().stream()
                            .flatMap(List::stream)
                            .toList())
                    : entry.name();
            throw name.isEmpty() ? e : e.about(name);
        }
    }

    /** Where the stocks differ in a unit, neither the first header nor the config can give it for them all. */
    private Config withOwnUnits(Dataset.Entry entry) {
        Config own = config;
        for (String column : withSeveralUnits) {
            own = Captions.withUnit(own, column, column, entry.units().getOrDefault(column, ""));
        }
        return own;
    }

    /** The notes on the rows or columns that were not taken as a stock. */
    public List<String> leftOut() {
        return dataset == null ? List.of() : dataset.leftOut();
    }

    private @Nullable Resilience resilience(Dataset.Entry entry) {
        String word = config.advice()
                .resilienceColumn()
                .map(column -> entry.traits().getOrDefault(column, ""))
                .orElse(Objects.requireNonNullElse(config.advice().resilience(), ""));
        return word.isEmpty()
                ? null
                : Resilience.named(word)
                        .orElseThrow(() -> InputException.unknown(
                                Text.of("sought.resilience"),
                                word,
                                Arrays.stream(Resilience.values())
                                        .map(Names::label)
                                        .toList()));
    }
}
