package harvestfit.family.harvest;

import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.model.DirectModel;
import harvestfit.model.HarvestFunction;
import harvestfit.model.History;
import harvestfit.model.ParameterList;
import harvestfit.model.Population;
import harvestfit.model.curve.Curves;
import harvestfit.model.formula.Capacity;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The harvest model run from its first stock without noise. */
final class HarvestTrajectory extends HarvestModel implements DirectModel {
    private final boolean published;

    HarvestTrajectory(HarvestParameters places, Series series, int constrainedSeasons) {
        super(places, series, constrainedSeasons);
        HarvestForm form = places.form;
        published = places.formulas.isEmpty()
                && form.curve().equals(Curves.RICKER)
                && form.taking() == HarvestForm.Taking.RISING_SHARE
                && form.effect() == HarvestForm.Effect.CROWDING
                && form.oldest() == 1
                && !form.delay()
                && !series.has(Role.INDEX)
                && IntStream.range(0, series.length()).noneMatch(series::isClosed);
    }

    @Override
    public DirectModel on(Series longer) {
        return new HarvestTrajectory(places, longer, longer.history());
    }

    @Override
    public void predict(double[] values, double[][] expected) {
        if (places.form.isUnhunted()) {
            run(values, series.length(), new double[series.length()], expected[0]);
            return;
        }
        boolean indexed = expected.length > 1;
        double[] stocks = indexed ? expected[1] : null;
        run(values, series.length(), expected[0], stocks);
        for (int t = 0; indexed && places.form.indexOfEscapement() && t < series.length(); t++) {
            expected[1][t] -= expected[0][t];
        }
        for (int index = 2; index < expected.length; index++) {
            System.arraycopy(expected[1], 0, expected[index], 0, series.length());
        }
    }

    @Override
    public boolean differentiate(double[] values, double[][] slopes) {
        if (published) {
            TrajectorySlopes.write(places, covariates, values, slopes);
        }
        return published;
    }

    /** Writes the catches and stocks of the first seasons, and returns the state in the last of them. */
    private double[] run(double[] values, int seasons, double[] catches, double @Nullable [] stocks) {
        Births births = births(values);
        Maturation maturation = new Maturation(places, values);
        HarvestFunction rule = places.rule(values);
        double[] state = new double[HarvestPopulation.BROODS + places.earlierBroods.length];
        for (int i = 0; i < places.earlierBroods.length; i++) {
            state[HarvestPopulation.BROODS + i] = values[places.earlierBroods[i]];
        }
        double stock = values[places.firstStock];
        double earlier = 0;
        for (int n = 0; n < seasons; n++) {
            double odds = Math.min(1e300, Math.exp(inSeason(rule, values, n).logOdds(Math.log(stock))));
            double escapement = stock / (1 + odds);
            catches[n] = escapement * odds;
            if (stocks != null) {
                stocks[n] = stock;
            }
            earlier = n == 0 ? escapement : earlier;
            if (n + 1 < seasons) {
                double young = births.young(n, escapement, earlier);
                stock = Math.max(
                        Double.MIN_NORMAL, maturation.recruit(escapement, young, state, HarvestPopulation.BROODS));
                earlier = escapement;
            }
        }
        state[HarvestPopulation.STOCK] = stock;
        state[HarvestPopulation.EARLIER] = earlier;
        return state;
    }

    @Override
    public History history(double[] values, double[][] states) {
        int seasons = series.history();
        if (seasons == 0) {
            return History.NONE;
        }
        double[] stocks = new double[seasons];
        double[] catches = new double[seasons];
        run(values, seasons, catches, stocks);
        return History.of(
                stocks,
                IntStream.range(0, seasons)
                        .mapToDouble(t -> stocks[t] - catches[t])
                        .toArray(),
                catches);
    }

    @Override
    public Population population(double[] values, double[][] states, double sigma) {
        int seasons = series.history();
        double scale = seasons > 0 ? places.typicalCatch : scaleWithoutData(values);
        double[] today = new double[HarvestPopulation.BROODS + places.earlierBroods.length];
        Arrays.fill(today, scale);
        return population(
                values,
                1,
                harvestFunction(values),
                seasons > 0 ? run(values, seasons, new double[seasons], null) : today,
                scale,
                Population.Noise.assumed(sigma));
    }

    private double scaleWithoutData(double[] values) {
        if (places.formulas.growth != null) {
            return Capacity.scale(places.formulas.growth, values);
        }
        double crowding = values[places.crowding] + ParameterList.read(values, places.delayed);
        return crowding == 0 ? places.typicalCatch : 1 / crowding;
    }
}
