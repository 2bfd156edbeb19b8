package harvestfit.data;

import harvestfit.text.Names;
import harvestfit.text.Text;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a column means, and the headers by which it is recognised. */
public enum Role {
    CATCH(Vocabulary.CATCH),
    COVARIATE(Vocabulary.COVARIATE),
    EFFORT(Vocabulary.EFFORT),
    INDEX(Vocabulary.INDEX),
    INDEX_SE(null),
    SPAWNERS(Vocabulary.SPAWNERS),
    RECRUITS(Vocabulary.RECRUITS),
    /** The run by age, for the sibling regression. */
    RETURNS_AT_AGE(null),
    /** A column that is the sum of the ages, and whose header does not say whether of a brood or of a run. */
    TOTAL_OF_AGES(null),
    /** Numbers of animals. Unless the user says that they are, such a column is read as an index. */
    COUNT(Vocabulary.COUNT),
    /** Forecasts that someone else made. */
    RIVAL(null),
    TARGET(Vocabulary.TARGET),
    LAST_QUOTA(null),
    MAX_SHARE(null),
    AREA(Vocabulary.AREA),
    FLOOR(null),
    /** One term of a catch that is a sum of columns. */
    CATCH_PART(null),
    /** The upper end of a target that is a range. */
    TARGET_TOP(null),
    /** The value of a covariate, or the spawners, in the season before, under that column's name. A formula reads it where the series has been cut short. */
    PREVIOUS(null),
    /** The same for the season after. */
    NEXT(null);

    /** A qualifier before a role's word, or a unit after it. */
    private static final Pattern TRIMMINGS = Pattern.compile(Stream.of(
                    Vocabulary.SUFFIX,
                    Vocabulary.T,
                    Vocabulary.KT,
                    Vocabulary.THOUSAND,
                    Vocabulary.WEIGHT,
                    Vocabulary.NUMBER,
                    Vocabulary.OTHER_UNIT)
            .map(Vocabulary::any)
            .collect(Collectors.joining("|", "^" + Vocabulary.QUALIFIER.any() + " (?=.)| (?:in )?(?:", ")$")));

    private static final Pattern PER_EFFORT = Pattern.compile("(?:/|(?<!\\p{L})" + Vocabulary.PER.any()
            + "[ -]) ?(?:[\\d,]+[ -]?)?(?:\\p{L}+[ -])?" + Vocabulary.EFFORT_UNIT.any() + "(?!\\p{L})|catch rate");

    private final @Nullable Vocabulary words;

    Role(@Nullable Vocabulary words) {
        this.words = words;
    }

    /** The word for this role in flags and in results. It is English in every language. */
    public String label() {
        return Names.label(this);
    }

    /** The word for this role in a sentence of the current language, in the nominative. */
    public String noun() {
        return Text.of("name.role", this);
    }

    /** A header that is one of the role's words, or such a word after a plain qualifier, as in "active hunters". */
    public boolean recognises(String header) {
        return words != null
                && words.is(TRIMMINGS.matcher(Names.fold(Names.stem(header))).replaceAll(""))
                && !(this == CATCH && isRate(header));
    }

    /** Whether a header names what was caught or counted for each unit of effort, as "Catch per tow" and "kg/hour" do. */
    public static boolean isRate(String header) {
        return PER_EFFORT.matcher(Names.fold(header)).find()
                && Stream.of(Vocabulary.CATCH, Vocabulary.INDEX, Vocabulary.COUNT, Vocabulary.WEIGHT, Vocabulary.NUMBER)
                        .anyMatch(amount -> amount.isIn(header));
    }

    /** Whether one of its words stands anywhere in a header. */
    public boolean isMentioned(String header) {
        return words != null && words.isIn(header);
    }

    /** The key of a config that names its column. */
    public String key() {
        return (isSetting() ? "advice." : "data.")
                + switch (this) {
                    case COVARIATE -> "covariates";
                    case INDEX -> "indices";
                    case INDEX_SE -> "index-errors";
                    default -> label();
                };
    }

    /** Whether only the last value of its column counts, as a setting of the advice. */
    public boolean isSetting() {
        return switch (this) {
            case TARGET, LAST_QUOTA, MAX_SHARE, AREA, FLOOR, TARGET_TOP -> true;
            default -> false;
        };
    }

    /** Whether it comes with another role's column, so that no user names it. */
    public boolean isDerived() {
        return this == CATCH_PART || this == TARGET_TOP || this == TOTAL_OF_AGES || isAdjacent();
    }

    /** Whether it repeats another column one season earlier or later. */
    public boolean isAdjacent() {
        return this == PREVIOUS || this == NEXT;
    }

    /** Whether a model may be fitted to it. */
    public boolean isModelled() {
        return !isSetting() && this != RIVAL && this != CATCH_PART;
    }
}
