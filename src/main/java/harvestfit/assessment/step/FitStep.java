package harvestfit.assessment.step;

import harvestfit.assessment.stock.BestFit;
import harvestfit.assessment.stock.FittedForm;
import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.fit.Bootstrap;
import harvestfit.fit.Curvature;
import harvestfit.fit.Fit;
import harvestfit.fit.Interval;
import harvestfit.fit.Profile;
import harvestfit.fit.ResidualTests;
import harvestfit.fit.Smoother;
import harvestfit.forecast.Autocorrelation;
import harvestfit.model.LatentModel;
import harvestfit.model.Observed;
import harvestfit.model.Parameter;
import harvestfit.result.FitSummary;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Sums up the chosen fit: estimates with intervals, the fitted series, and the raw material of the diagnostics. */
final class FitStep {
    private static final int TREND_SEASONS = 10;
    private static final int BAND_DRAWS = 100;

    private final BestFit best;
    private final Fit fit;
    private final Series series;
    private final List<Parameter> parameters;
    private final Curvature curvature;
    private final String intervals;

    private FitStep(BestFit best, Fit fit) {
        this.best = best;
        this.fit = fit;
        series = best.data.series();
        parameters = fit.problem().parameters();
        curvature = Curvature.of(fit);
        String resampled = best.bootstrap.givesIntervals() && fit.equals(best.fit) ? "bootstrap" : "standard-error";
        String method = best.data.config.fit().profile() ? "profile" : resampled;
        intervals = fit.problem().freeParameters() == 0 ? "none" : method;
    }

    /** @param retrospective whether to refit without the last seasons */
    static FitSummary run(BestFit best, boolean retrospective) {
        return new FitStep(best, best.fit).summary(retrospective);
    }

    /** The parameters of another form, with their intervals. */
    static Map<String, FitSummary.Estimate> estimates(BestFit best, Fit other) {
        return new FitStep(best, other).estimates();
    }

    static FitSummary.Measures measures(FittedForm chosen) {
        Fit fit = chosen.fit();
        boolean observed = fit.observations() > 0;
        return new FitSummary.Measures(
                chosen.form().label(),
                fit.observations(),
                fit.converged(),
                fit.aicc(),
                observed ? fit.rss() : Double.NaN,
                observed ? fit.sigma() : Double.NaN);
    }

    private FitSummary summary(boolean retrospective) {
        boolean observed = fit.observations() > 0;
        double[] residuals = observed
                ? Arrays.stream(fit.residuals(0)).filter(Double::isFinite).toArray()
                : new double[0];
        Bootstrap bootstrap = best.bootstrap;
        return new FitSummary(
                measures(best.chosen),
                intervals,
                estimates(),
                observed ? seasons() : List.of(),
                indices(),
                correlations(),
                priors(),
                fit.agreement(),
                bootstrap.values().size() + bootstrap.failed(),
                bootstrap.failed(),
                new FitSummary.ResidualChecks(
                        ResidualTests.runs(residuals),
                        Autocorrelation.ljungBox(residuals, memories()),
                        ResidualTests.normality(residuals)),
                retrospective ? Retrospection.of(best) : null,
                trend());
    }

    /** The free parameters of a filter that set how one season's error bears on the next, as those of an ARMA model do. */
    private int memories() {
        return fit.problem().model() instanceof LatentModel
                ? (int) parameters.stream()
                        .filter(one -> one.isFree()
                                && best.data
                                        .family
                                        .traits()
                                        .parameters()
                                        .memories()
                                        .contains(one.name()))
                        .count()
                : 0;
    }

    private Map<String, FitSummary.Estimate> estimates() {
        double[] errors = curvature.standardErrors();
        List<Interval> all = IntStream.range(0, parameters.size())
                .parallel()
                .mapToObj(i -> interval(i, errors[i]))
                .toList();
        Map<String, FitSummary.Estimate> estimates = new LinkedHashMap<>();
        for (int i = 0; i < errors.length; i++) {
            Parameter parameter = parameters.get(i);
            Interval one = all.get(i);
            estimates.put(
                    parameter.name(),
                    new FitSummary.Estimate(
                            one.estimate(),
                            one.lower(),
                            one.upper(),
                            errors[i],
                            !parameter.isFree(),
                            parameter.meaning()));
        }
        return estimates;
    }

