package harvestfit.fit;

import harvestfit.model.Belief;
import harvestfit.model.StatusModel;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The likelihood of a status model by the Kalman filter, with Student's t in place of normal innovations. */
final class RobustFilter implements Likelihood, KalmanFilter.Observer {
    static final double FREEDOM = 6;

    private final StatusModel model;
    private final Belief[] beliefs;
    private final double[][] data;
    private final int observations;
    private double @Nullable [] misses;
    private int count;
    private double excess;

    /** Products, whose logarithms are taken only before they would overflow. */
    private double variances;

    private double excesses;
    private double deviance;

    RobustFilter(StatusModel model, List<Belief> beliefs) {
        this.model = model;
        this.beliefs = beliefs.toArray(Belief[]::new);
        data = model.observed();
        observations = (int) Arrays.stream(data)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .count();
    }

    @Override
    public int unknowns() {
        return beliefs.length;
    }

    @Override
    public int observations() {
        return observations;
    }

    int seasons() {
        return data[0].length;
    }

    StatusModel.Course course(double[] scores) {
        double[] values = new double[scores.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = beliefs[i].at(scores[i]);
        }
        return model.course(values);
    }

    @Override
    public double deviance(double[] scores, double @Nullable [] into) {
        misses = into;
        StatusModel.Course course = course(scores);
        run(course, this);
        settle();
        return deviance + course.penalty();
    }

    /** Runs the filter for one who watches it, and who sees all else through this filter. */
    void run(StatusModel.Course course, KalmanFilter.Observer watcher) {
        count = 0;
        variances = 1;
        excesses = 1;
        deviance = 0;
        misses = watcher == this ? misses : null;
        KalmanFilter.run(course, seasons(), data.length, watcher);
    }

    private void settle() {
        deviance += Math.log(variances) + (FREEDOM + 1) * Math.log(excesses);
        variances = 1;
        excesses = 1;
    }

    @Override
    public boolean looksAt(int season, int quantity) {
        return !Double.isNaN(data[quantity][season]);
    }

    @Override
    public double see(int season, int quantity, double mean, double variance) {
        double value = data[quantity][season];
        excess = 1 + (value - mean) * (value - mean) / (variance * FREEDOM);
        variances *= variance;
        excesses *= excess;
        if (misses != null) {
            misses[count++] = Math.copySign(Math.sqrt((FREEDOM + 1) * Math.log(excess)), value - mean);
        }
        if (variances < 1e-100 || variances > 1e100 || excesses > 1e100) {
            settle();
        }
        return value;
    }

    @Override
    public double distrust() {
        double factor = excess * FREEDOM / (FREEDOM + 1);
        return factor > 1 ? factor : 1;
    }
}
