package harvestfit.report.text;

import harvestfit.advice.Escapement;
import harvestfit.advice.Goal;
import harvestfit.advice.Quota;
import harvestfit.advice.Workings;
import harvestfit.fit.Interval;
import harvestfit.text.Language;
import harvestfit.text.NumberText;
import java.util.Optional;
import java.util.stream.Collectors;

/** A salmon quota in a manager's words: the run, the goal and the surplus first, and then the careful quota. */
record SalmonText(QuotaText text, Goal goal, Interval escapement, Interval surplus) {

    /** Empty for a quota that is not set by an escapement goal. */
    static Optional<SalmonText> of(QuotaText text) {
        Escapement spawning = text.quota().spawning();
        return spawning.goal() == null || spawning.escapement() == null || spawning.surplus() == null
                ? Optional.empty()
                : Optional.of(new SalmonText(text, spawning.goal(), spawning.escapement(), spawning.surplus()));
    }

    private Language language() {
        return text.language();
    }

    String headline() {
        Language language = language();
        String season = language.season(text.quota().season());
        String toLeave = text.amount(escapement.estimate());
        Interval rate = goal.harvestRate();
        if (text.quota().isForAverageRun() && rate != null) {
            return language.say(
                    "salmon.goal-and-rate",
                    toLeave,
                    NumberText.percent(rate.estimate()),
                    NumberText.percent(rate.lower()),
                    NumberText.percent(rate.upper()));
        }
        return Words.sentences(
                language.say("salmon.run", season, text.amount(goal.run().estimate()), toLeave),
                surplus.estimate() > 0
                        ? language.say(
                                "salmon.surplus",
                                text.amount(surplus.estimate()),
                                language.number(surplus.lower()),
                                language.number(surplus.upper()))
                        : language.say("salmon.no-surplus", text.amount(surplus.upper())));
    }

    /** The catch to allow, and what it is called. */
    String allowed() {
        Quota quota = text.quota();
        if (quota.isHeldUp()) {
            return language().say("salmon.held-up", text.allowed(quota.amount()));
        }
        String kind = quota.isForAverageRun() ? "salmon.average" : "salmon.careful";
        return language()
                .say(
                        quota.amount() > 0 ? kind : kind + "-none",
                        text.allowed(quota.amount()),
                        text.amount(goal.run().estimate()));
    }

    /** Where the run behind that catch comes from. */
    String run() {
        Workings sum = text.quota().derivation().workings();
        return Words.sentences(
                sum == null || text.quota().isForAverageRun() || text.quota().isHeldUp()
                        ? ""
                        : language()
                                .say(
                                        "salmon.weak-run",
                                        NumberText.percent(sum.factors().caution()),
                                        text.amount(goal.weakRun())),
                goal.source() == null ? "" : language().say("salmon.source", goal.source()));
    }

    /** How far the goal may be missed. */
    String leeway() {
        Language language = language();
        boolean nearBest = goal.profile().from() < goal.profile().to()
                && escapement.estimate() >= goal.profile().from()
                && escapement.estimate() <= goal.profile().to();
        return Words.sentences(
                language.say(
                        nearBest ? "goal.range" : "goal.other",
                        language.number(goal.profile().from()),
                        text.amount(goal.profile().to())),
                language.say("goal.first"));
    }

    /** The goal of each line, where the fish return in lines that differ. */
    Optional<Finding> lines() {
        Language language = language();
        return Optional.ofNullable(text.result().particulars().lines())
                .map(lines -> new Finding(
                        language.say("heading.lines"),
                        language.say("goal.lines"),
                        lines.stream()
                                .map(line -> language.say(
                                        "goal.line",
                                        language.season(line.season()),
                                        text.amount(line.escapement().estimate()),
                                        NumberText.percentOf(line.stockRatio().estimate())))
                                .collect(Collectors.joining(" "))));
    }
}
