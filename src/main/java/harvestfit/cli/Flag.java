package harvestfit.cli;

import harvestfit.config.ConfigReader;
import harvestfit.data.InputException;
import harvestfit.data.Resources;
import harvestfit.model.curve.Curve;
import harvestfit.model.curve.Curves;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import picocli.CommandLine;

/**
 * A flag and the config key that it sets. There is no other way in, so a config can say all that flags can.
 *
 * @param label what stands for its value in the help; empty for a switch
 */
record Flag(Group group, String name, String label, Kind kind, String key, String help) {
    enum Group {
        COLUMNS("Columns (recognised by their headers where that is unambiguous)"),
        FILE("Reading the file"),
        MODEL("Model"),
        ADVICE("Status and quota"),
        ESTIMATOR("Estimator"),
        FORECASTS("Forecasts and their checks"),
        STRATEGIES("Strategies"),
        DYNAMICS("Dynamics"),
        SIMULATION("Simulation"),
        OUTPUT("Output"),
        PAGE("The page");

        final String heading;

        Group(String heading) {
            this.heading = heading;
        }
    }

    enum Kind {
        SWITCH,
        TEXT,
        TEXTS,
        WHOLE,
        WHOLES,
        NUMBER,
        NUMBERS,
        HOLDS,
        FREES,
        FUTURES,
        FILTERS,
        PRIORS
    }

    static final List<Flag> ALL = Resources.text(Flag.class, "flags.tsv")
            .lines()
            .skip(1)
            .map(Flag::parse)
            .toList();

    private static Flag parse(String line) {
        Iterator<String> cells = List.of(line.split("\t", -1)).iterator();
        return new Flag(
                Group.valueOf(cells.next()),
                cells.next(),
                cells.next(),
                Kind.valueOf(cells.next()),
                cells.next(),
                cells.next()
                        .replace(
                                "{curves}", Curves.ALL.stream().map(Curve::name).collect(Collectors.joining(", "))));
    }

    CommandLine.Model.OptionSpec option() {
        CommandLine.Model.OptionSpec.Builder option = CommandLine.Model.OptionSpec.builder(name)
                .paramLabel(label)
                .description(help)
                .hideParamSyntax(true);
        return (switch (kind) {
                    case SWITCH -> option.type(boolean.class);
                    case TEXT -> option.type(String.class);
                    case WHOLE -> option.type(Long.class);
                    case NUMBER -> option.type(Double.class);
                    case WHOLES ->
                        option.type(List.class).auxiliaryTypes(Long.class).splitRegex(",");
                    case NUMBERS ->
                        option.type(List.class).auxiliaryTypes(Double.class).splitRegex(",");
                    case TEXTS, HOLDS, FREES, FUTURES, FILTERS, PRIORS ->
                        option.type(List.class).auxiliaryTypes(String.class);
                })
                .build();
    }

    /** What a parsed value of this flag sets in the config. */
    List<ConfigReader.Setting> settings(Object value) {
        List<String> texts = value instanceof List<?> list
                ? list.stream().map(String::valueOf).toList()
                : List.of();
        return switch (kind) {
            case HOLDS, FUTURES ->
                texts.stream()
                        .map(text -> ConfigReader.Setting.ofAssignment(key, text, kind == Kind.FUTURES))
                        .toList();
            case FILTERS -> filters(texts);
            case PRIORS -> texts.stream().flatMap(text -> prior(text).stream()).toList();
            case FREES ->
                texts.stream()
                        .map(text -> new ConfigReader.Setting(List.of(key, text, "free"), true))
                        .toList();
            default ->
                Arrays.stream(key.split(" ", -1))
                        .map(one -> ConfigReader.Setting.of(one, value))
                        .toList();
        };
    }

    /** Values that are given for the same column are alternatives. */
    private List<ConfigReader.Setting> filters(List<String> texts) {
        Map<String, List<String>> byColumn = new LinkedHashMap<>();
        for (String text : texts) {
            int split = text.indexOf('=');
            InputException.require(
                    split > 0, "'" + text + "' is not of the form COLUMN=VALUE. Write it like area=west.");
            byColumn.computeIfAbsent(text.substring(0, split).strip(), column -> new ArrayList<>())
                    .add(text.substring(split + 1).strip());
        }
        return List.of(ConfigReader.Setting.of(key, byColumn));
    }

    private List<ConfigReader.Setting> prior(String text) {
        ConfigReader.Setting both = ConfigReader.Setting.ofAssignment(key, text, true);
        List<?> values = (List<?>) both.value();
        InputException.require(
                values.size() == 2, "'" + text + "' is not of the form NAME=MEDIAN,SD. Write it like msy=1500,0.4.");
        return List.of(new ConfigReader.Setting(
                both.path(), new TreeMap<>(Map.of("median", values.get(0), "sd", values.get(1)))));
    }
}
