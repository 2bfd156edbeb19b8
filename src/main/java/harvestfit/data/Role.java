package harvestfit.data;

import java.util.Arrays;
import java.util.EnumSet;

/** What a column means, and the headers by which it is recognised. */
public enum Role {
    CATCH(
            "catch",
            "obsc catch catches harvest pelts landings yield bag kill skins fang prises captura capturas улов вылов добыча заготовки заготовка шкурки"),
    COVARIATE("covariate", "covariate"),
    EFFORT("effort", "effort hunters trappers aufwand esfuerzo усилие охотники охотников"),
    INDEX("index", "obsi cpue index survey abundance индекс учет учёт"),
    INDEX_SE("index-se", ""),
    SPAWNERS(
            "spawners",
            "spawning_stock spawning_biomass spawning_stock_biomass spawner_biomass spawn_biomass spawning_stock_size spawning_escapement spawning_output mature_biomass parents parent_stock sb sp_bio spawnbio esc нерестовый_запас spawners spawner escapement ssb stock adults производители"),
    RECRUITS("recruits", "rec recruits recruit recruitment return returns run runs пополнение возврат"),
    /** The run by age, for the sibling regression. */
    RETURNS_AT_AGE("returns-at-age", ""),
    /** Numbers of animals. Unless the user says that they are, such a column is read as an index. */
    COUNT(
            "count",
            "population population_size population_estimate count counted census herd herd_size bestand effectif численность поголовье"),
    /** Forecasts that someone else made. */
RIVAL("rival", ""), TARGET("target", ""), LAST_QUOTA("last-quota", ""), MAX_SHARE("max-share", ""), AREA("area", ""), FLOOR("floor", ""),
/** One term of a catch that is a sum of columns. */
CATCH_PART("catch-part", ""),
/** The upper end of a target that is a range. */
TARGET_TOP("target-top", "");

    private final String label;
    private final String words;

    Role(String label, String words) {
        this.label = label;
        this.words = words;
    }

    /** The word for this role in flags and messages. */
    public String label() {
        return label;
    }

    /** A header that is one of the role's words, or such a word after a plain qualifier, as in "active hunters". */
    public boolean recognises(String header) {
        String name = Names.fold(Names.stem(header))
                .replaceFirst("^(total|annual|active|reported|fishing|abundance|survey) (?=.)", "")
                .replaceFirst(" (t|mt|kt|kg|tonnes|tons|days|count|numbers)$", "");
        return !name.isEmpty()
                && Arrays.asList(words.split(" ", -1))
                        .contains(name.replace(' ', '_').replaceFirst("^obsi\\d+$", "obsi"));
    }

    /** The key of a config that names its column. */
    public String key() {
        return (isSetting() ? "advice." : "data.")
                + switch (this) {
                    case COVARIATE -> "covariates";
                    case INDEX -> "indices";
                    case INDEX_SE -> "index-errors";
                    default -> label;
                };
    }

    /** Whether only the last value of its column counts, as a setting of the advice. */
    public boolean isSetting() {
        return EnumSet.of(TARGET, LAST_QUOTA, MAX_SHARE, AREA, FLOOR, TARGET_TOP).contains(this); }

/** Whether it comes with another role's column, so that no user names it. */
public boolean isDerived() { return this == CATCH_PART || this == TARGET_TOP; }

/** Whether a model may be fitted to it. */
public boolean isModelled() { return !isSetting() && this != RIVAL && this != CATCH_PART; }
}
