package harvestfit.model;

import harvestfit.data.Series;

/** A model whose predictions follow from its parameters alone. */
public interface DirectModel extends Model {
    /** Writes the prediction, in its own unit, for each observed quantity and season. */
    void predict(double[] values, double[][] expected);

    /**
     * Writes the exact slopes of the predictions by each parameter, for a model with one observed quantity.
     *
     * @param slopes a row for each parameter, a column for each season
     * @return false where the model has none, so that the fit takes differences
     */
    default boolean differentiate(double[] values, double[][] slopes) {
        return false;
    }

    @Override
    DirectModel on(Series series);
}
