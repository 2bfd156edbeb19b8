package harvestfit.family.harvest;

import harvestfit.config.Config;
import harvestfit.config.Formulas;
import harvestfit.data.Series;
import harvestfit.family.Equations;
import harvestfit.family.Form;
import harvestfit.family.TakesFormulas;
import harvestfit.family.Traits;
import java.util.List;
import java.util.Set;

/** A family whose least-squares forms are those of the harvest model, with or without a hunt. */
interface UsesHarvestModel extends TakesFormulas {
    Traits.Parameters PARAMETERS = new Traits.Parameters(
            List.of("a", "s"), Set.of("process", "drift"), Set.of("process", "drift", "d", "inertia", "b0", "b"));

    Config config();

    @Override
    default List<Form> forms(Series series) {
        return new HarvestForms(config(), series).all();
    }

    @Override
    default String stockLetter() {
        return Formulas.BREEDERS;
    }

    @Override
    default List<Form> formulaForms(Equations equations, Series series) {
        return new FormulaForms(new HarvestForms(config(), series), equations).all();
    }
}
