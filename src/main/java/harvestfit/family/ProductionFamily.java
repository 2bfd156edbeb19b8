package harvestfit.family;

import harvestfit.config.Config;
import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.model.Model;
import harvestfit.model.production.ProductionModel;
import harvestfit.model.production.Surplus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Surplus production. The Schaefer curve gives the advice unless another is named, and the others stand beside it. */
record ProductionFamily(Config config) implements Family {
    @Override
    public FamilyKind kind() {
        return FamilyKind.PRODUCTION;
    }

    @Override
    public Role target() {
        return Role.INDEX;
    }

    @Override
    public String breeders() {
        return "biomass";
    }

    @Override
    public List<String> sweeps() {
        return List.of("r");
    }

    @Override
    public Series arrange(Series series, List<String> notes) {
        Options.allowOnly(
                "production", config, series, "catch", "effort", "index", "index-se", "curve", "returns-at-age");
        if (series.columns().isEmpty()) {
            return series;
        }
        Column catches = series.get(Role.CATCH);
        List<Column> columns = new ArrayList<>(series.columns().stream()
                .filter(column -> column.role() != Role.EFFORT)
                .toList());

        if (series.has(Role.INDEX)) {
            if (series.has(Role.EFFORT)) {
                notes.add("The effort is not used, since there is an index.");
            }
            return series.with(columns);
        }
        InputException.require(
                series.has(Role.EFFORT),
                "The production model needs an index or effort. Name one with --index or --effort.");
        Column effort = series.get(Role.EFFORT);
        notes.add("The index is the catch divided by the effort.");
        columns.add(Column.of(
                Role.INDEX,
                "catch per effort",
                catches.with(catches.length(), t -> effort.at(t) > 0 ? catches.at(t) / effort.at(t) : Double.NaN)
                        .toArray()));
        return series.with(columns);
    }

    @Override
    public List<Form> forms(Series series) {
        String named = config.model().curve();
        Surplus chosen = named == null ? Surplus.SCHAEFER : Surplus.named(named);
        return List.of(new Form(
                chosen.label(),
                Form.Purpose.CANDIDATE,
                build(chosen),
                Arrays.stream(Surplus.values())
                        .filter(other -> other != chosen)
                        .map(other -> Form.of(other.label(), build(other)))
                        .toList()));
    }

    private Function<Series, Model> build(Surplus surplus) {
        return known -> ProductionModel.of(surplus, config.fit().logErrors(), known);
    }
}
