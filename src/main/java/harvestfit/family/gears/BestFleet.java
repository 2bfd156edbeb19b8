package harvestfit.family.gears;

import harvestfit.data.InputException;
import harvestfit.management.GearMix;
import harvestfit.model.Search;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Searches for the effort and the mix of gears that give the most. */
final class BestFleet {
    private static final int MAP_POINTS = 49;

    private BestFleet() {}

    /** @param held the names, among U and the gears' shares, that keep their value */
    static GearMix of(GearModel model, double[] values, Set<String> held, String objective, double effortCap) {
        Optimiser optimiser = new Optimiser(model, values, held, objective, effortCap);
        GearMix.Outcome best = optimiser.outcome(optimiser.best());
        InputException.require(
                best.gain(objective) > 0, objective.equals("value") ? "fishery.no-value" : "fishery.no-yield");
        Fishery.Fleet today = model.today();
        double[] efforts = Search.evenly(0, 2 * Math.max(best.effort(), today.effort()), MAP_POINTS);
        double[] firstShares = today.shares().length == 1 ? new double[] {1} : Search.evenly(0, 1, MAP_POINTS);
        double[] others = best.shares()[0] < 1 ? best.shares() : today.shares();
        double[][] map = Arrays.stream(firstShares)
                .parallel()
                .mapToObj(first -> Arrays.stream(efforts)
                        .map(effort -> optimiser
                                .outcome(new Fishery.Fleet(effort, withFirst(others, first)))
                                .gain(objective))
                        .toArray())
                .toArray(double[][]::new);
        return new GearMix(
                model.fishery().gears().stream().map(Fishery.Gear::name).toList(),
                objective,
                effortCap,
                best,
                optimiser.outcome(today),
                optimiser.outcome(optimiser.bestEffort(today.shares())),
                efforts,
                firstShares,
                map);
    }

    /** Sets the first share, and lets the others divide the rest as they did. */
    private static double[] withFirst(double[] shares, double first) {
        double rest = 1 - shares[0];
        IntToDoubleFunction ofRest = i -> rest > 1e-12 ? shares[i] / rest : 1.0 / (shares.length - 1);
        return IntStream.range(0, shares.length)
                .mapToDouble(i -> i == 0 ? first : (1 - first) * ofRest.applyAsDouble(i))
                .toArray();
    }

    private record Optimiser(GearModel model, double[] values, Set<String> held, String objective, double effortCap) {
        GearMix.Outcome outcome(Fishery.Fleet fleet) {
            Fishery.PerRecruit each = model.fishery().perRecruit(fleet);
            double recruits = Math.max(0, model.recruits(values, each));
            return new GearMix.Outcome(
                    fleet.effort(),
                    fleet.shares(),
                    recruits * each.landed(),
                    recruits * each.value(),
                    recruits * each.biomass(),
                    recruits * each.spawning());
        }

        /** Negative past the effort that collapses the stock, where the true yield is flat and would mislead a search. */
        double merit(Fishery.Fleet fleet) {
            Fishery.PerRecruit each = model.fishery().perRecruit(fleet);
            return model.recruits(values, each) * (objective.equals("value") ? each.value() : each.landed());
        }

        Fishery.Fleet bestEffort(double[] shares) {
            Fishery.Fleet fleet = new Fishery.Fleet(model.fleet(values).effort(), shares);
            double most = Double.isFinite(effortCap) ? effortCap : 1e6;
            double[] grid = Search.geometrically(Math.min(1e-6, most / 100), most, 28);
            return held.contains("U")
                    ? fleet
                    : fleet.at(Math.min(most, Search.maximum(effort -> merit(fleet.at(effort)), grid, 1e-7)));
        }

        /** From each free gear alone, trades effort between two gears at a time until no trade gains. */
        Fishery.Fleet best() {
            double[] given = model.fleet(values).shares();
            int[] free = IntStream.range(0, given.length)
                    .filter(gear -> !held.contains(GearModel.shareName(gear)))
                    .toArray();
            double room = Arrays.stream(free).mapToDouble(gear -> given[gear]).sum();
            return Arrays.stream(free)
                    .parallel()
                    .mapToObj(only -> {
                        double[] shares = given.clone();
                        Arrays.stream(free).forEach(gear -> shares[gear] = gear == only ? room : 0);
                        return trade(shares, free);
                    })
                    .max(Comparator.comparingDouble(this::merit))
                    .orElseThrow();
        }

        private Fishery.Fleet trade(double[] start, int[] free) {
            Fishery.Fleet fleet = bestEffort(start);
            for (int round = 0; round < 30; round++) {
                double before = merit(fleet);
                for (int i = 0; i < free.length; i++) {
                    for (int j = 0; j < i; j++) {
                        fleet = split(fleet.shares(), free[i], free[j]);
                    }
                }
                if (free.length <= 2 || merit(fleet) <= before * (1 + 1e-9)) {
                    break;
                }
            }
            return fleet;
        }

        private Fishery.Fleet split(double[] shares, int one, int other) {
            double both = shares[one] + shares[other];
            DoubleFunction<Fishery.Fleet> at = part -> {
                double[] changed = shares.clone();
                changed[one] = part * both;
                changed[other] = (1 - part) * both;
                return bestEffort(changed);
            };
            return at.apply(
                    both == 0 ? 0 : Search.maximum(part -> merit(at.apply(part)), Search.evenly(0, 1, 9), 1e-4));
        }
    }
}
