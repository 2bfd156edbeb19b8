package harvestfit.family.recruit;

import harvestfit.data.Series;
import harvestfit.model.Description;
import harvestfit.model.Diagram;
import harvestfit.model.Domain;
import harvestfit.model.History;
import harvestfit.model.LatentModel;
import harvestfit.model.Model;
import harvestfit.model.NoisyProcess;
import harvestfit.model.Observed;
import harvestfit.model.Parameter;
import harvestfit.model.Population;
import harvestfit.model.PopulationModel;
import harvestfit.model.StartSampler;
import harvestfit.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** A stock-recruit model whose errors follow e[n] = phi e[n-1] + noise. The error is the hidden state, so gaps are exact. */
public final class CorrelatedRecruitment implements LatentModel, PopulationModel {
    static final String CORRELATION = "phi";

    private final RecruitModel curve;
    private final List<Parameter> parameters;
    private final int correlation;

    public CorrelatedRecruitment(RecruitModel curve) {
        this.curve = curve;
        correlation = curve.parameters().size();
        parameters = Stream.concat(
                        curve.parameters().stream(),
                        Stream.of(Parameter.of(CORRELATION, Text.of("meaning.error-correlation"), Domain.CORRELATION, 1)
                                .heldIfShortAt(0)))
                .toList();
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public List<Observed> observed() {
        return curve.observed();
    }

    @Override
    public double[] guess(int attempt, RandomGenerator random) {
        return Arrays.copyOf(curve.guess(attempt, random), parameters.size());
    }

    @Override
    public Optional<StartSampler> sampler() {
        return curve.sampler();
    }

    @Override
    public Model on(Series series) {
        return new CorrelatedRecruitment(curve.on(series));
    }

    @Override
    public NoisyProcess process(double[] values) {
        Observed recruits = observed().get(0);
        double[][] expected = new double[1][recruits.values().length];
        curve.predict(values, expected);
        return new Errors(expected[0], recruits.logged(), values[correlation]);
    }

    @Override
    public Population population(double[] values, double[][] states, double sigma) {
        double phi = values[correlation];
        return curve.population(values, sigma / Math.sqrt(1 - phi * phi), phi);
    }

    @Override
    public History history(double[] values, double[][] states) {
        return curve.history(values, states);
    }

    @Override
    public Description describe() {
        Description plain = curve.describe();
        return new Description(
                Text.of("recruit.correlated-title", plain.title()),
                Stream.concat(plain.equations().stream(), Stream.of("error[n] = phi error[n-1] + noise"))
                        .toList(),
                plain.assumptions(),
                plain.formulas());
    }

    @Override
    public void check(double[] held) {
        curve.check(held);
    }

    @Override
    public Map<String, Double> withoutCrowding() {
        return curve.withoutCrowding();
    }

    @Override
    public boolean isCostly() {
        return curve.isCostly();
    }

    @Override
    public List<Diagram> exhibits(double[] values) {
        return curve.exhibits(values);
    }

    private record Errors(double[] expected, boolean logged, double phi) implements NoisyProcess {
        @Override
        public int size() {
            return 1;
        }

        @Override
        public void start(double[] state, double[] covariance) {
            covariance[0] = 1 / (1 - phi * phi);
        }

        @Override
        public void advance(int season, double[] state, double[] jacobian, double[] noise) {
            state[0] *= phi;
            jacobian[0] = phi;
            noise[0] = 1;
        }

        @Override
        public double observe(int season, int quantity, double[] state, double[] gradient) {
            gradient[0] = 1;
            return (logged ? Math.log(expected[season]) : expected[season]) + state[0];
        }

        @Override
        public double observationVariance(int season, int quantity) {
            return 0;
        }
    }
}
