package harvestfit.model;

import java.util.List;

/** A model of one stock with a prior on each unknown, whose posterior says where the stock stands. */
public interface StatusModel {
    List<Belief> beliefs();

    /** The logarithm of each observed quantity in each season, or NaN. */
    double[][] observed();

    /** The hidden state at one value for each belief. Its variances are whole, with no common factor. */
    Course course(double[] values);

    Description describe();

    /** One run of the model through the past. An instance belongs to one thread. */
    interface Course extends NoisyProcess {
        /** What the seasons run so far add to the deviance, for catches that the stock could hardly have given. */
        default double penalty() {
            return 0;
        }

        /** The stock over its level at MSY, in a past season with this state. */
        double stockRatio(int season, double[] state);

        /** The harvest rate over that at MSY, in a past season with this state. */
        double harvestRatio(int season, double[] state);

        /** The stock as it may be, given its state in the last season and a normal score for any noise still to come. */
        PossibleStock stock(double[] state, double harvestRatio, double luck);
    }

    /** The last season in which the stock was harvested, counted from the first. */
    int lastOpenSeason();
}
