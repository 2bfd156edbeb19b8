package harvestfit.assessment.stock;

import harvestfit.config.AdviceSettings;
import harvestfit.config.Config;
import harvestfit.config.Supplied;
import harvestfit.data.InputException;
import harvestfit.data.Mention;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.data.source.Source;
import harvestfit.data.table.ArrayTable;
import harvestfit.data.table.Dataset;
import harvestfit.data.table.TableOptions;
import harvestfit.text.Text;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The tables of a run, whether they come from files or from a program's memory.
 *
 * @param name what a report calls them; empty where there are none
 * @param dataset null where no headers had to be interpreted, because the data are arrays or there are none
 * @param headers those of the columns whose values are read, apart from the seasons
 */
record Tables(
        String name,
        Supplier<String> checksum,
        List<Dataset.Entry> stocks,
        @Nullable Dataset dataset,
        Optional<String> timeHeader,
        List<String> headers) {

    static Tables read(Config config, TableOptions options) {
        Supplied.Data supplied = config.supplied().data();
        if (supplied == null) {
            return ofFiles(config, options);
        }
        InputException.require(config.data().file().isEmpty(), "error.data-given-twice");
        if (supplied instanceof Supplied.Cells cells) {
            String checksum = cells.grid().checksum();
            return of(cells.name(), () -> checksum, Dataset.of(List.of(cells.grid()), options));
        }
        ArrayTable arrays = ((Supplied.Arrays) supplied).table();
        return new Tables(
                supplied.name(),
                arrays::checksum,
                List.of(arrays.entry(options)),
                null,
                Optional.of(ArrayTable.TIME),
                arrays.headers());
    }

    private static Tables ofFiles(Config config, TableOptions options) {
        List<Source> sources = config.data().file().stream()
                .map(name -> name.equals("-")
                        ? Source.of(Text.of("caption.standard-input"), System.in)
                        : Source.of(Path.of(name)))
                .toList();
        if (sources.isEmpty()) {
            InputException.require(!config.data().holdsManyStocks(), "error.nothing-to-divide");
            Dataset.Entry empty = new Dataset.Entry("", Map.of(), Map.of(), told -> Series.of(1, List.of()));
            return new Tables("", () -> "", List.of(empty), null, Optional.empty(), List.of());
        }
        // The checksum is calculated while the tables are read, which takes only one core.
        CompletableFuture<String> sums = CompletableFuture.supplyAsync(
                () -> sources.stream().map(Source::checksum).collect(Collectors.joining(", ")));
        Dataset dataset = Dataset.read(sources, options);
        String checksum = sums.join();
        return of(sources.stream().map(Source::name).collect(Collectors.joining(", ")), () -> checksum, dataset);
    }

    private static Tables of(String name, Supplier<String> checksum, Dataset dataset) {
        return new Tables(
                name,
                checksum,
                dataset.stocks(),
                dataset,
                dataset.timeHeader(),
                Arrays.stream(Role.values())
                        .flatMap(role -> dataset.headers(role).stream())
                        .toList());
    }

    /** What a config says about reading them. */
    static TableOptions options(Config config, List<Mention> mentions) {
        Config.Data data = config.data();
        Map<Role, List<String>> columns = new EnumMap<>(Role.class);
        columns.put(Role.CATCH, Stream.ofNullable(data.catchKey()).toList());
        columns.put(
                Role.COVARIATE,
                Stream.concat(data.covariates().stream(), data.logCovariates().stream())
                        .distinct()
                        .toList());
        columns.put(Role.EFFORT, Stream.ofNullable(data.effort()).toList());
        columns.put(Role.INDEX, data.indices());
        columns.put(Role.INDEX_SE, data.indexErrors());
        columns.put(Role.SPAWNERS, Stream.ofNullable(data.spawners()).toList());
        columns.put(Role.RECRUITS, Stream.ofNullable(data.recruits()).toList());
        columns.put(Role.RETURNS_AT_AGE, data.returnsAtAge());
        columns.put(Role.COUNT, Stream.ofNullable(data.count()).toList());
        columns.put(Role.RIVAL, Stream.ofNullable(data.rival()).toList());
        config.advice().byRole().forEach((role, setting) -> columns.put(role, AdviceSettings.column(setting)));
        Set<Role> recognised = Families.roles(config);
        if (data.counted() == null) {
            recognised.remove(Role.COUNT);
        }
        config.advice().byRole().forEach((role, setting) -> recognised.removeIf(one -> one == role && setting != null));
        // With a lag, ages are read only from a further file, which the user can have added for no other purpose.
        if (data.lag() > 0 && data.file().size() < 2) {
            recognised.remove(Role.RETURNS_AT_AGE);
        }
        return new TableOptions(
                data.sheet(),
                data.encoding(),
                data.delimiter(),
                data.decimal(),
                data.missing(),
                data.nil(),
                data.time(),
                new TableOptions.Rows(
                        data.by(),
                        data.where(),
                        data.sum() || data.eachRow(),
                        TableOptions.Duplicates.valueOf(data.duplicates().toUpperCase(Locale.ROOT)),
                        data.eachColumn(),
                        data.eachRow(),
                        Stream.concat(config.advice().resilienceColumn().stream(), data.countedColumn().stream())
                                .toList()),
                columns,
                recognised,
                data.unused(),
                mentions);
    }
}
