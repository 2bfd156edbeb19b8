package harvestfit.advice;

import harvestfit.data.Inline;
import harvestfit.text.Language;
import harvestfit.text.Text;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a quota was reached, as a result keeps it: the rule, its catch, and each step from that catch to the quota.
 *
 * @param rule its name, which is also the key of its sentence in the message files
 * @param reason the rule and the limit in one English sentence
 * @param limit the last constraint that changed the catch, apart from the rounding
 * @param unlimited the rule's catch before any limit
 * @param adjustments with {@code workings}: null in a result from before they were kept
 */
public record Derivation(
        Quota.Basis basis,
        String rule,
        String reason,
        Reason limit,
        double unlimited,
        @Nullable List<Adjustment> adjustments,
        @Nullable Workings workings)
        implements Inline {

    static Derivation of(Decision decision, Evidence evidence) {
        Proposal proposal = decision.proposal();
        Workings.Chances chances = new Workings.Chances(
                evidence.chanceTooHard(decision.amount()), evidence.chanceTooHard(proposal.amount()));
        return new Derivation(
                proposal.basis(),
                proposal.rule(),
                reason(proposal, decision.limit()),
                decision.limit(),
                proposal.amount(),
                decision.adjustments(),
                proposal.workings().with(chances));
    }

    private static String reason(Proposal proposal, Reason limit) {
        String rule = proposal.workings().sentence(proposal.rule(), Language.current());
        if (limit == Reason.NONE) {
            return rule;
        }
        String held = Text.of("limit", limit);
        return rule.substring(0, rule.length() - 1) + "; " + Character.toLowerCase(held.charAt(0)) + held.substring(1);
    }

    /** The workings, which have no terms in a result from before they were kept. */
    public Workings sum() {
        return Objects.requireNonNullElse(workings, Workings.of());
    }

    /** The rule in one sentence. */
    public String sentence(Language language) {
        return sum().sentence(rule, language);
    }

    /** Whether it is from an earlier release, whose rule only repeated the recent catch. */
    public boolean carriesOn() {
        return rule.equals("carry-on");
    }
}
