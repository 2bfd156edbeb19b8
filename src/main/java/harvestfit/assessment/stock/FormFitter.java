package harvestfit.assessment.stock;

import harvestfit.config.Config;
import harvestfit.config.ParameterSetting;
import harvestfit.data.InputException;
import harvestfit.data.Series;
import harvestfit.family.Family;
import harvestfit.family.Form;
import harvestfit.fit.FitException;
import harvestfit.fit.MultiStart;
import harvestfit.fit.Problem;
import harvestfit.model.LatentModel;
import harvestfit.model.Model;
import harvestfit.model.Parameter;
import harvestfit.model.ParameterList;
import harvestfit.model.PopulationModel;
import harvestfit.model.Prior;
import harvestfit.text.Names;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Poses each form of a family as a problem, under the config's settings, and fits it. */
public final class FormFitter {
    /** In a config without data, this names the starting stock, whatever the model. */
    static final String FIRST_STOCK = "Z0";

    /** Each estimated parameter needs this many observations. */
    public static final int OBSERVATIONS_EACH = 2;

    /** A quick fit has few starts. They are the same for every seed, so that the seed cannot choose the optimum behind a forecast and its quota. */
    private static final long QUICK_SEED = 1;

    private final Config config;
    private final int seasons;
    private final List<Form> forms;
    private final Map<String, ParameterSetting> settings;

    FormFitter(Config config, Family family, Series series) {
        this.config = config;
        seasons = series.history();
        settings = config.parameterSettings();
        if (series.history() == 0) {
            settings.remove(FIRST_STOCK);
        }
        List<Form> all = family.forms(series);
        forms = settings.isEmpty() ? all : suiting(all, series);
    }

