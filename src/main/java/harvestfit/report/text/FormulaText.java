package harvestfit.report.text;

import harvestfit.assessment.stock.BestFit;
import harvestfit.formula.Formula;
import harvestfit.result.Comparison;
import harvestfit.result.FitSummary;
import harvestfit.result.Result;
import harvestfit.text.Language;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** What is said only of a model that the user wrote. */
public final class FormulaText {
    private FormulaText() {}

    /** How the best formula compares with the best built-in model, by AICc and on unseen seasons. Empty where none was compared. */
    public static Optional<Finding> comparison(Result result) {
        List<Comparison> all = result.leastSquares().comparisons();
        if (all == null || !result.hasFormula()) {
            return Optional.empty();
        }
        Comparison chosen = all.get(0);
        return all.stream()
                .filter(one -> one.formulas() == null && Double.isFinite(one.aiccAboveChosen()))
                .min(Comparator.comparingDouble(Comparison::aicc))
                .map(builtIn -> new Finding(
                        say("comparison-topic"),
                        say(
                                Words.graded(
                                        builtIn.aiccAboveChosen(),
                                        -BestFit.AS_GOOD,
                                        BestFit.AS_GOOD,
                                        "worse",
                                        "as-good",
                                        "better"),
                                together(Objects.requireNonNull(chosen.formulas())),
                                Text.name(builtIn.form()),
                                NumberText.fixed(Math.abs(builtIn.aiccAboveChosen()), 1)),
                        unseen(chosen, builtIn)));
    }

    private static String together(List<String> formulas) {
        return Text.joined("summary.formulas-together", formulas.stream());
    }

    /** A warning that the yield of a formula with a trend is that of the middle season, where the formula has one. */
    static Optional<String> trend(Result result) {
        String time = result.about().labels().time();
        FitSummary fit = result.leastSquares().fit();
        boolean dated = Stream.ofNullable(result.about().model().formulas())
                .flatMap(List::stream)
                .flatMap(formula -> Formula.stored(formula).uses().stream())
                .anyMatch(use -> use.name().mention().denotes(time));
        if (!dated || fit == null || fit.series().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(say(
                "trend",
                time,
                Words.season(fit.series().get(fit.series().size() / 2).time())));
    }

    private static String unseen(Comparison chosen, Comparison builtIn) {
        if (!Double.isFinite(chosen.holdoutError() + builtIn.holdoutError())) {
            return "";
        }
        return say(
                "unseen",
                chosen.heldOut(),
                FitText.miss(chosen.holdoutError(), Language.current()),
                FitText.miss(builtIn.holdoutError(), Language.current()));
    }

    private static String say(String key, Object... figures) {
        return Text.of("formula." + key, figures);
    }
}
