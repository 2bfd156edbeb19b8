package harvestfit.family.herd;

import harvestfit.advice.Cap;
import harvestfit.advice.Evidence;
import harvestfit.advice.HarvestRule;
import harvestfit.advice.Proposal;
import harvestfit.advice.Prospect;
import harvestfit.advice.Quantiles;
import harvestfit.advice.Quota;
import harvestfit.advice.Term;
import harvestfit.advice.Workings;
import harvestfit.data.NumberRange;
import harvestfit.model.Draw;
import harvestfit.model.Population;
import harvestfit.model.Search;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The quota of a counted herd: N (1 - (target / N)^pace / growth), which closes a share of the gap to the target each season. Without a target it is the harvest that holds the herd level.
 *
 * @param aim the target over the draws' reference level. Inside a range the herd is held level
 * @param pace 0 where there is no target
 * @param most the animals that the law allows, or NaN
 * @param floor over the reference level, or NaN
 */
record HerdRule(NumberRange aim, double pace, double most, double floor, double floorRisk) implements HarvestRule {
    /** Less caution aims below the target, but at no higher percentile of the harvest than this. */
    private static final double BOLDEST = 0.65;

    /** The factor by which a draw would grow in a season, were it held at a size. Crowding is by the animals that a steady harvest leaves, which a second pass finds closely enough. */
    static double growth(Prospect next, int place, double size) {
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
        double level = (draw.afterHarvest() ? size / growth(next, place) : size) / draw.reference();
        double gap = Search.within(level, aim.low(), aim.high()) / level;
        if (gap == 0) {
            return size;
        }
        double step = Math.pow(gap, pace);
        // A count before the hunt is reached only after the next growth, which is that of a herd of the size aimed at.
        return size * (1 - step / growth(next, place, draw.afterHarvest() ? size : step * size));
    }

    /** The largest harvest after which the next count falls below the floor no more often than the risk allows. */
    private double aboveFloor(Prospect next) {
        DoubleUnaryOperator margin =
                amount -> Quantiles.of(next.after().apply(amount)).at(floorRisk) - floor;
        if (Double.isNaN(floor) || margin.applyAsDouble(next.stock()) >= 0) {
            return Double.NaN;
        }
        return margin.applyAsDouble(0) <= 0 ? 0 : Search.root(margin, 0, next.stock());
    }

    @Override
    public Proposal propose(Evidence evidence) {
        Prospect next = evidence.next();
        // A target can be missed either way, so the usual caution aims straight at it, and more caution above it.
        double share = (1 - evidence.caution()) * (pace > 0 ? 0.5 / (1 - Evidence.USUAL_CAUTION) : 1);
        double byModel = Math.max(0, next.over(i -> harvest(next, i)).at(Math.min(BOLDEST, share)));
        List<Cap> caps =
                List.of(new Cap(Quota.Limit.SHARE_OF_COUNT, most), new Cap(Quota.Limit.FLOOR, aboveFloor(next)));
        double discount = evidence.trends().discount();
        return Proposal.of(
                pace > 0 ? Quota.Kind.HERD_TARGET : Quota.Kind.STEADY_HERD,
                byModel * discount,
                evidence.limits().from(evidence.recent(), evidence.trends().holds(evidence.recent())),
                caps,
                Workings.of(evidence.caution(), byModel, discount, Term.Name.PACE.is(pace)));
    }
}
