package harvestfit.advice;

import com.fasterxml.jackson.annotation.JsonProperty;
import harvestfit.data.Inline;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The most to take next season. What does not apply is null, or NaN.
 *
 * @param baseline what the rule and the limits on change started from; null in a result of an older release
 * @param crops the quota under a poor, usual and rich crop; empty where there is none, or where it is known
 * @param interim what was assumed until the season, where that is not the next
 * @param lastSeason null in a result of an older release
 */
public record Quota(
        int season,
        Allowance allowance,
        Derivation derivation,
        Escapement spawning,
        Recent recent,
        Baseline.@Nullable Use baseline,
        List<ForScenario> crops,
        @Nullable Interim interim,
        @Nullable LastSeason lastSeason) {

    /** A change smaller than this is called no change. It is a convention: such a change rounds to 0 in steps of 5%. */
    private static final double SAME = 0.025;

    /**
     * @param change the share above or below the recent catch
     * @param effort the multiple of present effort, where there is no index; the catch is then what that should take
     * @param parts they add up to the catch; null in a result from before a quota was divided
     */
    public record Allowance(
            @JsonProperty("catch") double catchKey,
            double change,
            double effort,
            @Nullable List<Part> parts) implements Inline {}

    /** What the rule's catch rests on. */
    public enum Basis {
        MODEL,
        INDEX,
        CATCH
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
    public record ForScenario(
            String name,
            String covariates,
            @JsonProperty("catch") double catchKey) {}

    /** The catch that was assumed in each season from one on, until that of the quota. */
    public record Interim(int from, @JsonProperty("catch") double catchKey) {}

    /**
     * @param kind null in a result of an older release
     * @param share of the quota, before any rounding
     */
    public record Part(String name, @JsonProperty("catch") double catchKey, Split.@Nullable Kind kind, double share) {
        /** Whether it has a floor that the quota was too small to meet. */
        public boolean isBelowFloor(double quota) {
            return kind == Split.Kind.AT_LEAST && catchKey < share * quota * (1 - 1e-9);
        }
    }

    /** @param scenarios the season under each covariate that is worth a quota of its own */
    public static Quota of(
            int season,
            Policy policy,
            Evidence evidence,
            List<Scenario> scenarios,
            @Nullable Interim interim,
            Split split,
            LastSeason lastSeason) {
        Recent recent = evidence.recent();
        Decision decision = policy.decide(evidence);
        double amount = decision.amount();
        double change = recent.mean() > 0 ? amount / recent.mean() - 1 : Double.NaN;
        List<ForScenario> crops = scenarios.stream()
                .map(one -> new ForScenario(
                        one.name(),
                        one.described(),
                        policy.decide(evidence.under(one.prospect())).amount()))
                .toList();
        Baseline.Start ofRule = decision.proposal().workings().lines().stream()
                .flatMap(term -> recent.baseline().startOf(term).stream())
                .findFirst()
                .orElse(null);
        return new Quota(
                season,
                new Allowance(amount, change, decision.effort(), split.of(amount, recent.whole())),
                Derivation.of(decision, evidence),
                decision.proposal().escapement(),
                recent,
                new Baseline.Use(ofRule, policy.startsOfLimits(evidence)),
                crops,
                interim,
                lastSeason);
    }

    /** The most to take. */
    public double amount() {
        return allowance.catchKey;
    }

    /** The steps from the rule's catch to the quota. A result that was stored without them has only its last limit. */
    public List<Adjustment> steps() {
        List<Adjustment> kept = derivation.adjustments();
        if (kept != null) {
            return kept;
        }
        if (Double.isNaN(derivation.unlimited()) || derivation.unlimited() == amount()) {
            return List.of();
        }
        Reason reason = derivation.limit() == Reason.NONE ? Reason.ROUNDING : derivation.limit();
        return List.of(new Adjustment(reason, derivation.unlimited(), amount(), List.of()));
    }

    /** Whether the advice limits effort. The catch is then the one that is expected at that effort, and is not a limit. */
    public boolean isOnEffort() {
        return !Double.isNaN(allowance.effort);
    }

    /** Whether the limit on a cut leaves it above the rule's own catch, even if a cap then lowered it again. */
    public boolean isHeldUp() {
        return amount() > derivation.unlimited() && step(Reason.CUT).isPresent();
    }

    /** The step that has this reason, or empty if that constraint did not change the catch. */
    public Optional<Adjustment> step(Reason reason) {
        return steps().stream().filter(step -> step.reason() == reason).findFirst();
    }

    public List<Part> divided() {
        return Objects.requireNonNullElse(allowance.parts, List.of());
    }

    /** Whether its catch follows the forecast that is checked on unseen seasons. In a result that names no source of the run, it is assumed to. */
    public boolean usesForecast() {
        Goal goal = spawning.goal();
        if (goal == null) {
            return derivation.basis() == Basis.CATCH && !isByOwnRule();
        }
        return goal.source() == Goal.RunSource.FORECAST || goal.source() == null;
    }

    /** Whether a program's own rule proposed it, so that nothing is known of how that rule performs. */
    public boolean isByOwnRule() {
        return derivation.sum().ownRule() != null;
    }

    /** Whether it is the catch for an average run, and not for a forecast one. */
    public boolean isForAverageRun() {
        Goal goal = spawning.goal();
        return goal != null && goal.source() == Goal.RunSource.AVERAGE;
    }

    public Direction direction() {
        return Direction.of(allowance.change);
    }
}
