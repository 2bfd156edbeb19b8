package harvestfit.model;

import java.util.List;
import java.util.random.RandomGenerator;

/** Draws starting values for a model that the user wrote. Its shape is not known beforehand. */
public interface StartSampler {
    /**
     * One set of values.
     *
     * @param given the value of each parameter that is already set, and NaN for each that is to be drawn to suit those.
     *     Entries after the model's own parameters start at 0
     */
    double[] draw(double[] given, RandomGenerator random);

    /** How many starts a full fit needs, for so many free parameters of formulas. With this many, the search solves NIST's problems under four seeds. */
    default int starts(int parameters) {
        return (int) Math.min(400, 20 * Math.pow(2, Math.max(0, parameters - 2)));
    }

    /** Called when no start gave a finite prediction. Throws an {@link harvestfit.data.InputException} if the cause can be named. */
    void explainFailure(List<double[]> tried);
}
