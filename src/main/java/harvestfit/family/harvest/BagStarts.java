package harvestfit.family.harvest;

import harvestfit.data.Series;
import harvestfit.model.StartSampler;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/** Starting values for a harvest model that has a formula of the user's. */
record BagStarts(HarvestParameters places, Series series) implements StartSampler {
    @Override
    public double[] draw(double[] given, RandomGenerator random) {
        double[] values = HarvestGuess.draw(places, series, given, 1, random);
        Arrays.setAll(values, i -> Double.isNaN(given[i]) ? values[i] : given[i]);
        return values;
    }

    @Override
    public void explainFailure(List<double[]> tried) {
        places.formulas.explainFailure(tried, places.typicalCatch);
    }
}
