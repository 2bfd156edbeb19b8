package harvestfit.advice;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What one constraint allows for one stock: at most some catch, or at least some catch. */
public sealed interface Bound {
    Reason reason();

    /** The figures that it was worked out from. */
    List<Term> terms();

    double apply(double amount);

    /**
     * Keeps a rounded catch on the allowed side of this bound.
     *
     * @param amount the same catch before it was rounded, as it reaches this bound
     */
    double applyRounded(double rounded, double amount, Rounding rounding);

    /** A cap on the catch. It is empty if its level is NaN. */
    static Optional<Bound> atMost(Reason reason, double level, Rounding.Precision precision, List<Term> terms) {
        return Double.isNaN(level)
                ? Optional.empty()
                : Optional.of(new Upper(reason, Rounding.clean(level), 0, precision, terms));
    }

    /** Allows only a share of the catch above a level. It is empty if the level is NaN, or if the share is NaN or 1. */
    static Optional<Bound> shareAbove(Reason reason, double level, double share, Term... causes) {
        if (Double.isNaN(level) || !(share < 1)) {
            return Optional.empty();
        }
        List<Term> terms = Stream.concat(
                        Stream.of(causes), Stream.of(Term.Name.LEVEL.is(level), Term.Name.SHARE_ALLOWED.is(share)))
                .toList();
        return Optional.of(new Upper(reason, Rounding.clean(level), share, Rounding.Precision.ESTIMATE, terms));
    }

    /**
     * A limit on a cut. It is empty if its level is NaN.
     *
     * @param uncut the catch that the cut is measured from. This bound never raises a catch above that, even by rounding
     */
    static Optional<Bound> atLeast(
            Reason reason, double level, double uncut, Rounding.Precision precision, List<Term> terms) {
        return Double.isNaN(level)
                ? Optional.empty()
                : Optional.of(new Lower(reason, Rounding.clean(Math.min(level, uncut)), uncut, precision, terms));
    }

    /** @param share of the catch above the level that is allowed */
    record Upper(Reason reason, double level, double share, Rounding.Precision precision, List<Term> terms)
            implements Bound {
        @Override
        public double apply(double amount) {
            return amount > level ? level + share * (amount - level) : amount;
        }

        @Override
        public double applyRounded(double rounded, double amount, Rounding rounding) {
            return Math.min(rounded, rounding.down(Math.max(level, apply(amount)), precision));
        }
    }

    record Lower(Reason reason, double level, double uncut, Rounding.Precision precision, List<Term> terms)
            implements Bound {
        @Override
        public double apply(double amount) {
            return Math.max(amount, level);
        }

        @Override
        public double applyRounded(double rounded, double amount, Rounding rounding) {
            return Math.max(rounded, Math.min(rounding.up(level, precision), rounding.down(uncut, precision)));
        }
    }
}
