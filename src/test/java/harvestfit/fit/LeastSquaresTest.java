package harvestfit.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import harvestfit.forecast.Autocorrelation;
import harvestfit.model.Domain;
import harvestfit.model.Parameter;
import harvestfit.model.Prior;
import harvestfit.model.Search;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;

/** A straight line has closed forms for all that the fitting layer works out. */
class LeastSquaresTest {
    private static final int ROWS = 20;

    private static double[] line(long seed, double slope) {
        RandomGenerator random = new SplittableRandom(seed);
        return IntStream.range(0, ROWS)
                .mapToDouble(x -> 3 + slope * x + random.nextGaussian())
                .toArray();
    }

    private static SimpleRegression closedForm(double[] data) {
        SimpleRegression exact = new SimpleRegression();
        IntStream.range(0, ROWS).forEach(x -> exact.addData(x, data[x]));
        return exact;
    }

    private static Fit fit(double[] data) {
        return Regression.unbounded(new double[] {1, 1}, data, (b, x) -> b[0] + b[1] * x)
                .fit();
    }

    @Property(tries = 25, seed = "2")
    void estimatesErrorsAndProfilesAreThoseOfTheClosedForm(@ForAll long seed) {
        double[] data = line(seed, 0.5);
        SimpleRegression exact = closedForm(data);
        Fit fit = fit(data);
        assertThat(fit.values()[1]).isCloseTo(exact.getSlope(), within(1e-7));
        assertThat(fit.rss()).isCloseTo(exact.getSumSquaredErrors(), within(1e-9));
        assertThat(Curvature.of(fit).standardErrors())
                .containsExactly(new double[] {exact.getInterceptStdErr(), exact.getSlopeStdErr()}, within(1e-6));
        Interval profile = Profile.of(fit, fit.problem().parameters().get(1), values -> values[1], Double.NaN);
        assertThat(profile.upper() - profile.estimate())
                .isCloseTo(exact.getSlopeConfidenceInterval(), withinPercentage(0.5));
        assertThat(profile.estimate() - profile.lower())
                .isCloseTo(exact.getSlopeConfidenceInterval(), withinPercentage(0.5));
    }

    @Property(tries = 50, seed = "3")
    void anOptimumOnABoundIsFoundFromInside(@ForAll long seed, @ForAll @DoubleRange(min = 0, max = 50) double start) {
        double[] data = line(seed, -0.5);
        Fit fit = new Regression(
                        List.of(
                                Parameter.of("level", "", Domain.ANY, 1),
                                Parameter.of("slope", "", Domain.NON_NEGATIVE, 1)),
                        new double[] {-20, start},
                        data,
                        (b, x) -> b[0] + b[1] * x)
                .fit();
        assertThat(fit.values()).containsExactly(new double[] {StatUtils.mean(data), 0}, within(1e-6));
        assertThat(fit.atBounds()).extracting(Parameter::name).containsExactly("slope");
        assertThat(Profile.of(fit, fit.problem().parameters().get(1), values -> values[1], Double.NaN)
                        .lower())
                .isZero();
    }

    @Test
    void aParameterThatTheDataCannotTellHasNoErrorAndNoEnds() {
        List<Parameter> twins =
                List.of(Parameter.of("u", "", Domain.POSITIVE, 1), Parameter.of("v", "", Domain.POSITIVE, 1));
        Fit fit = new Regression(twins, new double[] {1, 2}, line(1, 0.5), (b, x) -> b[0] * b[1] * x).fit();
        Interval profile = Profile.of(fit, twins.get(0), values -> values[0], Double.NaN);
        assertThat(new double[] {Curvature.of(fit).standardErrors()[0], profile.lower(), profile.upper()})
                .containsOnly(Double.NaN);
    }

    @Test
    void theBootstrapSpreadsLikeTheStandardError() {
        double[] data = line(4, 0.5);
        Bootstrap bootstrap = Bootstrap.of(fit(data), 2000, 1, () -> {});
        assertThat(bootstrap.failed()).isZero();
        double[] slopes =
                bootstrap.values().stream().mapToDouble(values -> values[1]).toArray();
        assertThat(Math.sqrt(StatUtils.variance(slopes)))
                .isCloseTo(closedForm(data).getSlopeStdErr(), withinPercentage(5));
    }

    @Test
    void aPriorGivesTheModeOfThePosterior() {
        double[] data = line(5, 0);
        Regression level = Regression.unbounded(new double[] {1}, data, (b, x) -> b[0]);
        Problem problem = new Problem(
                level,
                level.parameters(),
                List.of(Prior.normal("b0", "b0", values -> values[0], 1, 0.5)),
                new double[] {Double.NaN},
                level.observed());
        double mode = Search.maximum(
                at -> -ROWS
                                * Math.log(Arrays.stream(data)
                                        .map(y -> (y - at) * (y - at))
                                        .sum())
                        - Math.pow((at - 1) / 0.5, 2),
                Search.evenly(0, 5, 500),
                1e-9);
        assertThat(MultiStart.fit(problem, 1, 1, MultiStart.Precision.FULL).values()[0])
                .isCloseTo(mode, within(1e-5));
    }

    @Test
    void resamplesWithoutAnEndLeaveTheIntervalOpen() {
        double[] resampled = IntStream.rangeClosed(1, 200)
                .mapToDouble(i -> i > 180 ? Double.POSITIVE_INFINITY : i)
                .toArray();
        assertThat(Interval.ofResamples(100, resampled, 1000)).isEqualTo(new Interval(100, 5, Double.NaN));
    }

    @Test
    void residualTestsKeepTheirLevelAndFindPatterns() {
        RandomGenerator random = new SplittableRandom(6);
        List<double[]> noise = Stream.generate(() ->
                        DoubleStream.generate(random::nextGaussian).limit(60).toArray())
                .limit(2000)
                .toList();
        for (ToDoubleFunction<double[]> test : List.<ToDoubleFunction<double[]>>of(
                ResidualTests::runs, ResidualTests::normality, values -> Autocorrelation.ljungBox(values, 0))) {
            assertThat(noise.stream()
                                    .filter(errors -> test.applyAsDouble(errors) < 0.05)
                                    .count()
                            / 2000.0)
                    .isBetween(0.03, 0.08);
            assertThat(test.applyAsDouble(IntStream.range(0, 60)
                            .mapToDouble(t -> Math.pow(Math.sin(t / 6.0), 9))
                            .toArray()))
                    .isLessThan(0.001);
        }
    }
}
