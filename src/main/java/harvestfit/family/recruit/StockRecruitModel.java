package harvestfit.family.recruit;

import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.model.Description;
import harvestfit.model.Diagram;
import harvestfit.model.DirectModel;
import harvestfit.model.Domain;
import harvestfit.model.HarvestFunction;
import harvestfit.model.History;
import harvestfit.model.Observed;
import harvestfit.model.Parameter;
import harvestfit.model.ParameterList;
import harvestfit.model.Population;
import harvestfit.model.PopulationModel;
import harvestfit.model.SimplePopulation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** R = curve(S) exp(g (C - mean C)), with independent errors. The curve is the median unless the mean is asked for. */
public final class StockRecruitModel implements DirectModel, PopulationModel {
    private final Recruitment recruitment;
    private final Options options;
    private final Series series;
    private final double[] centres;
    private final List<Parameter> parameters;
    private final double[][] covariates;

    /** @param spawnersPerRecruit what turns recruits into the spawners' unit; NaN where they share one */
    public record Options(boolean logErrors, double spawnersPerRecruit, boolean mean) {
        String errors() {
            if (!logErrors) {
                return "Errors are normal.";
            }
            return mean
                    ? "Errors are lognormal. Yields use the mean curve: the median times exp(sigma^2 / 2)."
                    : "Errors are lognormal, so the curve and its yields are medians; --mean gives the mean, exp(sigma^2 / 2) times as high.";
        }

        double conversion() {
            return Double.isNaN(spawnersPerRecruit) ? 1 : spawnersPerRecruit;
        }
    }

    private StockRecruitModel(
            Recruitment recruitment, Options options, Series series, double[] centres, List<Parameter> parameters) {
        this.recruitment = recruitment;
        this.options = options;
        this.series = series;
        this.centres = centres;
        this.parameters = parameters;
        covariates =
                IntStream.range(0, series.length()).mapToObj(series::covariates).toArray(double[][]::new);
    }

    public static StockRecruitModel of(Recruitment recruitment, Options options, Series series) {
        List<Parameter> all = new ArrayList<>(recruitment.parameters());
        List<Column> columns = series.all(Role.COVARIATE);
        double[] centres = new double[columns.size()];
        for (int i = 0; i < centres.length; i++) {
            double[] fitted = Arrays.stream(series.pairs())
                    .mapToDouble(columns.get(i)::at)
                    .toArray();
            double spread = Math.sqrt(StatUtils.variance(fitted));
            centres[i] = StatUtils.mean(fitted);
            // A cohort may already use the letter g for its growth.
            String letter =
                    ParameterList.placeOf(recruitment.parameters(), "g") == ParameterList.ABSENT ? "g" : "effect";
            all.add(Parameter.of(
                    i == 0 ? letter : letter + (i + 1),
                    "effect of " + columns.get(i).name(),
                    Domain.ANY,
                    spread > 0 ? 0.3 / spread : 1));
        }
        return new StockRecruitModel(recruitment, options, series, centres, List.copyOf(all));
    }

