package harvestfit.advice;

import harvestfit.fit.Calibration;
import harvestfit.fit.Ensemble;
import harvestfit.fit.Posterior;
import harvestfit.fit.ResidualTests;
import harvestfit.forecast.Autocorrelation;
import harvestfit.model.Diagram;
import harvestfit.model.Observed;
import harvestfit.model.Prior;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The checks of the model that sets the quota, after Carvalho and others (2021). Only a report makes the last two, since
 * they take five more fits.
 */
public record ModelChecks(
        Finding convergence,
        Finding priors,
        Finding plausibility,
        Residuals residuals,
        @Nullable Retrospective retrospective,
        @Nullable Hindcast hindcast) {
    private static final int ENOUGH_DRAWS = 200;

    /** The production curves have an unharvested stock of at most about three times its level at MSY. A very productive salmon or game stock can exceed this limit. */
    private static final double LARGEST_RATIO = 4;

    /** The deviance from catches that the stock could hardly have given, or from stocks above the unharvested one. */
    private static final double LARGEST_PENALTY = 12;

    private static final int RECENT = 5;
    private static final int FEWEST_PREDICTIONS = 3;

    public record Finding(Check.Status verdict, String finding) {}

    /** @param p of a pattern, the least over the observed quantities */
    public record Residuals(Check.Status verdict, String finding, double p, List<Diagram.Trace> errors) {}

    /** @param peels the stock ratio through time, without the last 1, 2, ... seasons */
    public record Retrospective(Check.Status verdict, String finding, double rho, List<double[]> peels) {}

    /** @param mase the error of the predictions, over that of repeating the last value */
    public record Hindcast(Check.Status verdict, String finding, double mase, List<Predicted> predictions) {}

    public record Predicted(String name, int time, double observed, double predicted, double lastValue) {}

    /**
     * @param peeled the posterior without the last season, without the last two, and so on, each of a model that runs one
     *     season past what it learnt from; null to leave those checks out
     */
    public static ModelChecks of(
            Posterior posterior,
            Ensemble ensemble,
            IndexTrends surveys,
            int firstTime,
            @Nullable List<Posterior> peeled) {
        long draws = Math.round(posterior.effectiveDraws());
        return new ModelChecks(
                new Finding(
                        Check.Status.of(draws == 0, draws < ENOUGH_DRAWS),
                        say("draws", ensemble.draws().size(), draws)),
                priors(posterior),
                plausibility(posterior, ensemble, surveys),
                residuals(posterior, firstTime),
                peeled == null ? null : retrospective(ensemble, peeled),
                peeled == null ? null : hindcast(peeled, firstTime));
    }

    private static String say(String finding, Object... figures) {
        return Text.of("finding." + finding, figures);
    }

    public List<Check> checklist() {
        List<Check> all = new ArrayList<>(List.of(
                Check.of(Check.Kind.CONVERGENCE, convergence.verdict, convergence.finding, false),
                Check.of(Check.Kind.PRIORS, priors.verdict, priors.finding, false),
                Check.of(Check.Kind.PLAUSIBILITY, plausibility.verdict, plausibility.finding, false),
                Check.of(Check.Kind.RESIDUALS, residuals.verdict, residuals.finding, Double.isNaN(residuals.p))));
        if (retrospective != null && hindcast != null) {
            all.add(Check.of(
                    Check.Kind.RETROSPECTIVE_PATTERN,
                    retrospective.verdict,
                    retrospective.finding,
                    Double.isNaN(retrospective.rho)));
            all.add(Check.of(Check.Kind.HINDCAST, hindcast.verdict, hindcast.finding, Double.isNaN(hindcast.mase)));
        }
        return all;
    }

    /** Every model lists first the two priors that set what its stock can give. */
    private static Finding priors(Posterior posterior) {
        List<String> names =
                posterior.priors().stream().limit(2).map(Prior::meaning).toList();
        List<Integer> unmoved = IntStream.range(0, 2)
                .filter(i -> !PosteriorSummary.moved(posterior.scores(i)))
                .boxed()
                .toList();
        String finding =
                switch (unmoved.size()) {
                    case 0 -> say("priors-moved", names.get(0), names.get(1));
                    case 1 -> say("priors-one-moved", names.get(unmoved.get(0)), names.get(1 - unmoved.get(0)));
                    default -> say("priors-unmoved", names.get(0), names.get(1));
                };
        return new Finding(Check.Status.of(false, unmoved.size() == 2), finding);
    }

    private static Finding plausibility(Posterior posterior, Ensemble ensemble, IndexTrends surveys) {
        if (surveys.changedUnit()) {
            return new Finding(Check.Status.FAIL, say("unit-step"));
        }
        if (Quantiles.of(ensemble.penalties()).at(0.5) > LARGEST_PENALTY
                || IntStream.range(0, posterior.priors().size())
                        .anyMatch(i -> PriorConflict.isErrorAtLimit(posterior, i))) {
            return new Finding(Check.Status.FAIL, say("no-such-stock"));
        }
        // One large run of salmon is no fault, so the stock must have been so large for some seasons.
        int last = posterior.model().lastSeason();
        double ratio = Quantiles.of(IntStream.rangeClosed(Math.max(0, last - RECENT + 1), last)
                        .mapToDouble(
                                t -> Quantiles.of(ensemble.stockRatios()[t]).at(0.5))
                        .filter(Double::isFinite)
                        .toArray())
                .at(0.5);
        if (ensemble.draws().get(0).msy().exists() && ratio > LARGEST_RATIO) {
            return new Finding(Check.Status.FAIL, say("too-large", NumberText.number(ratio)));
        }
        return new Finding(Check.Status.PASS, say("plausible"));
    }

    /** The first value of each quantity only sets its scale.  */
    private static Residuals residuals(Posterior posterior, int firstTime) {
        List<Diagram.Trace> errors = new ArrayList<>();
        double least = Double.NaN;
        String worst = "";
        for (Observed one : posterior.model().observed()) {
            Posterior.Predictions expected = posterior.predictions(posterior.model(), errors.size());
            int[] seasons = IntStream.range(0, one.values().length)
                    .filter(t -> !Double.isNaN(one.values()[t]))
                    .skip(1)
                    .toArray();
            double[] scores = Arrays.stream(seasons)
                    .mapToDouble(t -> NumberText.rounded(
                            (one.values()[t] - expected.mean()[t]) / Math.sqrt(expected.variance()[t]), 4))
                    .toArray();
            errors.add(new Diagram.Trace(
                    one.name(),
                    Arrays.stream(seasons).mapToDouble(t -> firstTime + t).toArray(),
                    scores));
            double p = scores.length < RECENT
                    ? Double.NaN
                    : Checks.patternChance(ResidualTests.runs(scores), Autocorrelation.ljungBox(scores, 0));
            if (Double.isNaN(least) || p < least) {
                least = p;
                worst = one.name();
            }
        }
        Check check = Checks.residuals(least, worst);
        return new Residuals(check.status(), check.finding(), least, errors);
    }

    /** Every peel is moved as far as the calibration moved the whole fit, so that rho is that of the model alone. */
    private static Retrospective retrospective(Ensemble whole, List<Posterior> peeled) {
        Calibration.Effect calibration = whole.calibration();
        double moved = calibration == null
                ? 1
                : Quantiles.of(whole.stockRatios()[whole.stockRatios().length - 1])
                                .at(0.5)
                        / calibration.stockRatioBefore();
        List<double[]> peels = peeled.parallelStream()
                .map(one -> Arrays.stream(one.ensemble().stockRatios())
                        .mapToDouble(draws -> moved * Quantiles.of(draws).at(0.5))
                        .toArray())
                .toList();
        double rho = peels.stream()
                .mapToDouble(path -> path[path.length - 1]
                                / Quantiles.of(whole.stockRatios()[path.length - 1])
                                        .at(0.5)
                        - 1)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
        Check check = Checks.retrospective(rho, false);
        return new Retrospective(check.status(), check.finding(), rho, peels);
    }

    /** Kell and others (2021). With so few seasons, only an error twice that of the last value fails. */
    private static Hindcast hindcast(List<Posterior> peeled, int firstTime) {
        List<Predicted> all = new ArrayList<>();
        for (Posterior posterior : peeled) {
            List<Observed> observed = posterior.model().observed();
            for (int k = 0; k < observed.size(); k++) {
                double[] logs = observed.get(k).values();
                double[] seen = Arrays.stream(logs).filter(Double::isFinite).toArray();
                int season = logs.length - 1;
                if (!Double.isNaN(logs[season]) && seen.length > 1) {
                    all.add(
                            0,
                            new Predicted(
                                    observed.get(k).name(),
                                    firstTime + season,
                                    Math.exp(logs[season]),
                                    Math.exp(posterior.predictions(posterior.model(), k)
                                            .mean()[season]),
                                    Math.exp(seen[seen.length - 2])));
                }
            }
        }
        ToDoubleFunction<ToDoubleFunction<Predicted>> error = guess -> all.stream()
                .mapToDouble(one -> Math.abs(Math.log(guess.applyAsDouble(one) / one.observed)))
                .sum();
        double mase = error.applyAsDouble(Predicted::predicted) / error.applyAsDouble(Predicted::lastValue);
        boolean known = Double.isFinite(mase) && all.size() >= FEWEST_PREDICTIONS;
        return new Hindcast(
                Check.Status.of(known && mase > 2, !known || mase >= 1),
                known
                        ? say(
                                "hindcast",
                                all.size(),
                                NumberText.percent(mase),
                                NumberText.number(Math.rint(100 * mase) / 100))
                        : say("hindcast-untested"),
                known ? mase : Double.NaN,
                all);
    }
}
