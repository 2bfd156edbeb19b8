package harvestfit.report.text;

import harvestfit.advice.Judgement;
import harvestfit.data.Role;
import harvestfit.management.Performance;
import harvestfit.management.Strategies;
import harvestfit.management.StrategyBasis;
import harvestfit.result.Result;
import harvestfit.text.Names;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Names a harvest rule where the checklist supports one, and otherwise the data that would help most. */
final class Recommendation {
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
            return Optional.of(unsupported(result, course));
        }
        if (course == Judgement.Action.NEEDS_NOISE) {
            return Optional.of(finding(Text.of("long-run.no-noise"), Text.of("long-run.no-noise-why")));
        }
        Performance best = advice.best() == null ? null : strategies.get(advice.best());
        return Optional.of(
                best != null
                        ? rule(result, advice, best, now)
                        : finding(
                                Text.of("long-run.all-risky", NumberText.percent(advice.toleratedRisk())),
                                chance("long-run.risk-now", advice, now.collapseRisk(), advice.noHarvestRisk())));
    }

    private static Finding finding(String headline, String... details) {
        return new Finding(Text.of("long-run.topic"), headline, Words.sentences(details));
    }

    private static Finding unsupported(Result result, Judgement.Action course) {
        if (!result.isFirstReleaseReport()) {
            return finding(Text.of("long-run.unknown"), needed(result), Text.of("long-run.run-advise"));
        }
        return course == Judgement.Action.CUT
                ? finding(Text.of("long-run.cut"), Text.of("long-run.cut-why"), needed(result))
                : finding(Text.of("long-run.do-not-raise"), Text.of("long-run.unknown"), needed(result));
    }

    private static Finding rule(Result result, StrategyBasis advice, Performance best, Performance now) {
        boolean keep = result.judgement().course() == Judgement.Action.KEEP;
        String amount =
                Text.of("long-run.amount." + advice.step(), Words.of(result).taken(best.meanYield()));
        boolean swings = best.cv() > 1.25 * now.cv() && best.cv() > 0.1;
        String gain = swings ? "long-run.gain-with-swings" : "long-run.gain";
        return finding(
                keep ? Text.of("long-run.keep") : Names.capital(best.rule()) + ".",
                keep
                        ? Words.sentences(Text.of("long-run.keep-yields", amount), untried(result, advice, now))
                        : Text.of(gain, amount, NumberText.number(now.meanYield())),
                chance(
                        keep ? "long-run.risk" : "long-run.risk-beside-now",
                        advice,
                        best.collapseRisk(),
                        now.collapseRisk()),
                best.extrapolates() ? Text.of("long-run.small-steps") : "",
                result.isFirstReleaseReport() ? "" : Text.of("long-run.not-a-quota"));
    }

    /** What stands against the rule that yields most. */
    private static String untried(Result result, StrategyBasis advice, Performance now) {
        Map.Entry<String, Performance> most = Collections.max(
                Objects.requireNonNull(result.rules().strategies()).entrySet(),
                Comparator.comparingDouble(entry -> entry.getValue().meanYield()));
        Performance other = most.getValue();
        if (other.meanYield() < StrategyBasis.CLEAR_GAIN * now.meanYield()) {
            return Text.of("long-run.none-better");
        }
        return Text.of(
                other.collapseRisk() > advice.toleratedRisk() ? "long-run.other-risky" : "long-run.other-untried",
                Text.name(most.getKey()),
                Words.change(other.meanYield() / now.meanYield()),
                NumberText.percent(other.collapseRisk()));
    }

    /** A sentence on the risk of a rule, which may set a second risk beside it. */
    private static String chance(String key, StrategyBasis advice, double risk, double beside) {
        return Text.of(
                key,
                NumberText.percent(advice.limitShare()),
                LongRun.within(advice),
                NumberText.percent(risk),
                NumberText.percent(beside));
    }

    private static String needed(Result result) {
        boolean indexed = result.leastSquares().fit() != null
                && !result.leastSquares().fit().indices().isEmpty();
        if (result.judgement().isMsyFirm()) {
            return Text.of("long-run.needs-drivers");
        }
        return Text.of(
                result.hasData() && result.about().labels().explains(Role.CATCH) && !indexed
                        ? "long-run.needs-index"
                        : "long-run.needs-contrast");
    }
}
