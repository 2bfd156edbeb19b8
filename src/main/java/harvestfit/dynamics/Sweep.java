package harvestfit.dynamics;

import harvestfit.model.Search;

/** The range over which one parameter is varied, and the value that it has. */
public record Sweep(String parameter, double from, double to, double value) {
    double[] grid(int points) {
        return Search.evenly(from, to, points);
    }
}
