package harvestfit.family.recruit;

import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.family.Family;
import harvestfit.family.Form;
import harvestfit.family.Traits;
import java.util.EnumSet;
import java.util.List;

/**
 * The stock-recruit curves as they forecast a year's whole run from the spawners of its broods.
 *
 * @param youngest the least age at return
 */
record RunFamily(RecruitFamily curves, int youngest) implements Family {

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

    /** The parents of a run are known only once the last of them have spawned. */
    @Override
    public Series known(Series series, int seasons) {
        return series.upTo(seasons + youngest, EnumSet.of(Role.SPAWNERS))
                .upTo(seasons, EnumSet.of(Role.RECRUITS, Role.RETURNS_AT_AGE));
    }
}
