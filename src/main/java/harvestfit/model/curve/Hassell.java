package harvestfit.model.curve;

import harvestfit.model.Domain;
import harvestfit.model.Parameter;
import harvestfit.text.Text;
import java.util.Optional;

/** R = a S / (1 + b S)^c: Beverton-Holt at c = 1, and Ricker as c grows. */
record Hassell() implements Curve {
    @Override
    public String name() {
        return "hassell";
    }

    @Override
    public String title() {
        return "Hassell";
    }

    @Override
    public String formula() {
        return "a S / (1 + b S)^c";
    }

    @Override
    public double logSurvival(double spawners, double crowding, double shape) {
        return -shape * Math.log(1 + crowding * spawners);
    }

    @Override
    public Optional<Parameter> shape(double spawners) {
        return Optional.of(Parameter.of("c", Text.of("meaning.compensation"), Domain.POSITIVE, 1)
                .heldIfShortAt(1));
    }
}
