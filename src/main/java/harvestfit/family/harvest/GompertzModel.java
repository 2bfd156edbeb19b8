package harvestfit.family.harvest;

import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.model.Description;
import harvestfit.model.Domain;
import harvestfit.model.HarvestFunction;
import harvestfit.model.History;
import harvestfit.model.LatentModel;
import harvestfit.model.Model;
import harvestfit.model.NoisyProcess;
import harvestfit.model.Observed;
import harvestfit.model.Parameter;
import harvestfit.model.Population;
import harvestfit.model.PopulationModel;
import harvestfit.model.SimplePopulation;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Crowding by the logarithm of the stock under a constant share. With x the logarithm of the stock against its usual
 * size: x[n+1] = (1 - b) x[n] - d x[n-1] + g1 C[n] + g2 C[n+1] + noise, and ln Y = ln usual + x + level + noise.
 * Its growth has no limit at low stocks, and the share that is taken does not appear, so it forecasts but has no MSY.
 */
public final class GompertzModel implements LatentModel, PopulationModel {
    private static final int USUAL = 0;
    private static final int CROWDING = 1;
    private static final int DELAYED = 2;
    private static final int PROCESS = 3;
    private static final int DRIFT = 4;
    private static final int EFFECTS = 5;
    /** The variance of the unseen first stocks, in units of one season's noise. */
    private static final double UNSEEN = 6;

    private final List<Parameter> parameters;
    private final double[] centres;
    private final double[][] covariates;
    private final List<Observed> observed;
    private final Series series;

    private GompertzModel(List<Parameter> parameters, double[] centres, Series series) {
        this.parameters = parameters;
        this.centres = centres;
        this.series = series;
        covariates =
                IntStream.range(0, series.length()).mapToObj(series::covariates).toArray(double[][]::new);
        Column catches = series.get(Role.CATCH);
        observed = List.of(Observed.of(
                catches.with(catches.length(), t -> series.isClosed(t) ? Double.NaN : catches.at(t)), true));
    }

