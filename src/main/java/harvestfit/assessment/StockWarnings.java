package harvestfit.assessment;

import harvestfit.advice.Status;
import harvestfit.assessment.adviser.Adviser;
import harvestfit.assessment.adviser.Sensitivities;
import harvestfit.assessment.step.Analyses;
import harvestfit.assessment.stock.Stock;
import harvestfit.assessment.stock.Task;
import harvestfit.result.Review;
import harvestfit.result.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Gathers the warnings of all the steps for one stock. This is the one place that decides which of them are minor. */
record StockWarnings(Stock stock, Set<Task> tasks, Adviser.Outcome advised) {
    List<Warning> of(Analyses analyses, List<Review.Sensitivity> runs, Computed computed) {
        Status status = advised.advice().status();
        List<Warning> all = new ArrayList<>(stock.warnings);
        all.addAll(analyses.warnings());
        all.addAll(advised.warnings());
        if (status != null) {
            all.addAll(Sensitivities.warnings(runs, status));
        }
        all.addAll(UnusedSettings.of(stock, tasks, advised.advice().quota()));
        boolean besideQuota = tasks.contains(Task.ADVISE) && !stock.restsOn(Status.Basis.GIVEN);
        for (Warning warning : computed.diagnosis().warnings()) {
            all.add(warning.ofLeastSquares(besideQuota && !affectsQuota(warning, computed)));
        }
        return List.copyOf(all);
    }

    /** Unless all parameters are given, a warning of the least-squares fit affects a quota only if that uses a forecast beyond the range of the data. */
    private boolean affectsQuota(Warning warning, Computed computed) {
        return advised.quota().usesForecast()
                && warning.is(Warning.Code.EXTRAPOLATION)
                && computed.isOfForecast(warning);
    }
}
