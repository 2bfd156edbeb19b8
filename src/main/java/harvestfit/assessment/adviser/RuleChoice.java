package harvestfit.assessment.adviser;

import harvestfit.advice.Evidence;
import harvestfit.advice.Policy;
import harvestfit.advice.Status;
import harvestfit.advice.constraint.CutLimit;
import harvestfit.advice.constraint.RiseLimit;
import harvestfit.advice.rule.NamedRule;
import harvestfit.advice.rule.Policies;
import harvestfit.config.AdviceSettings;
import harvestfit.config.Supplied;
import harvestfit.data.InputException;
import harvestfit.result.Review;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the policy of one stock by the rule that the user has named or written, and puts the stock's caps after it. */
record RuleChoice(AdviceSettings settings, Supplied.@Nullable Rule own, Policies policies, Evidence evidence) {
    Policy chosen() {
        return named().then(policies.caps());
    }

    Stream<NamedRule> suiting() {
        return policies.named().stream().filter(one -> one.suits().test(evidence));
    }

    private String name() {
        return Objects.requireNonNullElse(settings.rule(), AdviceSettings.DEFAULT_RULE);
    }

    /** The chosen rule, if it suits the data and takes values. In some families the default rule takes values too. */
    Optional<NamedRule> withValues() {
        return name().equals(AdviceSettings.DEFAULT_RULE)
                ? Optional.ofNullable(policies.namedUsual())
                : suiting().filter(one -> one.name().equals(name())).findFirst();
    }

    /** The chosen rule with its limits on change, and without the caps. */
    Policy named() {
        if (own != null) {
            return Policy.of(own.rule(), RiseLimit.IF_GIVEN, CutLimit.IF_GIVEN);
        }
        Optional<NamedRule> rule = withValues();
        if (rule.isPresent()) {
            return rule.get().with(settings.ruleValues());
        }
        String suited = Names.list(
                Stream.concat(Stream.of(AdviceSettings.DEFAULT_RULE), suiting().map(NamedRule::name))
                        .toList());
        if (!name().equals(AdviceSettings.DEFAULT_RULE)) {
            throw new InputException(
                    evidence.status().grounds() == Status.Basis.COUNTS && settings.target() != null
                            ? Text.of("error.rule-and-target", name())
                            : Text.of("error.rule-unsuited", name(), Text.of("needs." + name()), suited));
        }
        InputException.require(
                settings.ruleValues().isEmpty(),
                "error.rule-takes-none",
                Names.list(settings.ruleValues().keySet()),
                suited);
        return policies.usual();
    }

    /** The quota that was set, and that of each other rule that suits, at its usual values. One that needs a value from the user is left out. */
    List<Review.RuleQuota> all() {
        Map<String, Review.RuleQuota> quotas = new LinkedHashMap<>();
        Stream.concat(Stream.of(named(), policies.usual()), suiting().flatMap(RuleChoice::atUsualValues))
                .map(policy -> policy.then(policies.caps()).decide(evidence))
                .map(decision -> new Review.RuleQuota(
                        decision.proposal().rule(), decision.amount(), evidence.chanceTooHard(decision.amount())))
                .forEach(quota -> quotas.putIfAbsent(quota.rule(), quota));
        return List.copyOf(quotas.values());
    }

    private static Stream<Policy> atUsualValues(NamedRule rule) {
        try {
            return Stream.of(rule.with(Map.of()));
        } catch (InputException e) {
            return Stream.empty();
        }
    }
}
