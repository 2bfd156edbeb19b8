package harvestfit.assessment.step;

import harvestfit.advice.Check;
import harvestfit.assessment.stock.BestFit;
import harvestfit.assessment.stock.FittedForm;
import harvestfit.assessment.stock.Stock;
import harvestfit.assessment.stock.StockHistory;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.family.Form;
import harvestfit.fit.MultiStart;
import harvestfit.forecast.Forecaster;
import harvestfit.forecast.Prediction;
import harvestfit.model.Msy;
import harvestfit.result.Comparison;
import harvestfit.result.FitSummary;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sets the chosen form beside the other candidates, and beside itself without each of its parts. */
final class ComparisonStep {
    /** A model whose AICc is higher by more than this has almost no support (Burnham and Anderson 2002). */
    private static final double NO_SUPPORT = 10;

    private final BestFit best;
    private final Stock data;
    private final int heldOut;
    private final List<FittedForm> contrasts;

    ComparisonStep(BestFit best, boolean refit) {
        this.best = best;
        data = best.data;
        int seasons = data.series().history();
        boolean estimated = refit && best.fit.problem().freeParameters() > 0;
        heldOut = !estimated
                ? 0
                : Math.max(
                        0,
                        Math.min(
                                seasons - Forecaster.firstOrigin(new StockHistory(data)),
                                Objects.requireNonNullElse(
                                        data.config.validation().holdout(), Math.min(10, seasons / 5))));
        // A formula is judged against the built-in curves, so those get as thorough a search as it did.
        MultiStart.Precision precision = data.hasFormula() ? MultiStart.Precision.FULL : MultiStart.Precision.ROUGH;
        contrasts = !estimated
                ? List.of()
                : withBestUncrowded(best.chosen.form().contrasts().parallelStream()
                        .map(form -> data.fitter.fit(form, data.past(), precision, false))
                        .flatMap(Optional::stream)
                        .toList());
    }

    /** Of the forms without crowding, only the one that fits best is kept. */
    private static List<FittedForm> withBestUncrowded(List<FittedForm> all) {
        Predicate<FittedForm> uncrowded = one -> one.form().purpose() == Form.Purpose.UNCROWDED;
        Optional<FittedForm> best = all.stream()
                .filter(uncrowded)
                .min(Comparator.comparingDouble(one -> one.fit().aicc()));
        return Stream.concat(all.stream().filter(uncrowded.negate()), best.stream())
                .toList();
    }

    /** Every form but the chosen one. */
    List<FittedForm> others() {
        return Stream.concat(best.candidates.stream(), contrasts.stream())
                .filter(one -> !one.equals(best.chosen))
                .toList();
    }

    /** Whether a contrast that has no MSY, for lack of crowding or of any surplus, fits as well as the chosen form. */
    boolean castsDoubtOnMsy() {
        return best.point.msy().exists()
                && contrasts.stream()
                        .anyMatch(one -> one.fit().aicc() < best.fit.aicc() + BestFit.AS_GOOD && !msy(one).exists());
    }

    /** For a formula, the line of the checklist on whether a built-in model fits better. */
    Diagnosis diagnosis() {
        List<Check> checks = contrasts.stream()
                .filter(one -> data.hasFormula() && Double.isFinite(one.fit().aicc() + best.fit.aicc()))
                .min(Comparator.comparingDouble(one -> one.fit().aicc()))
                .map(builtIn -> {
                    double gap = best.fit.aicc() - builtIn.fit().aicc();
                    String key = gap > BestFit.AS_GOOD ? "formula.check-worse" : "formula.check-as-good";
                    return Check.of(
                            Check.Kind.COMPARISON,
                            gap > NO_SUPPORT,
                            gap > BestFit.AS_GOOD,
                            Text.of(key, Text.name(builtIn.form().label()), NumberText.number(gap)));
                })
                .stream()
                .toList();
        return new Diagnosis(checks, List.of());
    }

    private Msy msy(FittedForm fitted) {
        return fitted.form().purpose() == Form.Purpose.UNCROWDED
                ? Msy.UNKNOWN
                : Msy.of(fitted.population(), best.environment.mean());
    }

    /** The candidates by AICc, and then the contrasts. */
    List<Comparison> table(FitSummary chosen) {
        List<FittedForm> ranked = best.candidates.stream()
                .sorted(Comparator.comparingDouble(one -> one.fit().aicc()))
                .toList();
        double[] weights = Prediction.akaikeWeights(
                ranked.stream().mapToDouble(one -> one.fit().aicc()).toArray());
        List<FittedForm> all =
                Stream.concat(ranked.stream(), contrasts.stream()).toList();
        return IntStream.range(0, all.size())
                .parallel()
                .mapToObj(i -> {
                    FittedForm one = all.get(i);
                    Msy msy = i == 0 ? best.point.msy() : msy(one);
                    Comparison.Rank other = i < ranked.size() ? Comparison.Rank.CANDIDATE : Comparison.Rank.CONTRAST;
                    return new Comparison(
                            one.form().label(),
                            i == 0 ? Comparison.Rank.CHOSEN : other,
                            one.form().purpose() == Form.Purpose.LACKS_A_PART,
                            one.fit().problem().estimated(),
                            one.fit().aicc(),
                            one.fit().aicc() - best.fit.aicc(),
                            i < ranked.size() ? weights[i] : Double.NaN,
                            heldOut,
                            holdoutError(one.form()),
                            msy.exists() && data.whyNoYield().isEmpty() ? msy.surplus() : Double.NaN,
                            msy.exists() && data.whyNoYield().isEmpty() ? msy.breeders() : Double.NaN,
                            estimates(one, chosen),
                            one.model().describe().formulas());
                })
                .toList();
    }

    private @Nullable Map<String, FitSummary.Estimate> estimates(FittedForm form, FitSummary chosen) {
        if (data.target() != Role.RECRUITS
                || heldOut == 0
                || form.model().isCostly()
                || form.form().purpose() == Form.Purpose.UNCROWDED) {
            return null;
        }
        return form.equals(best.chosen) ? chosen.parameters() : FitStep.estimates(best, form.fit());
    }

    private double holdoutError(Form form) {
        if (heldOut == 0) {
            return Double.NaN;
        }
        StockHistory history = new StockHistory(data);
        Series known = history.knownAfter(data.series().history() - heldOut);
        return data.fitter
                .fit(form, known.withLength(known.history()), MultiStart.Precision.ROUGH, false)
                .map(fitted -> Forecaster.holdoutError(history, known, fitted.fit()))
                .orElse(Double.NaN);
    }
}
