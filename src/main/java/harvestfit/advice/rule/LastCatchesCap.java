package harvestfit.advice.rule;

import harvestfit.advice.Bound;
import harvestfit.advice.Constraint;
import harvestfit.advice.Evidence;
import harvestfit.advice.Reason;
import harvestfit.advice.Rounding;
import harvestfit.advice.Term;
import harvestfit.advice.constraint.EffortCutLimit;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Where the {@link EffortRule} cuts effort, the expected catch is at most the largest of the last cycle, or of the last two
 * seasons. A forecast tends towards the long-term mean, so after a lasting fall it can lie far above what is now caught.
 */
record LastCatchesCap() implements Constraint {
    @Override
    public Optional<Bound> bound(Evidence evidence) {
        Optional<CatchTrend> trend = CatchTrend.of(evidence.catches());
        if (EffortRule.multiple(trend, evidence) >= 1 || EffortCutLimit.share(evidence) == 0) {
            return Optional.empty();
        }
        double[] logs = evidence.catches().logsAboveZero();
        int cycle = trend.map(CatchTrend::cycle).orElse(0);
        int seasons = Math.min(logs.length, Math.max(2, cycle));
        return Bound.atMost(
                Reason.LAST_CATCHES,
                Math.exp(StatUtils.max(logs, logs.length - seasons, seasons)),
                Rounding.Precision.ESTIMATE,
                List.of(Term.Name.SEASONS.is(seasons)));
    }
}
