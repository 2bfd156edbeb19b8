package harvestfit.family.harvest;

import harvestfit.config.Config;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.family.CarriesPriors;
import harvestfit.family.Options;
import harvestfit.family.Registration;
import harvestfit.family.Traits;
import harvestfit.fit.Ensemble;
import harvestfit.fit.Posterior;
import harvestfit.forecast.Blend;
import harvestfit.model.Prior;
import harvestfit.model.Priors;
import harvestfit.model.Search;
import harvestfit.model.StateSpaceModel;
import harvestfit.result.FamilyKind;
import harvestfit.text.Text;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;

/** The harvest model. */
public record HarvestFamily(Config config) implements CarriesPriors, UsesHarvestModel {
    public static final Registration REGISTRATION = new Registration(
            "harvest",
            (config, series) -> true,
            (config, series) -> series.hasCountsAlone() ? new UnhuntedFamily(config) : new HarvestFamily(config),
            EnumSet.of(Role.CATCH, Role.EFFORT, Role.INDEX, Role.INDEX_SE, Role.RETURNS_AT_AGE),
            List.of());

    @Override
    public Traits traits() {
        return new Traits(
                new FamilyKind("harvest", true, false),
                new Traits.Columns(Role.CATCH, Role.CATCH, Set.of(Role.CATCH, Role.INDEX), countsAfterHarvest()),
                "escapement",
                Blend.WITH_FOREST,
                PARAMETERS,
                Set.of("--model-error"));
    }

    @Override
    public Series prepare(Series series, List<String> notes) {
        Options.allowOnly(
                "harvest",
                config,
                series,
                "catch",
                "covariate",
                "effort",
                "index",
                "index-se",
                "curve",
                "growth",
                "take",
                "harvest",
                "covariate-on",
                "ages",
                "delay",
                "drift",
                "shrinkage",
                "index-of",
                "closed",
                "returns-at-age",
                "method state-space");
        HarvestForms forms = new HarvestForms(config, series);
        if (!series.has(Role.EFFORT)) {
            return series;
        }
        if (forms.taking() != HarvestForm.Taking.EFFORT) {
            notes.add(
                    Text.of("note.effort-unused", String.valueOf(config.model().harvest())));
            return series.with(series.columns().stream()
                    .filter(column -> column.role() != Role.EFFORT)
                    .toList());
        }
        IntPredicate idle = t -> series.get(Role.EFFORT).at(t) == 0;
        IntPredicate unsurveyed = idle.and(t -> series.get(Role.CATCH).at(t) > 0);
        if (!series.times(unsurveyed).isEmpty()) {
            notes.add(Text.of("note.effort-not-surveyed", series.times(unsurveyed)));
            return prepare(
                    series.map(column -> column.with(
                            column.length(),
                            t -> column.role() == Role.EFFORT && unsurveyed.test(t) ? Double.NaN : column.at(t))),
                    notes);
        }
        if (!series.times(idle).isEmpty()) {
            notes.add(Text.of("note.no-effort", series.times(idle)));
        }
        return series.closing(idle);
    }

    private boolean countsAfterHarvest() {
        return config.model().indexOf().equals("escapement");
    }

    @Override
    public StateSpaceModel stateSpace(Series series, Ahead ahead) {
        return new GameModel(
                series,
                config.model().covariateOn() == null
                        ? null
                        : new HarvestForms(config, series).effects().get(0),
                countsAfterHarvest());
    }

    @Override
    public Optional<Prior> carryOver(String parameter, double value, double sd, Map<String, Prior> priors) {
        return Optional.ofNullable(priors.get(Priors.RATE))
                .filter(rate -> parameter.equals("a") && value > 1)
                .map(rate -> {
                    // On Ricker's curve the share u taken at MSY solves a exp(-u) (1 - u) = 1.
                    double share = Search.root(u -> value * Math.exp(-u) * (1 - u) - 1, 0, 1);
                    return rate.stated(
                            Math.min(rate.most(), share),
                            Math.hypot(Math.min(1, sd * (1 - share) / (share * (2 - share))), 0.1));
                });
    }

    @Override
    public Ensemble draws(Posterior posterior, Series series) {
        return posterior.ensemble(posterior.model(), config.advice().modelError() ? posterior.modelError() : 0, null);
    }
}
