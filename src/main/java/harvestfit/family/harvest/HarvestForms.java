package harvestfit.family.harvest;

import harvestfit.config.Config;
import harvestfit.config.ParameterSetting;
import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.family.Form;
import harvestfit.model.Model;
import harvestfit.model.curve.Curves;
import harvestfit.text.Language;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The least-squares forms of the harvest model. Parts that the config leaves open become forms for AICc to choose between. */
record HarvestForms(Config config, Series series) {

    List<Form> all() {
        Config.Structure model = config.model();
        if (Curves.GOMPERTZ.name().equals(model.curve())) {
            return namedGompertz();
        }
        List<Form> forms =
                new ArrayList<>(shapes(base()).stream().map(this::form).toList());
        if (!isLeftOpen()) {
            return forms;
        }
        if (isShrunken()) {
            forms.addAll(atConstantShare());
        } else if (unmetForGompertz().isEmpty()) {
            // On a short series, estimating s and the share of noise costs more accuracy than it brings.
            Form plain = forms.get(0);
            forms.add(new Form(
                    plain.label() + ", s = 1",
                    Form.Purpose.FORECASTS,
                    plain.model(),
                    List.of(),
                    Map.of("s", 1.0, "process", 0.5),
                    plain.flags() + " --fix s=1 --fix process=0.5"));
            choices(model.drift(), true).forEach(drift -> forms.add(gompertz(Form.Purpose.FORECASTS, true, drift)));
        }
        return forms;
    }

    /** A series with a trend or with large fluctuations is often forecast better by a constant share. Catches cannot estimate that share, so these forms give no yield. */
    private List<Form> atConstantShare() {
        if (taking() != HarvestForm.Taking.RISING_SHARE) {
            return List.of();
        }
        return shapes(base().with(HarvestForm.Taking.CONSTANT_SHARE)).stream()
                .filter(shape ->
                        shape.drift() || Boolean.FALSE.equals(config.model().drift()) || series.has(Role.INDEX))
                .map(this::form)
                .map(form -> new Form(
                                form.label() + ", constant share", Form.Purpose.FORECASTS, form.model(), List.of())
                        .selectedBy(form.flags() + " --harvest constant-share"))
                .toList();
    }

    /**
     * Unless the user says otherwise, a count has shrinkage, and so has a catch with a covariate. It is off for a catch if a curve or a method is named, so that such
     * runs give the same numbers as in format 1. It is also off if the user sets an effect, because a curved scale would change its meaning.
     */
    private boolean isShrunken() {
        Config.Structure model = config.model();
        if (model.shrinkage() != null) {
            InputException.require(!model.shrinkage() || allowsShrinkage(), "error.shrinkage");
            return model.shrinkage();
        }
        boolean named = model.curve() != null || config.fit().method() != null;
        return allowsShrinkage()
                && (series.has(Role.COUNT) || (series.has(Role.COVARIATE) && !named))
                && config.parameters().keySet().stream().noneMatch(name -> name.matches("[bg][1-9]\\d*"));
    }

    private boolean allowsShrinkage() {
        return isFiltered()
                && config.fit().priors().equals("default")
                && !config.model().hasFormula()
                && !Curves.GOMPERTZ.name().equals(config.model().curve());
    }

    HarvestForm base() {
        Config.Structure model = config.model();
        return new HarvestForm(
                model.curve() == null ? Curves.RICKER : Curves.named(model.curve()),
                HarvestForm.Effect.CROWDING,
                taking(),
                model.agesOrOne(),
                false,
                false,
                config.fit().logErrors(),
                model.indexOf().equals("escapement"),
                isShrunken(),
                HarvestForm.Written.NOTHING);
    }

    /** A form with each choice of the parts that the config leaves open. */
    List<HarvestForm> shapes(HarvestForm base) {
        Config.Structure model = config.model();
        InputException.require(isFiltered() || !Boolean.TRUE.equals(model.drift()), "error.drift");
        List<HarvestForm> shapes = new ArrayList<>();
        // An index determines the level of the stock, so a drift in the catch alone is tried only when it is asked for.
        for (boolean drift : choices(model.drift(), isFiltered() && !series.has(Role.INDEX))) {
            for (boolean delay :
                    choices(model.delay(), isFiltered() || config.parameters().containsKey("d"))) {
                effects().forEach(effect -> shapes.add(base.with(effect, delay, drift)));
            }
        }
        return shapes;
    }

    Function<Series, Model> build(HarvestForm shape) {
        return known -> isFiltered() ? HarvestModel.stateSpace(shape, known) : HarvestModel.trajectory(shape, known);
    }

    private List<Form> namedGompertz() {
        Config.Structure model = config.model();
        List<String> changes = unmetForGompertz().stream()
                .map(condition -> Text.of("gompertz-needs." + condition))
                .toList();
        InputException.require(changes.isEmpty(), "error.gompertz", String.join("; ", changes));
        return choices(model.drift(), true).stream()
                .flatMap(drift -> choices(model.delay(), true).stream()
                        .map(delay -> gompertz(Form.Purpose.CANDIDATE, delay, drift)))
                .toList();
    }

