package harvestfit.family.recruit;

import harvestfit.config.Config;
import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.family.Equations;
import harvestfit.family.Form;
import harvestfit.model.Model;
import harvestfit.model.curve.Curve;
import harvestfit.model.curve.Curves;
import harvestfit.model.formula.Equation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** The least-squares forms of stock and recruitment that a config asks for. */
record RecruitForms(Config config) {
    List<Form> of(Series series) {
        Config.CohortSettings cohort = config.cohort();
        if (cohort != null) {
            LifeCycle cycle = new LifeCycle(cohort.growth(), cohort.stages());
            Double spawners = cohort.spawners();
            InputException.require(spawners == null ? series.history() > 0 : spawners > 0, "cohort.no-spawners");
            Form staged = form(
                    "staged cohort",
                    series,
                    known -> new StagedRecruitment(
                            cycle,
                            given(),
                            spawners != null
                                    ? spawners
                                    : known.get(Role.SPAWNERS).typical(known.history())));
            return List.of(staged.beside(curves(series, Curves.ALL).stream()
                    .map(form -> form.as(Form.Purpose.COMPARED))
                    .toList()));
        }
        String named = config.model().curve();
        List<Curve> usual = series.history() > 0
                ? Curves.ALL.stream().filter(Curve::isSmooth).toList()
                : List.of(Curves.RICKER);
        List<Form> forms = new ArrayList<>(curves(series, named != null ? List.of(Curves.named(named)) : usual));
        if (named == null && series.history() > 0) {
            // A kink can sit on any one brood, and so wins by chance. It is shown, and chosen only by name.
            List<Form> kinked = curves(
                    series,
                    Curves.ALL.stream().filter(curve -> !curve.isSmooth()).toList());
            forms.replaceAll(form -> form.beside(kinked));
        }
        return withCorrelated(forms, forms.subList(0, Math.min(2, forms.size())), named != null, series);
    }

    /** One form for each of the user's formulas. */
    List<Form> of(Equations equations, Series series) {
        List<Form> forms = new ArrayList<>();
        List<Form> correlatable = new ArrayList<>();
        for (Equation equation : equations.growth()) {
            int place = forms.size();
            forms.add(new Form(
                            equations.label(place),
                            Form.Purpose.WRITTEN,
                            build(known -> new FormulaRecruitModel(equation, options(), known)),
                            List.of())
                    .selectedBy(equations.flag(place)));
            if (!equation.parameters().contains(CorrelatedRecruitment.CORRELATION)) {
                correlatable.add(forms.get(place));
            }
        }
        return withCorrelated(forms, correlatable, true, series);
    }

    /**
     * Good and bad years often come in runs, which a forecast can use even where the advice does not. So some forms are added
     * again with correlated errors, for forecasts alone.
     *
     * @param named whether the user chose the curve
     */
    private List<Form> withCorrelated(List<Form> forms, List<Form> some, boolean named, Series series) {
        if ((named && config.forecast().byModelAlone())
                || config.model().ar1()
                || series.history() == 0
                || !config.parameters().isEmpty()) {
            return forms;
        }
        Stream<Form> correlated = some.stream()
                .map(plain -> new Form(
                                plain.label() + ", AR(1) errors",
                                Form.Purpose.FORECASTS,
                                known -> new CorrelatedRecruitment(
                                        (RecruitModel) plain.model().apply(known)),
                                List.of())
                        .selectedBy(plain.flags() + " --ar1"));
        return Stream.concat(forms.stream(), correlated).toList();
    }

    private List<Form> curves(Series series, List<Curve> curves) {
        return curves.stream()
                .map(curve -> form(curve.name(), series, known -> new CurveRecruitment(curve, known))
                        .selectedBy("--curve " + curve.name()))
                .toList();
    }

    private RecruitModel.Options options() {
        Double conversion = config.model().spawnersPerRecruit();
        return new RecruitModel.Options(
                config.fit().logErrors(),
                conversion == null ? Double.NaN : conversion,
                config.model().mean());
    }

    /** A model with the errors that the config asks for. */
    private Function<Series, Model> build(Function<Series, RecruitModel> plain) {
        return known -> config.model().ar1() && known.history() > 0
                ? new CorrelatedRecruitment(plain.apply(known))
                : plain.apply(known);
    }

    private Form form(String label, Series series, Function<Series, Recruitment> recruitment) {
        Function<Series, Model> build =
                build(known -> StockRecruitModel.of(recruitment.apply(known), options(), known));
        return new Form(
                label,
                Form.Purpose.CANDIDATE,
                build,
                series.has(Role.COVARIATE) ? List.of(Form.withoutCovariates(build)) : List.of());
    }

    private Map<String, Double> given() {
        Map<String, Double> given = new HashMap<>();
        config.parameters()
                .forEach((name, setting) -> Stream.of(setting.fixed(), setting.start())
                        .filter(Objects::nonNull)
                        .findFirst()
                        .ifPresent(value -> given.put(name, value)));
        return given;
    }
}
