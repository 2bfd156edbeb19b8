package harvestfit.model;

import harvestfit.data.Series;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Something that can be fitted. It predicts either as a {@link DirectModel} or as a {@link LatentModel}. */
public interface Model {
    List<Parameter> parameters();

    /** What the model explains. Forecasts are of the first. */
    List<Observed> observed();

    /** Starting values from the data. Attempt 0 is the best guess, and later ones spread around it. */
    double[] guess(int attempt, RandomGenerator random);

    /** The same model, with the same centring and scaling, on a series that runs further. */
    Model on(Series series);

    /** The priors that apply unless the user turns them off. */
    default List<Prior> priors() {
        return List.of();
    }

    /**
     * Whether it has more parameters than a short series can estimate, and relies on its priors for the rest. A parameter with a
     * prior then needs no observations of its own, and counts in AICc only as far as the data determine it.
     */
    default boolean isShrunken() {
        return !shrunkParameters().isEmpty();
    }

    /** The parameters that have shrinking priors. Such a prior is meant to dominate weak data, so no warning is given when it does. */
    default List<String> shrunkParameters() {
        return List.of();
    }

    /** Where to search, given the parameters as the user has bounded and held them. */
    default SearchSpace searchSpace(List<Parameter> configured) {
        return () -> configured;
    }

    /** Refuses held values that cannot be true together. A value that is to be estimated is NaN. */
    default void check(double[] held) {}

    /** Present for a model with a formula of the user's. Its starts are then drawn from this, and not from {@link #guess}. */
    default Optional<StartSampler> sampler() {
        return Optional.empty();
    }

    /** How many starts a quick fit needs. */
    default int roughStarts() {
        return 12;
    }
}
