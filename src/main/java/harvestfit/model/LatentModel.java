package harvestfit.model;

/** A model with a hidden state that wanders, which a filter follows. */
public interface LatentModel extends Model {
    NoisyProcess process(double[] values);
}
