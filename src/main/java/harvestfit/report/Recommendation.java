package harvestfit.report;

import harvestfit.assessment.result.Check;
import harvestfit.assessment.result.Result;
import harvestfit.data.Figures;
import harvestfit.management.Advice;
import harvestfit.management.Performance;
import harvestfit.management.Strategies;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Names a harvest rule where the checklist supports one, and otherwise the data that would help most. */
final class Recommendation {
    private static final String TOPIC = "What to do";
    /** A yearly change of the stock that halves it in about 14 seasons. */
    private static final double STEEP_FALL = -0.05;

    private Recommendation() {}

    static Optional<Finding> of(Result result) {
        Advice advice = result.advice();
        Map<String, Performance> strategies = result.strategies();
        if (advice == null || strategies == null || result.gears() != null) {
            return Optional.empty();
        }
        Performance now = Objects.requireNonNull(strategies.get(Strategies.CURRENT));
        if (!isSupported(result)) {
            // Spawners and recruits do not show the harvest, so its risk there is that of an assumed rule.
            boolean harvestSeen = !result.about().labels().target().equals("recruits");
            boolean worrying = (harvestSeen && now.collapseRisk() > advice.noHarvestRisk() + advice.toleratedRisk())
                    || (result.fit() != null
                            && result.fit().trend().clear()
                            && result.fit().trend().change() < STEEP_FALL);
            return Optional.of(new Finding(
                    TOPIC,
                    worrying ? "Consider cutting the harvest." : "Do not raise the harvest.",
                    (worrying ? "The fitted stock is falling or at risk, though these" : "These")
                            + " data support no particular rule. " + needed(result)));
        }
        if (advice.replicates() == 1) {
            return Optional.of(
                    new Finding(
                            TOPIC,
                            "Choose no rule from this run.",
                            "Nothing in it is random, so every rule looks safe right up to its edge. Add noise, with --process-noise, to weigh the risks."));
        }
        Performance best = advice.best() == null ? null : strategies.get(advice.best());
        return Optional.of(
                best != null
                        ? rule(result, advice, best, now)
                        : new Finding(
                                TOPIC,
                                "Choose by the risk that you can accept: no tuned rule keeps it under "
                                        + Figures.percent(advice.toleratedRisk()) + ".",
                                chance(advice) + Figures.percent(now.collapseRisk()) + " as things are, and "
                                        + Figures.percent(advice.noHarvestRisk()) + " with no harvest."));
    }

    private static Finding rule(Result result, Advice advice, Performance best, Performance now) {
        boolean keep = Strategies.CURRENT.equals(advice.best());
        String amount = Words.of(result).stock(best.meanYield()) + " a " + advice.step();
        String gain = keep
                ? "It yields " + amount + " on average. " + untried(result, advice, now)
                : "That yields " + amount + " on average, against " + Figures.number(now.meanYield()) + " now"
                        + (best.cv() > 1.25 * now.cv() && best.cv() > 0.1 ? ", in more variable catches." : ".");
        return new Finding(
                TOPIC,
                keep ? "Keep harvesting as now." : Words.capital(best.rule()) + ".",
                gain + " " + chance(advice) + Figures.percent(best.collapseRisk())
                        + (keep ? "." : " (now " + Figures.percent(now.collapseRisk()) + ").")
                        + (best.extrapolates()
                                ? " It rests on stocks larger than any seen, so move in small steps."
                                : ""));
    }

    /** What stands against the rule that yields most. */
    private static String untried(Result result, Advice advice, Performance now) {
        Map.Entry<String, Performance> most = Collections.max(
                Objects.requireNonNull(result.strategies()).entrySet(),
                Comparator.comparingDouble(entry -> entry.getValue().meanYield()));
        Performance other = most.getValue();
        return other.meanYield() < Advice.CLEAR_GAIN * now.meanYield()
                ? "No other rule yields clearly more."
                : "The rule " + most.getKey() + " yields " + Words.change(other.meanYield() / now.meanYield())
                        + ", but "
                        + (other.collapseRisk() > advice.toleratedRisk()
                                ? "at a risk of " + Figures.percent(other.collapseRisk()) + "."
                                : "rests on stocks larger than any seen.");
    }

    private static String chance(Advice advice) {
        return "The chance of falling below " + Figures.percent(advice.limitShare())
                + " of the unharvested stock within " + Figures.count(advice.riskSeasons(), advice.step()) + " is ";
    }

    static boolean isSupported(Result result) {
        return Summary.isMsyFirm(result)
                && result.checklist().stream().noneMatch(check -> check.status() == Check.Status.FAIL);
    }

    private static String needed(Result result) {
        boolean indexed = result.fit() != null && !result.fit().indices().isEmpty();
        if (Summary.isMsyFirm(result)) {
            return "What would help most is a record of what the model misses, such as food, effort or a change in how the data were gathered.";
        }
        return result.about().labels().target().equals("catch") && !indexed
                ? "What would help most is a yearly count or index of the stock: catch alone cannot tell many animals lightly hunted from few hunted hard."
                : "What would help most is seasons at a much larger or smaller stock than those so far, or a prior from similar stocks.";
    }
}
