package harvestfit.advice;

import com.fasterxml.jackson.annotation.JsonProperty;
import harvestfit.fit.Interval;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The most to take next season. What does not apply is null, or NaN.
 *
 * @param change the share above or below the recent catch
 * @param effort the multiple of present effort, where there is no index; the catch is then what that should take
 * @param escapement how many to leave to spawn
 * @param unlimited what the rule gave before any limit
 * @param crops the quota under a poor, usual and rich crop; empty where there is none, or where it is known
 * @param workings the terms of the rule's sum, where it has any
 * @param interim what was assumed until the season, where that is not the next
 */
public record Quota(
        int season,
        Basis basis,
        @JsonProperty("catch") double catchKey,
        double change,
        double effort,
        @Nullable Interval escapement,
        Kind rule,
        String reason,
        Recent recent,
        Limit limit,
        double unlimited,
        List<ForCrop> crops,
        @Nullable Goal goal,
        @Nullable Workings workings,
        @Nullable Interim interim) {

    /** A change smaller than this is no change to a manager. */
    private static final double SAME = 0.025;

    public enum Basis {
        MODEL,
        INDEX,
        CATCH
    }

    public enum Kind {
        MODEL_AND_INDEX(Basis.MODEL),
        /** The same by the model alone, where no index is recent. */
        POSTERIOR_PERCENTILE(Basis.MODEL),
        HERD_TARGET(Basis.MODEL),
        STEADY_HERD(Basis.MODEL),
        CARRY_ON(Basis.MODEL),
        ESCAPEMENT_GOAL(Basis.MODEL),
        BEST_TUNED_RULE(Basis.MODEL),
        INDEX_TREND(Basis.INDEX),
        CATCH_TREND(Basis.CATCH);

        private final Basis basis;

        Kind(Basis basis) {
            this.basis = basis;
        }
    }

    /** What held the quota back from the rule's own number. */
    public enum Limit {
        NONE,
        RISE,
        CUT,
        LOW_STOCK,
        HARVESTED_HARD,
        STAYS_CLOSED,
        FAILED_CHECK,
        STALE_INDEX,
        SUDDEN_CHANGE,
        EFFORT_ALONE,
        SHARE_OF_STOCK,
        SHARE_OF_COUNT;

        /** This reason to allow no rise or, if there is none, another. */
        public Limit or(Limit other) {
            return this == NONE ? other : this;
        }
    }

    public enum Direction {
        DOWN,
        SAME,
        UP;

        /** @param change a share above or below; NaN counts as none */
        public static Direction of(double change) {
            if (change > Quota.SAME) {
                return UP;
            }
            return change < -Quota.SAME ? DOWN : SAME;
        }
    }

    /** @param covariates the values that it stands for, in words */
    public record ForCrop(
            String name,
            String covariates,
            @JsonProperty("catch") double catchKey) {}

    /**
     * An escapement goal in full.
     *
     * @param from with {@code to}: the escapements whose chance of 90% of MSY is near the best
     * @param chances of 90% of MSY at each of the {@code escapements}
     * @param run the next run, with its 80% range
     * @param weakRun the run that is exceeded as often as the caution asks
     */
    public record Goal(double from, double to, double[] escapements, double[] chances, Interval run, double weakRun) {}

    /**
     * The unlimited catch is the geometric mean of the two catches, times the two factors.
     *
     * @param byIndex NaN where the model stands alone
     * @param chanceTooHard that the quota takes a larger share of the stock than MSY does, on the printed distribution
     */
    public record Workings(
            double caution, double byModel, double byIndex, double trend, double discount, double chanceTooHard) {}

    /** The catch that was assumed in each season from one on, until that of the quota. */
    public record Interim(int from, @JsonProperty("catch") double catchKey) {}

    static Quota of(
            int season, Kind rule, double wanted, HarvestControlRule.Limited limited, Recent recent, String reason) {
        double amount = recent.rounded(limited.amount());
        return new Quota(
                season,
                rule.basis,
                amount,
                recent.mean() > 0 ? amount / recent.mean() - 1 : Double.NaN,
                Double.NaN,
                null,
                rule,
                reason + held(limited.limit()),
                recent,
                limited.limit(),
                wanted,
                List.of(),
                null,
                null,
                null);
    }

    private static String held(Limit limit) {
        return switch (limit) {
            case NONE -> ".";
            case RISE -> "; the limit on a rise then lowers the quota.";
            case CUT -> "; the limit on a cut keeps the quota above that, so expect to cut again.";
            case LOW_STOCK -> "; but there is no rise while the stock is low.";
            case HARVESTED_HARD -> "; but there is no rise while the harvest is probably too hard already.";
            case FAILED_CHECK -> "; but there is no rise while the model fails its check of plausibility.";
            case STALE_INDEX -> "; but there is no rise without a recent survey.";
            case SUDDEN_CHANGE -> "; but there is no rise until the sudden change in the data is explained.";
            case EFFORT_ALONE -> "; but without a survey the quota stays within the largest recent catch.";
            case SHARE_OF_STOCK -> "; but no quota may take over two thirds of the stock.";
            case SHARE_OF_COUNT -> "; but the quota is held to the allowed share of the last count.";
            case STAYS_CLOSED -> "; but a closed season is not reopened while the stock is low.";
        };
    }

    public Direction direction() {
        return Direction.of(change);
    }

    Quota with(double multiple, List<ForCrop> byCrop, @Nullable Workings sum) {
        List<ForCrop> rounded = byCrop.stream()
                .map(crop -> new ForCrop(crop.name, crop.covariates, recent.rounded(crop.catchKey)))
                .toList();
        return new Quota(
                season,
                basis,
                catchKey,
                change,
                multiple,
                escapement,
                rule,
                reason,
                recent,
                limit,
                unlimited,
                rounded,
                goal,
                sum,
                interim);
    }

    Quota with(Interval toLeave, Goal whole) {
        return new Quota(
                season, basis, catchKey, change, effort, toLeave, rule, reason, recent, limit, unlimited, crops, whole,
                workings, interim);
    }

    public Quota after(@Nullable Interim assumed) {
        return new Quota(
                season,
                basis,
                catchKey,
                change,
                effort,
                escapement,
                rule,
                reason,
                recent,
                limit,
                unlimited,
                crops,
                goal,
                workings,
                assumed);
    }
}
