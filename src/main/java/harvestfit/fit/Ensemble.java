package harvestfit.fit;

import harvestfit.model.Draw;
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
 */
public record Ensemble(
        List<Draw> draws,
        double[][] stockRatios,
        double[][] harvestRatios,
        double[] shapes,
        double[] penalties,
        double modelError,
        Calibration.@Nullable Effect calibration) {
    public double[] each(ToDoubleFunction<Draw> part) {
        return draws.stream().mapToDouble(part).toArray();
    }
}
