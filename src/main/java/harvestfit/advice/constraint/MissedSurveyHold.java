package harvestfit.advice.constraint;

import harvestfit.advice.Bound;
import harvestfit.advice.Constraint;
import harvestfit.advice.Evidence;
import harvestfit.advice.IndexTrends;
import harvestfit.advice.Reason;
import harvestfit.advice.Term;
import java.util.Optional;

/** Each season without a survey takes an equal part off a rise, until the index is stale and none is left. */
public record MissedSurveyHold(Baseline baseline) implements Constraint {
    private static final Fading ALLOWED = new Fading(0, IndexTrends.STALE);

    @Override
    public Optional<Bound> bound(Evidence evidence) {
        int missed = evidence.trends().missed();
        return Bound.shareAbove(
                Reason.STALE_INDEX, baseline.noRise(evidence), ALLOWED.at(missed), Term.Name.MISSED_SURVEYS.is(missed));
    }
}