    /** A curve has few false optima. */
    @Override
    public int roughStarts() {
        return 3;
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public List<Observed> observed() {
        if (!series.has(Role.RECRUITS)) {
            return List.of();
        }
        Column recruits = series.get(Role.RECRUITS);
        Column spawners = series.get(Role.SPAWNERS);
        return List.of(Observed.of(
                recruits.with(recruits.length(), t -> spawners.at(t) > 0 ? recruits.at(t) : Double.NaN),
                options.logErrors));
    }

    @Override
    public double[] guess(int attempt, RandomGenerator random) {
        return Arrays.copyOf(recruitment.guess(attempt, random), parameters.size());
    }

    @Override
    public StockRecruitModel on(Series longer) {
        return new StockRecruitModel(recruitment, options, longer, centres, parameters);
    }

    @Override
    public void predict(double[] values, double[][] expected) {
        DoubleUnaryOperator curve = recruitment.at(values);
        Column spawners = series.get(Role.SPAWNERS);
        for (int t = 0; t < series.length(); t++) {
            expected[0][t] = spawners.at(t) > 0
                    ? curve.applyAsDouble(spawners.at(t)) * boost(values, covariates[t])
                    : Double.NaN;
        }
    }

    private double boost(double[] values, double[] now) {
        double sum = 0;
        for (int i = 0; i < centres.length; i++) {
            sum += values[parameters.size() - centres.length + i] * (now[i] - centres[i]);
        }
        return centres.length == 0 ? 1 : Math.exp(sum);
    }

    @Override
    public Population population(double[] values, double[][] states, double sigma) {
        return population(values, sigma, 0);
    }

    Population population(double[] values, double sigma, double correlation) {
        double logMean = options.mean ? sigma * sigma / 2 : 0;
        double factor = options.conversion() * Math.exp(logMean);
        Function<DoubleUnaryOperator, SimplePopulation.Renewal> renewal =
                curve -> (spawners, now, next) -> factor * curve.applyAsDouble(spawners) * boost(values, now);
        OptionalDouble quota = recruitment.quota(values);
        int[] pairs = series.pairs();
        double scale = recruitment.scale(values);
        double today = scale;
        double share = 0;
        if (pairs.length > 0) {
            Column spawners = series.get(Role.SPAWNERS);
            Column recruits = series.get(Role.RECRUITS);
            int last = pairs[pairs.length - 1];
            today = quota.isPresent() ? spawners.at(last) : options.conversion() * recruits.at(last);
            share = Math.max(
                    0,
                    1
                            - Math.exp(Arrays.stream(pairs)
                                            .filter(t -> recruits.at(t) > 0)
                                            .mapToDouble(t -> Math.log(spawners.at(t) / recruits.at(t)))
                                            .average()
                                            .orElse(0))
                                    / factor);
        }
        return new SimplePopulation(
                renewal.apply(recruitment.at(values)),
                () -> renewal.apply(recruitment.quick(values)),
                quota.isEmpty(),
                new HarvestFunction.ConstantShare(quota.orElse(share)),
                today,
                scale,
                new Population.Noise(sigma, correlation, -logMean),
                quota.isEmpty() ? "generation" : "season");
    }

    @Override
    public History history(double[] values, double[][] states) {
        if (series.history() == 0) {
            return History.NONE;
        }
        double[] spawners = Arrays.copyOf(series.get(Role.SPAWNERS).toArray(), series.history());
        double[] unknown = new double[spawners.length];
        Arrays.fill(unknown, Double.NaN);
        double mostRecruits =
                options.conversion() * StatUtils.max(series.get(Role.RECRUITS).present(series.history()));
        return new History(spawners, spawners, unknown, Math.max(mostRecruits, StatUtils.max(spawners)));
    }

    @Override
    public Description describe() {
        Description curve = recruitment.describe();
        List<String> equations = new ArrayList<>(curve.equations());
        List<String> notes = new ArrayList<>(List.of("S is the spawners and R their recruits."));
        notes.addAll(curve.assumptions());
        for (int i = 0; i < centres.length; i++) {
            String letter = Description.covariate(i, centres.length);
            equations.add("R is multiplied by exp("
                    + parameters.get(parameters.size() - centres.length + i).name() + " (" + letter + " - mean "
                    + letter + "))");
            notes.add(letter + " is " + series.all(Role.COVARIATE).get(i).name() + ".");
        }
        if (series.history() > 0) {
            notes.add(options.errors());
            notes.add(
                    Double.isNaN(options.spawnersPerRecruit)
                            ? "Yields assume that recruits and spawners are counted in one unit; if they are not, give --spawners-per-recruit."
                            : "One recruit is worth " + options.spawnersPerRecruit
                                    + " spawners when none is harvested. Yields are in the spawners' unit.");
            notes.add(
                    "The harvest itself is not in the data. 'Present' means the constant share that would leave the typical spawners from the typical recruits.");
        }
        return new Description(curve.title(), equations, notes);
    }

    @Override
    public void check(double[] held) {
        recruitment.check(held);
    }

    @Override
    public Map<String, Double> withoutCrowding() {
        return recruitment.withoutCrowding();
    }

    @Override
    public boolean isCostly() {
        return recruitment.isCostly();
    }

    @Override
    public List<Diagram> exhibits(double[] values) {
        return recruitment.exhibits(values);
    }
}
