package harvestfit.model.curve;

import harvestfit.model.Domain;
import harvestfit.model.Parameter;
import harvestfit.text.Text;
import java.util.Optional;

/** R = a S exp(-b S) S / (S + c): Ricker, with breeding that fails at low stocks. */
record Depensatory() implements Curve {
    @Override
    public String name() {
        return "depensatory";
    }

    @Override
    public String formula() {
        return "a S exp(-b S) S / (S + c)";
    }

    @Override
    public double logSurvival(double spawners, double crowding, double shape) {
        return -crowding * spawners - Math.log(1 + shape / spawners);
    }

    @Override
    public Optional<Parameter> shape(double spawners) {
        return Optional.of(Parameter.of("c", Text.of("meaning.depensation"), Domain.NON_NEGATIVE, spawners / 3)
                .heldIfShortAt(0));
    }
}
