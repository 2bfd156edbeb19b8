package harvestfit.family.harvest;

import harvestfit.config.Config;
import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.family.Family;
import harvestfit.family.Form;
import harvestfit.family.Options;
import harvestfit.family.Registration;
import harvestfit.fit.Ensemble;
import harvestfit.fit.Posterior;
import harvestfit.model.Prior;
import harvestfit.model.Priors;
import harvestfit.model.Search;
import harvestfit.model.StateSpaceModel;
import harvestfit.result.FamilyKind;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;

/** The harvest model. */
public record HarvestFamily(Config config) implements Family {
    public static final Registration REGISTRATION = new Registration(
            "harvest",
            (config, series) -> true,
            (config, series) -> new HarvestFamily(config),
            EnumSet.of(Role.CATCH, Role.EFFORT, Role.INDEX, Role.INDEX_SE, Role.RETURNS_AT_AGE));

    @Override
    public Set<String> noiseShares() {
        return Set.of("process", "drift");
    }

    @Override
    public Set<String> memories() {
        return Set.of("process", "drift", "d", "b0", "b");
    }

    @Override
    public FamilyKind kind() {
        return FamilyKind.HARVEST;
    }

    @Override
    public Role target() {
        return Role.CATCH;
    }

    @Override
    public Set<Role> hidden() {
        return EnumSet.of(Role.CATCH, Role.INDEX);
    }

    @Override
    public String breeders() {
        return "escapement";
    }

    @Override
    public List<String> sweeps() {
        return List.of("a", "s");
    }

    @Override
    public Series arrange(Series series, List<String> notes) {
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
                "harvest",
                "covariate-on",
                "ages",
                "delay",
                "drift",
                "index-of",
                "closed",
                "returns-at-age",
                "method state-space");
        HarvestForms forms = new HarvestForms(config, series);
        InputException.require(
                forms.isFiltered() || !Boolean.TRUE.equals(config.model().drift()),
                "A drifting level needs data and --method state-space. Leave out --drift.");
        if (!series.has(Role.EFFORT)) {
            return series;
        }
        if (forms.taking() != HarvestForm.Taking.EFFORT) {
            notes.add("The effort is not used, since the harvest is set to "
                    + config.model().harvest() + ".");
            return series.with(series.columns().stream()
                    .filter(column -> column.role() != Role.EFFORT)
                    .toList());
        }
        IntPredicate idle = t -> series.get(Role.EFFORT).at(t) == 0;
        String impossible =
                series.times(t -> idle.test(t) && series.get(Role.CATCH).at(t) > 0);
        InputException.require(
                impossible.isEmpty(),
                "There is a catch but no effort in " + impossible + ". Correct the effort, or leave its cell empty.");
        if (!series.times(idle).isEmpty()) {
            notes.add("Seasons without effort count as closed: " + series.times(idle) + ".");
        }
        return series.closing(idle);
    }

    @Override
    public List<Form> forms(Series series) {
        return new HarvestForms(config, series).all();
    }

    @Override
    public boolean countsAfterHarvest() {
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
    public boolean isGame() {
        return true;
    }

    @Override
    public Ensemble draws(Posterior posterior, Series series) {
        return posterior.ensemble(posterior.model(), config.advice().modelError() ? posterior.modelError() : 0, null);
    }

    @Override
    public Set<String> switches() {
        return Set.of("--model-error");
    }
}
