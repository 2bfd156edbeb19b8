package harvestfit.family.harvest;

import harvestfit.data.Series;
import harvestfit.model.HarvestFunction;
import harvestfit.model.History;
import harvestfit.model.LatentModel;
import harvestfit.model.Model;
import harvestfit.model.Population;

/** The harvest model with noise on ln Z and ln Y and, in some forms, a level of ln Y that walks at random. */
final class HarvestStateSpace extends HarvestModel implements LatentModel {
    HarvestStateSpace(HarvestParameters places, Series series, int constrainedSeasons) {
        super(places, series, constrainedSeasons);
    }

    @Override
    public Model on(Series longer) {
        return new HarvestStateSpace(places, longer, longer.history());
    }

    @Override
    public HarvestProcess process(double[] values) {
        return new HarvestProcess(this, values);
    }

    @Override
    public History history(double[] values, double[][] states) {
        HarvestProcess process = process(values);
        HarvestFunction rule = places.rule(values);
        int seasons = series.history();
        double[] stocks = new double[seasons];
        double[] catches = new double[seasons];
        double[] breeders = new double[seasons];
        for (int t = 0; t < seasons; t++) {
            stocks[t] = Math.exp(states[t][0] + process.level(states[t]));
            catches[t] = stocks[t] * inSeason(rule, values, t).share(Math.exp(states[t][0]));
            breeders[t] = stocks[t] - catches[t];
        }
        return History.of(stocks, breeders, catches);
    }

    /** The stock at the last season's level, which is taken to scale the whole of it. */
    @Override
    public Population population(double[] values, double[][] states, double sigma) {
        HarvestProcess process = process(values);
        double[] last = states[series.history() - 1];
        double level = Math.exp(process.level(last));
        return population(
                values,
                level,
                harvestFunction(values).scaled(level),
                process.populationState(last),
                places.typicalCatch * level,
                new Population.Noise(sigma * Math.sqrt(values[places.process]), 0, 0));
    }
}
