package harvestfit.family.herd;

import harvestfit.advice.Cap;
import harvestfit.advice.Evidence;
import harvestfit.advice.HarvestRule;
import harvestfit.advice.Proposal;
import harvestfit.advice.Prospect;
import harvestfit.advice.Quota;
import harvestfit.advice.Term;
import harvestfit.advice.Workings;
import harvestfit.model.Draw;
import harvestfit.model.Population;
import java.util.ArrayList;
import java.util.List;

/**
 * The quota of a counted herd: N (1 - (target / N)^pace / growth), which closes a share of the gap to the target each season. Without a target it is the harvest that holds the herd level.
 *
 * @param pace 0 where there is no target
 * @param most the animals that the law allows, or NaN
 */
record HerdRule(double pace, double most) implements HarvestRule {
    /** Less caution aims below the target, but at no higher percentile of the harvest than this. */
    private static final double BOLDEST = 0.65;

    /** The factor by which each draw would grow in a season. Crowding is by the animals that a steady harvest leaves, which a second pass finds closely enough. */
    static double growth(Prospect next, int place) {
        Population herd = next.draws().get(place).population();
        double[] mean = next.meanCovariates();
        double size = next.stocks()[place];
        double left = size * size / herd.steady(size, mean, mean).stock();
        return herd.steady(left, mean, mean).stock() / left;
    }

    static double harvest(Prospect next, int place, double pace) {
        Draw draw = next.draws().get(place);
        double size = next.stocks()[place];
        double growth = growth(next, place);
        double level = draw.afterHarvest() ? size / growth : size;
        return size * (1 - Math.pow(draw.reference() / level, pace) / growth);
    }

    @Override
    public Proposal propose(Evidence evidence) {
        Prospect next = evidence.next();
        // A target can be missed either way, so the usual caution aims straight at it, and more caution above it.
        double share = (1 - evidence.caution()) * (pace > 0 ? 0.5 / (1 - Evidence.USUAL_CAUTION) : 1);
        double byModel = Math.max(0, next.over(i -> harvest(next, i, pace)).at(Math.min(BOLDEST, share)));
        List<Cap> caps = new ArrayList<>(
                Cap.noRise(evidence.trends().hold().or(evidence.status().failedCheck()), evidence.recent(), 1));
        caps.add(new Cap(Quota.Limit.SHARE_OF_COUNT, most));
        double discount = evidence.trends().discount();
        return Proposal.of(
                pace > 0 ? Quota.Kind.HERD_TARGET : Quota.Kind.STEADY_HERD,
                byModel * discount,
                evidence.limits(),
                caps,
                Workings.of(evidence.caution(), byModel, discount, Term.Name.PACE.is(pace)));
    }
}
