package harvestfit.assessment.stock;

import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Names;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.result.About;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The names and units under which a stock's columns are shown. */
public final class Captions {
    private static final String STOCK = "stock";

    private final Stock data;
    private final Series series;

    public Captions(Stock data) {
        this.data = data;
        series = data.series();
        List<String> known = Stream.concat(
                        Stream.concat(
                                series.columns().stream().map(Column::name),
                                Arrays.stream(Role.values()).map(Role::label)),
                        Stream.of(STOCK))
                .distinct()
                .toList();
        for (String key : data.config.units().keySet()) {
            if (known.stream().noneMatch(name -> Names.matches(name, key))) {
                throw InputException.unknown("column or role in [units] named", key, known);
            }
        }
    }

    public About.Labels labels(String timeHeader) {
        String stockUnit = given(STOCK)
                .orElseGet(() ->
                        unit(series.has(Role.SPAWNERS) || data.target() == Role.RECRUITS ? Role.SPAWNERS : Role.CATCH));
        return new About.Labels(
                timeHeader,
                data.target().label(),
                unit(data.target()),
                stockUnit,
                data.family.breeders(),
                series.all(Role.COVARIATE).stream().map(this::name).toList());
    }

    public List<About.DataColumn> table() {
        return series.columns().stream()
                .map(column ->
                        new About.DataColumn(name(column), column.role().label(), unit(column), column.toArray()))
                .toList();
    }

    private String name(Column column) {
        return (Preparation.isLogged(data.config, column) ? "ln " : "") + Names.stem(column.name());
    }

    private String unit(Role role) {
        return series.has(role) ? unit(series.get(role)) : given(role.label()).orElse("");
    }

    private String unit(Column column) {
        return given(column.name()).or(() -> given(column.role().label())).orElseGet(() -> Names.unit(column.name()));
    }

    private Optional<String> given(String name) {
        return data.config.units().entrySet().stream()
                .filter(entry -> Names.matches(name, entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