    public static Model of(Series series, boolean delay, boolean drift) {
        List<Parameter> all = new ArrayList<>(List.of(
                Parameter.of(
                        "usual",
                        Text.of("meaning.usual-catch"),
                        Domain.POSITIVE,
                        series.get(Role.CATCH).typical(series.history())),
                Parameter.of("b", Text.of("meaning.crowding"), Domain.ANY, 1).within(-1, 2),
                Parameter.of("d", Text.of("meaning.delayed-on-stock"), Domain.SHARE, 1)
                        .heldAt(delay ? Double.NaN : 0),
                UnscaledParameters.process(Role.CATCH),
                UnscaledParameters.drift().heldAt(drift ? Double.NaN : 0)));
        for (Column covariate : series.all(Role.COVARIATE)) {
            double size = 0.3 / HarvestParameters.spread(covariate, series.history());
            all.add(Parameter.of(
                    "g" + (all.size() - EFFECTS + 1),
                    Text.of("meaning.effect-now", covariate.name()),
                    Domain.ANY,
                    size));
            all.add(Parameter.of(
                            "g" + (all.size() - EFFECTS + 1),
                            Text.of("meaning.effect-next", covariate.name()),
                            Domain.ANY,
                            size)
                    .heldIfShortAt(0));
        }
        return new GompertzModel(List.copyOf(all), series.meanCovariates(), series);
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public List<Observed> observed() {
        return observed;
    }

    @Override
    public Model on(Series series) {
        return new GompertzModel(parameters, centres, series);
    }

    /** Starts from a damped cycle, of eight seasons at first. */
    @Override
    public double[] guess(int attempt, RandomGenerator random) {
        double[] values = new double[parameters.size()];
        double damping = attempt == 0 ? 0.8 : random.nextDouble(0.5, 0.95);
        double period =
                switch (attempt) {
                    case 0 -> 8;
                    case 1 -> 4;
                    default -> random.nextDouble(3, 14);
                };
        values[USUAL] = parameters.get(USUAL).size();
        values[CROWDING] = 1 - 2 * damping * Math.cos(2 * Math.PI / period);
        values[DELAYED] = damping * damping;
        values[PROCESS] = 0.6;
        values[DRIFT] = 0.2;
        return values;
    }

    @Override
    public NoisyProcess process(double[] values) {
        return new Linear(values, Math.log(values[USUAL]));
    }

    private double food(double[] values, double[] now, double[] next) {
        double sum = 0;
        for (int i = 0; i < centres.length; i++) {
            sum += values[EFFECTS + 2 * i] * (now[i] - centres[i])
                    + values[EFFECTS + 2 * i + 1] * (next[i] - centres[i]);
        }
        return sum;
    }

    /** The stock is known only in proportion to the catch, so it is measured by the catch that it gives, under the present hunt. */
    @Override
    public Population population(double[] values, double[][] states, double sigma) {
        double usual = values[USUAL];
        double kept = 1 - values[CROWDING] - values[DELAYED];
        return SimplePopulation.of(
                (stock, now, next) -> usual * Math.exp(kept * Math.log(stock / usual) + food(values, now, next)),
                true,
                new HarvestFunction.ConstantShare(0),
                usual * Math.exp(states[series.history() - 1][0]),
                usual,
                Population.Noise.assumed(sigma));
    }

    @Override
    public History history(double[] values, double[][] states) {
        double[] stock = Arrays.stream(states, 0, series.history())
                .mapToDouble(state -> values[USUAL] * Math.exp(state[0] + state[2]))
                .toArray();
        return History.of(stock, stock, stock);
    }

    @Override
    public Map<String, Double> withoutCrowding() {
        return Map.of();
    }

    @Override
    public Description describe() {
        List<Column> columns = series.all(Role.COVARIATE);
        StringBuilder effects = new StringBuilder();
        List<String> notes = new ArrayList<>(List.of(Text.of("gompertz.letters")));
        for (int i = 0; i < columns.size(); i++) {
            String letter = Description.covariate(i, columns.size());
            effects.append(" + g" + (2 * i + 1) + " " + letter + "[n] + g" + (2 * i + 2) + " " + letter + "[n+1]");
            notes.add(
                    Text.of("harvest.centred-covariate", letter, columns.get(i).name()));
        }
        notes.add(Text.of("gompertz.level"));
        return new Description(
                Text.of("gompertz.title"),
                List.of(
                        "x[n+1] = (1 - b) x[n] - d x[n-1]" + effects + " + noise",
                        "ln Y[n] = ln(usual) + x[n] + level[n] + error"),
                notes);
    }

    /** The state is this season's x, last season's, and the level. */
    private final class Linear implements NoisyProcess {
        private final double[] values;
        private final double logUsual;

        Linear(double[] values, double logUsual) {
            this.values = values;
            this.logUsual = logUsual;
        }

        @Override
        public int size() {
            return 3;
        }

        @Override
        public void start(double[] state, double[] covariance) {
            covariance[0] = UNSEEN;
            covariance[1] = UNSEEN / 2;
            covariance[3] = UNSEEN / 2;
            covariance[4] = UNSEEN;
        }

        @Override
        public void advance(int season, double[] state, double[] jacobian, double[] noise) {
            double next = (1 - values[CROWDING]) * state[0] - values[DELAYED] * state[1];
            next += food(values, covariates[season], covariates[season + 1]);
            state[1] = state[0];
            state[0] = next;
            jacobian[0] = 1 - values[CROWDING];
            jacobian[1] = -values[DELAYED];
            jacobian[3] = 1;
            jacobian[8] = 1;
            noise[0] = values[PROCESS];
            noise[2] = values[DRIFT];
        }

        @Override
        public double observe(int season, int quantity, double[] state, double[] gradient) {
            gradient[0] = 1;
            gradient[1] = 0;
            gradient[2] = 1;
            return logUsual + state[0] + state[2];
        }

        @Override
        public double observationVariance(int season, int quantity) {
            return 1 - values[PROCESS];
        }
    }
}
