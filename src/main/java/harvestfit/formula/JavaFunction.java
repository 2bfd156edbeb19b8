package harvestfit.formula;

import java.util.function.ToDoubleFunction;

/**
 * A function that a program has written in Java, and that a formula calls by its name.
 *
 * @param typical a plausible value of each argument that is a parameter, and NaN for the others. The body cannot be
 *     inspected as a formula can, so the starts of a search are drawn around these values
 * @param body calculates the result from the values of the arguments
 */
public record JavaFunction(String name, double[] typical, ToDoubleFunction<double[]> body) {}
