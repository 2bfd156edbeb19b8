package harvestfit.family;

import harvestfit.config.Config;
import harvestfit.config.Formulas;
import harvestfit.data.Series;
import harvestfit.formula.Formula;
import harvestfit.model.formula.Equation;
import harvestfit.text.Language;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All the user's formulas for one stock, with the meaning of each name.
 *
 * @param growth empty where the built-in curve is kept
 */
public record Equations(List<Equation> growth, @Nullable Equation take) {
    /**
     * @param letter that of the stock in a formula for growth
     * @param series as it was read
     */
    static Equations of(Config config, String letter, Series series) {
        Formulas formulas = Formulas.of(config);
        NameReader names = new NameReader(config, formulas, series);
        Formula take = formulas.take();
        return new Equations(
                formulas.growth().stream().map(one -> names.read(one, letter)).toList(),
                take == null ? null : names.read(take, Formulas.BEFORE_HARVEST));
    }

    public List<Equation> all() {
        return Stream.concat(growth.stream(), Stream.ofNullable(take)).toList();
    }

    /** The name of the form that has one of the formulas for growth. */
    public String label(int place) {
        return Language.ENGLISH.say("name.variant.formula", place + 1);
    }

    /** The flag that makes one of the formulas for growth the only one. */
    public String flag(int place) {
        return "--growth '" + growth.get(place).text() + "'";
    }

    /** The same formulas for a series whose rows are dated by the year of return, which is {@code seasonsLater} after the brood year. */
    public Equations dated(double seasonsLater) {
        return new Equations(growth.stream().map(one -> one.dated(seasonsLater)).toList(), take);
    }
}
