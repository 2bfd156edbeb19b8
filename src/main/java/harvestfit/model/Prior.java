package harvestfit.model;

import java.util.function.ToDoubleFunction;

/**
 * A normal prior on a function of the parameters.
 *
 * @param parameter the parameter that it constrains; the prior is dropped where that is held
 * @param label the function as the report prints it
 */
public record Prior(String parameter, String label, ToDoubleFunction<double[]> quantity, double mean, double sd) {
    public static Prior onLog(String parameter, int place, double median, double sd) {
        return new Prior(
                parameter,
                "ln " + parameter,
                values -> Math.log(Math.max(values[place], 1e-300)),
                Math.log(median),
                sd);
    }

    public Prior centredOn(double centre) {
        return new Prior(parameter, label, quantity, centre, sd);
    }

    public double score(double[] values) {
        return (quantity.applyAsDouble(values) - mean) / sd;
    }
}
