package harvestfit.advice;

import harvestfit.data.Inline;
import harvestfit.fit.Interval;
import harvestfit.model.ModelError;
import org.jspecify.annotations.Nullable;

/**
 * An escapement goal in full.
 *
 * @param run the next run, with its 80% range
 * @param weakRun the run that is exceeded as often as the caution asks
 * @param source with {@code harvestRate}: null in a result from before they were kept
 * @param harvestRate the share of the run that can be taken year after year, with the goal left to spawn
 */
public record Goal(
        YieldProfile profile,
        Interval run,
        double weakRun,
        @Nullable RunSource source,
        @Nullable Interval harvestRate) {

    /**
     * The chance of 90% of MSY at each of some escapements.
     *
     * @param from with {@code to}: the escapements whose chance is near the best
     */
    public record YieldProfile(double from, double to, double[] escapements, double[] chances) implements Inline {}

    /** Where the run behind the quota comes from. */
    public enum RunSource {
        /** The forecast that is checked on unseen seasons. */
        FORECAST,
        /** The stock-recruit model behind the goal, where the ages are known but not the returns at each. */
        MODEL,
        /** The recruits of the last broods. Without the ages at return, the run of a particular year cannot be forecast. */
        AVERAGE
    }

    /** The surplus of the run that a share of outcomes lie below. Each half of the run's distribution is taken as lognormal. */
    public double surplusOver(double toLeave, double share) {
        double end = share < 0.5 ? run.lower() : run.upper();
        double power = Math.abs(ModelError.score(share)) / ModelError.score(0.9);
        return Math.max(0, run.estimate() * Math.pow(end / run.estimate(), power) - toLeave);
    }
}
