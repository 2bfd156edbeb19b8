package harvestfit.fit;

import harvestfit.model.Draw;
import harvestfit.model.ModelError;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The populations that a posterior allows, with the error of the model included. All advice is read from these.
 *
 * @param stockRatios for each season, that of each draw, given all the data
 * @param shapes what sets the shape of each draw's curve
 * @param penalties what each draw pays for stocks and catches that the model can hardly mean
 * @param modelError the standard deviation of its logarithm
 * @param stages the status before the error of the model, and before any calibration
 */
public record Ensemble(
        List<Draw> draws,
        double[][] stockRatios,
        double[][] harvestRatios,
        double[] shapes,
        double[] penalties,
        ModelError.Spread modelError,
        Calibration.@Nullable Effect calibration,
        Stages stages) {

    /** Each draw's stock ratio in the season of the status, its harvest ratio in the last open season, and its MSY. */
    public record Stage(double[] stockRatios, double[] harvestRatios, double[] msys) {}

    /**
     * @param fitted by the posterior alone
     * @param uncalibrated with the error of the model added
     */
    public record Stages(Stage fitted, Stage uncalibrated) {}

    public double[] each(ToDoubleFunction<Draw> part) {
        return draws.stream().mapToDouble(part).toArray();
    }
}
