package harvestfit.advice.constraint;

import harvestfit.advice.Bound;
import harvestfit.advice.Constraint;
import harvestfit.advice.Evidence;
import harvestfit.advice.IndexTrends;
import harvestfit.advice.Reason;
import harvestfit.advice.Term;
import java.util.Optional;

/** Each season without a survey reduces a rise by an equal part. Once the index is out of date, no rise is allowed. */
public record MissedSurveyHold(LimitStart start) implements Constraint {
    private static final Fading ALLOWED = new Fading(0, IndexTrends.STALE);

    @Override
    public Optional<Bound> bound(Evidence evidence) {
        int missed = evidence.trends().missed();
        return Bound.shareAbove(
                Reason.STALE_INDEX, start.noRise(evidence), ALLOWED.at(missed), Term.Name.MISSED_SURVEYS.is(missed));
    }
}
