package harvestfit.family;

import harvestfit.config.Config;
import harvestfit.config.FisherySettings;
import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.management.GearMix;
import harvestfit.model.gears.Fishery;
import harvestfit.model.gears.GearModel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** An age-structured stock with several gears, which a config describes whole. */
final class GearFamily implements Family {
    private final Config config;
    private final FisherySettings settings;
    private final GearModel model;

    GearFamily(Config config, FisherySettings settings) {
        this.config = config;
        this.settings = settings;
        model = settings.toModel();
    }

    @Override
    public FamilyKind kind() {
        return FamilyKind.GEARS;
    }

    @Override
    public Role target() {
        return Role.CATCH;
    }

    @Override
    public String breeders() {
        return "biomass";
    }

    @Override
    public List<String> sweeps() {
        return List.of("U");
    }

    @Override
    public Series arrange(Series series, List<String> notes) {
        Options.allowOnly("age-structured", config, series);
        return series;
    }

    @Override
    public List<Form> forms(Series series) {
        return List.of(Form.of("age-structured", known -> model));
    }

    @Override
    public Optional<Fleets> fleets(double[] values) {
        String objective = Objects.requireNonNullElse(settings.objective(), "yield");
        if (!objective.matches("yield|value")) {
            throw InputException.unknown("fishery.objective called", objective, List.of("yield", "value"));
        }
        GearMix mix = GearMix.of(
                model,
                values,
                config.parameters().keySet(),
                objective,
                Objects.requireNonNullElse(settings.effortCap(), Double.POSITIVE_INFINITY));
        Map<String, Fishery.Fleet> fleets = new LinkedHashMap<>();
        fleets.put(
                "Best fleet", new Fishery.Fleet(mix.best().effort(), mix.best().shares()));
        fleets.put("Today's fleet", model.today());
        fleets.put("Unfished", model.today().at(0));
        return Optional.of(new Fleets(mix, model.biomassByAge(values, fleets)));
    }
}
