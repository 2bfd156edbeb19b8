package harvestfit.advice;

import com.fasterxml.jackson.annotation.JsonProperty;
import harvestfit.fit.Interval;
import harvestfit.model.ModelError;
import harvestfit.text.Language;
import java.util.List;
import java.util.Objects;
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
 * @param parts they add up to the catch; null in a result from before a quota was divided
 * @param surplus the run less the escapement goal, and at least 0. It follows from those two, so an older result has it as well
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
        List<ForScenario> crops,
        @Nullable Goal goal,
        @Nullable Workings workings,
        @Nullable Interim interim,
        @Nullable List<Part> parts,
        @Nullable Interval surplus) {

    public Quota {
        if (goal != null && escapement != null) {
            double toLeave = escapement.estimate();
            surplus = new Interval(
                    goal.surplusOver(toLeave, 0.5), goal.surplusOver(toLeave, 0.025), goal.surplusOver(toLeave, 0.975));
        }
    }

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
        /** Only in stored results. */
        CARRY_ON(Basis.MODEL),
        ESCAPEMENT_GOAL(Basis.MODEL),
        BEST_TUNED_RULE(Basis.MODEL),
        HOCKEY_STICK(Basis.MODEL),
        CONSTANT_RATE(Basis.MODEL),
        RB(Basis.INDEX),
        RFB(Basis.INDEX),
        INDEX_TREND(Basis.INDEX),
        CATCH_TREND(Basis.CATCH);

        final Basis basis;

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
        /** Only in stored results. */
        HARVESTED_HARD,
        STAYS_CLOSED,
        /** Only in stored results. */
        FAILED_CHECK,
        STALE_INDEX,
        SUDDEN_CHANGE,
        EFFORT_ALONE,
        SHARE_OF_STOCK,
        SHARE_OF_COUNT,
        WHOLE_STOCK,
        LAST_CATCHES,
        FLOOR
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

    /**
     * An escapement goal in full.
     *
     * @param from with {@code to}: the escapements whose chance of 90% of MSY is near the best
     * @param chances of 90% of MSY at each of the {@code escapements}
     * @param run the next run, with its 80% range
     * @param weakRun the run that is exceeded as often as the caution asks
     * @param source with {@code harvestRate}: null in a result from before they were kept
     * @param harvestRate the share of the run that can be taken year after year, with the goal left to spawn
     */
    public record Goal(
            double from,
            double to,
            double[] escapements,
            double[] chances,
            Interval run,
            double weakRun,
            @Nullable RunSource source,
            @Nullable Interval harvestRate) {

        /** The surplus of the run that a share of outcomes lie below. Each half of the run's distribution is taken as lognormal. */
        public double surplusOver(double toLeave, double share) {
            double end = share < 0.5 ? run.lower() : run.upper();
            double power = Math.abs(ModelError.score(share)) / ModelError.score(0.9);
            return Math.max(0, run.estimate() * Math.pow(end / run.estimate(), power) - toLeave);
        }
    }

    /** Where the run behind a salmon quota comes from. */
    public enum RunSource {
        /** The forecast that is checked on unseen seasons. */
        FORECAST,
        /** The stock-recruit model behind the goal, where the ages are known but not the returns at each. */
        MODEL,
        /** The recruits of the last broods. Without the ages at return, the run of a particular year cannot be forecast. */
        AVERAGE
    }

    /** @param toLeave the goal, with the 95% range of the spawners at MSY */
    public record Escapement(Interval toLeave, Goal goal) {}

    /** The catch that was assumed in each season from one on, until that of the quota. */
    public record Interim(int from, @JsonProperty("catch") double catchKey) {}

    /** @param scenarios the season under each covariate that is worth a quota of its own */
    public static Quota of(
            int season,
            HarvestRule rule,
            Evidence evidence,
            List<Scenario> scenarios,
            @Nullable Interim interim,
            Split split) {
        Recent recent = evidence.recent();
        Proposal proposal = rule.propose(evidence);
        Proposal.Allowed allowed = proposal.allowed(evidence);
        Escapement escapement = proposal.escapement();
        boolean effortHeld = allowed.limit() == Limit.RISE && Double.isFinite(proposal.effort());
        return new Quota(
                season,
                proposal.rule().basis,
                allowed.amount(),
                recent.mean() > 0 ? allowed.amount() / recent.mean() - 1 : Double.NaN,
                effortHeld ? allowed.amount() / evidence.next().expected() : proposal.effort(),
                escapement == null ? null : escapement.toLeave,
                proposal.rule(),
                reason(proposal, allowed.limit()),
                recent,
                allowed.limit(),
                proposal.amount(),
                scenarios.stream()
                        .map(one -> new ForScenario(
                                one.name(),
                                one.described(),
                                rule.propose(evidence.under(one.prospect()))
                                        .allowed(evidence.under(one.prospect()))
                                        .amount()))
                        .toList(),
                escapement == null ? null : escapement.goal,
                proposal.workings()
                        .withChances(
                                evidence.chanceTooHard(allowed.amount()), evidence.chanceTooHard(proposal.amount())),
                interim,
                split.of(allowed.amount(), recent.whole()),
                null);
    }

    private static String reason(Proposal proposal, Limit limit) {
        String rule = proposal.workings().sentence(proposal.rule(), Language.ENGLISH);
        if (limit == Limit.NONE) {
            return rule;
        }
        String held = Language.ENGLISH.say("limit", limit);
        return rule.substring(0, rule.length() - 1) + "; " + Character.toLowerCase(held.charAt(0)) + held.substring(1);
    }

    public record Part(String name, @JsonProperty("catch") double catchKey) {}

    public List<Part> divided() {
        return Objects.requireNonNullElse(parts, List.of());
    }

    /** Whether its catch follows the forecast that is checked on unseen seasons. A salmon quota in a result that names no source is assumed to follow it. */
    public boolean usesForecast() {
        return goal == null ? basis == Basis.CATCH : goal.source == RunSource.FORECAST || goal.source == null;
    }

    /** Whether it is the catch for an average run of salmon, and not for a forecast one. */
    public boolean isForAverageRun() {
        return goal != null && goal.source == RunSource.AVERAGE;
    }

    public Direction direction() {
        return Direction.of(change);
    }
}
