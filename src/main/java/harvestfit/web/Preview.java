package harvestfit.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import harvestfit.assessment.Assessment;
import harvestfit.assessment.stock.Captions;
import harvestfit.assessment.stock.DataFiles;
import harvestfit.assessment.stock.Stock;
import harvestfit.config.Config;
import harvestfit.config.ConfigReader;
import harvestfit.data.Column;
import harvestfit.data.Excerpt;
import harvestfit.data.InputException;
import harvestfit.data.Names;
import harvestfit.data.NumberText;
import harvestfit.data.Question;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.data.table.Dataset;
import harvestfit.report.chart.Chart;
import harvestfit.report.chart.LineStyle;
import harvestfit.report.page.Page;
import harvestfit.result.Warning;
import harvestfit.text.Language;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
 * @param question what must, or may, be settled first
 * @param settings the tables of the config that the page lets the user change, as JSON
 * @param shown the stock whose table and charts these are
 * @param charts markup, in which all text is escaped
 */
public record Preview(
        String error,
        String field,
        @Nullable Excerpt place,
        @Nullable Question question,
        String settings,
        List<String> notes,
        List<Choice> columns,
        List<String> stocks,
        String shown,
        List<List<String>> table,
        List<String> charts,
        List<SettingsForm.Field> fields) {
    private static final int CHECKED_STOCKS = 200;
    private static final int NAMED_FAULTS = 5;
    private static final int SHOWN_SEASONS = 300;

    /** @param key that of the config which names a column for its role */
    public record Choice(String name, String key, String unit) {}

    /**
     * If a field has a bad value, the preview holds its error, or the question about a formula. The data are still shown, and are
     * read as if the fields were empty.
     *
     * @param stock the one to show, of many; the first that can be read is shown for any other name
     */
    static Preview of(Uploads files, ObjectNode changes, String stock) {
        JsonNode typed = changes.path(SettingsForm.FIELDS);
        Preview whole = attempt(files, changes, typed, stock);
        if ((whole.error.isEmpty() && whole.place == null) || typed.isEmpty()) {
            return whole;
        }
        Preview bare = attempt(files, changes.deepCopy().without(SettingsForm.FIELDS), typed, stock);
        return new Preview(
                whole.error,
                whole.field,
                whole.place,
                whole.question,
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
            return read(new Assessment(config, files.lead(), "").data(), config, given, typed, stock);
        } catch (InputException e) {
            return refused(
                    e,
                    files::tidy,
                    e.question().orElse(null),
                    given,
                    List.of(),
                    List.of(),
                    SettingsForm.of(given, typed, null, List.of()));
        }
    }

    private static String settings(ObjectNode given) {
        ObjectNode settings = given.deepCopy().retain("data", "units");
        settings.withObject("/data").remove("file");
        return settings.toString();
    }

    private static Preview read(DataFiles data, Config config, ObjectNode given, JsonNode typed, String wanted) {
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
                    notes.add(entry.name() + " cannot be assessed. "
                            + SettingsForm.worded(String.valueOf(e.getMessage()))
                                    .error());
                }
            }
        }
        Question question = faults.stream()
                .flatMap(fault -> fault.question().stream())
                .findFirst()
                .orElse(null);
        List<String> names = data.stocks.stream().map(Dataset.Entry::name).toList();
        List<String> spare = data.dataset == null ? List.of() : data.dataset.unusedHeaders();
        if (read.isEmpty()) {
            return refused(
                    faults.get(0),
                    UnaryOperator.identity(),
                    question,
                    given,
                    data.notes,
                    columns(data.dataset, config),
                    SettingsForm.of(given, typed, null, spare));
        }
        Map.Entry<String, Stock> first = read.entrySet().iterator().next();
        Stock stock = first.getValue();
        Series series = stock.read();
        notes.addAll(stock.notes);
        stock.warnings.stream()
                .filter(warning -> !warning.is(Warning.Code.COLUMN_UNUSED))
                .forEach(warning ->
                        notes.add(SettingsForm.worded(warning.message()).error()));
        if (question == null
                && data.dataset != null
                && stock.warnings.stream().anyMatch(warning -> warning.is(Warning.Code.COLUMN_UNUSED))) {
            question = aboutSpare(data.dataset.spareHeaders(), config, !stock.isUnhunted());
        }
        return new Preview(
                "",
                "",
                null,
                question,
                settings(given),
                notes,
                columns(data.dataset, config),
                names,
                first.getKey(),
                table(series, data.timeHeader),
                series.columns().stream()
                        .map(column -> chart(series, column, data.timeHeader))
                        .toList(),
                SettingsForm.of(given, typed, stock, spare));
    }

    /**
     * The preview when no stock could be read.
     *
     * @param tidy rewrites the error's message for the page
     */
    private static Preview refused(
            InputException cause,
            UnaryOperator<String> tidy,
            @Nullable Question question,
            ObjectNode given,
            List<String> notes,
            List<Choice> columns,
            List<SettingsForm.Field> fields) {
        SettingsForm.Fault fault = SettingsForm.worded(cause, tidy);
        return new Preview(
                question == null ? fault.error() : "",
                fault.field(),
                cause.excerpt().orElse(null),
                question,
                settings(given),
                notes,
                columns,
                List.of(),
                "",
                List.of(),
                List.of(),
                fields);
    }

    private static Question aboutSpare(List<String> spare, Config config, boolean hunted) {
        String key = hunted ? "question.spare" : "unhunted.spare";
        Question question = new Question(Language.ENGLISH.say(key, Names.list(spare)), List.of());
        List<Role> roles = hunted ? List.of(Role.INDEX, Role.COUNT, Role.EFFORT) : List.of(Role.CATCH);
        for (String name : spare.subList(0, Math.min(NAMED_FAULTS, spare.size()))) {
            if (!hunted) {
                question = question.or(
                        Language.ENGLISH.say("unhunted.spare-food", name),
                        Role.COVARIATE.key(),
                        Stream.concat(config.data().covariates().stream(), Stream.of(name))
                                .toList());
            }
            for (Role role : roles) {
                question = question.or(name + " is the " + role.label(), role.key(), name);
            }
        }
        return question.or(
                Language.ENGLISH.say(key + "-none"),
                "data.unused",
                Stream.concat(config.data().unused().stream(), spare.stream()).toList());
    }

    private static List<Choice> columns(@Nullable Dataset dataset, Config config) {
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
