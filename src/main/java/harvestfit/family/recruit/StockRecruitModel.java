package harvestfit.family.recruit;

import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.family.Options;
import harvestfit.model.Description;
import harvestfit.model.Diagram;
import harvestfit.model.Domain;
import harvestfit.model.HarvestFunction;
import harvestfit.model.Parameter;
import harvestfit.model.ParameterList;
import harvestfit.model.Population;
import harvestfit.model.SimplePopulation;
import harvestfit.text.Text;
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
public final class StockRecruitModel extends RecruitModel {
    private final Recruitment recruitment;

    private final double[] centres;
    private final List<Parameter> parameters;
    private final double[][] covariates;

    private StockRecruitModel(
            Recruitment recruitment, Options options, Series series, double[] centres, List<Parameter> parameters) {
        super(options, series);
        this.recruitment = recruitment;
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
                    Text.of("meaning.effect", columns.get(i).name()),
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
    Population population(double[] values, double sigma, double correlation) {
        double factor = options.factor(sigma);
        Function<DoubleUnaryOperator, SimplePopulation.Renewal> renewal =
                curve -> (spawners, now, next) -> factor * curve.applyAsDouble(spawners) * boost(values, now);
        OptionalDouble quota = recruitment.quota(values);
        int[] pairs = series.pairs();
        double scale = recruitment.scale(values);
        double today = scale;
        if (pairs.length > 0) {
            int last = pairs[pairs.length - 1];
            today = quota.isPresent()
                    ? series.get(Role.SPAWNERS).at(last)
                    : options.conversion() * series.get(Role.RECRUITS).at(last);
        }
        return new SimplePopulation(
                renewal.apply(recruitment.at(values)),
                () -> renewal.apply(recruitment.quick(values)),
                quota.isEmpty(),
                new HarvestFunction.ConstantShare(quota.orElse(presentShare(sigma))),
                today,
                scale,
                new Population.Noise(sigma, correlation, -options.logMean(sigma)),
                quota.isEmpty() ? "generation" : "season");
    }

    @Override
    public Description describe() {
        Description curve = recruitment.describe();
        List<String> equations = new ArrayList<>(curve.equations());
        List<String> notes = new ArrayList<>(curve.assumptions());
        for (int i = 0; i < centres.length; i++) {
            String letter = Description.covariate(i, centres.length);
            String effect =
                    parameters.get(parameters.size() - centres.length + i).name();
            String factor = "exp(" + effect + " (" + letter + " - " + Text.of("equation.mean-of", letter) + "))";
            equations.add(Text.of("equation.multiplied", "R", factor));
            notes.add(Text.of(
                    "harvest.covariate",
                    letter,
                    series.all(Role.COVARIATE).get(i).name()));
        }
        return new Description(curve.title(), equations, assumptions(notes));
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
