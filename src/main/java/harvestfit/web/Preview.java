package harvestfit.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import harvestfit.assessment.stock.Captions;
import harvestfit.assessment.stock.DataFiles;
import harvestfit.assessment.stock.Stock;
import harvestfit.config.Config;
import harvestfit.config.ConfigReader;
import harvestfit.data.Column;
import harvestfit.data.Excerpt;
import harvestfit.data.InputException;
import harvestfit.data.Question;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.data.table.Dataset;
import harvestfit.report.chart.Chart;
import harvestfit.report.chart.LineStyle;
import harvestfit.report.page.Page;
import harvestfit.result.Warning;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The data as understood, for the user to check before a run.
 *
 * @param error what blocks a run, or the empty string
 * @param field the field that the error is about, or the empty string
 * @param place where in a formula the error or the question lies
 * @param question what must be settled before a run
 * @param lastQuota the question for the quota that was really set, which a run can do without
 * @param settings the tables of the config that the page lets the user change, as JSON
 * @param shown the stock whose table and charts these are
 * @param charts markup, in which all text is escaped
 */
public record Preview(
        String error,
        String field,
        @Nullable Excerpt place,
        @Nullable Question question,
        @Nullable Question lastQuota,
        String settings,
        List<String> notes,
        List<Choice> columns,
        List<String> stocks,
        String shown,
        List<List<String>> table,
        List<String> charts,
        List<SettingsForm.Field> fields) {
    static final int CHECKED_STOCKS = 200;
    private static final int NAMED_FAULTS = 5;
    private static final int SHOWN_SEASONS = 300;

    /** @param key that of the config which names a column for its role */
    public record Choice(String name, String key, String unit) {}

    /** @param stock the one to show, of many; the first that can be read is shown for any other name */
    static Preview of(Uploads files, ObjectNode changes, String stock) {
        return of(files, changes, changes.path(SettingsForm.FIELDS), stock);
    }

    /**
     * If a field has a bad value, the preview holds its error, or the question about a formula. The data are still shown, and are
     * read as if that field were empty, or as if all were if it is not known which is at fault.
     */
    private static Preview of(Uploads files, ObjectNode changes, JsonNode typed, String stock) {
        Preview whole = attempt(files, changes, typed, stock);
        boolean refused = whole.table.isEmpty() && (!whole.error.isEmpty() || whole.place != null);
        if (!refused || changes.path(SettingsForm.FIELDS).isEmpty()) {
            return whole;
        }
        ObjectNode fewer = changes.deepCopy();
        ObjectNode fields = fewer.withObject("/" + SettingsForm.FIELDS);
        List<String> wrong = fields.propertyStream()
                .map(Map.Entry::getKey)
                .filter(key -> key.equals(whole.field) || key.endsWith(" " + whole.field))
                .toList();
        if (wrong.isEmpty()) {
            fields.removeAll();
        }
        fields.remove(wrong);
        Preview bare = of(files, fewer, typed, stock);
        return new Preview(
                whole.error,
                whole.field,
                whole.place,
                whole.question,
                bare.lastQuota,
                bare.settings,
                bare.notes,
                bare.columns,
                bare.stocks,
                bare.shown,
                bare.table,
                bare.charts,
                bare.fields);
    }

    private static Preview attempt(Uploads files, ObjectNode changes, JsonNode typed, String stock) {
        ObjectNode given = changes.objectNode();
        try {
            given = files.given(changes);
            Config config = ConfigReader.bind(given);
            return read(new DataFiles(config), config, given, typed, stock);
        } catch (InputException e) {
            return refused(e, files::tidy, given, typed, null);
        }
    }

    private static String settings(ObjectNode given) {
        ObjectNode settings = given.deepCopy().retain("data", "units");
        settings.withObject("/data").remove("file");
        return settings.toString();
    }

    private static Preview read(DataFiles data, Config config, ObjectNode given, JsonNode typed, String wanted) {
        PageWording wording = new PageWording(true);
        List<String> notes = new ArrayList<>(data.notes);
        List<InputException> faults = new ArrayList<>();
        Map<String, Stock> read = new LinkedHashMap<>();
        for (Dataset.Entry entry : Stream.concat(
                        data.stocks.stream().filter(one -> one.name().equals(wanted)),
                        data.stocks.stream().limit(CHECKED_STOCKS))
                .distinct()
                .toList()) {
            try {
                read.put(entry.name(), data.stock(entry));
            } catch (InputException e) {
                faults.add(e);
                if (faults.size() <= NAMED_FAULTS && !entry.name().isEmpty()) {
                    notes.add(Text.of("page.stock-refused", entry.name(), String.valueOf(e.getMessage())));
                }
            }
        }
        Optional<InputException> asked =
                faults.stream().filter(one -> one.question().isPresent()).findFirst();
        if (read.isEmpty()) {
            return refused(
                    asked.orElse(faults.get(0)), UnaryOperator.identity(), given, typed, new Partly(data, config));
        }
        Map.Entry<String, Stock> first = read.entrySet().iterator().next();
        Stock stock = first.getValue();
        Series series = stock.read();
        Stream.concat(stock.notes.stream(), stock.warnings.stream().map(Warning::message))
                .filter(message -> stock.questions.stream().noneMatch(one -> message.startsWith(one.prompt())))
                .forEach(notes::add);
        AdviceForm advice = new AdviceForm(read);
        advice.notes().stream().limit(NAMED_FAULTS).forEach(notes::add);
        notes.replaceAll(wording::of);
        PageWording.Fault fault = advice.fault()
                .map(cause -> new PageWording(true).fault(cause, UnaryOperator.identity()))
                .orElse(new PageWording.Fault("", ""));
        Question question = asked.flatMap(InputException::question)
                .or(() -> read.values().stream()
                        .flatMap(one -> one.questions.stream())
                        .findFirst())
                .orElse(null);
        return new Preview(
                question == null ? fault.error() : "",
                fault.field(),
                null,
                question,
                advice.lastQuota().orElse(null),
                settings(given),
                notes,
                columns(data.dataset, config),
                data.stocks.stream().map(Dataset.Entry::name).toList(),
                first.getKey(),
                table(series, data.timeHeader),
                series.columns().stream()
                        .map(column -> chart(series, column, data.timeHeader))
                        .toList(),
                SettingsForm.of(given, typed, new SettingsForm.Subject(stock, advice, spare(data)), wording.fields()));
    }

    private static List<String> spare(DataFiles data) {
        return data.dataset == null ? List.of() : data.dataset.unusedHeaders();
    }

    /** Tables whose columns were understood, although no stock could be read from them. */
    private record Partly(DataFiles data, Config config) {}

    /**
     * The preview when no stock could be read.
     *
     * @param tidy rewrites the error's message for the page
     */
    private static Preview refused(
            InputException cause,
            UnaryOperator<String> tidy,
            ObjectNode given,
            JsonNode typed,
            @Nullable Partly partly) {
        Question question = cause.question().orElse(null);
        PageWording wording = new PageWording(partly != null);
        PageWording.Fault fault = wording.fault(cause, tidy);
        // The answers to a question take the place of the fields that its message names.
        Set<String> named = question == null ? wording.fields() : Set.of();
        return new Preview(
                question == null ? fault.error() : "",
                fault.field(),
                cause.excerpt().orElse(null),
                question,
                null,
                settings(given),
                partly == null
                        ? List.of()
                        : partly.data.notes.stream().map(wording::of).toList(),
                partly == null ? List.of() : columns(partly.data.dataset, partly.config),
                List.of(),
                "",
                List.of(),
                List.of(),
                SettingsForm.of(
                        given,
                        typed,
                        new SettingsForm.Subject(
                                null, AdviceForm.NONE, partly == null ? List.of() : spare(partly.data)),
                        named));
    }

    static List<Choice> columns(@Nullable Dataset dataset, Config config) {
        List<Choice> columns = new ArrayList<>();
        if (dataset != null) {
            dataset.timeHeader().ifPresent(header -> columns.add(new Choice(header, "time", "")));
            dataset.stockHeaders().forEach(header -> columns.add(new Choice(header, "by", "")));
            for (Role role :
                    Arrays.stream(Role.values()).filter(one -> !one.isDerived()).toList()) {
                dataset.headers(role)
                        .forEach(header -> columns.add(new Choice(
                                header, role.key().replaceFirst(".*\\.", ""), Captions.unit(config, header, role))));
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
                                series.columns().stream().map(column -> NumberText.inFull(column.at(t))))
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
                        Text.of(
                                "page.read-as",
                                column.present(column.length()).length,
                                column.role().noun())));
    }
}
