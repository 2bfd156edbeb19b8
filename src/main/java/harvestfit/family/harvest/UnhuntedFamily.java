package harvestfit.family.harvest;

import harvestfit.config.Config;
import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.family.Options;
import harvestfit.family.Traits;
import harvestfit.forecast.Blend;
import harvestfit.result.FamilyKind;
import harvestfit.text.Text;
import java.util.List;
import java.util.Set;

/** The harvest model of animals that are counted and not hunted. It is fitted, checked and forecast, and sets no quota. */
record UnhuntedFamily(Config config) implements UsesHarvestModel {
    @Override
    public Traits traits() {
        return new Traits(
                new FamilyKind("unhunted", true, false),
                Traits.Columns.of(Role.COUNT),
                "population",
                Blend.WITH_FOREST,
                PARAMETERS,
                Set.of());
    }

    @Override
    public Series prepare(Series series, List<String> notes) {
        Options.allowOnly(
                "unhunted",
                config,
                series,
                "count",
                "covariate",
                "curve",
                "growth",
                "covariate-on",
                "ages",
                "delay",
                "drift",
                "shrinkage",
                "method state-space");
        InputException.require(
                !new HarvestForms(config, series).effects().contains(HarvestForm.Effect.CATCHABILITY),
                "unhunted.catchability");
        notes.add(Text.of("unhunted.note", series.get(Role.COUNT).name()));
        return series;
    }
}
