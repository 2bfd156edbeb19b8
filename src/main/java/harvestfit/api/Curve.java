package harvestfit.api;

import harvestfit.config.Formulas;
import harvestfit.data.InputException;
import harvestfit.formula.Formula;
import harvestfit.formula.JavaFunction;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The equation that a {@link Fitter} fits. It is built in, typed as a formula, or written as a Java function.
 *
 * <p>A curve of the spawners S gives their recruits or, for a bag, next season's stock. A curve of the biomass B gives the surplus
 * production of a fishery that has catches and an index. A curve of your own gives a fit, forecasts and the yield, but no quota,
 * because the rules for quotas were tested with the built-in models alone.
 *
 * <p>Each covariate C of a stock multiplies a built-in stock-recruit curve by exp(g (C - mean C)), so the parameter a applies when C is at its mean.
 * A curve of your own gets the original values of the covariates, without the mean subtracted. Instances are immutable.
 */
public final class Curve {
    /** Ricker's curve, R = a S exp(-b S). */
    public static final Curve RICKER = builtIn("ricker");

    /** Beverton and Holt's curve, R = a S / (1 + b S). */
    public static final Curve BEVERTON_HOLT = builtIn("beverton-holt");

    /** Hassell's curve, R = a S / (1 + b S)^c. */
    public static final Curve HASSELL = builtIn("hassell");

    /** Shepherd's curve, R = a S / (1 + (b S)^c). */
    public static final Curve SHEPHERD = builtIn("shepherd");

    /** The hockey stick, R = a min(S, 1 / b). */
    public static final Curve HOCKEY_STICK = builtIn("hockey-stick");

    /** Ricker's curve with fewer recruits for each spawner at low stocks, R = a S exp(-b S) S / (S + c). */
    public static final Curve DEPENSATORY = builtIn("depensatory");

    /** Gompertz's curve, R = a S^(1 - b). It gives forecasts, but no MSY. */
    public static final Curve GOMPERTZ = builtIn("gompertz");

    /** Schaefer's surplus production, r B (1 - B / K). */
    public static final Curve SCHAEFER = builtIn("schaefer");

    /** Fox's surplus production, r B ln(K / B). */
    public static final Curve FOX = builtIn("fox");

    /** Pella and Tomlinson's surplus production, which has a shape parameter. */
    public static final Curve PELLA_TOMLINSON = builtIn("pella-tomlinson");

    private final String text;

    /** The settings that select it. */
    private final UnaryOperator<Request> selection;

    /** A curve that is written in Java. It is called from several threads, and must give the same value for the same arguments. */
    @FunctionalInterface
    public interface Function {
        /**
         * Returns the value of the curve. It may be NaN for values of the parameters that make no sense, and the search then avoids them.
         *
         * @param stock the spawners or the biomass
         * @param values the values of the parameters, and the values of the covariates in that season
         */
        double at(double stock, Values values);
    }

    /** The values that a {@link Function} can read. */
    public static final class Values {
        private final List<String> names;
        private final double[] arguments;

        private Values(List<String> names, double[] arguments) {
            this.names = names;
            this.arguments = arguments;
        }

        /**
         * Returns the value of a parameter or of a covariate.
         *
         * @throws HarvestfitException if the curve has none with this name
         */
        public double get(String name) {
            int place = names.indexOf(name);
            if (place < 0) {
                throw new HarvestfitException(InputException.unknown(Text.of("library.curve.value-noun"), name, names));
            }
            // The first argument is the stock.
            return arguments[place + 1];
        }
    }

    private Curve(String text, UnaryOperator<Request> selection) {
        this.text = text;
        this.selection = selection;
    }

    private static Curve builtIn(String name) {
        return new Curve(name, request -> request.with("model.curve", name));
    }

