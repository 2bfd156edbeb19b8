package harvestfit.advice;

import harvestfit.data.Figures;
import harvestfit.fit.Interval;
import harvestfit.fit.Posterior;
import harvestfit.model.Belief;
import harvestfit.model.Description;
import harvestfit.model.PossibleStock;
import harvestfit.model.Search;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/**
 * What a status rests on: the model, its priors beside the posterior, and where its range comes from.
 *
 *
 * @param picture what only a report draws
 */
public record Evidence(
        Description model,
        int draws,
        double effectiveDraws,
        Doubt stockDoubt,
        Doubt msyDoubt,
        Quarters quarters,
        List<Learning> priors,
        @Nullable Picture picture) {
    private static final int ENOUGH_DRAWS = 200;
    private static final int CLOUD = 400;
    private static final int BINS = 24;
    private static final double REACH = 3;

    /** Shares of the variance of a logarithm. */
    public record Doubt(double data, double shape, double modelError) {
        public boolean isMostlyTheModel() {
            return modelError > 0.6;
        }
    }

    /** The chance of each quarter of the Kobe plot. */
    public record Quarters(double lowAndHard, double lowAndLight, double soundAndHard, double soundAndLight) {}

    /**
     * One prior and what the data made of it.
     *
     * @param moved whether the data took away a third of its variance, or shifted it by half its spread
     * @param curves null unless a report is made
     */
    public record Learning(
            String name,
            String meaning,
            Belief.Shape kind,
            boolean logarithmic,
            Interval prior,
            Interval posterior,
            boolean moved,
            @Nullable Densities curves) {}

    /** Both on the scale of the prior, each with its highest point at 1. */
    public record Densities(double[] values, double[] prior, double[] posterior) {}

    /** Some of the draws, and the middle estimate of each season from the first. */
    public record Picture(
            double[] cloudStock, double[] cloudHarvest, int firstTime, double[] pastStock, double[] pastHarvest) {}

    public static Evidence of(Posterior posterior, Status status, int firstTime, boolean drawn) {
        List<PossibleStock> stocks = posterior.stocks();
        Allowance allowance = new Allowance(status.allowance());
        double[] stock = Allowance.widen(stocks, PossibleStock::stockRatio, allowance::onStock);
        double[] harvest = Allowance.widen(stocks, PossibleStock::harvestRatio, allowance::onHarvest);
        double both = (double) IntStream.range(0, stock.length)
                        .filter(i -> stock[i] < 1 && harvest[i] >= 1)
                        .count()
                / stock.length;
        double low = status.chanceLow();
        double hard = status.chanceHarvestedHard();
        return new Evidence(
                posterior.model().describe(),
                stocks.size(),
                Math.rint(posterior.effectiveDraws()),
                doubt(stocks, PossibleStock::stockRatio, allowance),
                doubt(stocks, PossibleStock::msy, allowance),
                new Quarters(
                        both, Math.max(0, low - both), Math.max(0, hard - both), Math.max(0, 1 - low - hard + both)),
                IntStream.range(0, posterior.beliefs().size())
                        .mapToObj(i -> learning(posterior.beliefs().get(i), posterior.scores(i), drawn))
                        .toList(),
                drawn ? picture(posterior.track(), status, firstTime, stock, harvest) : null);
    }

    public boolean hasEnoughDraws() {
        return effectiveDraws >= ENOUGH_DRAWS;
    }

    /** Whether the data moved the prior of that name; true where there is none. */
    public boolean moved(String name) {
        return priors.stream().noneMatch(one -> one.name.equals(name) && !one.moved);
    }

    private static Doubt doubt(List<PossibleStock> stocks, ToDoubleFunction<PossibleStock> part, Allowance allowance) {
        SimpleRegression onShape = new SimpleRegression();
        stocks.forEach(stock -> onShape.addData(stock.shape(), Math.log(Math.max(1e-9, part.applyAsDouble(stock)))));
        double own = onShape.getTotalSumSquares() / stocks.size();
        double shape = onShape.getRSquare() > 0 ? own * onShape.getRSquare() : 0;
        double total = own + allowance.sd() * allowance.sd();
        return new Doubt((own - shape) / total, shape / total, 1 - own / total);
    }

    private static Learning learning(Belief belief, double[] scores, boolean drawn) {
        Interval middle = Spread.of(scores).interval();
        return new Learning(
                belief.name(),
                belief.meaning(),
                belief.shape(),
                belief.isLogarithmic(),
                new Interval(belief.at(0), belief.at(-1.96), belief.at(1.96)),
                new Interval(belief.at(middle.estimate()), belief.at(middle.lower()), belief.at(middle.upper())),
                StatUtils.variance(scores) < 2.0 / 3 || Math.abs(StatUtils.mean(scores)) > 0.5,
                drawn ? densities(belief, scores) : null);
    }

    /** Counts of the draws, smoothed, in even bins of the quantity or of its logarithm. */
    private static Densities densities(Belief belief, double[] scores) {
        DoubleUnaryOperator place = score -> belief.isLogarithmic() ? Math.log(belief.at(score)) : belief.at(score);
        Spread spread = Spread.of(scores);
        double from = place.applyAsDouble(Math.min(-REACH + 0.5, spread.at(0.005)));
        double to = place.applyAsDouble(Math.max(REACH - 0.5, spread.at(0.995)));
        double[] grid = Search.evenly(from, to, 2 * BINS + 1);
        UnaryOperator<double[]> density = draws -> {
            double[] places = Arrays.stream(draws).map(place).toArray();
            double width = Math.max(grid[1] - grid[0], 0.25 * Math.sqrt(StatUtils.variance(places)));
            double[] heights = new double[grid.length];
            for (double at : places) {
                double step = grid[1] - grid[0];
                int end = Math.min(grid.length, (int) ((at + 2.6 * width - grid[0]) / step) + 1);
                for (int i = Math.max(0, (int) ((at - 2.6 * width - grid[0]) / step)); i < end; i++) {
                    double away = (grid[i] - at) / (2.6 * width);
                    heights[i] += away * away < 1 ? (1 - away * away) * (1 - away * away) : 0;
                }
            }
            double top = StatUtils.max(heights);
            return Arrays.stream(heights)
                    .map(height -> top > 0 ? Math.rint(1000 * height / top) / 1000 : 0)
                    .toArray();
        };
        return new Densities(
                Arrays.stream(grid)
                        .map(at -> Figures.rounded(belief.isLogarithmic() ? Math.exp(at) : at, 4))
                        .toArray(),
                density.apply(Allowance.SCORES),
                density.apply(scores));
    }

    /** The track comes from a few draws, so it is scaled to end where all of them put the stock. */
    private static Picture picture(
            Posterior.Track track, Status status, int firstTime, double[] stock, double[] harvest) {
        UnaryOperator<double[]> thinned = all -> IntStream.range(0, CLOUD)
                .mapToDouble(i -> Math.rint(1000 * all[i * all.length / CLOUD]) / 1000)
                .toArray();
        return new Picture(
                thinned.apply(stock),
                thinned.apply(harvest),
                firstTime,
                ending(track.stockRatios(), status.season() - firstTime, status.stockRatio()),
                ending(track.harvestRatios(), status.harvestSeason() - firstTime, status.harvestRatio()));
    }

    private static double[] ending(double[] past, int season, @Nullable Interval end) {
        double factor = end != null && past[season] > 0 ? end.estimate() / past[season] : 1;
        return Arrays.stream(past).map(value -> value * factor).toArray();
    }
}
