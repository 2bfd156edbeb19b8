package harvestfit.advice.constraint;

import harvestfit.model.Search;

/** A share that goes from 1 at a start to 0 at an end in a straight line, so that no small change in the data makes a quota jump. */
public record Fading(double start, double end) {
    public double at(double value) {
        return Search.within((end - value) / (end - start), 0, 1);
    }
}
