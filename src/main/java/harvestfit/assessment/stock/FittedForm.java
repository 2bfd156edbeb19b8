package harvestfit.assessment.stock;

import harvestfit.family.Form;
import harvestfit.fit.Fit;
import harvestfit.fit.Smoother;
import harvestfit.model.History;
import harvestfit.model.Population;
import harvestfit.model.PopulationModel;
import java.util.Comparator;
import java.util.List;

/**
 * One form of the model, fitted.
 *
 * @param held the parameters that were held because the series is short
 */
public record FittedForm(Form form, Fit fit, List<String> held) {
    /** Every form that a family offers is a model of a population. */
    public PopulationModel model() {
        return (PopulationModel) fit.problem().model();
    }

    /** The population at any values. Where nothing was estimated, the residuals are not the model's noise. */
    public Population population(double[] values, double sigma) {
        return model().population(values, fit.filtered(values), sigma);
    }

    public double sigma() {
        return fit.problem().freeParameters() == 0 ? 0 : fit.relativeSigma();
    }

    public Population population() {
        return population(fit.values(), sigma());
    }

    public History history() {
        double[] values = fit.values();
        return model().history(
                        values,
                        fit.smoothed(values).stream()
                                .map(Smoother.Moments::mean)
                                .toArray(double[][]::new));
    }

    /** The best by AICc among those that may advise; the first where AICc cannot tell. */
    public static FittedForm choose(List<FittedForm> all) {
        return all.stream()
                .filter(one -> one.form.isCandidate())
                .min(Comparator.comparingDouble(one -> one.fit.aicc()))
                .orElseThrow();
    }
}
