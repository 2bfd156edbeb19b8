package harvestfit.advice;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A rule's own catch, and what may hold it back.
 *
 * @param effort the multiple of present effort, where the advice is on effort; else NaN
 */
public record Proposal(
        Quota.Kind rule,
        double amount,
        ChangeLimits.Bounds limits,
        List<Cap> caps,
        Workings workings,
        double effort,
        Quota.@Nullable Escapement escapement) {
    /** An estimate deserves no more digits, while a sum or a limit that a reader can check keeps those that it needs. */
    private static final int ESTIMATE_DIGITS = 3;

    private static final int EXACT_DIGITS = 5;

    /** A catch that may be taken, and what held it back from the rule's own. */
    public record Allowed(double amount, Quota.Limit limit) {
        private Allowed atMost(double most, Quota.Limit reason) {
            return amount > most ? new Allowed(most, reason) : this;
        }
    }

    public static Proposal of(
            Quota.Kind rule, double amount, ChangeLimits.Bounds limits, List<Cap> caps, Workings workings) {
        return new Proposal(rule, amount, limits, caps, workings, Double.NaN, null);
    }

    Proposal withEffort(double multiple) {
        return new Proposal(rule, amount, limits, caps, workings, multiple, escapement);
    }

    public Proposal leaving(Quota.Escapement goal) {
        return new Proposal(rule, amount, limits, caps, workings, effort, goal);
    }

    /** The one place where the limits on change are applied, then the caps, and then the rounding. */
    public Allowed allowed(Evidence evidence) {
        Allowed allowed = new Allowed(amount, Quota.Limit.NONE).atMost(limits.most(), Quota.Limit.RISE);
        for (Hold hold : limits.holds()) {
            allowed = allowed.atMost(hold.applyTo(allowed.amount), hold.reason());
        }
        if (allowed.amount < limits.least()) {
            allowed = new Allowed(limits.least(), Quota.Limit.CUT);
        }
        double ceiling = Double.isNaN(limits.most()) ? Double.POSITIVE_INFINITY : limits.most();
        for (Cap cap : Stream.concat(caps.stream(), evidence.next().wholeStock().stream())
                .toList()) {
            allowed = allowed.atMost(cap.most(), cap.reason());
            ceiling = cap.most() < ceiling ? cap.most() : ceiling;
        }
        return new Allowed(
                rounded(
                        allowed,
                        digits(allowed.limit, evidence),
                        ceiling,
                        evidence.recent().whole()),
                allowed.limit);
    }

    /** All the digits are kept where the amount follows from figures that the user gave. */
    private int digits(Quota.Limit limit, Evidence evidence) {
        boolean given = !evidence.limits().equals(ChangeLimits.NONE)
                || !Double.isNaN(evidence.recent().lastQuota());
        boolean exact =
                switch (limit) {
                    case RISE, CUT -> given;
                    case SHARE_OF_COUNT -> true;
                    default -> false;
                };
        return exact || rule == Quota.Kind.RB || rule == Quota.Kind.RFB ? EXACT_DIGITS : ESTIMATE_DIGITS;
    }

    /** A quota is rounded down, but never past the limit on a cut. The catch that some effort should take is rounded to the nearest. */
    private double rounded(Allowed allowed, int digits, double ceiling, boolean whole) {
        boolean nearest = Double.isFinite(effort) && allowed.limit == Quota.Limit.NONE;
        double rounded = round(allowed.amount, digits, nearest ? RoundingMode.HALF_UP : RoundingMode.DOWN, whole);
        if (rounded < limits.least() && allowed.amount >= limits.least()) {
            double raised = round(limits.least(), digits, RoundingMode.UP, whole);
            return raised <= ceiling * (1 + 1e-12) ? raised : rounded;
        }
        return rounded;
    }

    /** Whole animals keep all their digits where they are exact. */
    private static double round(double value, int digits, RoundingMode mode, boolean whole) {
        if (!Double.isFinite(value)) {
            return value;
        }
        BigDecimal clean = new BigDecimal(value, new MathContext(12));
        BigDecimal shortened = whole && digits == EXACT_DIGITS ? clean : clean.round(new MathContext(digits, mode));
        return (whole ? shortened.setScale(0, mode) : shortened).doubleValue();
    }
}
