package harvestfit.config;

import harvestfit.data.InputException;
import harvestfit.management.Rule;
import harvestfit.management.Strategies;
import java.util.List;
import java.util.Locale;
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
            String key = "In strategies.rules '" + name + "', ";
            InputException.require(
                    !name.isBlank() && !Strategies.NAMES.contains(name),
                    key + "the name is empty or that of a standard strategy. Choose another.");
            InputException.require(
                    steps == null || (!steps.isEmpty() && share == null && catchKey == null && escapement == null),
                    key + "give either steps or one of share, catch and escapement.");
            InputException.require(closeEvery == null || closeEvery >= 2, key + "close-every must be 2 or more.");
            List<StepSetting> all =
                    steps != null ? steps : List.of(new StepSetting(share, catchKey, escapement, null, null, null));
            return new Rule(
                    name,
                    IntStream.range(0, all.size())
                            .mapToObj(i -> all.get(i).toStep(key, i == all.size() - 1))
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

        Rule.Step toStep(String key, boolean last) {
            List<Double> amounts = Stream.of(share, catchKey, escapement)
                    .filter(Objects::nonNull)
                    .toList();
            InputException.require(amounts.size() == 1, key + "give exactly one of share, catch and escapement.");
            Rule.Control inAnimals = catchKey != null ? Rule.Control.CATCH : Rule.Control.ESCAPEMENT;
            Rule.Control control = share != null ? Rule.Control.SHARE : inAnimals;
            double amount = amounts.get(0);
            InputException.require(
                    amount >= 0 && amount <= (share != null ? 1 : Double.MAX_VALUE),
                    key + control.name().toLowerCase(Locale.ROOT) + " is " + amount + ". Make it "
                            + (share != null ? "from 0 to 1." : "0 or more."));
            InputException.require(seasons == null || seasons >= 1, key + "seasons must be 1 or more.");
            InputException.require(
                    untilCatchBelow == null || (untilCatchBelow >= 0 && untilCatchBelow < 1),
                    key + "until-catch-below must be a share from 0 to below 1.");
            InputException.require(
                    untilStockBelow == null || untilStockBelow > 0, key + "until-stock-below must be above 0.");
            InputException.require(
                    last == (seasons == null && untilCatchBelow == null && untilStockBelow == null),
                    key
                            + "every step but the last needs an end (seasons, until-catch-below or until-stock-below), and the last has none.");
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
                rules.stream().map(RuleSetting::name).distinct().count() == rules.size(),
                "Two of strategies.rules share a name. Give each its own.");
        return rules.stream().map(RuleSetting::toRule).toList();
    }
}
