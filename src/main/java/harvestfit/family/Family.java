package harvestfit.family;

import harvestfit.config.Config;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.management.GearMix;
import harvestfit.model.Exhibit;
import harvestfit.model.production.Surplus;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A family of models, as far as an assessment needs to tell one from another. */
public interface Family {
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

    /** The best fleet, for a family whose yield depends on a mix of gears and not on the breeders alone. */
    default Optional<Fleets> fleets(double[] values) {
        return Optional.empty();
    }

    record Fleets(GearMix mix, Exhibit biomass) {}

    /** The family that the config names or, failing that, the columns suggest. */
    static Family of(Config config, Series series) {
        Config.Structure model = config.model();
        if (config.fishery() != null) {
            return new GearFamily(config, config.fishery());
        }
        boolean pairs = config.cohort() != null || (series.has(Role.SPAWNERS) && series.has(Role.RECRUITS));
        boolean indexed = series.has(Role.INDEX)
                && !series.has(Role.COVARIATE)
                && model.ages().equals(List.of(1));
        boolean surplus =
                Arrays.stream(Surplus.values()).anyMatch(curve -> curve.label().equals(model.curve()));
        return switch (model.family() != null
                ? model.family()
                : pairs ? "stock-recruit" : indexed || surplus ? "production" : "harvest") {
            case "stock-recruit" -> new RecruitFamily(config);
            case "production" -> new ProductionFamily(config);
            default -> new HarvestFamily(config);
        };
    }
}