    /**
     * A curve from a formula, such as {@code a * S^c}. Any name in it that is neither the stock nor a column is a parameter. It needs no
     * starting values.
     *
     * @throws HarvestfitException if the text is not a formula. The message gives the position of the fault
     */
    public static Curve parse(String formula) {
        String text = HarvestfitException.from(() -> Formula.parse("Curve.parse", formula))
                .text();
        return new Curve(text, request -> request.with("model.growth", text));
    }

    /** A Java function of the spawners, without covariates. See {@link #ofSpawners(String, Map, List, Function)}. */
    public static Curve ofSpawners(String name, Map<String, Double> starts, Function function) {
        return ofSpawners(name, starts, List.of(), function);
    }

    /**
     * A Java function that gives the recruits from the spawners or, for a bag, next season's stock from the animals that breed.
     *
     * @param name what the report calls the function. It consists of letters, digits and underscores
     * @param starts the name of each parameter, with a plausible value. The search starts there, and from values around it. It can end at a false
     *     optimum if a value is wrong by more than a factor of about 100, so compare {@link Fit#aicc} with that of a built-in curve
     * @param covariates the names of the covariates that the function reads
     */
    public static Curve ofSpawners(
            String name, Map<String, Double> starts, List<String> covariates, Function function) {
        return of(Formulas.BREEDERS, name, starts, covariates, function);
    }

    /** A Java function of the biomass, without covariates. See {@link #ofBiomass(String, Map, List, Function)}. */
    public static Curve ofBiomass(String name, Map<String, Double> starts, Function function) {
        return ofBiomass(name, starts, List.of(), function);
    }

    /**
     * A Java function that gives a season's surplus production from the biomass. The arguments are those of {@link
     * #ofSpawners(String, Map, List, Function)}.
     */
    public static Curve ofBiomass(String name, Map<String, Double> starts, List<String> covariates, Function function) {
        return of(Formulas.BIOMASS, name, starts, covariates, function);
    }

    /** The function is fitted as a formula that only calls it, with the stock, the covariates and the parameters as its arguments. */
    private static Curve of(
            String stock, String name, Map<String, Double> starts, List<String> covariates, Function function) {
        Objects.requireNonNull(function, "function");
        Map<String, Double> parameters = new TreeMap<>(starts);
        List<String> names =
                Stream.concat(covariates.stream(), parameters.keySet().stream()).toList();
        checkNames(name, parameters, names);
        List<String> arguments = new ArrayList<>(List.of(stock));
        covariates.forEach(covariate -> arguments.add("`" + covariate + "`"));
        arguments.addAll(parameters.keySet());
        double[] typical = arguments.stream()
                .mapToDouble(argument -> parameters.getOrDefault(argument, Double.NaN))
                .toArray();
        JavaFunction body = new JavaFunction(name, typical, given -> function.at(given[0], new Values(names, given)));
        String text = name + "(" + String.join(", ", arguments) + ")";
        return new Curve(text, request -> {
            Request selected =
                    request.supplying(all -> all.withFunctions(List.of(body))).with("model.growth", text);
            for (Map.Entry<String, Double> start : parameters.entrySet()) {
                selected = selected.with("parameters." + start.getKey() + ".start", start.getValue());
            }
            return selected;
        });
    }

    /** @param names the names of the covariates and of the parameters */
    private static void checkNames(String function, Map<String, Double> parameters, List<String> names) {
        for (String name :
                Stream.concat(Stream.of(function), parameters.keySet().stream()).toList()) {
            if (!Formula.isFreeName(name) || name.equals(Formulas.BREEDERS) || name.equals(Formulas.BIOMASS)) {
                throw HarvestfitException.badInput("library.curve.bad-name", name);
            }
        }
        if (names.stream().distinct().count() < names.size()) {
            throw HarvestfitException.badInput("library.curve.same-name", function);
        }
        parameters.forEach((name, start) -> {
            if (!Double.isFinite(start)) {
                throw HarvestfitException.badInput("library.curve.start", name, start);
            }
        });
    }

    Request select(Request request) {
        return selection.apply(request);
    }

    /** Returns its name or its formula. */
    @Override
    public String toString() {
        return text;
    }
}
