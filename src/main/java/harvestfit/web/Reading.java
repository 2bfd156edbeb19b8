package harvestfit.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import harvestfit.assessment.stock.DataFiles;
import harvestfit.assessment.stock.Stock;
import harvestfit.config.Config;
import harvestfit.config.ConfigReader;
import harvestfit.data.InputException;
import harvestfit.data.table.ColumnSamples;
import harvestfit.data.table.Dataset;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;

/**
 * As much as can be read from a set of files under the page's choices. It reports no fault, since the preview does that.
 *
 * @param given the config with the choices in it
 * @param columns empty unless their roles could be settled
 * @param season the first without a catch, in the stock whose data end latest
 * @param refused whether the tables cannot be read, and no question would settle that
 */
record Reading(ObjectNode given, List<Preview.Choice> columns, OptionalInt season, boolean refused) {

    /** The first values of every column. Only the settings of the data are used, so a wrong setting of the advice does not matter. */
    static ColumnSamples samples(Uploads files, ObjectNode choices) {
        ObjectNode ofTables = config(files, choices).retain("data");
        return orElse(() -> DataFiles.samples(ConfigReader.bind(ofTables)), ColumnSamples.NONE);
    }

    private static ObjectNode config(Uploads files, ObjectNode choices) {
        return orElse(() -> files.given(choices), choices.objectNode());
    }

    static Reading of(Uploads files, ObjectNode choices) {
        ObjectNode given = config(files, choices);
        try {
            Config config = ConfigReader.bind(given);
            DataFiles data = new DataFiles(config);
            OptionalInt season = data.stocks.stream()
                    .limit(Preview.CHECKED_STOCKS)
                    .flatMapToInt(entry -> season(data, entry).stream())
                    .max();
            return new Reading(given, Preview.columns(data.dataset, config), season, false);
        } catch (InputException e) {
            return new Reading(
                    given, List.of(), OptionalInt.empty(), e.question().isEmpty());
        }
    }

    private static OptionalInt season(DataFiles data, Dataset.Entry entry) {
        return orElse(
                () -> {
                    Stock stock = data.stock(entry);
                    return stock.hasData()
                            ? OptionalInt.of(stock.series().time(stock.nextSeason()))
                            : OptionalInt.empty();
                },
                OptionalInt.empty());
    }

    private static <T> T orElse(Supplier<T> read, T otherwise) {
        try {
            return read.get();
        } catch (InputException e) {
            return otherwise;
        }
    }
}
