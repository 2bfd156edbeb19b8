package harvestfit.model;

import java.util.List;

/** A model of one stock with a prior on each unknown. Its posterior is the one source of the advice. */
public interface StateSpaceModel {
    /** The place in every state of what a sudden change moves: ln stock or, where that is counted exactly, its error. */
    int STOCK = 0;

    /** The chance in any season of a sudden change in the stock, which has a variance of 1 in the logarithm. */
    double JUMP = 0.01;

    /** The chance that an observation is an odd one, whose logarithm has 1 added to its variance. */
    double ODD = 0.03;

    List<Prior> priors();

    /** The logarithm of each observed quantity in each season. */
    List<Observed> observed();

    /** The hidden state at one value for each prior. Its variances are whole, with no common factor. */
    Trajectory trajectory(double[] values);

    Description describe();

    /** The default priors that are not used because a stated prior has made their quantities {@link Derived}. */
    default List<Prior> displacedPriors() {
        return List.of();
    }

    /** How many draws the advice needs. */
    default int draws() {
        return 1000;
    }

    /** How many of the first observed quantities are indices, whose newest value has been held within reach of those before it. */
    default int indices() {
        return 0;
    }

    /** The last season in which the stock was harvested, counted from the first. */
    int lastOpenSeason();

    /** The season whose stock is the status. */
    default int lastSeason() {
        return observed().get(0).values().length - 1;
    }

    /** The standard deviation of the logarithm of each {@link ModelError}, given some draws of the values. */
    default double modelError(List<double[]> draws) {
        return ModelError.USUAL;
    }

    /** The error to add once it is known how widely the posterior itself is spread. */
    default ModelError.Spread narrowed(double modelError, ModelError.Spread posterior) {
        return ModelError.Spread.of(modelError);
    }

    /** Whether the state is the error of an observation, as it is for a brood, and so no part of the fitted value. */
    default boolean stateIsError() {
        return false;
    }

    /**
     * A quantity that has no prior of its own, since it follows from the parameters and the state.
     *
     * @param logValue the part of its logarithm that the parameters set
     * @param place that of the element of the state which is added to it, or {@link ParameterList#ABSENT}
     */
    record Derived(String name, String meaning, double logValue, int place) {}

    /** One run of the model through the past. An instance belongs to one thread. */
    interface Trajectory extends NoisyProcess {
        /** What the seasons run so far add to the deviance, for stocks and catches that the model can hardly mean. */
        default double penalty() {
            return 0;
        }

        default List<Derived> derived() {
            return List.of();
        }

        /** The number that sets the shape of its curve. */
        double shape();

        /** Its MSY, without any model error. It is NaN for a model that has none. */
        double msy();

        /** The stock over its reference level, in a past season with this state. */
        double stockRatio(int season, double[] state, ModelError error);

        /** The harvest rate over its reference level, in a past season with this state. */
        double harvestRatio(int season, double[] state, ModelError error);

        /** The population as it may be, given its states in the last season and in the last open one. */
        Draw draw(double[] last, double[] lastOpen, ModelError error);
    }
}