    private Interval interval(int place, double error) {
        Parameter parameter = parameters.get(place);
        double estimate = fit.values()[place];
        if (!parameter.isFree()) {
            return Interval.point(estimate);
        }
        if (intervals.equals("profile")) {
            return Profile.of(fit, parameter, values -> values[place], error);
        }
        if (intervals.equals("bootstrap")) {
            Interval resampled = Interval.ofResamples(
                    estimate,
                    best.bootstrap.values().stream()
                            .mapToDouble(values -> values[place])
                            .toArray(),
                    fit.degreesOfFreedom());
            return new Interval(estimate, parameter.end(resampled.lower()), parameter.end(resampled.upper()));
        }
        double reach = Interval.studentT(fit.degreesOfFreedom(), 0.05) * error;
        double factor = Math.exp(reach / estimate);
        boolean logged = parameter.domain().isLogarithmic();
        return new Interval(
                estimate,
                parameter.end(logged ? estimate / factor : estimate - reach),
                parameter.end(logged ? estimate * factor : estimate + reach));
    }

    private List<FitSummary.Season> seasons() {
        double[] fitted = fit.fitted(0);
        double[] residuals = fit.residuals(0);
        double[] stock = best.history.stock();
        double[] spread = stockSpread();
        Column observed = series.get(best.data.target());
        return IntStream.range(0, stock.length)
                .mapToObj(t -> new FitSummary.Season(
                        series.time(t),
                        observed.at(t),
                        best.data.prepared.isClosed(t) && best.data.target() == Role.CATCH ? 0 : fitted[t],
                        stock[t],
                        stock[t] / Math.exp(1.96 * spread[t]),
                        stock[t] * Math.exp(1.96 * spread[t]),
                        residuals[t]))
                .toList();
    }

    /** The standard deviation of the stock's logarithm: the smoother's own, and that between resampled fits. NaN where neither is known. */
    private double[] stockSpread() {
        double[] values = fit.values();
        List<Smoother.Moments> smoothed = fit.smoothed(values);
        double[] weights = fit.problem().model() instanceof LatentModel latent
                ? latent.process(values).stockWeights()
                : new double[0];
        List<double[]> resampled = best.bootstrap.values().stream()
                .limit(best.bootstrap.givesIntervals() ? BAND_DRAWS : 0)
                .map(drawn ->
                        best.chosen.model().history(drawn, fit.filtered(drawn)).stock())
                .toList();
        double noise = Math.pow(fit.sigma(), 2);
        return IntStream.range(0, series.history())
                .mapToDouble(t -> {
                    double variance =
                            (smoothed.isEmpty() ? 0 : noise * smoothed.get(t).variance(weights))
                                    + Math.pow(robustSpread(resampled, t), 2);
                    return variance > 0 ? Math.sqrt(variance) : Double.NaN;
                })
                .toArray();
    }

    /** From the middle 80%, so that one resample whose stock crashes does not set the band. */
    private static double robustSpread(List<double[]> stocks, int season) {
        if (stocks.isEmpty()) {
            return 0;
        }
        double[] logs = stocks.stream()
                .mapToDouble(stock -> Math.log(stock[season]))
                .sorted()
                .toArray();
        return (logs[logs.length - 1 - logs.length / 10] - logs[logs.length / 10]) / 2.563;
    }

    private List<FitSummary.IndexFit> indices() {
        List<Observed> observed = fit.problem().observed();
        return IntStream.range(1, observed.size())
                .mapToObj(k -> new FitSummary.IndexFit(
                        observed.get(k).name(),
                        Arrays.stream(observed.get(k).values())
                                .map(observed.get(k)::natural)
                                .toArray(),
                        fit.fitted(k)))
                .toList();
    }

    private FitSummary.Correlations correlations() {
        int[] free = IntStream.range(0, parameters.size())
                .filter(i -> parameters.get(i).isFree())
                .toArray();
        double[][] covariance = curvature.covariance(Function.identity());
        return new FitSummary.Correlations(
                Arrays.stream(free).mapToObj(i -> parameters.get(i).name()).toList(),
                Arrays.stream(free)
                        .mapToObj(i -> Arrays.stream(free)
                                .mapToDouble(j -> covariance[i][j] / Math.sqrt(covariance[i][i] * covariance[j][j]))
                                .toArray())
                        .toArray(double[][]::new));
    }

    private List<FitSummary.PriorCheck> priors() {
        return fit.problem().priors().stream()
                .map(prior -> new FitSummary.PriorCheck(
                        prior.name(),
                        prior.meaning(),
                        prior.median(),
                        prior.sd(),
                        prior.in(fit.values()),
                        Math.sqrt(curvature.covariance(values -> new double[] {prior.in(values)})[0][0])))
                .toList();
    }

    private FitSummary.Trend trend() {
        double[] stock = best.history.stock();
        SimpleRegression line = new SimpleRegression();
        IntStream.range(Math.max(0, stock.length - TREND_SEASONS), stock.length)
                .filter(t -> stock[t] > 0)
                .forEach(t -> line.addData(t, Math.log(stock[t])));
        return new FitSummary.Trend(
                Math.min(TREND_SEASONS, stock.length),
                Math.exp(line.getSlope()) - 1,
                Math.abs(line.getSlope()) > Math.max(0.005, 2 * line.getSlopeStdErr()));
    }
}
