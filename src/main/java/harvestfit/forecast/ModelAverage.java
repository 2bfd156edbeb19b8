package harvestfit.forecast;

import harvestfit.data.Series;
import harvestfit.fit.Fit;
import harvestfit.fit.Projection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The forms of the population model, averaged by AICc weight. */
public final class ModelAverage implements Predictor {
    /** A form with no more weight than this is left out of the average. */
    public static final double NEGLIGIBLE_WEIGHT = 0.01;

    private final List<Projection> projections = new ArrayList<>();
    private final double[] weights;

    public ModelAverage(List<Fit> fits, Series future, int horizon) {
        double[] akaike = weights(fits);
        int[] kept = IntStream.range(0, akaike.length)
                .filter(i -> akaike[i] > NEGLIGIBLE_WEIGHT)
                .toArray();
        for (int i : kept) {
            projections.add(new Projection(fits.get(i), future, horizon));
        }
        weights = Arrays.stream(kept).mapToDouble(i -> akaike[i]).toArray();
    }

    public static double[] weights(List<Fit> fits) {
        return Prediction.temperedWeights(
                fits.stream().mapToDouble(Fit::aicc).toArray(), fits.get(0).observations());
    }

    @Override
    public Prediction predict(Series future, int horizon) {
        return Prediction.mixture(
                projections.stream()
                        .map(projection -> projection.on(future))
                        .map(moments -> new Prediction(moments.mean(), moments.variance()))
                        .toList(),
                weights);
    }
}
