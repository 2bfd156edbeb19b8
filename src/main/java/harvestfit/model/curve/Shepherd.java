package harvestfit.model.curve;

import harvestfit.model.Domain;
import harvestfit.model.Parameter;
import harvestfit.text.Text;
import java.util.Optional;

/** R = a S / (1 + (b S)^c): domed where c is above 1. */
record Shepherd() implements Curve {
    @Override
    public String name() {
        return "shepherd";
    }

    @Override
    public String title() {
        return "Shepherd";
    }

    @Override
    public String formula() {
        return "a S / (1 + (b S)^c)";
    }

    @Override
    public double logSurvival(double spawners, double crowding, double shape) {
        return -Math.log(1 + Math.pow(crowding * spawners, shape));
    }

    @Override
    public Optional<Parameter> shape(double spawners) {
        return Optional.of(Parameter.of("c", Text.of("meaning.abruptness"), Domain.POSITIVE, 1)
                .heldIfShortAt(1));
    }
}
