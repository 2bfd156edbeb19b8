package harvestfit.advice;

import harvestfit.data.Inline;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What is known of last season's decision: the advice that was given, and the quota that was really set. Both are
 * evidence, as the catches are. A rule or a limit on change that starts from an earlier amount takes it from here.
 *
 * @param lastQuota the quota that was really set, or NaN if it is not known
 * @param adopted whether that quota is the last advice, which the user said was adopted
 * @param lastAdvice the advice of the previous result, or NaN without one
 * @param lastAdviceSeason the season that it was for
 */
public record Baseline(
        double lastQuota,
        boolean adopted,
        double lastAdvice,
        @Nullable Integer lastAdviceSeason) implements Inline {
    public static final Baseline NONE = new Baseline(Double.NaN, false, Double.NaN, null);

    /** Where an amount came from. */
    public enum Source {
        /** The previous result. */
        LAST_ADVICE,
        /** The previous result, whose advice the user confirmed as the quota. */
        ADOPTED_ADVICE,
        /** The user, who gave a number or a column. */
        LAST_QUOTA,
        /** The table. */
        RECENT_CATCH
    }

    /** An amount that a rule or a limit starts from. */
    public record Start(Source source, double amount) {
        /** As it is listed among the figures of a limit. */
        public Term term() {
            return switch (source) {
                case LAST_ADVICE -> Term.Name.LAST_ADVICE.is(amount);
                case ADOPTED_ADVICE, LAST_QUOTA -> Term.Name.LAST_QUOTA.is(amount);
                case RECENT_CATCH -> Term.Name.RECENT_CATCH.is(amount);
            };
        }
    }

    /**
     * The amounts that one quota started from.
     *
     * @param rule null for a rule that multiplies no earlier amount
     * @param limits one for the limits on a rise and on a cut, or two where they differ, or none without such limits
     */
    public record Use(@Nullable Start rule, List<Start> limits) {}

    public static Baseline ofAdvice(double amount, int season) {
        return Double.isNaN(amount) ? NONE : new Baseline(Double.NaN, false, amount, season);
    }

    /**
     * With what the user said of the quota that was set.
     *
     * @param given that quota, or NaN
     * @param adviceAdopted whether the last advice is used as the quota if none is given
     */
    public Baseline withQuota(double given, boolean adviceAdopted) {
        boolean fromAdvice = Double.isNaN(given) && adviceAdopted && hasAdvice();
        return new Baseline(fromAdvice ? lastAdvice : given, fromAdvice, lastAdvice, lastAdviceSeason);
    }

    public boolean hasAdvice() {
        return !Double.isNaN(lastAdvice);
    }

    public boolean hasQuota() {
        return !Double.isNaN(lastQuota);
    }

    /** The last quota or, without one, the recent catch. */
    public Start quota(double recentCatch) {
        Source ofQuota = adopted ? Source.ADOPTED_ADVICE : Source.LAST_QUOTA;
        return hasQuota() ? new Start(ofQuota, lastQuota) : new Start(Source.RECENT_CATCH, recentCatch);
    }

    /** The last advice or, without it, the last quota, or else the recent catch. */
    public Start advice(double recentCatch) {
        return hasAdvice() ? new Start(Source.LAST_ADVICE, lastAdvice) : quota(recentCatch);
    }

    /** The amount and its source, if a listed figure of a rule or of a limit is one of the three amounts of a baseline. */
    Optional<Start> startOf(Term term) {
        return switch (term.name()) {
            case LAST_ADVICE -> Optional.of(advice(Double.NaN));
            case LAST_QUOTA -> Optional.of(quota(Double.NaN));
            case RECENT_CATCH -> Optional.of(new Start(Source.RECENT_CATCH, term.value()));
            default -> Optional.empty();
        };
    }
}
