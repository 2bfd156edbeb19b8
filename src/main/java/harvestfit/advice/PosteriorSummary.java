package harvestfit.advice;

import harvestfit.fit.Ensemble;
import harvestfit.fit.Interval;
import harvestfit.fit.Posterior;
import harvestfit.fit.PosteriorFit;
import harvestfit.model.Description;
import harvestfit.model.ModelError;
import harvestfit.model.Prior;
import harvestfit.model.Search;
import harvestfit.text.NumberText;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/**
 * What a status rests on: the model, its priors beside the posterior, and where its range comes from.
 *
 * @param fitted the status by the posterior alone, before the error of the model and any calibration. It is null for a herd, and in a result from before it was kept
 * @param picture what only a report draws
 */
public record PosteriorSummary(
        Description model,
        int draws,
        double effectiveDraws,
        Doubt stockDoubt,
        Doubt msyDoubt,
        Quarters quarters,
        List<Learning> priors,
        Status.@Nullable Estimates fitted,
        @Nullable Picture picture) {
    private static final int YIELD_POINTS = 41;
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
     * @param stated whether the user gave it
     * @param curves null unless a report is made
     */
    public record Learning(
            String name,
            String meaning,
            Prior.Shape kind,
            boolean logarithmic,
            Interval prior,
            Interval posterior,
            boolean moved,
            boolean stated,
            @Nullable Densities curves) {}

    /** Both on the scale of the prior, each with its highest point at 1. */
    public record Densities(double[] values, double[] prior, double[] posterior) {}

    /**
     * Some of the draws, and the middle estimate of each season from the first.
     *
     * @param steadyYield null for a herd, and in a result from before it was drawn
     * @param fits with {@code derived}: null in a result from before the report showed the fit of this model
     */
    public record Picture(
            double[] cloudStock,
            double[] cloudHarvest,
            int firstTime,
            double[] pastStock,
            double[] pastHarvest,
            @Nullable List<Yield> steadyYield,
            @Nullable List<Drawn> draws,
            @Nullable List<PosteriorFit.Line> fits,
            @Nullable List<PosteriorFit.Quantity> derived) {}

    /** One draw in the season of the status. The biomass at MSY is NaN for a herd. */
    public record Drawn(double stockRatio, double harvestRatio, double msy, double biomassAtMsy) {}

    /** The catch that the draws replace, season after season, at a stock over its level at MSY. */
    public record Yield(double stockRatio, Interval surplus) {}

    /** @param mean the covariates that yields are worked out at */
    public static PosteriorSummary of(
            Posterior posterior, Ensemble ensemble, Status status, double[] mean, boolean drawn) {
        double[] stock = ensemble.stockRatios()[posterior.model().lastSeason()];
        double[] harvest = ensemble.harvestRatios()[posterior.model().lastOpenSeason()];
        BiFunction<Boolean, Boolean, Double> quarter = (low, hard) -> (double) IntStream.range(0, stock.length)
                        .filter(i -> (stock[i] < 1) == low && (harvest[i] >= 1) == hard)
                        .count()
                / stock.length;
        return new PosteriorSummary(
                posterior.model().describe(),
                stock.length,
                Math.rint(posterior.effectiveDraws()),
                doubt(ensemble, Ensemble.Stage::stockRatios),
                doubt(ensemble, Ensemble.Stage::msys),
                new Quarters(
                        quarter.apply(true, true),
                        quarter.apply(true, false),
                        quarter.apply(false, true),
                        quarter.apply(false, false)),
                IntStream.range(0, posterior.priors().size())
                        .mapToObj(i -> learning(posterior.priors().get(i), posterior.scores(i), drawn))
                        .toList(),
                status.reference() == Status.Reference.MSY
                        ? Status.Estimates.of(ensemble.stages().fitted())
                        : null,
                drawn ? picture(posterior, ensemble, status, mean, stock, harvest) : null);
    }

    /** Whether the data took a third off the variance of a prior's scores, or shifted them by half their spread. */
    public static boolean moved(double[] scores) {
        return StatUtils.variance(scores) < 2.0 / 3 || Math.abs(StatUtils.mean(scores)) > 0.5;
    }

    /** Whether the data moved the prior of that name; true where there is none. */
    public boolean moved(String name) {
        return priors.stream().noneMatch(one -> one.name.equals(name) && !one.moved);
    }

    /** A calibration narrows every part alike, so the shares are those from before it. */
    private static Doubt doubt(Ensemble ensemble, Function<Ensemble.Stage, double[]> quantity) {
        Function<Ensemble.Stage, SimpleRegression> onShape = stage -> {
            SimpleRegression line = new SimpleRegression();
            double[] draws = quantity.apply(stage);
            IntStream.range(0, draws.length)
                    .forEach(i -> line.addData(ensemble.shapes()[i], Math.log(Math.max(1e-9, draws[i]))));
            return line;
        };
        SimpleRegression fitted = onShape.apply(ensemble.stages().fitted());
        double own = Math.min(
                1,
                fitted.getTotalSumSquares()
                        / onShape.apply(ensemble.stages().uncalibrated()).getTotalSumSquares());
        double shape = own * (fitted.getRSquare() > 0 ? fitted.getRSquare() : 0);
        return new Doubt(own - shape, shape, 1 - own);
    }

    private static Learning learning(Prior prior, double[] scores, boolean drawn) {
        Interval middle = Quantiles.of(scores).interval();
        return new Learning(
                prior.name(),
                prior.meaning(),
                prior.shape(),
                prior.isLogarithmic(),
                new Interval(prior.at(0), prior.at(-1.96), prior.at(1.96)),
                new Interval(prior.at(middle.estimate()), prior.at(middle.lower()), prior.at(middle.upper())),
                moved(scores),
                prior.isStated(),
                drawn ? densities(prior, scores) : null);
    }

    /** Counts of the draws, smoothed, in even bins of the quantity or of its logarithm. */
    private static Densities densities(Prior prior, double[] scores) {
        DoubleUnaryOperator place = score -> prior.isLogarithmic() ? Math.log(prior.at(score)) : prior.at(score);
        Quantiles spread = Quantiles.of(scores);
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
                        .map(at -> NumberText.rounded(prior.isLogarithmic() ? Math.exp(at) : at, 4))
                        .toArray(),
                density.apply(ModelError.scores()),
                density.apply(scores));
    }

    /** A line for each season is enough of the history for a list of many stocks. */
    private static Picture picture(
            Posterior posterior, Ensemble ensemble, Status status, double[] mean, double[] stock, double[] harvest) {
        UnaryOperator<double[]> thinned = all -> IntStream.range(0, CLOUD)
                .mapToDouble(i -> Math.rint(1000 * all[i * all.length / CLOUD]) / 1000)
                .toArray();
        List<Status.Season> history = Objects.requireNonNull(status.support().history());
        return new Picture(
                thinned.apply(stock),
                thinned.apply(harvest),
                history.get(0).time(),
                history.stream()
                        .mapToDouble(season -> season.stockRatio().estimate())
                        .toArray(),
                history.stream()
                        .mapToDouble(season -> season.harvestRatio().estimate())
                        .toArray(),
                status.reference() != Status.Reference.MSY
                        ? null
                        : Arrays.stream(Search.evenly(0, 2.5, YIELD_POINTS))
                                .mapToObj(ratio -> new Yield(
                                        ratio,
                                        Quantiles.of(ensemble.each(draw -> draw.population()
                                                        .steady(ratio * draw.reference(), mean, mean)
                                                        .surplus()))
                                                .interval()))
                                .toList(),
                IntStream.range(0, Posterior.DRAWS)
                        .map(i -> i * stock.length / Posterior.DRAWS)
                        .mapToObj(i -> new Drawn(
                                shortened(stock[i]),
                                shortened(harvest[i]),
                                shortened(ensemble.draws().get(i).msy().surplus()),
                                shortened(ensemble.draws().get(i).msy().breeders())))
                        .toList(),
                PosteriorFit.lines(posterior),
                PosteriorFit.derived(posterior));
    }

    private static double shortened(double value) {
        return Double.isFinite(value) ? NumberText.rounded(value, 4) : value;
    }
}
