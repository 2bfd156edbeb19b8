package harvestfit.report.text;

import harvestfit.advice.Judgement;
import harvestfit.data.Role;
import harvestfit.management.Performance;
import harvestfit.management.Strategies;
import harvestfit.management.StrategyBasis;
import harvestfit.result.Result;
import harvestfit.text.NumberText;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Names a harvest rule where the checklist supports one, and otherwise the data that would help most. */
final class Recommendation {
    private static final String TOPIC = "In the long run";

    private Recommendation() {}

    static Optional<Finding> of(Result result) {
        StrategyBasis advice = result.rules().advice();
        Map<String, Performance> strategies = result.rules().strategies();
        Judgement.Action course = result.judgement().course();
        if (advice == null || strategies == null || course == null) {
            return Optional.empty();
        }
        Performance now = Objects.requireNonNull(strategies.get(Strategies.CURRENT));
        if (!result.judgement().supportsRules()) {
            if (!result.isFirstReleaseReport()) {
                return Optional.of(new Finding(
                        TOPIC,
                        "These data do not show which harvest strategy is best.",
                        needed(result) + " For next season's quota, run 'advise'."));
            }
            boolean worrying = course == Judgement.Action.CUT;
            return Optional.of(new Finding(
                    TOPIC,
                    worrying ? "Consider cutting the harvest." : "Do not raise the harvest.",
                    (worrying ? "The fitted stock is falling or at risk, though these" : "These")
                            + " data do not show which harvest strategy is best. " + needed(result)));
        }
        if (course == Judgement.Action.NEEDS_NOISE) {
            return Optional.of(
                    new Finding(
                            TOPIC,
                            "Choose no rule from this run.",
                            "The simulation has no random variation, so it cannot show the risk of any rule. Add variation with --process-noise to compare the risks."));
        }
        Performance best = advice.best() == null ? null : strategies.get(advice.best());
        return Optional.of(
                best != null
                        ? rule(result, advice, best, now)
                        : new Finding(
                                TOPIC,
                                "Choose by the risk that you can accept: at its best yield, no rule keeps the risk under "
                                        + NumberText.percent(advice.toleratedRisk()) + ".",
                                chance(advice) + NumberText.percent(now.collapseRisk())
                                        + " under the present harvest, and "
                                        + NumberText.percent(advice.noHarvestRisk()) + " with no harvest."));
    }

    private static Finding rule(Result result, StrategyBasis advice, Performance best, Performance now) {
        boolean keep = result.judgement().course() == Judgement.Action.KEEP;
        String amount = Words.of(result).taken(best.meanYield()) + " a " + advice.step();
        String swings = best.cv() > 1.25 * now.cv() && best.cv() > 0.1 ? ", but the catches vary more." : ".";
        String gain = keep
                ? "It yields " + amount + " on average. " + untried(result, advice, now)
                : "That yields " + amount + " on average, against " + NumberText.number(now.meanYield())
                        + " if harvesting went on as now" + swings;
        return new Finding(
                TOPIC,
                keep ? "Keep harvesting as now." : Words.capital(best.rule()) + ".",
                gain + " " + chance(advice) + NumberText.percent(best.collapseRisk())
                        + (keep ? "." : " (now " + NumberText.percent(now.collapseRisk()) + ").")
                        + (best.extrapolates()
                                ? " That yield needs stocks larger than any observed, so change the harvest in small steps."
                                : "")
                        + (result.isFirstReleaseReport()
                                ? ""
                                : " This is not a quota for next season: run 'advise' for that."));
    }

    /** What stands against the rule that yields most. */
    private static String untried(Result result, StrategyBasis advice, Performance now) {
        Map.Entry<String, Performance> most = Collections.max(
                Objects.requireNonNull(result.rules().strategies()).entrySet(),
                Comparator.comparingDouble(entry -> entry.getValue().meanYield()));
        Performance other = most.getValue();
        if (other.meanYield() < StrategyBasis.CLEAR_GAIN * now.meanYield()) {
            return "No other rule yields clearly more.";
        }
        return "The rule " + most.getKey() + " yields " + Words.change(other.meanYield() / now.meanYield())
                + ", but "
                + (other.collapseRisk() > advice.toleratedRisk()
                        ? "at a risk of " + NumberText.percent(other.collapseRisk()) + "."
                        : "needs stocks larger than any observed.");
    }

    private static String chance(StrategyBasis advice) {
        return "The probability that the stock falls below " + NumberText.percent(advice.limitShare())
                + " of its unharvested size within " + NumberText.count(advice.riskSeasons(), advice.step()) + " is ";
    }

    private static String needed(Result result) {
        boolean indexed = result.leastSquares().fit() != null
                && !result.leastSquares().fit().indices().isEmpty();
        if (result.judgement().isMsyFirm()) {
            return "What would help most is a record of anything that affects the data but is not in the model, such as food, effort or a change in how the data were gathered.";
        }
        return result.hasData() && result.about().labels().explains(Role.CATCH) && !indexed
                ? "What would help most is a yearly count or index of the stock: catches alone cannot distinguish a large stock that is lightly harvested from a small stock that is heavily harvested."
                : "What would help most is seasons at a much larger or smaller stock than those so far, or a prior from similar stocks.";
    }
}
