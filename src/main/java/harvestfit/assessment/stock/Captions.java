package harvestfit.assessment.stock;

import harvestfit.config.Config;
import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.data.Units;
import harvestfit.family.Family;
import harvestfit.result.About;
import harvestfit.text.Names;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names and units under which a stock's columns are shown. */
public final class Captions {
    private static final String STOCK = "stock";

    private final Config config;
    private final Role target;
    private final String breeders;
    private final Series series;
    private final Series read;

    Captions(Config config, Family family, Series series, Series read) {
        this.config = config;
        target = family.traits().columns().target();
        breeders = family.traits().breeders();
        this.series = series;
        this.read = read;
        List<String> known = Stream.concat(
                        Stream.concat(
                                Stream.concat(series.columns().stream(), read.columns().stream())
                                        .map(Column::name),
                                Arrays.stream(Role.values()).map(Role::label)),
                        Stream.of(STOCK))
                .distinct()
                .toList();
        for (String key : config.units().keySet()) {
            if (known.stream().noneMatch(name -> Names.matches(name, key))) {
                throw InputException.unknown(Text.of("sought.owner-of-unit"), key, known);
            }
        }
    }

    public About.Labels labels(String timeHeader, boolean splitSeasons) {
        Role ofAnimals = target == Role.COUNT ? Role.COUNT : Role.CATCH;
        String stockUnit = given(config, STOCK)
                .orElseGet(
                        () -> unit(series.has(Role.SPAWNERS) || target == Role.RECRUITS ? Role.SPAWNERS : ofAnimals));
        return new About.Labels(
                timeHeader,
                target.label(),
                unit(target),
                stockUnit,
                breeders,
                series.all(Role.COVARIATE).stream().map(this::name).toList(),
                splitSeasons,
                given(config, Role.AREA.label()).filter(unit -> !unit.isEmpty()).orElse(null));
    }

    public List<About.DataColumn> table() {
        return series.withoutAdjacent().columns().stream()
                .map(column ->
                        new About.DataColumn(name(column), column.role().label(), unit(column), column.toArray()))
                .toList();
    }

    /** Some covariates in words, in the units of the file. */
    String describe(double[] covariates) {
        List<Column> columns = series.all(Role.COVARIATE);
        return figures(IntStream.range(0, covariates.length)
                .mapToObj(i -> columns.get(i).name() + " " + NumberText.number(asInFile(columns.get(i), covariates[i])))
                .toList());
    }

    /** A list of items that end in numbers. A language with a decimal comma separates them by semicolons. */
    public static String figures(List<String> items) {
        return Text.joined("series.pair", items.stream());
    }

    /** A copy of a config that has a unit under a key, in place of any unit that it had for a column. */
    static Config withUnit(Config config, String header, String key, String unit) {
        Map<String, String> units = new LinkedHashMap<>(config.units());
        units.keySet().removeIf(given -> Names.matches(header, given));
        units.put(key, unit);
        return config.with("units", units);
    }

    /** A crop of 0 has no logarithm, so the fit uses a substitute for it. This shows that substitute as 0 again. */
    private double asInFile(Column covariate, double value) {
        if (!Preparation.isLogged(config, covariate)) {
            return value;
        }
        boolean failed = read.all(Role.COVARIATE).stream()
                .filter(column -> column.name().equals(covariate.name()))
                .anyMatch(column -> IntStream.range(0, series.length())
                        .anyMatch(t -> covariate.at(t) == value && column.at(series.time(t) - read.time(0)) == 0));
        return failed ? 0 : Math.exp(value);
    }

    private String name(Column column) {
        return (Preparation.isLogged(config, column) ? "ln " : "") + Names.stem(column.name());
    }

    String unit(Role role) {
        return series.has(role)
                ? unit(series.get(role))
                : given(config, role.label()).orElse("");
    }

    private String unit(Column column) {
        return unit(config, column.name(), column.role());
    }

    /** The unit that the config gives a column or its role, or else that of its header. */
    public static String unit(Config config, String header, Role role) {
        return given(config, header).or(() -> given(config, role.label())).orElseGet(() -> Units.of(header));
    }

    private static Optional<String> given(Config config, String name) {
        return config.units().entrySet().stream()
                .filter(entry -> Names.matches(name, entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** The name of the column that is fitted and forecast. */
    public String target() {
        return series.has(target) ? series.get(target).name() : target.label();
    }
}
