package harvestfit.fit;

import harvestfit.model.NoisyProcess;
import harvestfit.model.Observed;
import harvestfit.model.StateSpaceModel;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Each season's state in the light of all seasons, earlier and later. This is the modified Bryson-Frazier smoother
 * (Bierman 1977), which inverts no matrix, and so allows elements that gain no noise.
 */
public final class Smoother implements KalmanFilter.Observer {
    private final KalmanFilter.Observer source;
    private final int size;
    private final int from;

    /** That which the filter has reached. */
    private int season;

    private final List<Moments> filtered = new ArrayList<>();

    /** All that happened to the state, in order. */
    private final List<Step> steps = new ArrayList<>();

    /** A state's mean and, flat by rows, its covariance. For a least-squares fit that is in units of sigma squared. */
    public record Moments(double[] mean, double[] covariance) {
        public double variance(double[] weights) {
            double sum = 0;
            for (int k = 0; k < covariance.length; k++) {
                sum += weights[k / mean.length] * covariance[k] * weights[k % mean.length];
            }
            return Math.max(0, sum);
        }
    }

    /**
     * @param move what a covariance between the state and an earlier one is multiplied by
     * @param gradient null for the move from one season to the next
     */
    private record Step(double[] move, double @Nullable [] gradient, double shift, double shrink) {}

    private Smoother(KalmanFilter.Observer source, int size, int from) {
        this.from = from;
        this.source = source;
        this.size = size;
    }

    public static List<Moments> smooth(NoisyProcess process, List<Observed> observed) {
        return smooth(
                process,
                observed.get(0).values().length,
                observed.size(),
                0,
                (season, quantity, mean, variance) -> observed.get(quantity).values()[season]);
    }

    /** @param from the first season that is wanted, with which the list begins */
    static List<Moments> smooth(
            NoisyProcess process, int seasons, int quantities, int from, KalmanFilter.Observer source) {
        Smoother run = new Smoother(source, process.size(), from);
        KalmanFilter.run(process, seasons, quantities, run);
        return run.backwards();
    }

    /** Carries back what later observations add to a mean, and to a covariance, for each unit of covariance with them. */
    private List<Moments> backwards() {
        double[] pull = new double[size];
        double[] narrowing = new double[size * size];
        int place = filtered.size() - 1;
        for (int i = steps.size() - 1; place > 0; i--) {
            Step step = steps.get(i);
            double[] gradient = step.gradient;
            pull = times(pull, step.move);
            narrowing = between(step.move, narrowing);
            if (gradient == null) {
                Moments before = filtered.get(--place);
                add(before.mean, times(pull, before.covariance));
                add(before.covariance, between(before.covariance, narrowing));
                continue;
            }
            for (int row = 0; row < size; row++) {
                pull[row] += step.shift * gradient[row];
                for (int column = 0; column < size; column++) {
                    narrowing[row * size + column] -= step.shrink * gradient[row] * gradient[column];
                }
            }
        }
        return filtered;
    }

    private static void add(double[] sum, double[] more) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += more[i];
        }
    }

    /** One row or several, times a square matrix. */
    private double[] times(double[] rows, double[] square) {
        double[] product = new double[rows.length];
        for (int row = 0; row < rows.length; row += size) {
            for (int column = 0; column < size; column++) {
                product[row + column] = dot(rows, row, 1, square, column);
            }
        }
        return product;
    }

    /** The sum of some evenly spaced elements times those of a column. The commonest size is written out, since setting up a loop costs more than its sums. */
    private double dot(double[] left, int start, int stride, double[] square, int column) {
        if (size == 3) {
            return left[start] * square[column]
                    + left[start + stride] * square[column + 3]
                    + left[start + 2 * stride] * square[column + 6];
        }
        double sum = 0;
        for (int k = 0; k < size; k++) {
            sum += left[start + k * stride] * square[k * size + column];
        }
        return sum;
    }

    /** A' S A. */
    private double[] between(double[] outer, double[] inner) {
        double[] right = times(inner, outer);
        double[] product = new double[right.length];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                product[row * size + column] = dot(outer, row, size, right, column);
            }
        }
        return product;
    }

    @Override
    public boolean looksAt(int season, int quantity) {
        return source.looksAt(season, quantity);
    }

    @Override
    public double see(int season, int quantity, double mean, double variance) {
        return source.see(season, quantity, mean, variance);
    }

    @Override
    public void weigh(double miss, double variance, double stockSlope, KalmanFilter.Update update) {
        source.weigh(miss, variance, stockSlope, update);
    }

    @Override
    public void corrected(double[] gradient, double[] along, KalmanFilter.Update update) {
        if (season <= from) {
            return;
        }
        double[] move = new double[size * size];
        for (int row = 0; row < size; row++) {
            double gain = (row == StateSpaceModel.STOCK ? update.cross : 0) - update.shrink * along[row];
            for (int column = 0; column < size; column++) {
                move[row * size + column] = gain * gradient[column];
            }
            move[row * size + row]++;
        }
        steps.add(new Step(move, gradient.clone(), update.shift, update.shrink));
    }

    @Override
    public void predicted(int season, double[] state, double[] covariance, double[] jacobian) {
        this.season = season;
        if (season > from) {
            steps.add(new Step(jacobian.clone(), null, 0, 0));
        }
    }

    @Override
    public void updated(int season, double[] state, double[] covariance) {
        if (season >= from) {
            filtered.add(new Moments(state.clone(), covariance.clone()));
        }
    }
}
