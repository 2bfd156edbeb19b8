package harvestfit.family.recruit;

import harvestfit.model.Description;
import harvestfit.model.Diagram;
import harvestfit.model.Parameter;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;

/** A stock-recruit curve with its parameters, which come first among those of its model. */
public interface Recruitment {
    List<Parameter> parameters();

    /** Starting values for the curve's own parameters. */
    double[] guess(int attempt, RandomGenerator random);

    /** Recruits as a function of spawners. */
    DoubleUnaryOperator at(double[] values);

    /** The same function, made cheap enough for long simulations. */
    default DoubleUnaryOperator quick(double[] values) {
        return at(values);
    }

    Description describe();

    Map<String, Double> withoutCrowding();

    /** A plausible number of spawners. */
    double scale(double[] values);

    /** The share taken as a quota after breeding, where the curve comes with one. */
    default OptionalDouble quota(double[] values) {
        return OptionalDouble.empty();
    }

    default void check(double[] held) {}

    default boolean isCostly() {
        return false;
    }

    default List<Diagram> exhibits(double[] values) {
        return List.of();
    }
}
