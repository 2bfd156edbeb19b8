package harvestfit.family.recruit;

import harvestfit.config.Config;
import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.family.Form;
import harvestfit.model.Model;
import harvestfit.model.curve.Curve;
import harvestfit.model.curve.Curves;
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
            InputException.require(
                    spawners == null ? series.history() > 0 : spawners > 0,
                    "cohort.spawners must give a plausible number of spawners, above 0.");
            Form staged = form(
                    "staged cohort",
                    series,
                    known -> new StagedRecruitment(
                            cycle,
                            given(),
                            spawners != null
                                    ? spawners
                                    : known.get(Role.SPAWNERS).typical(known.history())));
            return List.of(new Form(
                    staged.label(),
                    Form.Purpose.CANDIDATE,
                    staged.model(),
                    Stream.concat(staged.contrasts().stream(), curves(series, Curves.ALL).stream())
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
            forms.replaceAll(form -> new Form(
                            form.label(),
                            form.purpose(),
                            form.model(),
                            Stream.concat(form.contrasts().stream(), kinked.stream())
                                    .toList())
                    .selectedBy(form.flags()));
        }
        boolean ownForecast = named != null && config.forecast().byModelAlone();
        if (!ownForecast
                && !config.model().ar1()
                && series.history() > 0
                && config.parameters().isEmpty()) {
            // Good and bad years often come in runs, which a forecast can use even where the advice does not.
            forms.addAll(forms.stream()
                    .limit(2)
                    .map(plain -> new Form(
                                    plain.label() + ", AR(1) errors",
                                    Form.Purpose.FORECASTS,
                                    known -> new CorrelatedRecruitment(
                                            (StockRecruitModel) plain.model().apply(known)),
                                    List.of())
                            .selectedBy(plain.flags() + " --ar1"))
                    .toList());
        }
        return forms;
    }

    private List<Form> curves(Series series, List<Curve> curves) {
        return curves.stream()
                .map(curve -> form(curve.name(), series, known -> new CurveRecruitment(curve, known))
                        .selectedBy("--curve " + curve.name()))
                .toList();
    }

    private Form form(String label, Series series, Function<Series, Recruitment> recruitment) {
        Config.Structure model = config.model();
        Double conversion = model.spawnersPerRecruit();
        StockRecruitModel.Options options = new StockRecruitModel.Options(
                config.fit().logErrors(), conversion == null ? Double.NaN : conversion, model.mean());
        Function<Series, Model> build = known -> {
            StockRecruitModel plain = StockRecruitModel.of(recruitment.apply(known), options, known);
            return model.ar1() && known.history() > 0 ? new CorrelatedRecruitment(plain) : plain;
        };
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