    /** The forms that have every parameter which the user has set. A formula is kept even if it lacks a parameter of another formula. */
    private List<Form> suiting(List<Form> all, Series series) {
        List<List<Parameter>> parameters = all.stream()
                .map(form -> form.model().apply(series).parameters())
                .toList();
        List<List<String>> names = parameters.stream()
                .map(list -> list.stream().map(Parameter::name).toList())
                .toList();
        List<String> known = names.stream().flatMap(List::stream).distinct().toList();
        Set<String> required = new HashSet<>(settings.keySet());
        parameters.stream()
                .flatMap(List::stream)
                .filter(Parameter::isOfFormula)
                .map(Parameter::name)
                .forEach(required::remove);
        settings.keySet().stream()
                .filter(name -> !known.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw InputException.unknown(Text.of("sought.parameter-to-set"), name, known);
                });
        List<Form> suited = IntStream.range(0, all.size())
                .filter(i -> names.get(i).containsAll(required))
                .mapToObj(all::get)
                .toList();
        InputException.require(!suited.isEmpty(), "fitting.no-variant", Names.list(settings.keySet()));
        return suited;
    }

    /** Every form that the series is long enough for, and always the simplest. A fit to the whole series leaves out no formula. */
    List<FittedForm> fitAll(Series known, MultiStart.Precision precision, boolean candidatesOnly) {
        return forms.parallelStream()
                .filter(form -> form.isCandidate() || !candidatesOnly)
                .map(form -> fit(
                        form,
                        known,
                        precision,
                        form.equals(forms.get(0))
                                || (known.history() == seasons && form.purpose() == Form.Purpose.WRITTEN)))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Quick fits to a series that lacks some columns. Forms that differ only in how those columns act are fitted once. */
    public List<FittedForm> fitDistinct(Series known) {
        Set<List<Object>> seen = new HashSet<>();
        return forms.stream()
                .filter(form -> seen.add(List.of(form.model().apply(known).parameters(), form.holds())))
                .map(form -> fit(form, known, MultiStart.Precision.ROUGH, false))
                .flatMap(Optional::stream)
                .toList();
    }

    /** @param needed whether a form that cannot be fitted is an error, where any other is just left out */
    public Optional<FittedForm> fit(Form form, Series known, MultiStart.Precision precision, boolean needed) {
        Problem problem = pose(form.model().apply(known), form.takesSettings() ? settings : Map.of())
                .holding(form.holds());
        int observations = problem.observations();
        List<String> held = new ArrayList<>();
        for (int i = problem.parameters().size() - 1;
                i >= 0 && observations > 0 && observations < OBSERVATIONS_EACH * problem.needingData();
                i--) {
            Parameter parameter = problem.parameters().get(i);
            if (parameter.isFree() && !Double.isNaN(parameter.fallback())) {
                problem = problem.holding(Map.of(parameter.name(), parameter.fallback()));
                held.add(parameter.name() + " = " + NumberText.number(parameter.fallback()));
            }
        }
        if (!needed
                && observations < Math.max(problem.needingData() + 3, OBSERVATIONS_EACH * problem.needingData() - 2)) {
            return Optional.empty();
        }
        checkEnough(problem);
        try {
            return Optional.of(new FittedForm(
                    form,
                    MultiStart.fit(
                            problem,
                            starts(problem, precision),
                            precision == MultiStart.Precision.ROUGH
                                    ? QUICK_SEED
                                    : config.fit().seed(),
                            precision),
                    held));
        } catch (FitException e) {
            if (needed) {
                throw e;
            }
            return Optional.empty();
        }
    }

    /** A fit needs two more observations than it has parameters. */
    private static int spare(Problem problem) {
        return problem.observations() - problem.needingData() - 2;
    }

    /** How many observations a series could lose before the first form could no longer be fitted. */
    int spareObservations(Series known) {
        return spare(pose(forms.get(0).model().apply(known), settings));
    }

    private static void checkEnough(Problem problem) {
        if (problem.freeParameters() == 0 || spare(problem) >= 0) {
            return;
        }
        List<String> free = problem.parameters().stream()
                .filter(Parameter::isFree)
                .map(Parameter::name)
                .toList();
        InputException.require(problem.observations() > 0, "fitting.no-data", Names.list(free));
        throw new InputException(Text.of("fitting.too-few-seasons", problem.observations(), Names.list(free)));
    }

    /** A filter pulls its state back to the data, so it has far fewer false optima than a trajectory. */
    private int starts(Problem problem, MultiStart.Precision precision) {
        record Starts(int full, int rough) {}
        Model model = problem.model();
        Starts usual = new Starts(20, model.roughStarts());
        if (model.sampler().isPresent()) {
            int full = model.sampler().get().starts((int) problem.parameters().stream()
                    .filter(one -> one.isFree() && one.isOfFormula())
                    .count());
            usual = new Starts(full, full / 2);
        } else if (model instanceof PopulationModel population && population.isCostly()) {
            usual = new Starts(4, 1);
        } else if (model instanceof LatentModel) {
            usual = new Starts(8, 2);
        }
        return Objects.requireNonNullElse(
                config.fit().starts(), precision == MultiStart.Precision.FULL ? usual.full : usual.rough);
    }

    /** Whether the user has given every parameter. */
    public boolean estimatesNothing(Series known) {
        return !settings.isEmpty()
                && pose(forms.get(0).model().apply(known), settings).freeParameters() == 0;
    }

    private Problem pose(Model model, Map<String, ParameterSetting> given) {
        List<Parameter> parameters = new ArrayList<>(model.parameters());
        List<Prior> priors = new ArrayList<>(config.fit().priors().equals("default") ? model.priors() : List.of());
        double[] starts = new double[parameters.size()];
        Arrays.fill(starts, Double.NaN);
        for (int i = 0; i < starts.length; i++) {
            String name = parameters.get(i).name();
            if (ParameterList.placeOf(parameters, name) != i) {
                throw new InputException(
                        Text.of("formula.name-taken", name, parameters.get(i).meaning()));
            }
            ParameterSetting setting = given.get(name);
            if (setting != null) {
                parameters.set(i, setting.applyTo(parameters.get(i)));
                starts[i] = setting.startOf(parameters.get(i));
                setting.priorOn(name, i).ifPresent(own -> {
                    priors.removeIf(prior -> prior.name().equals(name));
                    priors.add(own);
                });
            }
        }
        model.check(parameters.stream().mapToDouble(Parameter::fixed).toArray());
        return new Problem(model, List.copyOf(parameters), priors, starts, model.observed());
    }

    boolean hasForms() {
        return !forms.isEmpty();
    }
}
