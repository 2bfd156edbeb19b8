package harvestfit.advice;

import harvestfit.fit.Interval;
import harvestfit.model.Draw;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What the quota's season holds, at one value of its covariates.
 *
 * @param draws empty where there is no posterior
 * @param stocks each draw's, before the harvest
 * @param expected the catch at present effort or, where every parameter is given, by the best strategy. It is NaN for a stock that no covariate drives and that has a model
 * @param meanCovariates those at which yields are worked out
 * @param after for a catch, each draw's stock over its reference level in the season that follows
 * @param forecast the stock with its 80% range, where the checked forecast is of the stock itself
 */
public record Prospect(
        List<Draw> draws,
        double[] stocks,
        double expected,
        double[] meanCovariates,
        DoubleFunction<double[]> after,
        @Nullable Interval forecast) {
    /** Without any draws. */
    public static Prospect of(double expected) {
        return new Prospect(List.of(), new double[0], expected, new double[0], amount -> new double[0], null);
    }

    public Prospect forecasting(@Nullable Interval stock) {
        return new Prospect(draws, stocks, expected, meanCovariates, after, stock);
    }

    /** The spread of a quantity over the draws, each by its place. */
    public Quantiles over(IntToDoubleFunction value) {
        return Quantiles.of(stocks.length, value);
    }

    /** The chance that a catch takes a larger share of the stock than MSY does; NaN where there is no MSY. */
    public double chanceTooHard(double amount) {
        return draws.isEmpty() || !draws.get(0).msy().exists()
                ? Double.NaN
                : Quantiles.chance(
                        stocks.length,
                        i -> amount > stocks[i] * draws.get(i).msy().share());
    }

    /** The middle estimate of the stock, or NaN where there is no posterior. */
    public double stock() {
        if (stocks.length == 0) {
            return Double.NaN;
        }
        return forecast == null ? Quantiles.of(stocks).at(0.5) : forecast.estimate();
    }

    /** A draw's stock over its level at MSY. */
    public double ratio(int place) {
        return stocks[place] / draws.get(place).msy().stock();
    }

    /** What a draw gives at its harvest rate for MSY. */
    public double atMsyRate(int place) {
        return draws.get(place).msy().surplus() * ratio(place);
    }
}
