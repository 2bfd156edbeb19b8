package harvestfit.assessment;

import harvestfit.assessment.family.Form;
import harvestfit.assessment.result.Comparison;
import harvestfit.data.Series;
import harvestfit.fit.MultiStart;
import harvestfit.forecast.Forecaster;
import harvestfit.forecast.Prediction;
import harvestfit.management.Msy;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sets the chosen form beside the other candidates, and beside itself without each of its parts. */
final class ComparisonStep {
    private final Estimation estimation;
    private final StockData data;
    private final int heldOut;
    private final List<Fitted> contrasts;

    ComparisonStep(Estimation estimation, boolean refit) {
        this.estimation = estimation;
        data = estimation.data;
        int seasons = data.series().history();
        boolean estimated = refit && estimation.fit.problem().freeParameters() > 0;
        heldOut = !estimated
                ? 0
                : Math.max(
                        0,
                        Math.min(
                                seasons - Forecaster.firstOrigin(data),
                                Objects.requireNonNullElse(
                                        data.config.validation().holdout(), Math.min(10, seasons / 5))));
        contrasts = !estimated
                ? List.of()
                : estimation.chosen.form().contrasts().parallelStream()
                        .map(form -> data.estimator.fit(form, data.past(), MultiStart.Precision.ROUGH, false))
                        .flatMap(Optional::stream)
                        .toList();
    }

    /** Every form but the chosen one. */
    List<Fitted> others() {
        return Stream.concat(estimation.candidates.stream(), contrasts.stream())
                .filter(one -> !one.equals(estimation.chosen))
                .toList();
    }

    /** Whether a contrast that has no MSY, for lack of crowding or of any surplus, fits as well as the chosen form. */
    boolean castsDoubtOnMsy() {
        return estimation.point.msy().exists()
                && contrasts.stream()
                        .anyMatch(one -> one.fit().aicc() < estimation.fit.aicc() + Estimation.AS_GOOD
                                && !Msy.of(one.population(), estimation.environment.mean())
                                        .exists());
    }

    /** The candidates by AICc, and then the contrasts. */
    List<Comparison> table() {
        List<Fitted> ranked = estimation.candidates.stream()
                .sorted(Comparator.comparingDouble(one -> one.fit().aicc()))
                .toList();
        double[] weights = Prediction.akaikeWeights(
                ranked.stream().mapToDouble(one -> one.fit().aicc()).toArray());
        List<Fitted> all = Stream.concat(ranked.stream(), contrasts.stream()).toList();
        return IntStream.range(0, all.size())
                .parallel()
                .mapToObj(i -> {
                    Fitted one = all.get(i);
                    Msy msy = i == 0 ? estimation.point.msy() : Msy.of(one.population(), estimation.environment.mean());
                    return new Comparison(
                            one.form().label(),
                            i == 0 ? "chosen" : i < ranked.size() ? "candidate" : "contrast",
                            one.fit().problem().estimated(),
                            one.fit().aicc(),
                            one.fit().aicc() - estimation.fit.aicc(),
                            i < ranked.size() ? weights[i] : Double.NaN,
                            heldOut,
                            holdoutError(one.form()),
                            msy.exists() ? msy.surplus() : Double.NaN,
                            msy.exists() ? msy.breeders() : Double.NaN);
                })
                .toList();
    }

    private double holdoutError(Form form) {
        if (heldOut == 0) {
            return Double.NaN;
        }
        Series known = data.knownAfter(data.series().history() - heldOut);
        return data.estimator
                .fit(form, known.withLength(known.history()), MultiStart.Precision.ROUGH, false)
                .map(fitted -> Forecaster.holdoutError(data, known, fitted.fit()))
                .orElse(Double.NaN);
    }
}