    private Form gompertz(Form.Purpose purpose, boolean delay, boolean drift) {
        Function<Series, Model> build = known -> GompertzModel.of(known, delay, drift);
        return new Form(
                        label(Curves.GOMPERTZ.title(), delay, drift),
                        purpose,
                        build,
                        series.has(Role.COVARIATE) ? List.of(Form.withoutCovariates(build)) : List.of())
                .selectedBy("--curve " + Curves.GOMPERTZ.name() + flags(delay, drift));
    }

    /** The names of the conditions for fitting the Gompertz model that the settings or the data do not meet. */
    private List<String> unmetForGompertz() {
        Config.Structure model = config.model();
        Map<String, Boolean> met = new LinkedHashMap<>();
        met.put("method", isFiltered());
        met.put("hunt", !series.has(Role.COUNT));
        met.put("errors", config.fit().logErrors());
        met.put("ages", model.agesOrOne().equals(List.of(1)));
        met.put("index", !series.has(Role.INDEX));
        met.put("effort", !series.has(Role.EFFORT));
        met.put("harvest", model.harvest() == null || taking() == HarvestForm.Taking.CONSTANT_SHARE);
        met.put("effect", model.covariateOn() == null || effects().contains(HarvestForm.Effect.PRODUCTIVITY));
        return met.entrySet().stream()
                .filter(condition -> !condition.getValue())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Whether the user has left the model's shape to the data, so that forecasts may use further forms. */
    private boolean isLeftOpen() {
        Config.Structure model = config.model();
        return model.curve() == null
                && model.harvest() == null
                && model.covariateOn() == null
                && model.delay() == null
                && config.parameters().isEmpty();
    }

    private boolean isFiltered() {
        return series.history() > 0 && !"trajectory".equals(config.fit().method());
    }

    private static List<Boolean> choices(@Nullable Boolean given, boolean open) {
        if (given != null) {
            return List.of(given);
        }
        return open ? List.of(false, true) : List.of(false);
    }

    List<HarvestForm.Effect> effects() {
        String given = config.model().covariateOn();
        if (given != null) {
            return List.of(HarvestForm.Effect.valueOf(given.toUpperCase(Locale.ROOT)));
        }
        return isFiltered() && series.has(Role.COVARIATE)
                ? List.of(HarvestForm.Effect.CROWDING, HarvestForm.Effect.PRODUCTIVITY)
                : List.of(HarvestForm.Effect.CROWDING);
    }

    HarvestForm.Taking taking() {
        if (series.has(Role.COUNT)) {
            return HarvestForm.Taking.NONE;
        }
        String given = config.model().harvest();
        HarvestForm.Taking taking =
                series.has(Role.EFFORT) ? HarvestForm.Taking.EFFORT : HarvestForm.Taking.RISING_SHARE;
        if (given != null) {
            taking = HarvestForm.Taking.valueOf(given.toUpperCase(Locale.ROOT).replace('-', '_'));
        }
        ParameterSetting power = config.parameters().get("s");
        boolean falling = power != null && power.fixed() != null && power.fixed() <= 0;
        return taking == HarvestForm.Taking.RISING_SHARE && falling ? HarvestForm.Taking.FALLING_SHARE : taking;
    }

    Form form(HarvestForm form) {
        List<Form> contrasts = new ArrayList<>();
        String effect = "";
        String flags = "--curve " + form.curve().name();
        if (!form.acting(series).isEmpty()) {
            contrasts.add(Form.withoutCovariates(build(form)));
            effect = ", covariate on " + Names.label(form.effect());
            flags += " --covariate-on " + Names.label(form.effect());
        }
        if (form.taking() != HarvestForm.Taking.CONSTANT_SHARE && !form.isUnhunted()) {
            contrasts.add(Form.lacking(
                    Language.ENGLISH.say("name.variant.with-constant-share"),
                    build(form.with(HarvestForm.Taking.CONSTANT_SHARE))));
        }
        return new Form(
                        label(
                                form.curve().title() + effect + (form.hasInertia() ? ", inertia" : ""),
                                form.delay(),
                                form.drift()),
                        Form.Purpose.CANDIDATE,
                        build(form),
                        contrasts)
                .selectedBy(flags + flags(form.delay(), form.drift()) + (form.shrunken() ? " --shrinkage on" : ""));
    }

    static String label(String curve, boolean delay, boolean drift) {
        return curve + (delay ? ", delayed crowding" : "") + (drift ? ", drifting level" : "");
    }

    private static String flags(boolean delay, boolean drift) {
        return " --delay " + (delay ? "on" : "off") + " --drift " + (drift ? "on" : "off");
    }
}
