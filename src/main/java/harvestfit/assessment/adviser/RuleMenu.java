package harvestfit.assessment.adviser;

import harvestfit.advice.Baseline;
import harvestfit.advice.Policy;
import harvestfit.advice.Prospect;
import harvestfit.advice.Status;
import harvestfit.advice.rule.NamedRule;
import harvestfit.assessment.stock.Stock;
import harvestfit.data.InputException;
import harvestfit.result.Warning;
import harvestfit.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What can be said of one stock's advice before any model is fitted, so that a user can choose its settings.
 *
 * @param others the rules that suit its data, apart from its default
 * @param chosen the rule that will set its quota, if that takes values
 * @param idle for the flag of each setting that has no effect, the reason
 * @param indirect for the flag of each setting that changes the report but not the rule, an explanation
 * @param doubt why the previous result will not be taken as the last advice, or may not be the newest
 * @param fault what is wrong with the choice of the rule or with its values
 */
public record RuleMenu(
        List<NamedRule> others,
        @Nullable NamedRule chosen,
        Map<String, String> idle,
        Map<String, String> indirect,
        Baseline baseline,
        @Nullable Warning doubt,
        @Nullable InputException fault) {

    /** Empty for a stock that gets no quota. Throws {@link InputException} if no rule could give it one. */
    public static Optional<RuleMenu> of(Stock stock) {
        return stock.basis()
                .map(basis -> of(Situation.of(stock, basis, new IndexZeros(stock).asRead(), () -> Double.NaN)));
    }

    /** For a stock that no command gives a quota for, the reason why a setting of the advice has no effect, as the message files name it. */
    public static Optional<String> whyNoQuota(Stock stock) {
        if (stock.isUnhunted()) {
            return Optional.of("unhunted-no-quota");
        }
        return Optional.of("formula-no-quota").filter(hint -> stock.hasFormula());
    }

    private static RuleMenu of(Situation now) {
        RuleChoice rules =
                now.rules(now.unknownStatus(), Prospect.of(now.recent().mean()));
        Optional<NamedRule> chosen = rules.withValues();
        Policy policy =
                chosen.map(NamedRule::withAnyValues).orElse(rules.policies().usual());
        Stock stock = now.stock();
        return new RuleMenu(
                rules.suiting()
                        .filter(rule -> !rule.equals(rules.policies().namedUsual()))
                        .toList(),
                chosen.orElse(null),
                new IdleSettings(now, policy, rules.evidence())
                        .all().stream().collect(Collectors.toMap(IdleSettings.Idle::flag, IdleSettings.Idle::why)),
                indirect(now, policy, rules),
                now.recent().baseline(),
                Optional.ofNullable(stock.previous)
                        .flatMap(previous -> previous.whyUnused(now.when().season(), stock.series())
                                .or(() -> previous.whyOld(now.when().season(), stock.series())))
                        .orElse(null),
                faultOf(rules));
    }

    private static @Nullable InputException faultOf(RuleChoice rules) {
        try {
            rules.named();
            return null;
        } catch (InputException e) {
            return e;
        }
    }

    private static Map<String, String> indirect(Situation now, Policy policy, RuleChoice rules) {
        Map<String, String> reasons = new HashMap<>();
        if (!policy.rule().readsModel()) {
            Stream.of("--resilience", "--prior", "--calibration", "--model-error", "--interim-catch")
                    .forEach(flag -> reasons.put(flag, "status"));
        }
        if (now.stock().restsOn(Status.Basis.INDEX, Status.Basis.INDEX_TREND, Status.Basis.COUNTS)) {
            reasons.put("--forecaster", "forecast");
            reasons.put("--curve", "least-squares");
        }
        if (policy.startsOfLimits(rules.evidence()).isEmpty()
                && policy.rule().readsModel()
                && now.recent().base() > 0) {
            reasons.put("--last-quota", "no-limits");
        }
        reasons.replaceAll((flag, reason) -> Text.of("indirect." + reason));
        return reasons;
    }
}
