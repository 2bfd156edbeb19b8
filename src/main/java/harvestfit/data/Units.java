package harvestfit.data;

import java.util.Locale;
import java.util.Map;

/** The units that headers and configs name. */
public final class Units {
    private static final Map<String, String> SYNONYMS = Map.of(
            "t|mt|tons?|tonnes?|т",
            "t",
            "kt|1000 ?t|(thousands?|'?000s?) (t|tons|tonnes)",
            "kt",
            "thousands?|'?1?000s?|тыс",
            "thousand",
            "millions?|млн",
            "million");

    private Units() {}

    /** One spelling for each unit, without the words for what is counted. */
    public static String plain(String unit) {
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

    /** Whether a unit is one of weight, or of thousands, so that a part of one means something. */
    public static boolean isBulk(String unit) {
        return plain(unit)
                .matches("(?s).*(\\b(k?t|kg|lbs?|pounds|tonnes?|tons?|thousands?|millions?)\\b|000|тыс|млн|кг|тонн).*");
    }
}
