package harvestfit.management;

import harvestfit.text.NumberText;
import java.util.stream.Collectors;

/** A rule in the words that a manager would use. */
final class RuleText {
    private RuleText() {}

    static String of(Rule rule) {
        return rule.steps().stream().map(RuleText::of).collect(Collectors.joining(", then "))
                + (rule.closeEvery() > 0 ? ", and close one season in " + rule.closeEvery() : "");
    }

    private static String of(Rule.Step step) {
        String action =
                switch (step.control()) {
                    case SHARE -> "take " + NumberText.percent(step.amount()) + " of the stock";
                    case CATCH -> "take " + NumberText.number(step.amount()) + " a season";
                    case ESCAPEMENT -> "take all above " + NumberText.number(step.amount());
                };
        return action
                + (step.seasons() < Integer.MAX_VALUE ? " for " + NumberText.count(step.seasons(), "season") : "")
                + (step.catchBelow() >= 0
                        ? " until the catch falls to " + NumberText.percent(step.catchBelow()) + " of its record"
                        : "")
                + (step.stockBelow() >= 0 ? " until the stock is below " + NumberText.number(step.stockBelow()) : "");
    }
}
