package harvestfit.model.curve;

import harvestfit.model.Parameter;
import harvestfit.text.Text;
import java.util.Optional;

/** Recruits a S f(S) from spawners S, where f falls with the crowding b and may have a shape c. */
public interface Curve {
    /** The name that --curve takes. */
    String name();

    /** The name in a sentence. */
    default String title() {
        return name();
    }

    /** The formula, in the letters a, b, c and S. */
    String formula();

    /** The logarithm of f. */
    double logSurvival(double spawners, double crowding, double shape);

    /** The slope of {@link #logSurvival} by the logarithm of the spawners. */
    default double elasticity(double spawners, double crowding, double shape) {
        double step = 1e-4;
        return (logSurvival(spawners * Math.exp(step), crowding, shape)
                        - logSurvival(spawners * Math.exp(-step), crowding, shape))
                / (2 * step);
    }

    /** The parameter c, for a curve that has one, given a typical number of spawners. */
    default Optional<Parameter> shape(double spawners) {
        return Optional.empty();
    }

    /** A plausible size of b, given a typical number of spawners. */
    default double usualCrowding(double spawners) {
        return 1 / spawners;
    }

    /** What a stands for. */
    default String meaningOfGrowth() {
        return Text.of("meaning.recruits-at-low-stock");
    }

    /** Whether its growth has no limit at low stocks, so that it has no MSY and is used only to forecast. */
    default boolean onlyForecasts() {
        return false;
    }

    /** Whether it has no kink. */
    default boolean isSmooth() {
        return true;
    }
}
