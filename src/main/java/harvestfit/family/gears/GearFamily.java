package harvestfit.family.gears;

import harvestfit.config.Config;
import harvestfit.config.FisherySettings;
import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.family.Form;
import harvestfit.family.HasFleets;
import harvestfit.family.Options;
import harvestfit.family.Registration;
import harvestfit.family.Traits;
import harvestfit.forecast.Blend;
import harvestfit.management.GearMix;
import harvestfit.result.FamilyKind;
import harvestfit.text.Language;
import harvestfit.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** An age-structured stock with several gears, which a config describes whole. */
public final class GearFamily implements HasFleets {
    public static final Registration REGISTRATION = new Registration(
            "age-structured",
            (config, series) -> config.fishery() != null,
            (config, series) -> new GearFamily(config, fishery(config)),
            Set.of(),
            List.of());
    private final Config config;
    private final FisherySettings settings;
    private final GearModel model;

    GearFamily(Config config, FisherySettings settings) {
        this.config = config;
        this.settings = settings;
        model = new FisheryReader(settings).toModel();
    }

    private static FisherySettings fishery(Config config) {
        return Optional.ofNullable(config.fishery()).orElseThrow(() -> new InputException(Text.of("error.no-fishery")));
    }

    @Override
    public Traits traits() {
        return new Traits(
                new FamilyKind("gears", false, false),
                Traits.Columns.of(Role.CATCH),
                "biomass",
                Blend.WITHOUT_FOREST,
                Traits.Parameters.sweeping("U"),
                Set.of());
    }

    @Override
    public Series prepare(Series series, List<String> notes) {
        Options.allowOnly("age-structured", config, series);
        return series;
    }

    @Override
    public List<Form> forms(Series series) {
        return List.of(Form.of("age-structured", known -> model));
    }

    @Override
    public Fleets fleets(double[] values) {
        String objective = Objects.requireNonNullElse(settings.objective(), "yield");
        if (!objective.matches("yield|value")) {
            throw InputException.unknown(Text.of("fishery.objective-noun"), objective, List.of("yield", "value"));
        }
        GearMix mix = BestFleet.of(
                model,
                values,
                config.parameters().keySet(),
                objective,
                Objects.requireNonNullElse(settings.effortCap(), Double.POSITIVE_INFINITY));
        Map<String, Fishery.Fleet> fleets = new LinkedHashMap<>();
        fleets.put(
                Language.ENGLISH.say("name.trace.best-fleet"),
                new Fishery.Fleet(mix.best().effort(), mix.best().shares()));
        fleets.put(Language.ENGLISH.say("name.trace.present-fleet"), model.today());
        fleets.put(Language.ENGLISH.say("name.trace.unfished"), model.today().at(0));
        return new Fleets(mix, model.biomassByAge(values, fleets));
    }
}
