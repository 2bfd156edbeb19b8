package harvestfit.family.herd;

import harvestfit.advice.Evidence;
import harvestfit.advice.HarvestRule;
import harvestfit.advice.Policy;
import harvestfit.advice.Proposal;
import harvestfit.advice.Prospect;
import harvestfit.advice.Quota;
import harvestfit.advice.Target;
import harvestfit.advice.Term;
import harvestfit.advice.Workings;
import harvestfit.advice.constraint.CutLimit;
import harvestfit.advice.constraint.LimitStart;
import harvestfit.advice.constraint.MissedSurveyHold;
import harvestfit.advice.constraint.RiseLimit;
import harvestfit.advice.constraint.UnitChangeHold;
import harvestfit.model.Draw;
import harvestfit.model.Population;

/**
 * The quota of a counted herd: N (1 - (target / N)^pace / growth), which closes a share of the gap to the target each
 * season. Inside a range, and without a target, it is the harvest that holds the herd level.
 *
 * @param unit the count that the reference level of the draws stands for
 * @param pace 0 where there is no target
 */
record HerdRule(Target.Counted target, double unit, double pace) implements HarvestRule {
    /** Less caution aims below the target, but at no higher percentile of the harvest than this. It is a convention, and acts only at a caution below 0.675. */
    private static final double BOLDEST = 0.65;

    /** The rule with its limits on change. It has no limit on a rise or a cut unless the user sets one. */
    Policy policy() {
        return Policy.of(
                this,
                RiseLimit.IF_GIVEN,
                new MissedSurveyHold(LimitStart.HARVEST),
                new UnitChangeHold(LimitStart.HARVEST),
                CutLimit.IF_GIVEN);
    }

    /** The factor by which a draw would grow in a season, were it held at a size. Crowding is by the animals that a steady harvest leaves, which a second pass finds closely enough. */
    private static double growth(Prospect next, int place, double size) {
        Population herd = next.draws().get(place).population();
        double[] mean = next.meanCovariates();
        double left = size * size / herd.steady(size, mean, mean).stock();
        return herd.steady(left, mean, mean).stock() / left;
    }

    static double growth(Prospect next, int place) {
        return growth(next, place, next.stocks()[place]);
    }

    private double harvest(Prospect next, int place) {
        Draw draw = next.draws().get(place);
        double size = next.stocks()[place];
        double count = unit * (draw.afterHarvest() ? size / growth(next, place) : size) / draw.reference();
        double gap = target.nearest(count) / count;
        if (gap == 0) {
            return size;
        }
        double step = Math.pow(gap, pace);
        // A count before the hunt is reached only after the next growth, which is that of a herd of the size aimed at.
        return size * (1 - step / growth(next, place, draw.afterHarvest() ? size : step * size));
    }

    @Override
    public Caution caution(Evidence evidence) {
        return Caution.ACTS;
    }

    @Override
    public Proposal propose(Evidence evidence) {
        Prospect next = evidence.next();
        // A target can be missed either way, so the usual caution aims straight at it, and more caution above it.
        double share = (1 - evidence.caution()) * (pace > 0 ? 0.5 / (1 - Evidence.USUAL_CAUTION) : 1);
        double byModel = Math.max(0, next.over(i -> harvest(next, i)).at(Math.min(BOLDEST, share)));
        double discount = evidence.trends().discount();
        double herd = next.stock();
        Workings workings = Workings.of(
                Workings.Factors.ofDraws(evidence.caution(), byModel, discount),
                Term.Name.PACE.is(pace),
                Term.Name.BEFORE_HUNT.is(herd),
                Term.Name.TO_LEAVE.is(herd - byModel),
                Term.Name.DISCOUNT.times(discount));
        return Proposal.of(pace > 0 ? "herd-target" : "steady-herd", Quota.Basis.MODEL, byModel * discount, workings);
    }
}
