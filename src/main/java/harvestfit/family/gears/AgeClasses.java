package harvestfit.family.gears;

import harvestfit.model.HarvestFunction;
import harvestfit.model.Population;
import harvestfit.model.Search;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A fishery as a map from season to season at one mix of gears. The state is the stock, which is the biomass that the
 * ages with a price would keep through an unfished season, and then the share of it in each age class as numbers.
 * Noise or a cap on the stock therefore scales every class. Its equilibria are those of the continuous model.
 */
final class AgeClasses implements Population {
    private static final int LEVELS = 161;
    private static final double HIGHEST_EFFORT = 100;

    private final double growth;
    private final double crowding;
    private final int classes;
    private final double[] efforts = new double[LEVELS];
    /** For each effort, what one fish of each class gives in a season. */
    private final Fishery.PerRecruit[][] table = new Fishery.PerRecruit[LEVELS][];

    private final double level;
    private final double unfished;
    /** The first level of effort that the stock cannot bear, or the last of all. */
    private final int lastLevel;

    AgeClasses(Fishery fishery, Fishery.Fleet fleet, double growth, double crowding) {
        this.growth = growth;
        this.crowding = crowding;
        int youngest = fishery.biology().youngest();
        classes = fishery.biology().oldest() - youngest;
        // The present effort is a level of the table, so present practice needs no interpolation.
        double unit = fleet.effort() > 0
                ? fleet.effort()
                : 1
                        / StatUtils.max(fishery.gears().stream()
                                .mapToDouble(gear -> gear.selectivity().at(youngest + classes / 2.0) + 1e-9)
                                .toArray());
        int present = LEVELS / 4;
        for (int i = 0; i < LEVELS; i++) {
            efforts[i] = i <= present
                    ? unit * i / present
                    : unit * Math.pow(HIGHEST_EFFORT, (i - present) / (LEVELS - 1.0 - present));
            Fishery.Fleet at = fleet.at(efforts[i]);
            table[i] = IntStream.range(0, classes)
                    .mapToObj(k -> fishery.between(at, youngest + k, youngest + k + 1.0))
                    .toArray(Fishery.PerRecruit[]::new);
        }
        level = fleet.effort() > 0 ? present : 0;
        unfished = stateAt(0)[0];
        lastLevel = IntStream.range(0, LEVELS)
                .filter(i -> stateAt(i)[0] <= 0)
                .findFirst()
                .orElse(LEVELS - 1);
    }

    private double read(double at, int age, ToDoubleFunction<Fishery.PerRecruit> part) {
        int below = Math.min(LEVELS - 2, (int) at);
        double low = part.applyAsDouble(table[below][age]);
        return low + (at - below) * (part.applyAsDouble(table[below + 1][age]) - low);
    }

    private double total(double[] state, double at, ToDoubleFunction<Fishery.PerRecruit> part) {
        double sum = 0;
        for (int k = 0; k < classes; k++) {
            sum += state[k + 1] * read(at, k, part);
        }
        return sum;
    }

    /** The sum of a part over the fish of a state, scaled to the state's stock. */
    private double scaled(double[] state, double at, ToDoubleFunction<Fishery.PerRecruit> part) {
        double biomass = total(state, 0, Fishery.PerRecruit::biomass);
        return biomass > 0 ? total(state, at, part) * state[0] / biomass : 0;
    }

    /** The equilibrium at a level of effort, whose stock is not positive where the stock cannot bear it. */
    private double[] stateAt(double at) {
        double[] state = new double[classes + 1];
        state[1] = 1;
        for (int k = 1; k < classes; k++) {
            state[k + 1] = state[k] * read(at, k - 1, Fishery.PerRecruit::survivors);
        }
        double spawning = Math.max(1e-100, total(state, at, Fishery.PerRecruit::spawning));
        double recruits = Math.log(growth * spawning) / crowding / spawning;
        Arrays.setAll(state, k -> state[k] * recruits);
        state[0] = total(state, 0, Fishery.PerRecruit::biomass);
        return state;
    }

    private double levelFor(double stock) {
        return stateAt(lastLevel)[0] >= stock ? lastLevel : Search.root(at -> stateAt(at)[0] - stock, 0, lastLevel);
    }

    @Override
    public double[] today() {
        double[] state = stateAt(level);
        return state[0] > 0 ? state : stateAt(0);
    }

    @Override
    public double take(double[] state) {
        return scaled(state, level, Fishery.PerRecruit::landed);
    }

    @Override
    public void advance(double[] state, double taken, double[] now, double[] next) {
        double biomass = total(state, 0, Fishery.PerRecruit::biomass);
        double scaling = biomass > 0 ? state[0] / biomass : 1;
        for (int k = 1; k <= classes; k++) {
            state[k] *= scaling;
        }
        double at = levelTaking(state, taken);
        double spawning = total(state, at, Fishery.PerRecruit::spawning);
        for (int k = classes - 1; k >= 1; k--) {
            state[k + 1] = state[k] * read(at, k - 1, Fishery.PerRecruit::survivors);
        }
        state[1] = growth * spawning * Math.exp(-crowding * spawning);
        state[0] = total(state, 0, Fishery.PerRecruit::biomass);
    }

    private double levelTaking(double[] state, double taken) {
        if (Math.abs(total(state, level, Fishery.PerRecruit::landed) - taken) <= 1e-12 * taken) {
            return level;
        }
        int low = 0;
        int high = LEVELS - 1;
        while (high - low > 1) {
            int middle = (low + high) / 2;
            if (total(state, middle, Fishery.PerRecruit::landed) < taken) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double below = total(state, low, Fishery.PerRecruit::landed);
        double above = total(state, high, Fishery.PerRecruit::landed);
        return above > below ? low + Math.min(1, (taken - below) / (above - below)) : low;
    }

    @Override
    public Steady steady(double breeders, double[] now, double[] next) {
        if (breeders >= unfished) {
            return new Steady(breeders, unfished - breeders);
        }
        double at = levelFor(breeders);
        double[] state = stateAt(at);
        return new Steady(
                breeders, state[0] > 0 ? total(state, at, Fishery.PerRecruit::landed) * breeders / state[0] : 0);
    }

    @Override
    public double[] steadyState(double breeders, double[] covariates) {
        double[] state = stateAt(breeders >= unfished ? 0 : levelFor(breeders));
        double scaling = breeders / state[0];
        Arrays.setAll(state, k -> state[k] * scaling);
        return state;
    }

    @Override
    public boolean breedsAfterHarvest() {
        return false;
    }

    @Override
    public HarvestFunction harvestFunction() {
        double[] state = today();
        return new HarvestFunction.ConstantShare(take(state) / state[0]);
    }

    @Override
    public double scale() {
        return unfished / 2;
    }

    @Override
    public Noise noise() {
        return new Noise(0, 0, 0);
    }
}
