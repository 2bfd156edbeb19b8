package harvestfit.fit;

import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.model.Observed;
import harvestfit.model.Prior;
import harvestfit.model.StateSpaceModel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The likelihood of a state-space model. Each observation is read three ways: as an ordinary one, as an odd one, and as a
 * sudden change in the stock. The readings are merged by their first two moments, as in Harrison and Stevens' (1976)
 * multi-process filter. Heavy tails alone would take a crash for a run of odd surveys.
 *
 * <p>The newest value of an index is read as an ordinary one alone. Nothing after it can tell the readings apart, and a mix of them would count it for less as it grew stranger.
 */
final class RobustFilter implements Likelihood, KalmanFilter.Observer {
    private static final double ORDINARY = 1 - StateSpaceModel.ODD - StateSpaceModel.JUMP;

    private final StateSpaceModel model;
    private final Prior[] priors;
    private final double[][] data;
    private final int seasons;
    private final int observations;

    /** For each observed quantity, the season of its newest value if it is an index, and else -1. */
    private final int[] newest;

    private boolean ordinary;
    private double @Nullable [] misses;
    private int count;

    /** A product, whose logarithm is taken only before it would overflow. */
    private double density;

    private double deviance;

    /** @param seasons how many first ones it learns from */
    RobustFilter(StateSpaceModel model, List<Prior> priors, int seasons) {
        this.model = model;
        this.priors = priors.toArray(Prior[]::new);
        this.seasons = seasons;
        data = model.observed().stream().map(Observed::values).toArray(double[][]::new);
        newest = IntStream.range(0, data.length)
                .map(k ->
                        k < model.indices() ? Column.of(Role.INDEX, "", data[k]).lastPresent() : -1)
                .toArray();
        observations = (int) Arrays.stream(data)
                .flatMapToDouble(values -> Arrays.stream(values, 0, seasons))
                .filter(Double::isFinite)
                .count();
    }

    @Override
    public int unknowns() {
        return priors.length;
    }

    @Override
    public int observations() {
        return observations;
    }

    double[] values(double[] scores) {
        double[] values = new double[scores.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = priors[i].at(scores[i]);
        }
        return values;
    }

    @Override
    public double deviance(double[] scores, double @Nullable [] into) {
        misses = into;
        count = 0;
        density = 1;
        deviance = 0;
        StateSpaceModel.Trajectory trajectory = model.trajectory(values(scores));
        KalmanFilter.run(trajectory, seasons, data.length, this);
        misses = null;
        return deviance - 2 * Math.log(density) + trajectory.penalty();
    }

    List<Smoother.Moments> smooth(StateSpaceModel.Trajectory trajectory, int from) {
        return Smoother.smooth(trajectory, seasons, data.length, from, this);
    }

    @Override
    public boolean looksAt(int season, int quantity) {
        return !Double.isNaN(data[quantity][season]);
    }

    @Override
    public double see(int season, int quantity, double mean, double variance) {
        expect(season, quantity);
        return data[quantity][season];
    }

    /** Says which observation is to be weighed next. */
    void expect(int season, int quantity) {
        ordinary = season == newest[quantity];
    }

    @Override
    public void weigh(double miss, double variance, double stockSlope, KalmanFilter.Update update) {
        if (ordinary) {
            weighOrdinary(miss, variance, update);
            return;
        }
        double plain = 1 / variance;
        double odd = 1 / (variance + 1);
        double sudden = 1 / (variance + stockSlope * stockSlope);
        double square = miss * miss;
        // Each density is taken against that of the odd reading, which does not vanish for a wild miss.
        double ofPlain = ORDINARY * Math.sqrt(plain) * Math.exp(square * (odd - plain) / 2);
        double ofOdd = StateSpaceModel.ODD * Math.sqrt(odd);
        double ofSudden = StateSpaceModel.JUMP
                * Math.sqrt(sudden)
                * (sudden == odd ? 1 : Math.exp(Math.min(50, square * (odd - sudden) / 2)));
        double total = ofPlain + ofOdd + ofSudden;
        double jumped = ofSudden / total;
        double precision = (ofPlain * plain + ofOdd * odd) / total + jumped * sudden;
        double squared = (ofPlain * plain * plain + ofOdd * odd * odd) / total + jumped * sudden * sudden;
        double leap = stockSlope * miss * sudden;
        update.shift = miss * precision;
        update.jump = jumped * leap;
        update.shrink = precision - square * (squared - precision * precision);
        update.cross = jumped * sudden * (miss * leap - stockSlope) - update.shift * update.jump;
        update.spread = jumped * (variance * sudden + leap * leap) - update.jump * update.jump;

        deviance += square * odd;
        density *= total;
        if (misses != null) {
            double unmissed = ORDINARY * Math.sqrt(plain) + ofOdd + StateSpaceModel.JUMP * Math.sqrt(sudden);
            misses[count++] =
                    Math.copySign(Math.sqrt(Math.max(0, square * odd + 2 * Math.log(unmissed / total))), miss);
        }
        if (density < 1e-100 || density > 1e100) {
            deviance -= 2 * Math.log(density);
            density = 1;
        }
    }

    private void weighOrdinary(double miss, double variance, KalmanFilter.Update update) {
        update.shift = miss / variance;
        update.shrink = 1 / variance;
        update.jump = 0;
        update.cross = 0;
        update.spread = 0;
        deviance += miss * miss / variance + Math.log(variance);
        if (misses != null) {
            misses[count++] = miss / Math.sqrt(variance);
        }
    }
}
