package harvestfit.advice;

import harvestfit.data.NumberText;
import harvestfit.fit.Interval;
import harvestfit.model.Draw;
import harvestfit.model.Population;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * The quota of a counted herd: N (1 - (target / N)^pace / growth), which closes a share of the gap to the target each
 * season. Without a target it is the harvest that holds the herd level.
 */
public final class HerdRule {
    private final Projector projector;
    private final Settings settings;
    private final double[] sizes;
    private final double[] growths;

    /**
     * @param reference the target or, without one, the last count
     * @param most the animals that the law allows, or NaN
     */
    public record Settings(double reference, boolean hasTarget, double pace, double most, boolean indexed) {}

    public HerdRule(Projector projector, Settings settings) {
        this.projector = projector;
        this.settings = settings;
        sizes = projector.stocks();
        double[] mean = projector.timeline().environment().mean();
        growths = new double[sizes.length];
        for (int i = 0; i < sizes.length; i++) {
            // Crowding is by the animals that a steady harvest leaves, which a second pass finds closely enough.
            Population herd = projector.draws().get(i).population();
            double left =
                    sizes[i] * sizes[i] / herd.steady(sizes[i], mean, mean).stock();
            growths[i] = herd.steady(left, mean, mean).stock() / left;
        }
    }

    private double harvest(int place, double pace) {
        Draw draw = projector.draws().get(place);
        double level = draw.afterHarvest() ? sizes[place] / growths[place] : sizes[place];
        return sizes[place] * (1 - Math.pow(draw.reference() / level, pace) / growths[place]);
    }

    public Quota quota(Status status, Recent recent, Surveys surveys, HarvestControlRule control) {
        double pace = settings.hasTarget ? settings.pace : 0;
        // A target can be missed either way, so the usual caution aims straight at it, and more caution above it.
        double share = settings.hasTarget
                ? 0.5 * (1 - control.caution()) / (1 - HarvestControlRule.USUAL_CAUTION)
                : 1 - control.caution();
        double wanted = surveys.discount()
                * Math.max(0, Quantiles.of(sizes.length, i -> harvest(i, pace)).at(Math.min(0.65, share)));
        Quota.Limit hold = surveys.hold().or(status.failedCheck());
        HarvestControlRule.Limited limited =
                control.limit(wanted, recent, hold, 1).atMost(settings.most, Quota.Limit.SHARE_OF_COUNT);
        return Quota.of(
                        projector.timeline().season(),
                        settings.hasTarget ? Quota.Kind.HERD_TARGET : Quota.Kind.STEADY_HERD,
                        wanted,
                        limited,
                        recent,
                        settings.hasTarget
                                ? "The quota takes the herd's growth, and closes " + NumberText.percent(pace)
                                        + " of the gap to the target"
                                : "With no target, the quota is a little below the harvest that holds the herd level")
                .with(
                        Double.NaN,
                        List.of(),
                        new Quota.Workings(
                                control.caution(),
                                wanted / surveys.discount(),
                                Double.NaN,
                                1,
                                surveys.discount(),
                                Double.NaN));
    }

    /** @param counted each draw's stock ratio at the last count */
    public Herd herd(double[] counted, Quota quota) {
        double[] next = projector.ratios(quota.catchKey())[0];
        Function<double[], Interval> inUnit = ratios ->
                Quantiles.of(ratios.length, i -> ratios[i] * settings.reference).interval();
        ToDoubleFunction<double[]> below =
                ratios -> settings.hasTarget ? Quantiles.of(ratios).shareBelow(1) : Double.NaN;
        return new Herd(
                inUnit.apply(counted),
                Quantiles.of(growths).interval(),
                Quantiles.of(sizes.length, i -> Math.max(0, harvest(i, 0))).interval(),
                settings.hasTarget ? settings.reference : Double.NaN,
                below.applyAsDouble(counted),
                inUnit.apply(next),
                below.applyAsDouble(next),
                settings.pace,
                projector.draws().get(0).afterHarvest(),
                settings.indexed);
    }
}
