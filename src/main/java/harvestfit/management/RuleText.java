package harvestfit.management;

import harvestfit.text.NumberText;
import harvestfit.text.Text;

/** A rule in the words that a manager would use. */
final class RuleText {
    private RuleText() {}

    static String of(Rule rule) {
        String steps = Text.joined("rule-text.then", rule.steps().stream().map(RuleText::of));
        return rule.closeEvery() > 0 ? Text.of("rule-text.closing", steps, rule.closeEvery()) : steps;
    }

    private static String of(Rule.Step step) {
        double amount = step.amount();
        String text = Text.of(
                "rule-text.take",
                step.control(),
                step.control() == Rule.Control.SHARE ? NumberText.percent(amount) : NumberText.number(amount));
        if (step.seasons() < Integer.MAX_VALUE) {
            text = Text.of("rule-text.for-seasons", text, step.seasons());
        }
        if (step.catchBelow() >= 0) {
            text = Text.of("rule-text.until-catch", text, NumberText.percent(step.catchBelow()));
        }
        if (step.stockBelow() >= 0) {
            text = Text.of("rule-text.until-stock", text, NumberText.number(step.stockBelow()));
        }
        return text;
    }
}
