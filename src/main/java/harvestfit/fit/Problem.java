package harvestfit.fit;

import harvestfit.data.Series;
import harvestfit.model.DirectModel;
import harvestfit.model.Model;
import harvestfit.model.Observed;
import harvestfit.model.Parameter;
import harvestfit.model.ParameterList;
import harvestfit.model.Prior;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * A model with the user's bounds, held values and priors, and the observations that it is to explain.
 *
 * @param starts a starting value for each parameter, or NaN where the model guesses one
 */
public record Problem(
        Model model, List<Parameter> parameters, List<Prior> priors, double[] starts, List<Observed> observed) {
    /** The problem as the model itself poses it, without priors. */
    public static Problem of(Model model) {
        double[] starts = new double[model.parameters().size()];
        Arrays.fill(starts, Double.NaN);
        return new Problem(model, model.parameters(), List.of(), starts, model.observed());
    }

    public Problem {
        List<Parameter> all = parameters;
        priors = priors.stream()
                .filter(prior ->
                        all.get(ParameterList.placeOf(all, prior.name())).isFree())
                .toList();
    }

    public Problem holding(Map<String, Double> values) {
        return new Problem(
                model,
                parameters.stream()
                        .map(p -> p.heldAt(values.getOrDefault(p.name(), p.fixed())))
                        .toList(),
                priors,
                starts,
                observed);
    }

    public Problem startingFrom(double[] values) {
        return new Problem(model, parameters, priors, values, observed);
    }

    public Problem withModel(Model other) {
        return new Problem(other, parameters, priors, starts, observed);
    }

    /** The same problem on another stretch of the series. */
    public Problem on(Series series) {
        Model other = model.on(series);
        return new Problem(other, parameters, priors, starts, other.observed());
    }

    public int observations() {
        return observed.stream().mapToInt(Observed::count).sum();
    }

    public int freeParameters() {
        return (int) parameters.stream().filter(Parameter::isFree).count();
    }

    /** The number of estimated parameters that need observations. With shrinkage, those that have a prior are not counted. */
    public int needingData() {
        return estimated() - (model.isShrunken() ? priors.size() : 0);
    }

    /** The free parameters, and the factors that are found in closed form. */
    public int estimated() {
        return freeParameters()
                + (model instanceof DirectModel
                        ? (int) observed.stream().filter(Observed::proportional).count()
                        : 0);
    }
}
