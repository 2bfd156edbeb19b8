package harvestfit.assessment;

import harvestfit.assessment.family.Form;
import harvestfit.fit.Fit;
import harvestfit.model.History;
import harvestfit.model.Population;
import harvestfit.model.PopulationModel;
import java.util.Comparator;
import java.util.List;

/**
 * One form of the model, fitted.
 *
 * @param spared the parameters that were held because the series is short
 */
record Fitted(Form form, Fit fit, List<String> spared) {
    /** Only forms that advise, and their contrasts, have one. */
    PopulationModel model() {
        return (PopulationModel) fit.problem().model();
    }

    /** The population at any values. Where nothing was estimated, the residuals are not the model's noise. */
    Population population(double[] values, double sigma) {
        return model().population(values, fit.filtered(values), sigma);
    }

    double sigma() {
        return fit.problem().freeParameters() == 0 ? 0 : fit.relativeSigma();
    }

    Population population() {
        return population(fit.values(), sigma());
    }

    History history() {
        double[] values = fit.values();
        return model().history(
                        values,
                        fit.smoothed(values).stream()
                                .map(moments -> moments.mean().toArray())
                                .toArray(double[][]::new));
    }

    /** The best by AICc among those that may advise; the first where AICc cannot tell. */
    static Fitted choose(List<Fitted> all) {
        return all.stream()
                .filter(one -> one.form.advises())
                .min(Comparator.comparingDouble(one -> one.fit.aicc()))
                .orElseThrow();
    }
}
