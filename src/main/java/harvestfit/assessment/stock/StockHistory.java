package harvestfit.assessment.stock;

import harvestfit.advice.IndexTrends;
import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.family.Assessed;
import harvestfit.family.ForecastsByPosterior;
import harvestfit.fit.MultiStart;
import harvestfit.fit.Posterior;
import harvestfit.forecast.Blend;
import harvestfit.forecast.ForecastProblem;
import harvestfit.forecast.ModelAverage;
import harvestfit.forecast.Prediction;
import harvestfit.forecast.Predictor;
import harvestfit.model.StateSpaceModel;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** One stock as it was known after any of its seasons, and what its population model then forecast. */
public final class StockHistory implements ForecastProblem {
    private final Stock stock;
    private final Map<Integer, List<FittedForm>> quickFits = new ConcurrentHashMap<>();

    public StockHistory(Stock stock) {
        this.stock = stock;
    }

    @Override
    public Series series() {
        return stock.series();
    }

    @Override
    public Role target() {
        return stock.target();
    }

    @Override
    public long seed() {
        return stock.seed();
    }

    @Override
    public double rival(int season) {
        Series read = stock.read();
        return read.has(Role.RIVAL) ? read.get(Role.RIVAL).at(series().time(season) - read.time(0)) : Double.NaN;
    }

    /** A built-in model holds some parameters on a short series. A formula cannot, so its check on unseen seasons starts later. */
    @Override
    public int fewest() {
        if (!stock.hasFormula()) {
            return FEWEST;
        }
        int seen = (int) IntStream.range(0, series().history())
                .filter(t -> observed(t) > 0)
                .count();
        return Math.max(FEWEST, seen - stock.fitter.spareObservations(stock.past()));
    }

    @Override
    public Blend blend() {
        return stock.config.forecast().byModelAlone()
                ? Blend.MODEL_ALONE
                : stock.family.traits().blend();
    }

    @Override
    public Series knownAfter(int seasons) {
        Preparation preparation = new Preparation(stock.config, stock.family, warning -> {});
        Series known = stock.family.known(series(), seasons);
        preparation.shortfall(known).ifPresent(cause -> {
            throw new InputException(cause);
        });
        return preparation.prepare(known);
    }

    @Override
    public Predictor model(Series known, Series future, int horizon) {
        Series past = known.withLength(known.history());
        if (stock.family instanceof ForecastsByPosterior family) {
            return byPosterior(family, past);
        }
        return new ModelAverage(quickFits(past).stream().map(FittedForm::fit).toList(), future, horizon);
    }

    private Predictor byPosterior(ForecastsByPosterior family, Series past) {
        int seasons = past.history();
        IndexTrends trends = IndexTrends.of(past.all(Role.INDEX), seasons);
        StateSpaceModel model = family.stateSpace(trends.joined(past), Assessed.Ahead.NEXT);
        Posterior posterior = new Posterior(
                model, PriorSettings.of(model, stock, note -> {}), seasons, Posterior.ROUGH_DRAWS, seed());
        return (drivers, ahead) -> {
            Posterior.Predictions all =
                    posterior.predictions(family.stateSpaceOver(trends.joined(drivers), seasons + ahead), 0);
            return new Prediction(
                    Arrays.copyOfRange(all.mean(), seasons, seasons + ahead),
                    Arrays.copyOfRange(all.variance(), seasons, seasons + ahead));
        };
    }

    /** The forms as a forecast fits them. */
    public List<FittedForm> quickFits(Series known) {
        List<FittedForm> fitted = quickFits.get(known.history());
        if (fitted == null) {
            fitted = stock.fitter.fitAll(known, MultiStart.Precision.ROUGH, false);
            quickFits.put(known.history(), fitted);
        }
        return fitted;
    }
}
