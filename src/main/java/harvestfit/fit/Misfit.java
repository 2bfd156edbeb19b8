package harvestfit.fit;

import harvestfit.model.DirectModel;
import harvestfit.model.LatentModel;
import harvestfit.model.Observed;
import java.util.List;
import java.util.function.DoubleSupplier;

/** How far a model's predictions lie from the observations. An instance belongs to one thread. */
sealed interface Misfit permits DirectMisfit, FilteredMisfit {
    /** For each observed quantity and season: the prediction on the error scale, and its variance in units of sigma squared. */
    record Expected(double[][] mean, double[][] variance) {}

    static Misfit of(Problem problem) {
        return problem.model() instanceof DirectModel direct
                ? new DirectMisfit(direct, problem.observed())
                : new FilteredMisfit((LatentModel) problem.model(), problem.observed());
    }

    /** Writes a residual for each observation, such that least squares is maximum likelihood. */
    void residuals(double[] values, double[] into);

    Expected expected(double[] values);

    /** New observations in the places of the real ones, from a supply of errors whose spread is sigma. */
    List<Observed> resample(double[] values, DoubleSupplier errors);
}
