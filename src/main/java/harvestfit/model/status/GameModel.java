package harvestfit.model.status;

import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.model.Belief;
import harvestfit.model.Description;
import harvestfit.model.ParameterList;
import harvestfit.model.StatusModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The harvest model in the terms of MSY: hunters take a share, and only what they leave breeds. The catch is an
 * observation of that share. Taking it as exact would make the escapement a small difference of two large numbers.
 */
public final class GameModel implements StatusModel {
    static final int RATE = 0;
    static final int MSY = 1;
    static final int SHAPE = 2;
    static final int FIRST = 3;
    static final int PROCESS = 4;
    static final int PRESSURE = 5;
    static final int SCATTER = 6;
    static final int CATCH_ERROR = 7;
    static final int ERRORS = 8;

    final Food food;
    final boolean indexOfEscapement;
    final Indices indices;

    /** The logarithm of each season's effort against the typical one: 0 where none is recorded, and minus infinity if closed. */
    final double[] logEffort;

    /** In standard deviations from their means, for the past and one season more. */
    final double[][] covariates;

    final boolean knowsNextCovariates;
    final int chase;
    final int[] effectNow;
    final int[] effectNext;
    final int crowdingShare;

    private final Series series;
    private final double[] logCatches;
    private final double[] centres;
    private final double[] spreads;
    private final List<Belief> beliefs = new ArrayList<>();

    /** What the covariates act on. */
    public enum Food {
        /** Crowding or productivity, in a mix that the data choose. */
        GROWTH,
        CROWDING,
        PRODUCTIVITY,
        CATCHABILITY
    }

    /** @param series with an index or effort, and no gaps in its past covariates */
    public GameModel(Series series, Food food, boolean indexOfEscapement) {
        this.series = series;
        this.food = food;
        this.indexOfEscapement = indexOfEscapement;
        int seasons = series.history();
        indices = new Indices(series);
        Column catches = series.get(Role.CATCH);
        Column effort = series.has(Role.EFFORT) ? series.get(Role.EFFORT) : catches.with(seasons, t -> 1);
        double typical = effort.typical(seasons);
        logEffort = IntStream.range(0, seasons)
                .mapToDouble(t -> series.isClosed(t)
                        ? Double.NEGATIVE_INFINITY
                        : effort.at(t) > 0 ? Math.log(effort.at(t) / typical) : 0)
                .toArray();
        logCatches = IntStream.range(0, seasons)
                .mapToDouble(t -> !series.isClosed(t) && catches.at(t) > 0 && effort.at(t) > 0
                        ? Math.log(catches.at(t))
                        : Double.NaN)
                .toArray();
        centres = series.meanCovariates();
        spreads = series.all(Role.COVARIATE).stream()
                .mapToDouble(column -> Math.sqrt(StatUtils.variance(column.present(seasons))))
                .toArray();
        covariates = IntStream.rangeClosed(0, seasons)
                .mapToObj(t -> standardised(series.covariates(t)))
                .toArray(double[][]::new);
        knowsNextCovariates = Arrays.stream(series.covariates(seasons)).allMatch(Double::isFinite);
        add(Belief.of(BiomassModel.RATE, "harvest rate at MSY", 0.3, 0.7, 0.005, 0.9));
        add(BiomassModel.msy(StatUtils.mean(catches.present(seasons))));
        add(Belief.of("shape", "shape of the curve", 1.8, 0.3, 0.6, 3.5));
        add(Belief.of(BiomassModel.START, "first stock, over its level at MSY", 1.2, 0.5, 0.05, 6));
        add(Belief.of("process", "yearly noise in the stock", 0.1, 0.7, 0.005, 1));
        add(Belief.of("pressure", "usual odds of being taken, over those at MSY", 0.8, 0.9, 0.02, 20));
        add(Belief.of(
                "scatter", "yearly scatter in those odds", series.has(Role.EFFORT) ? 0.08 : 0.15, 0.7, 0.01, 1.5));
        add(Belief.of("catch-error", "error of the catch", 0.1, 0.7, 0.01, 1.5));
        indices.errors().forEach(this::add);
        chase = series.has(Role.EFFORT)
                ? ParameterList.ABSENT
                : add(Belief.of("chase", "how steeply the odds rise with the stock", 0.6, 0.6, -0.5, 2.5));
        effectNow =
                effects("now", food == Food.CATCHABILITY ? "effect on catchability of " : "effect of this season's ");
        effectNext = food == Food.CATCHABILITY ? new int[0] : effects("next", "effect of next season's ");
        crowdingShare = food == Food.GROWTH && centres.length > 0
                ? add(Belief.of("crowding-share", "share of that effect that is on crowding", 0.5, 0.6, 0, 1))
                : ParameterList.ABSENT;
    }

    private int[] effects(String name, String meaning) {
        List<Column> columns = series.all(Role.COVARIATE);
        return IntStream.range(0, columns.size())
                .map(i -> add(Belief.of(
                                "food-" + name + (i == 0 ? "" : i + 1),
                                meaning + columns.get(i).name(),
                                0,
                                0.25,
                                -2,
                                2)
                        .shaped(Belief.Shape.HEAVY_TAILED)))
                .toArray();
    }

    private int add(Belief belief) {
        beliefs.add(belief);
        return beliefs.size() - 1;
    }

    /** An unknown value stands at its mean. */
    double[] standardised(double[] values) {
        double[] scores = new double[values.length];
        Arrays.setAll(scores, i -> Double.isNaN(values[i]) ? 0 : (values[i] - centres[i]) / spreads[i]);
        return scores;
    }

    @Override
    public List<Belief> beliefs() {
        return Collections.unmodifiableList(beliefs);
    }

    /** The catch comes last, after the indices. */
    @Override
    public double[][] observed() {
        return Stream.concat(Arrays.stream(indices.values()), Stream.of(logCatches))
                .toArray(double[][]::new);
    }

    @Override
    public Course course(double[] values) {
        return new GameCourse(this, values);
    }

    @Override
    public int lastOpenSeason() {
        return IntStream.range(0, logCatches.length)
                .filter(t -> !Double.isNaN(logCatches[t]))
                .max()
                .orElse(0);
    }

    @Override
    public Description describe() {
        return new Description(
                "State-space harvest model",
                List.of(
                        "odds[t] = pressure rate / (1 - rate) "
                                + (chase == ParameterList.ABSENT ? "(effort[t] / typical effort)" : "z[t]^chase")
                                + " exp(u[t])",
                        "catch[t] = (MSY / rate) z[t] odds[t] / (1 + odds[t]),  x[t] = z[t] / (1 + odds[t]) / (1 - rate)",
                        "z[t+1] = x[t] exp(-rate (x[t]^(n-1) - 1) / (n - 1) + noise)"),
                List.of(
                        "z is the stock before harvest and x the stock left to breed, each over its level at MSY. The shape n is 2 for Ricker's curve. The young join the stock after one season.",
                        "The scatter u carries on from season to season. The catch and any index have heavy-tailed errors."
                                + (centres.length == 0
                                        ? ""
                                        : food == Food.CATCHABILITY
                                                ? " The covariates multiply the odds."
                                                : " This season's and next season's covariates change growth.")));
    }
}
