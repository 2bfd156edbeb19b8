package harvestfit.assessment.stock;

import harvestfit.config.Config;
import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.data.source.Source;
import harvestfit.data.table.Dataset;
import harvestfit.data.table.TableOptions;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The data that a config names, if it names any. */
public final class DataFiles {
    public final List<Dataset.Entry> stocks;
    public final List<String> notes;
    public final String file;
    public final String checksum;
    public final String timeHeader;

    public DataFiles(Config config) {
        String name = config.data().file();
        InputException.require(
                name != null || !config.data().holdsManyStocks(),
                "There is no data file to divide into stocks. Name one, or leave out --by.");
        Source source = name == null ? null : source(name);
        Dataset dataset = source == null ? null : Dataset.read(source, options(config));
        stocks = dataset == null ? List.of(new Dataset.Entry("", () -> Series.of(1, List.of()))) : dataset.stocks();
        notes = dataset == null ? List.of() : dataset.notes();
        timeHeader = dataset == null ? "season" : dataset.timeHeader();
        file = source == null ? "" : source.name();
        checksum = source == null ? "" : source.checksum();
    }

    public static Source source(String name) {
        return name.equals("-") ? Source.of("standard input", System.in) : Source.of(Path.of(name));
    }

    public static TableOptions options(Config config) {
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
        String family = config.cohort() != null
                ? "stock-recruit"
                : Objects.requireNonNullElse(config.model().family(), "");
        Set<Role> recognised =
                switch (family) {
                    case "stock-recruit" -> EnumSet.of(Role.SPAWNERS, Role.RECRUITS);
                    case "harvest", "production" -> EnumSet.of(Role.CATCH, Role.EFFORT, Role.INDEX);
                    default -> EnumSet.allOf(Role.class);
                };
        return new TableOptions(
                data.sheet(),
                data.encoding(),
                data.delimiter(),
                data.decimal(),
                data.missing(),
                data.time(),
                data.by(),
                data.eachColumn(),
                columns,
                recognised);
    }
}
