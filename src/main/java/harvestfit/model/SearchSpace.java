package harvestfit.model;

import java.util.List;

/** The quantities that a search moves, where other ones than the model's own make its limits plain bounds. */
public interface SearchSpace {
    /** One for each parameter of the model, in the same place. */
    List<Parameter> axes();

    /** Turns a point on the axes into the model's values, in place. */
    default void toModel(double[] point) {}

    /** The reverse of {@link #toModel}. */
    default void fromModel(double[] values) {}

    /** Whether {@link #toAxisSlopes} covers all that {@link #toModel} does. */
    default boolean hasExactSlopes() {
        return true;
    }

    /**
     * Turns the slopes of some quantities by the model's values into slopes by the axes, in place.
     *
     * @param slopes a row for each parameter, a column for each quantity
     */
    default void toAxisSlopes(double[] values, double[][] slopes) {}
}
