package harvestfit.assessment.step;

import harvestfit.assessment.stock.BestFit;
import harvestfit.assessment.stock.FittedForm;
import harvestfit.assessment.stock.Stock;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.dynamics.Regime;
import harvestfit.fit.Fit;
import harvestfit.fit.Interval;
import harvestfit.fit.MultiStart;
import harvestfit.fit.Problem;
import harvestfit.fit.Profile;
import harvestfit.management.ReferencePoints;
import harvestfit.management.YieldCurve;
import harvestfit.model.Diagram;
import harvestfit.model.Domain;
import harvestfit.model.Msy;
import harvestfit.model.Parameter;
import harvestfit.model.Population;
import harvestfit.model.Search;
import harvestfit.result.RecruitCurves;
import harvestfit.text.Language;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** The reference points, and the curves that show them. */
final class YieldStep {
    private static final int POINTS = 121;

    private YieldStep() {}

    /**
     * MSY's interval takes in both the bootstrap's and the profile likelihood's. Resamples spread around the one best
     * fit, and miss distant values that fit nearly as well; the profile misses what is not near normal. It also takes in the profile of any other candidate that fits as well.
     */
    static ReferencePoints referencePoints(BestFit best, boolean weakCrowding) {
        Fit fit = best.fit;
        double[] mean = best.environment.mean();
        ReferencePoints points = ReferencePoints.of(
                best.point,
                best.draws,
                mean,
                fit.degreesOfFreedom(),
                best.data.config.model().spawnersPerRecruit() != null);
        Interval msy = points.msy();
        if (msy == null || fit.problem().freeParameters() == 0) {
            return points;
        }
        if (best.data.config.fit().profile() && !best.chosen.model().isCostly()) {
            Interval profiles =
                    Stream.concat(best.within(BestFit.AS_GOOD).stream(), relaxed(best).stream())
                            .toList()
                            .parallelStream()
                            .map(one -> profile(best, one))
                            .reduce(Interval::joining)
                            .orElseThrow();
            msy = Double.isNaN(msy.lower()) ? profiles : msy.joining(profiles);
        }
        return weakCrowding ? points.withMsy(msy).openAbove() : points.withMsy(msy);
    }

    private static Interval profile(BestFit best, FittedForm fitted) {
        double sigma = fitted.sigma();
        ToDoubleFunction<double[]> msy =
                values -> Msy.roughly(fitted.population(values, sigma), best.environment.mean())
                        .surplus();
        double estimate = msy.applyAsDouble(fitted.fit().values());
        if (!(estimate > 0 && Double.isFinite(estimate))) {
            return new Interval(
                    best.point.msy().surplus(), estimate > 0 ? best.point.msy().surplus() : 0, Double.NaN);
        }
        Interval profile = Profile.ofDerived(fitted.fit(), Parameter.of("msy", "", Domain.POSITIVE, estimate), msy);
        return new Interval(
                best.point.msy().surplus(), Double.isNaN(profile.lower()) ? 0 : profile.lower(), profile.upper());
    }

    /**
     * The best candidate that has a constraint, fitted without it, where that beats the chosen fit: the constraint then biases MSY.
     * With shrinkage that fit seldom wins, because the priors keep the effects small. It is then used if it is about as good. The case
     * "state-space-rich" of benchmarks/coverage.py measures this.
     */
    private static Optional<FittedForm> relaxed(BestFit best) {
        double gap = best.chosen.model().isShrunken() ? BestFit.AS_GOOD : -BestFit.AS_GOOD / 4;
        return best.candidates.stream()
                .filter(one -> one.model().relaxed().isPresent())
                .min(Comparator.comparingDouble(one -> one.fit().aicc()))
                .map(one -> {
                    Problem problem = one.fit()
                            .problem()
                            .withModel(one.model().relaxed().orElseThrow())
                            .startingFrom(one.fit().values());
                    return new FittedForm(
                            one.form(),
                            MultiStart.fit(problem, 4, best.data.seed(), MultiStart.Precision.FULL),
                            List.of());
                })
                .filter(other -> other.fit().aicc() < best.fit.aicc() + gap);
    }

    static YieldCurve curve(BestFit best) {
        return YieldCurve.of(
                best.point,
                best.draws,
                best.environment,
                best.history,
                best.data.series().time(0));
    }

    static RecruitCurves recruits(BestFit best, List<FittedForm> others) {
        double[] mean = best.environment.mean();
        Population population = best.point.population();
        double most = best.data.hasData()
                ? 1.15 * best.history.mostBreeders()
                : 1.4 * Math.max(population.scale(), new Regime(population, mean, false).highestState()[0]);
        double[] spawners =
                Search.evenly(0, best.data.hasData() ? most : Math.max(most, 3 * population.scale()), 2 * POINTS);
        Function<Population, double[]> curve = one -> Arrays.stream(spawners)
                .map(at -> at + one.steady(at, mean, mean).surplus())
                .toArray();
        List<double[]> drawn = best.draws.parallelStream()
                .limit(1000)
                .map(draw -> curve.apply(draw.population()))
                .toList();
        double[] chosen = curve.apply(population);
        List<Interval> band = IntStream.range(0, chosen.length)
                .mapToObj(i -> Interval.ofResamples(
                        chosen[i], drawn.stream().mapToDouble(one -> one[i]).toArray(), best.fit.degreesOfFreedom()))
                .toList();
        Diagram.Trace points = points(best.data);
        return new RecruitCurves(
                new Diagram.Trace(best.chosen.form().label(), spawners, chosen),
                band.stream().mapToDouble(Interval::lower).toArray(),
                band.stream().mapToDouble(Interval::upper).toArray(),
                others.stream()
                        .map(one -> new Diagram.Trace(one.form().label(), spawners, curve.apply(one.population())))
                        .toList(),
                points,
                movingAverage(points));
    }

    private static Diagram.Trace points(Stock data) {
        Series series = data.series();
        double conversion = Objects.requireNonNullElse(data.config.model().spawnersPerRecruit(), 1.0);
        List<Integer> seasons = Arrays.stream(series.pairs())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        t -> series.get(Role.SPAWNERS).at(t)))
                .toList();
        return new Diagram.Trace(
                Language.ENGLISH.say("name.trace.observed"),
                seasons.stream()
                        .mapToDouble(t -> series.get(Role.SPAWNERS).at(t))
                        .toArray(),
                seasons.stream()
                        .mapToDouble(t -> conversion * series.get(Role.RECRUITS).at(t))
                        .toArray());
    }

    private static Diagram.Trace movingAverage(Diagram.Trace points) {
        int window = Math.max(3, points.x().length / 4);
        UnaryOperator<double[]> smooth = values -> IntStream.rangeClosed(0, values.length - window)
                .mapToDouble(i -> StatUtils.mean(values, i, window))
                .toArray();
        return new Diagram.Trace(
                Language.ENGLISH.say("name.trace.moving-average", window),
                smooth.apply(points.x()),
                smooth.apply(points.y()));
    }
}
