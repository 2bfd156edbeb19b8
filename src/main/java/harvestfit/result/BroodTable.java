package harvestfit.result;

import java.util.List;

/**
 * Spawners and their returns by brood year.
 *
 * @param ages the name of each age class
 */
public record BroodTable(List<String> ages, List<Brood> rows) {
    /** @param recruits NaN until every age is back */
    public record Brood(int time, double spawners, double[] returns, double recruits) {}
}
