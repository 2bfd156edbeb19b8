package harvestfit.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import harvestfit.assessment.Assessment;
import harvestfit.assessment.stock.Captions;
import harvestfit.assessment.stock.DataFiles;
import harvestfit.assessment.stock.Stock;
import harvestfit.config.Config;
import harvestfit.config.ConfigReader;
import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.NumberText;
import harvestfit.data.Question;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.data.table.Dataset;
import harvestfit.report.chart.Chart;
import harvestfit.report.chart.LineStyle;
import harvestfit.report.page.Page;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The data as understood, for the user to check before a run.
 *
 * @param question what must, or may, be settled first
 * @param settings the tables of the config that the page lets the user change, as JSON
 * @param shown the stock whose table and charts these are
 * @param charts markup, in which all text is escaped
 */
public record Preview(
        boolean ready,
        @Nullable Question question,
        String settings,
        List<String> notes,
        List<Choice> columns,
        int stocks,
        String shown,
        List<List<String>> table,
        List<String> charts,
        List<SettingsForm.Field> fields) {
    private static final int CHECKED_STOCKS = 200;
    private static final int SHOWN_SEASONS = 300;

    /** @param key that of the config which names a column for its role */
    public record Choice(String name, String key, String unit) {}

    static Preview of(ObjectNode given, Path lead) {
        ObjectNode settings = given.deepCopy().retain("data", "advice", "units");
        settings.withObject("/data").remove("file");
        settings.withObject("/advice").remove("previous");
        Config config = ConfigReader.bind(given);
        try {
            return of(new Assessment(config, lead, "").data(), config, given, settings.toString());
        } catch (InputException e) {
            return new Preview(
                    false,
                    e.question().orElseThrow(() -> e),
                    settings.toString(),
                    List.of(),
                    List.of(),
                    0,
                    "",
                    List.of(),
                    List.of(),
                    SettingsForm.of(given, config, null, List.of()));
        }
    }

    private static Preview of(DataFiles data, Config config, ObjectNode given, String settings) {
        List<String> notes = new ArrayList<>(data.notes);
        List<InputException> faults = new ArrayList<>();
        Stock first = null;
        String name = "";
        for (Dataset.Entry entry : data.stocks.subList(0, Math.min(CHECKED_STOCKS, data.stocks.size()))) {
            try {
                Stock stock = data.stock(entry);
                name = first == null ? entry.name() : name;
                first = first == null ? stock : first;
            } catch (InputException e) {
                faults.add(e);
                if (faults.size() <= 5) {
                    notes.add((entry.name().isEmpty() ? "" : entry.name() + " cannot be assessed. ")
                            + SettingsForm.worded(String.valueOf(e.getMessage()))
                                    .error());
                }
            }
        }
        Question question = faults.stream()
                .flatMap(fault -> fault.question().stream())
                .findFirst()
                .orElse(null);
        if (first == null) {
            return new Preview(
                    false,
                    question,
                    settings,
                    question == null ? notes : data.notes,
                    columns(data.dataset, config),
                    data.stocks.size(),
                    "",
                    List.of(),
                    List.of(),
                    SettingsForm.of(given, config, null, List.of()));
        }
        notes.addAll(first.notes);
        first.warnings.forEach(
                warning -> notes.add(SettingsForm.worded(warning.message()).error()));
        Series series = first.read();
        return new Preview(
                true,
                question,
                settings,
                notes,
                columns(data.dataset, config),
                data.stocks.size(),
                name,
                table(series, data.timeHeader),
                series.columns().stream()
                        .map(column -> chart(series, column, data.timeHeader))
                        .toList(),
                SettingsForm.of(given, config, first, data.dataset == null ? List.of() : data.dataset.unusedHeaders()));
    }

    private static List<Choice> columns(@Nullable Dataset dataset, Config config) {
        List<Choice> columns = new ArrayList<>();
        if (dataset != null) {
            dataset.timeHeader().ifPresent(header -> columns.add(new Choice(header, "time", "")));
            dataset.stockHeaders().forEach(header -> columns.add(new Choice(header, "by", "")));
            for (Role role : Role.values()) {
                dataset.headers(role)
                        .forEach(header -> columns.add(new Choice(
                                header,
                                role.isSetting() ? "unused" : role.key().replace("data.", ""),
                                Captions.unit(config, header, role))));
            }
            dataset.unusedHeaders().forEach(header -> columns.add(new Choice(header, "unused", "")));
        }
        return columns;
    }

    /** The header first. */
    private static List<List<String>> table(Series series, String time) {
        List<List<String>> rows = new ArrayList<>(
                List.of(Stream.concat(Stream.of(time), series.columns().stream().map(Column::name))
                        .toList()));
        IntStream.range(0, Math.min(SHOWN_SEASONS, series.length()))
                .forEach(t -> rows.add(Stream.concat(
                                Stream.of(String.valueOf(series.time(t))),
                                series.columns().stream().map(column -> NumberText.exact(column.at(t))))
                        .toList()));
        return rows;
    }

    private static String chart(Series series, Column column, String time) {
        double[] seasons =
                IntStream.range(0, series.length()).mapToDouble(series::time).toArray();
        return Page.html(new Chart(time, column.name())
                .overYears()
                .fromZero(false)
                .guide(column.name(), LineStyle.BLUE, seasons, column.toArray())
                .points(column.name(), LineStyle.BLUE, seasons, column.toArray())
                .figure(
                        column.name(),
                        NumberText.count(column.present(column.length()).length, "value") + ", read as the "
                                + column.role().label() + "."));
    }
}
