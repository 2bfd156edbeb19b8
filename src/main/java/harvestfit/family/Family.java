package harvestfit.family;

import harvestfit.advice.Status;
import harvestfit.config.Config;
import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.forecast.ForecastProblem;
import harvestfit.management.GearMix;
import harvestfit.model.Diagram;
import harvestfit.model.Prior;
import harvestfit.model.StateSpaceModel;
import harvestfit.model.production.Surplus;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** A family of models, as far as an assessment needs to tell one from another. */
public interface Family {
    /** With fewer values of an index a posterior would be little but its priors. */
    int FEWEST_VALUES = 5;

    /** The role of the column that is explained and forecast. */
    Role target();

    /** The roles whose later values a validation hides. */
    default Set<Role> hidden() {
        return EnumSet.of(target());
    }

    /** The word for the stock that breeds. */
    String breeders();

    /** Puts a series as read into the shape that the family fits, and refuses one that it cannot. */
    Series arrange(Series series, List<String> notes);

    /** The forms to fit, the simplest first. */
    List<Form> forms(Series series);

    /** The parameters over which dynamics are shown unless the user names others: the first alone, and both as a map. */
    List<String> sweeps();

    FamilyKind kind();

    /** What a series that is ready for fitting lets the advice rest on. */
    default Status.Grounds grounds(Series series) {
        int[] values = indices(series).stream()
                .mapToInt(index -> index.present(series.history()).length)
                .toArray();
        if (Arrays.stream(values).max().orElse(0) < 2) {
            return Status.Grounds.CATCH_ALONE;
        }
        boolean enough = Arrays.stream(values).sum() >= FEWEST_VALUES + values.length - 1
                && series.history() >= ForecastProblem.FEWEST;
        return enough ? Status.Grounds.INDEX : Status.Grounds.INDEX_TREND;
    }

    /** Each index or, where there is only effort, the catch for each unit of it. */
    static List<Column> indices(Series series) {
        if (series.has(Role.INDEX) || !series.has(Role.EFFORT)) {
            return series.all(Role.INDEX);
        }
        Column effort = series.get(Role.EFFORT);
        Column catches = series.get(Role.CATCH);
        return List.of(Column.of(
                Role.INDEX,
                "catch per effort",
                catches.with(
                                catches.length(),
                                t -> effort.at(t) > 0 && !series.isClosed(t)
                                        ? catches.at(t) / effort.at(t)
                                        : Double.NaN)
                        .toArray()));
    }

    /** The model behind the advice. It is asked for only on grounds that have one. */
    default StateSpaceModel stateSpace(Series series) {
        throw new IllegalStateException("The " + kind() + " family has no state-space model.");
    }

    /** The prior of that model which a least-squares parameter sets, given its value and the deviation of its logarithm. */
    default Optional<Prior> carryOver(String parameter, double value, double sd, Map<String, Prior> priors) {
        return Optional.empty();
    }

    /** The role that must have some values above 0 for there to be any advice. */
    default Role measure() {
        return Role.CATCH;
    }

    /** The ages at which recruits come back, where those are what is forecast and the user has said. */
    default List<Integer> agesAtReturn() {
        return List.of();
    }

    /** Whether the indices are taken after each season's harvest, so that one cannot be in before that catch is. */
    default boolean countsAfterHarvest() {
        return false;
    }

    /** The best fleet, for a family whose yield depends on a mix of gears and not on the breeders alone. */
    default Optional<Fleets> fleets(double[] values) {
        return Optional.empty();
    }

    record Fleets(GearMix mix, Diagram biomass) {}

    /** The family that the config names or, failing that, the columns suggest. */
    static Family of(Config config, Series series) {
        Config.Structure model = config.model();
        if (config.fishery() != null) {
            return new GearFamily(config, config.fishery());
        }
        if (config.isOfHerd()) {
            return new HerdFamily(config, series.has(Role.COUNT));
        }
        boolean pairs = config.cohort() != null || (series.has(Role.SPAWNERS) && series.has(Role.RECRUITS));
        boolean indexed = series.has(Role.INDEX)
                && !series.has(Role.COVARIATE)
                && model.ages().equals(List.of(1));
        boolean surplus =
                Arrays.stream(Surplus.values()).anyMatch(curve -> curve.label().equals(model.curve()));
        String ofCatches = indexed || surplus ? "production" : "harvest";
        return switch (Objects.requireNonNullElse(model.family(), pairs ? "stock-recruit" : ofCatches)) {
            case "stock-recruit" -> new RecruitFamily(config);
            case "production" -> new ProductionFamily(config);
            default -> new HarvestFamily(config);
        };
    }
}
