package harvestfit.config;

import harvestfit.data.InputException;
import harvestfit.management.Rule;
import harvestfit.management.Strategies;
import harvestfit.text.Names;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The {@code [strategies]} table.
 *
 * @param scenario the name of a forecast scenario whose covariates replace drawn ones
 * @param catches the options of the decision table
 */
public record StrategySettings(
        double limit,
        int riskSeasons,
        @Nullable Double riskCeiling,
        @Nullable Integer replicates,
        int block,
        @Nullable String scenario,
        @Nullable Double processNoise,
        double assessmentError,
        double implementationError,
        List<Double> catches,
        List<RuleSetting> rules) {

    /** Either one of share, catch and escapement, or steps. */
    public record RuleSetting(
            String name,
            @Nullable Double share,
            @Nullable Double catchKey,
            @Nullable Double escapement,
            @Nullable List<StepSetting> steps,
            @Nullable Integer closeEvery) {

        Rule toRule() {
            InputException.require(!name.isBlank() && !Strategies.NAMES.contains(name), "config.strategy.name", name);
            InputException.require(
                    steps == null || (!steps.isEmpty() && share == null && catchKey == null && escapement == null),
                    "config.strategy.steps-or-amount",
                    name);
            InputException.require(closeEvery == null || closeEvery >= 2, "config.strategy.close-every", name);
            List<StepSetting> all =
                    steps != null ? steps : List.of(new StepSetting(share, catchKey, escapement, null, null, null));
            return new Rule(
                    name,
                    IntStream.range(0, all.size())
                            .mapToObj(i -> all.get(i).toStep(name, i == all.size() - 1))
                            .toList(),
                    closeEvery == null ? 0 : closeEvery);
        }
    }

    public record StepSetting(
            @Nullable Double share,
            @Nullable Double catchKey,
            @Nullable Double escapement,
            @Nullable Integer seasons,
            @Nullable Double untilCatchBelow,
            @Nullable Double untilStockBelow) {

        Rule.Step toStep(String rule, boolean last) {
            List<Double> amounts = Stream.of(share, catchKey, escapement)
                    .filter(Objects::nonNull)
                    .toList();
            InputException.require(amounts.size() == 1, "config.strategy.one-amount", rule);
            Rule.Control inAnimals = catchKey != null ? Rule.Control.CATCH : Rule.Control.ESCAPEMENT;
            Rule.Control control = share != null ? Rule.Control.SHARE : inAnimals;
            double amount = amounts.get(0);
            InputException.require(
                    amount >= 0 && amount <= (share != null ? 1 : Double.MAX_VALUE),
                    share != null ? "config.strategy.share" : "config.strategy.amount",
                    rule,
                    Names.label(control),
                    amount);
            InputException.require(seasons == null || seasons >= 1, "config.strategy.seasons", rule);
            InputException.require(
                    untilCatchBelow == null || (untilCatchBelow >= 0 && untilCatchBelow < 1),
                    "config.strategy.until-catch",
                    rule);
            InputException.require(untilStockBelow == null || untilStockBelow > 0, "config.strategy.until-stock", rule);
            InputException.require(
                    last == (seasons == null && untilCatchBelow == null && untilStockBelow == null),
                    "config.strategy.ends",
                    rule);
            return new Rule.Step(
                    control,
                    amount,
                    seasons == null ? Integer.MAX_VALUE : seasons,
                    untilCatchBelow == null ? -1 : untilCatchBelow,
                    untilStockBelow == null ? -1 : untilStockBelow);
        }
    }

    public List<Rule> toRules() {
        InputException.require(
                rules.stream().map(RuleSetting::name).distinct().count() == rules.size(), "config.strategy.same-name");
        return rules.stream().map(RuleSetting::toRule).toList();
    }
}
