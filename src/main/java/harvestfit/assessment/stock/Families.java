package harvestfit.assessment.stock;

import harvestfit.advice.rule.NamedRule;
import harvestfit.config.AdviceSettings;
import harvestfit.config.Config;
import harvestfit.config.ConfigLimits;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.family.Family;
import harvestfit.family.FormulaFamily;
import harvestfit.family.Registration;
import harvestfit.family.TakesFormulas;
import harvestfit.family.gears.GearFamily;
import harvestfit.family.harvest.HarvestFamily;
import harvestfit.family.herd.HerdFamily;
import harvestfit.family.production.ProductionFamily;
import harvestfit.family.recruit.RecruitFamily;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The one list of the families. The first that is named, or that suits the data, is taken. */
public final class Families {
    private static final List<Registration> ALL = List.of(
            GearFamily.REGISTRATION,
            HerdFamily.REGISTRATION,
            RecruitFamily.REGISTRATION,
            ProductionFamily.REGISTRATION,
            HarvestFamily.REGISTRATION);

    private static final String FAMILY = "model.family";
    private static final String RULE = "advice.rule";

    private Families() {}

    /** The words that the config keys {@code model.family} and {@code advice.rule} take. */
    public static Map<String, List<String>> choices() {
        List<String> rules = Stream.of(
                        Stream.of(AdviceSettings.DEFAULT_RULE),
                        NamedRule.general().stream().map(NamedRule::name),
                        ALL.stream().flatMap(one -> one.rules().stream()))
                .flatMap(Function.identity())
                .toList();
        return Map.of(FAMILY, ALL.stream().map(Registration::name).toList(), RULE, rules);
    }

    /** Refuses a family or a rule that is misspelt. */
    static void check(Config config) {
        // Listing the rules loads their classes, which a run that names no family and no rule may never need.
        if (config.model().family() != null || config.advice().rule() != null) {
            Map<String, List<String>> choices = choices();
            ConfigLimits.oneOf(FAMILY, config.model().family(), choices);
            ConfigLimits.oneOf(RULE, config.advice().rule(), choices);
        }
    }

    /** The family that suits the data, wrapped in a {@link FormulaFamily} if there is a formula. A family that accepts no formulas reports the error when it prepares its series. */
    static Family of(Config config, Series series) {
        Family family = ALL.stream()
                .filter(one -> one.name().equals(config.model().family())
                        || one.suits().test(config, series))
                .findFirst()
                .orElseThrow()
                .make()
                .apply(config, series);
        return config.model().hasFormula() && family instanceof TakesFormulas builtIn
                ? FormulaFamily.of(builtIn, config, series)
                : family;
    }

    /** The roles to look for among the headers: those of the family that the config settles, and else all. */
    static Set<Role> roles(Config config) {
        boolean settled = config.model().family() != null
                || config.cohort() != null
                || config.data().lag() > 0;
        return ALL.stream()
                .filter(one -> settled
                        && (one.name().equals(config.model().family())
                                || one.suits().test(config, Series.of(0, List.of()))))
                .findFirst()
                .filter(one -> !one.roles().isEmpty())
                .map(one -> EnumSet.copyOf(one.roles()))
                .orElseGet(() -> EnumSet.allOf(Role.class));
    }
}
