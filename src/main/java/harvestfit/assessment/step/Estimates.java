package harvestfit.assessment.step;

import harvestfit.assessment.stock.BestFit;
import harvestfit.assessment.stock.FittedForm;
import harvestfit.assessment.stock.Progress;
import harvestfit.assessment.stock.Stock;
import harvestfit.fit.Fit;
import harvestfit.fit.Interval;
import harvestfit.model.Parameter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The chosen least-squares fit in a few numbers. They are those that a whole result has, but take far less time and memory.
 *
 * @param form which form of the model it is
 */
public record Estimates(
        String form,
        int observations,
        boolean converged,
        double aicc,
        double rss,
        double sigma,
        Map<String, Interval> parameters) {

    /** @param intervals whether to work out the intervals that the stock's config asks for */
    public static Estimates of(Stock stock, boolean intervals) {
        Map<String, Interval> parameters = new LinkedHashMap<>();
        if (intervals) {
            // Resamples set the parameters' intervals only where there are no profiles.
            BestFit best = new BestFit(stock, !stock.config.fit().profile(), Progress.SILENT);
            FitStep.estimates(best, best.fit)
                    .forEach((name, one) ->
                            parameters.put(name, new Interval(one.estimate(), one.lower(), one.upper())));
            return of(best.chosen, parameters);
        }
        FittedForm chosen = FittedForm.choose(BestFit.candidates(stock));
        List<Parameter> all = chosen.fit().problem().parameters();
        double[] values = chosen.fit().values();
        for (int i = 0; i < values.length; i++) {
            parameters.put(all.get(i).name(), Interval.point(values[i]));
        }
        return of(chosen, parameters);
    }

    private static Estimates of(FittedForm chosen, Map<String, Interval> parameters) {
        Fit fit = chosen.fit();
        boolean observed = fit.observations() > 0;
        return new Estimates(
                chosen.form().label(),
                fit.observations(),
                fit.converged(),
                fit.aicc(),
                observed ? fit.rss() : Double.NaN,
                observed ? fit.sigma() : Double.NaN,
                parameters);
    }
}
