package harvestfit.assessment.step;

import harvestfit.assessment.stock.BestFit;
import harvestfit.assessment.stock.FittedForm;
import harvestfit.assessment.stock.Progress;
import harvestfit.assessment.stock.Stock;
import harvestfit.fit.Interval;
import harvestfit.model.Parameter;
import harvestfit.result.FitSummary;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The main numbers of the chosen least-squares fit. A whole result has the same numbers, but needs much more time and memory. */
public record Estimates(FitSummary.Measures measures, Map<String, Interval> parameters) {

    /** @param intervals whether to calculate the intervals that the stock's config asks for */
    public static Estimates of(Stock stock, boolean intervals) {
        Map<String, Interval> parameters = new LinkedHashMap<>();
        if (intervals) {
            // Resamples set the parameters' intervals only where there are no profiles.
            BestFit best = new BestFit(stock, !stock.config.fit().profile(), Progress.SILENT);
            FitStep.estimates(best, best.fit)
                    .forEach((name, one) ->
                            parameters.put(name, new Interval(one.estimate(), one.lower(), one.upper())));
            return new Estimates(FitStep.measures(best.chosen), parameters);
        }
        FittedForm chosen = FittedForm.choose(BestFit.candidates(stock));
        List<Parameter> all = chosen.fit().problem().parameters();
        double[] values = chosen.fit().values();
        for (int i = 0; i < values.length; i++) {
            parameters.put(all.get(i).name(), Interval.point(values[i]));
        }
        return new Estimates(FitStep.measures(chosen), parameters);
    }
}
