package harvestfit.report;

import harvestfit.assessment.result.Check;
import harvestfit.assessment.result.Result;
import harvestfit.data.Figures;
import harvestfit.management.Advice;
import harvestfit.management.Performance;
import harvestfit.management.Strategies;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Names a harvest rule where the checklist supports one, and otherwise the data that would help most. */
final class Recommendation {
    private static final String TOPIC = "What to do";

    private Recommendation() {}

    static Optional<Finding> of(Result result) {
        Advice advice = result.advice();
        Map<String, Performance> strategies = result.strategies();
        if (advice == null || strategies == null || result.gears() != null) {
            return Optional.empty();
        }
        if (!isSupported(result)) {
            return Optional.of(new Finding(
                    TOPIC, "Do not raise the harvest on these data; they support no rule.", needed(result)));
        }
        Performance now = Objects.requireNonNull(strategies.get(Strategies.CURRENT));
        Performance best = advice.best() == null ? null : strategies.get(advice.best());
        String limit = "falling below " + Figures.percent(advice.limitShare()) + " of the unharvested stock within "
                + Figures.count(advice.riskSeasons(), advice.step());
        if (best == null) {
            return Optional.of(new Finding(
                    TOPIC,
                    "Choose by the risk that you can accept: no tuned rule keeps it under "
                            + Figures.percent(advice.toleratedRisk()) + ".",
                    "The chance of " + limit + " is " + Figures.percent(now.collapseRisk()) + " as things are, and "
                            + Figures.percent(advice.noHarvestRisk()) + " with no harvest."));
        }
        boolean keep = Strategies.CURRENT.equals(advice.best());
        String yield = keep
                ? "No other rule at a tolerable risk yields clearly more than its "
                        + Words.of(result).stock(best.meanYield()) + " a " + advice.step() + "."
                : "That yields " + Words.of(result).stock(best.meanYield()) + " a " + advice.step() + " on average"
                        + (now.meanYield() > 0
                                ? ", " + Words.change(best.meanYield() / now.meanYield())
                                        + (Math.abs(best.meanYield() / now.meanYield() - 1) < 0.005
                                                        || best.meanYield() > 3 * now.meanYield()
                                                ? " as now"
                                                : " than now")
                                : "")
                        + (best.cv() > 1.25 * now.cv() && best.cv() > 0.1 ? ", in more variable catches." : ".");
        return Optional.of(new Finding(
                TOPIC,
                keep ? "Keep harvesting as now." : Words.capital(best.rule()) + ".",
                yield + " The chance of " + limit + " is "
                        + Figures.percent(best.collapseRisk())
                        + (keep ? "." : " (now " + Figures.percent(now.collapseRisk()) + ").")
                        + (best.extrapolates()
                                ? " It rests on stocks larger than any seen, so move in small steps."
                                : "")));
    }

    static boolean isSupported(Result result) {
        return !Summary.isMsyOpen(result)
                && result.checklist().stream().noneMatch(check -> check.status() == Check.Status.FAIL);
    }

    private static String needed(Result result) {
        boolean indexed = result.fit() != null && !result.fit().indices().isEmpty();
        boolean vague = Summary.isMsyOpen(result) || Summary.fails(result, Check.IDENTIFIABILITY);
        if (vague && result.about().labels().target().equals("catch") && !indexed) {
            return "What would help most is a yearly count or index of the stock, since catch alone cannot tell many animals lightly hunted from few hunted hard.";
        }
        return vague
                ? "What would help most is seasons at a much larger or smaller stock than those so far, or a prior from similar stocks."
                : "What would help most is a record of whatever the model misses, such as food, effort or a change in how the data were gathered.";
    }
}
