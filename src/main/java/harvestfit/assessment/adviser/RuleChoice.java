package harvestfit.assessment.adviser;

import harvestfit.advice.Evidence;
import harvestfit.advice.HarvestRule;
import harvestfit.advice.NamedRule;
import harvestfit.advice.Quota;
import harvestfit.advice.Split;
import harvestfit.config.AdviceSettings;
import harvestfit.data.InputException;
import harvestfit.data.Names;
import harvestfit.result.Review;
import harvestfit.text.Language;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The rules that suit one stock, and the one that the user has named. */
record RuleChoice(AdviceSettings settings, HarvestRule usual, List<NamedRule> named, Evidence evidence) {
    private static final String DEFAULT = "default";

    private Stream<NamedRule> suiting() {
        return named.stream().filter(one -> one.suits().test(evidence));
    }

    private String name() {
        return Objects.requireNonNullElse(settings.rule(), DEFAULT);
    }

    HarvestRule chosen() {
        if (name().equals(DEFAULT) && settings.ruleValues().isEmpty()) {
            return usual;
        }
        // The default may be named too, and take values where it is a rule that has any.
        String own = Names.label(usual.propose(evidence).rule());
        String wanted = name().equals(DEFAULT) ? own : name();
        Optional<NamedRule> rule =
                suiting().filter(one -> one.name().equals(wanted)).findFirst();
        if (rule.isPresent()) {
            return rule.get().with(settings.ruleValues());
        }
        String suited = Names.list(Stream.concat(Stream.of(DEFAULT), suiting().map(NamedRule::name))
                .toList());
        InputException.require(wanted.equals(own), Language.ENGLISH.say("error.rule-unsuited", wanted, suited));
        InputException.require(
                settings.ruleValues().isEmpty(),
                Language.ENGLISH.say(
                        "error.rule-takes-none",
                        Names.list(settings.ruleValues().keySet()),
                        suited));
        return usual;
    }

    /** The quota that was set, and that of each other rule that suits, at its usual values. One that needs a value from the user is left out. */
    List<Review.RuleQuota> all(Quota set) {
        Map<Quota.Kind, Quota> quotas = new LinkedHashMap<>();
        quotas.put(set.rule(), set);
        Stream.concat(Stream.of(usual), suiting().flatMap(RuleChoice::atUsualValues))
                .map(rule -> Quota.of(set.season(), rule, evidence, List.of(), null, Split.NONE))
                .forEach(quota -> quotas.putIfAbsent(quota.rule(), quota));
        return quotas.values().stream()
                .map(quota -> new Review.RuleQuota(
                        quota.rule(),
                        quota.catchKey(),
                        Objects.requireNonNull(quota.workings()).chanceTooHard()))
                .toList();
    }

    private static Stream<HarvestRule> atUsualValues(NamedRule rule) {
        try {
            return Stream.of(rule.with(Map.of()));
        } catch (InputException e) {
            return Stream.empty();
        }
    }
}
