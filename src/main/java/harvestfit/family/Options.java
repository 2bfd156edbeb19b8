package harvestfit.family;

import harvestfit.config.Config;
import harvestfit.data.InputException;
import harvestfit.data.Series;
import harvestfit.text.Language;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Refuses options and columns that a family would otherwise pass over in silence. */
public final class Options {
    private Options() {}

    /** @param allowed the keys and column roles that the family uses, out of those that only some families do */
    public static void allowOnly(String family, Config config, Series series, String... allowed) {
        Config.Structure model = config.model();
        Map<String, Boolean> given = new LinkedHashMap<>();
        series.only(role -> !role.isDerived())
                .columns()
                .forEach(column -> given.put(column.role().label(), true));
        given.put("curve", model.curve() != null);
        given.put("growth", !model.growth().isEmpty());
        given.put("take", model.take() != null);
        given.put("harvest", model.harvest() != null);
        given.put("covariate-on", model.covariateOn() != null);
        given.put("ages", !model.agesOrOne().equals(List.of(1)));
        given.put("delay", model.delay() != null);
        given.put("drift", model.drift() != null);
        given.put("shrinkage", model.shrinkage() != null);
        given.put("index-of", !model.indexOf().equals("stock"));
        given.put("ar1", model.ar1());
        given.put("mean", model.mean());
        given.put("spawners-per-recruit", model.spawnersPerRecruit() != null);
        given.put("lag", config.data().lag() > 0);
        given.put("max-share", config.advice().maxShare() != null);
        given.put("max-share-by-density", config.advice().maxShareByDensity() != null);
        given.put("area", config.advice().area() != null);
        given.put("floor", config.advice().floor() != null);
        given.put("rows", config.data().rows() != null);
        given.put("share-counted", config.advice().shareCounted() != null);
        given.put("closed", !config.data().closed().isEmpty());
        given.put("method state-space", "state-space".equals(config.fit().method()));
        given.forEach((option, set) -> {
            if (set && !List.of(allowed).contains(option)) {
                throw new InputException(
                        Language.current().about(family, false, false).say("error.option-unused", family, option));
            }
        });
    }
}
