package harvestfit.config;

import harvestfit.data.InputException;
import harvestfit.data.Mention;
import harvestfit.formula.Expression;
import harvestfit.formula.Formula;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The formulas of a config, parsed.
 *
 * @param declared the names for which the user has set a value, a start, a bound or a prior, and which are therefore parameters
 */
public record Formulas(List<Formula> growth, @Nullable Formula take, Set<String> declared) {
    public static final String BREEDERS = "S";
    public static final String BIOMASS = "B";
    public static final String BEFORE_HARVEST = "Z";

    /** Each formula is fitted again at every origin of the check on unseen seasons, so more would make a run very slow. */
    private static final int MOST = 20;

    public static Formulas of(Config config) {
        Config.Structure model = config.model();
        InputException.require(model.growth().size() <= MOST, "formula.too-many", MOST);
        return new Formulas(
                model.growth().stream()
                        .map(text -> Formula.parse(
                                "--growth", text, config.supplied().functions()))
                        .toList(),
                model.take() == null ? null : Formula.parse("--take", model.take()),
                config.parameterSettings().keySet());
    }

    public List<Formula> all() {
        return Stream.concat(growth.stream(), Stream.ofNullable(take)).toList();
    }

    /** Whether the growth is written in terms of the biomass, as a surplus production is. */
    public boolean isOfBiomass() {
        return !growth.isEmpty() && letterIn(growth.get(0)).equals(BIOMASS);
    }

    private String letterIn(Formula formula) {
        if (formula.equals(take)) {
            return BEFORE_HARVEST;
        }
        return formula.has(BIOMASS) && !formula.has(BREEDERS) ? BIOMASS : BREEDERS;
    }

    /** Whether a name is one that the user has declared a parameter, whatever the table's headers are. */
    public boolean isDeclared(Expression.Name name) {
        return declared.contains(name.name()) && !name.mention().mustBeColumn();
    }

    /** The names in a formula that may be those of columns. */
    public List<Formula.Use> openNames(Formula formula) {
        String stock = letterIn(formula);
        return formula.uses().stream()
                .filter(use -> !use.name().is(stock) && !isDeclared(use.name()))
                .toList();
    }

    /** Those of all the formulas, once each. */
    public List<Mention> mentions() {
        return all().stream()
                .flatMap(formula -> openNames(formula).stream())
                .map(use -> use.name().mention())
                .distinct()
                .toList();
    }
}
