package harvestfit.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A model that, once fitted, says how a stock answers to harvest. */
public interface PopulationModel extends Model {
    /**
     * The stock as a map that can be projected.
     *
     * @param states the hidden state in each past season, for a {@link LatentModel}
     * @param sigma the standard deviation that the fit found on the error scale, relative to a typical observation
     */
    Population population(double[] values, double[][] states, double sigma);

    History history(double[] values, double[][] states);

    Description describe();

    /** The values that take all crowding out of the model. */
    Map<String, Double> withoutCrowding();

    /**
     * Whether the stock that crowds is the noisy past of the series itself. A random walk then passes the usual test
     * for crowding far too often, so a stricter one applies.
     */
    default boolean crowdsItself() {
        return false;
    }

    /** The same model without a constraint that the estimates keep to, but that the truth may not. */
    default Optional<Model> relaxed() {
        return Optional.empty();
    }

    /** Whether one evaluation costs so much that resampling and starts are fewer by default. */
    default boolean isCostly() {
        return false;
    }

    /** Figures that only this family has. */
    default List<Diagram> exhibits(double[] values) {
        return List.of();
    }
}
