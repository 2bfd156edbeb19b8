package harvestfit.model;

import java.util.random.RandomGenerator;

/** One draw from a posterior: a stock as it may be. */
public interface PossibleStock extends Standing {

    /** The number that sets the shape of its curve. */
    double shape();

    /** The stock over its level at MSY, in the last season and after each of some more with one fixed catch. */
    double[] project(double quota, int seasons, RandomGenerator random);

    /** A stock that is followed by an index. */
    interface Indexed extends PossibleStock {
        /** The share of the stock that is taken at MSY. */
        double rate();

        /** Next season's stock before harvest over that at MSY, given that season's covariates. */
        double next(double[] covariates);
    }

    /** A stock whose spawners are counted. */
    interface Counted extends PossibleStock {
        double spawnersAtMsy();

        /** The steady catch that some spawners give, which is negative past the stock that replaces itself. */
        double surplus(double spawners);

        double nextRun(RandomGenerator random);
    }
}
