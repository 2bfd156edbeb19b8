package harvestfit.family.recruit;

import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.family.Equations;
import harvestfit.family.Form;
import harvestfit.family.TakesFormulas;
import harvestfit.family.Traits;
import java.util.EnumSet;
import java.util.List;

/**
 * The stock-recruit curves as they forecast a year's whole run from the spawners of its broods.
 *
 * @param ages those at return, ascending
 */
record RunFamily(RecruitFamily curves, List<Integer> ages) implements TakesFormulas {

    @Override
    public Traits traits() {
        return curves.traits();
    }

    @Override
    public Series prepare(Series series, List<String> notes) {
        return series;
    }

    @Override
    public List<Form> forms(Series series) {
        return curves.forms(series);
    }

    @Override
    public String stockLetter() {
        return curves.stockLetter();
    }

    /** The year in a formula is a brood's, which lies the mean age before the year of its run. */
    @Override
    public List<Form> formulaForms(Equations equations, Series series) {
        return curves.formulaForms(
                equations.dated(
                        ages.stream().mapToInt(Integer::intValue).average().orElseThrow()),
                series);
    }

    @Override
    public Series predictable(Equations equations, Series series) {
        return curves.predictable(equations, series);
    }

    /** The parents of a run are known only once the last of them have spawned. */
    @Override
    public Series known(Series series, int seasons) {
        return series.upTo(seasons + ages.get(0), EnumSet.of(Role.SPAWNERS))
                .upTo(seasons, EnumSet.of(Role.RECRUITS, Role.RETURNS_AT_AGE));
    }
}
