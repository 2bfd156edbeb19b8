package harvestfit.advice;

import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.text.Language;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * ICES's rb and rfb rules for stocks of category 3: the last advice times r, f, b and a multiplier. The index is taken as it was given.
 *
 * @param lengthRatio f, the mean length in the catch over that at F = M; 1 in the rb rule
 * @param trigger the index below which b cuts the catch; NaN for the usual one
 */
record RatioRule(Quota.Kind kind, double multiplier, double lengthRatio, double trigger) implements HarvestRule {
    /** All of these are ICES's. The limits on change hold only while b is 1. */
    private static final int LATE = 2;

    private static final int EARLY = 3;
    private static final double TRIGGER_OVER_LOWEST = 1.4;
    private static final double RISE = 0.2;
    private static final double CUT = 0.3;

    private static final NamedRule.Value TRIGGER = new NamedRule.Value("trigger", Double.NaN, 1e-12, 1e15);

    static final NamedRule RB = new NamedRule(
            Quota.Kind.RB,
            List.of(new NamedRule.Value("multiplier", 0.5, 0.01, 2), TRIGGER),
            RatioRule::suits,
            values -> new RatioRule(
                    Quota.Kind.RB, values.applyAsDouble("multiplier"), 1, values.applyAsDouble("trigger")));

    static final NamedRule RFB = new NamedRule(
            Quota.Kind.RFB,
            List.of(
                    new NamedRule.Value("f", Double.NaN, 0.1, 3),
                    new NamedRule.Value("multiplier", 0.95, 0.01, 2),
                    TRIGGER),
            RatioRule::suits,
            values -> new RatioRule(
                    Quota.Kind.RFB,
                    values.applyAsDouble("multiplier"),
                    values.applyAsDouble("f"),
                    values.applyAsDouble("trigger")));

    RatioRule {
        InputException.require(!Double.isNaN(lengthRatio), Language.ENGLISH.say("error.no-length"));
    }

    private static boolean suits(Evidence evidence) {
        return EnumSet.of(Status.Basis.INDEX, Status.Basis.INDEX_TREND)
                        .contains(evidence.status().grounds())
                && index(evidence).isPresent();
    }

    /** Of the indices with values enough, the one that was seen last, and of those the longest. */
    private static Optional<Column> index(Evidence evidence) {
        return Column.leading(evidence.trends().all().stream()
                .map(IndexTrend::given)
                .filter(one -> one.present(one.length()).length >= LATE + EARLY)
                .toList());
    }

    @Override
    public Proposal propose(Evidence evidence) {
        Column column = index(evidence).orElseThrow();
        double[] index = column.present(column.length());
        Recent recent = evidence.recent();
        double late = StatUtils.mean(index, index.length - LATE, LATE);
        double early = StatUtils.mean(index, index.length - LATE - EARLY, EARLY);
        double last = index[index.length - 1];
        double level = Double.isNaN(trigger) ? TRIGGER_OVER_LOWEST * StatUtils.min(index) : trigger;
        double safeguard = Math.min(1, last / level);
        double base = recent.base();
        ChangeLimits limits =
                safeguard < 1 ? evidence.limits() : evidence.limits().or(RISE, CUT);
        Term[] terms = Stream.of(
                        (Double.isNaN(recent.lastQuota()) ? Term.Name.RECENT_CATCH : Term.Name.LAST_ADVICE).is(base),
                        Term.Name.INDEX_A.is(late),
                        Term.Name.INDEX_B.is(early),
                        Term.Name.RATIO_R.is(late / early),
                        Term.Name.LENGTH_F.is(lengthRatio),
                        Term.Name.LAST_INDEX.is(last),
                        Term.Name.INDEX_TRIGGER.is(level),
                        Term.Name.SAFEGUARD_B.is(safeguard),
                        Term.Name.MULTIPLIER.is(multiplier))
                .filter(term -> term.name() != Term.Name.LENGTH_F || kind == Quota.Kind.RFB)
                .toArray(Term[]::new);
        return Proposal.of(
                kind,
                base * late / early * lengthRatio * safeguard * multiplier,
                new ChangeLimits.Bounds(base * (1 - limits.cut()), base * (1 + limits.rise()), List.of()),
                List.of(),
                Workings.of(terms));
    }
}
