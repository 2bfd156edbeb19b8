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
import harvestfit.model.Model;
import harvestfit.model.Prior;
import harvestfit.model.Priors;
import harvestfit.model.Search;
import harvestfit.model.StateSpaceModel;
import harvestfit.model.curve.Curves;
import harvestfit.result.FamilyKind;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The harvest model. Parts that the config leaves open become forms for AICc to choose between. */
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
        return Set.of("process", "drift", "d", "b0");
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
        InputException.require(
                isFiltered(series) || !Boolean.TRUE.equals(config.model().drift()),
                "A drifting level needs data and --method state-space. Leave out --drift.");
        if (!series.has(Role.EFFORT)) {
            return series;
        }
        if (taking(series) != HarvestForm.Taking.EFFORT) {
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
        Config.Structure model = config.model();
        boolean filtered = isFiltered(series);
        HarvestForm base = new HarvestForm(
                model.curve() == null ? Curves.RICKER : Curves.named(model.curve()),
                HarvestForm.Effect.CROWDING,
                taking(series),
                model.ages(),
                false,
                false,
                config.fit().logErrors(),
                model.indexOf().equals("escapement"));
        List<Form> forms = new ArrayList<>();
        // An index pins the level of the stock, so a drift in the catch alone is tried only when it is asked for.
        for (boolean drift : choices(model.drift(), filtered && !series.has(Role.INDEX))) {
            for (boolean delay :
                    choices(model.delay(), filtered || config.parameters().containsKey("d"))) {
                effects(series).forEach(effect -> forms.add(form(base.with(effect, delay, drift), series)));
            }
        }
        if (filtered && isLeftOpen(base, series)) {
            // On a short series, estimating s and the share of noise costs more accuracy than it brings.
            Form plain = forms.get(0);
            forms.add(new Form(
                    plain.label() + ", s = 1",
                    Form.Purpose.FORECASTS,
                    plain.model(),
                    List.of(),
                    Map.of("s", 1.0, "process", 0.5)));
            for (boolean drift : choices(model.drift(), true)) {
                forms.add(new Form(
                        label("Gompertz", true, drift),
                        Form.Purpose.FORECASTS,
                        known -> GompertzModel.of(known, drift),
                        List.of()));
            }
        }
        return forms;
    }

    /** Whether the user has left the model's shape to the data, so that forecasts may draw on the Gompertz form too. */
    private boolean isLeftOpen(HarvestForm base, Series series) {
        Config.Structure model = config.model();
        return base.logErrors()
                && model.curve() == null
                && model.harvest() == null
                && model.covariateOn() == null
                && model.delay() == null
                && model.ages().equals(List.of(1))
                && config.parameters().isEmpty()
                && !series.has(Role.INDEX)
                && !series.has(Role.EFFORT);
    }

    private boolean isFiltered(Series series) {
        return series.history() > 0 && !"trajectory".equals(config.fit().method());
    }

    private static List<Boolean> choices(@Nullable Boolean given, boolean open) {
        if (given != null) {
            return List.of(given);
        }
        return open ? List.of(false, true) : List.of(false);
    }

    private List<HarvestForm.Effect> effects(Series series) {
        String given = config.model().covariateOn();
        if (given != null) {
            return List.of(HarvestForm.Effect.valueOf(given.toUpperCase(Locale.ROOT)));
        }
        return isFiltered(series) && series.has(Role.COVARIATE)
                ? List.of(HarvestForm.Effect.CROWDING, HarvestForm.Effect.PRODUCTIVITY)
                : List.of(HarvestForm.Effect.CROWDING);
    }

    private HarvestForm.Taking taking(Series series) {
        String given = config.model().harvest();
        if (given != null) {
            return HarvestForm.Taking.valueOf(given.toUpperCase(Locale.ROOT).replace('-', '_'));
        }
        return series.has(Role.EFFORT) ? HarvestForm.Taking.EFFORT : HarvestForm.Taking.RISING_SHARE;
    }

    private Form form(HarvestForm form, Series series) {
        Function<HarvestForm, Function<Series, Model>> build = shape -> known ->
                isFiltered(series) ? HarvestModel.stateSpace(shape, known) : HarvestModel.trajectory(shape, known);
        List<Form> contrasts = new ArrayList<>();
        if (series.has(Role.COVARIATE)) {
            contrasts.add(Form.withoutCovariates(build.apply(form)));
        }
        if (form.taking() != HarvestForm.Taking.CONSTANT_SHARE) {
            contrasts.add(Form.lacking(
                    "with a constant harvest share", build.apply(form.with(HarvestForm.Taking.CONSTANT_SHARE))));
        }
        String effect = series.has(Role.COVARIATE)
                ? ", covariate on " + form.effect().name().toLowerCase(Locale.ROOT)
                : "";
        return new Form(
                label(form.curve().title() + effect, form.delay(), form.drift()),
                Form.Purpose.CANDIDATE,
                build.apply(form),
                contrasts);
    }

    private static String label(String curve, boolean delay, boolean drift) {
        return curve + (delay ? ", delayed crowding" : "") + (drift ? ", drifting level" : "");
    }

    @Override
    public boolean countsAfterHarvest() {
        return config.model().indexOf().equals("escapement");
    }

    @Override
    public StateSpaceModel stateSpace(Series series, Ahead ahead) {
        return new GameModel(
                series,
                config.model().covariateOn() == null ? null : effects(series).get(0),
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
