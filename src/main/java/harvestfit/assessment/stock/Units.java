package harvestfit.assessment.stock;

import harvestfit.data.Figures;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.model.recruit.StockRecruitModel;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Tells when recruits and spawners are not counted alike, so that one cannot be taken from the other. */
final class Units {
    /** No stock keeps up so many recruits for each spawner, or so few. Sixty real salmon stocks lie between 1 and 4.4. */
    private static final double MOST = 10;

    private static final double FEWEST = 0.2;

    private static final Map<String, String> SYNONYMS = Map.of(
            "t|mt|tons?|tonnes?|т", "t",
            "kt|1000 ?t|(thousands?|'?000s?) (t|tons|tonnes)", "kt",
            "thousands?|'?1?000s?|тыс", "thousand",
            "millions?|млн", "million");

    private Units() {}

    /** Why they cannot be subtracted, and what would help; empty where they can. */
    static Optional<String> conflict(Series series, String ofSpawners, String ofRecruits) {
        int[] pairs = StockRecruitModel.pairs(series);
        double ratio = Math.exp(Arrays.stream(pairs)
                .filter(t -> series.get(Role.RECRUITS).at(t) > 0)
                .mapToDouble(t -> Math.log(series.get(Role.RECRUITS).at(t)
                        / series.get(Role.SPAWNERS).at(t)))
                .average()
                .orElse(0));
        boolean stated = !ofSpawners.isBlank() && !ofRecruits.isBlank();
        if (stated ? plain(ofSpawners).equals(plain(ofRecruits)) : ratio <= MOST && ratio >= FEWEST) {
            return Optional.empty();
        }
        return Optional.of((stated
                        ? "Recruits are in " + ofRecruits + " and spawners in " + ofSpawners
                        : "There are " + Figures.number(ratio)
                                + " recruits for each spawner, which no stock keeps up, so the two seem to be in different units")
                + ". One cannot be taken from the other, so there is no MSY and no escapement goal. Give --spawners-per-recruit: the spawning stock"
                + " that one unit of recruits adds over its life when none is caught, or 1 if the units are the same.");
    }

    private static String plain(String unit) {
        String bare = unit.toLowerCase(Locale.ROOT)
                .replaceAll("\\b(in|of|fish|numbers?|no|n|individuals|adults|spawners|recruits)\\b|[.,]", " ")
                .strip()
                .replaceAll("\\s+", " ");
        return SYNONYMS.entrySet().stream()
                .filter(entry -> bare.matches(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(bare);
    }
}
