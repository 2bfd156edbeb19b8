package harvestfit.data;

import harvestfit.text.Names;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The age of returning fish, from a header such as "age 4" or, in the European notation, "1.3".
 *
 * @param freshwater winters before going to sea, or -1 where the header gives only the whole age
 */
public record AgeClass(int freshwater, int sea) {
    private static final Pattern HEADER = Pattern.compile(
            "(?iu)(?:.*[ _-]|.*age|[xr])?(\\d)\\.(\\d)|(?:.*(?:age|возраст)[ _.-]?|[ap])?(\\d\\d?)(?: ?%)?");

    public static Optional<AgeClass> of(String header) {
        Matcher age = HEADER.matcher(Names.stem(header));
        if (!age.matches()) {
            return Optional.empty();
        }
        return Optional.of(
                age.group(3) == null
                        ? new AgeClass(Integer.parseInt(age.group(1)), Integer.parseInt(age.group(2)))
                        : whole(Integer.parseInt(age.group(3))));
    }

    public static AgeClass whole(int years) {
        return new AgeClass(-1, years);
    }

    /** Those of the same brood that came back a year sooner. */
    public AgeClass younger() {
        return new AgeClass(freshwater, sea - 1);
    }

    /** From the brood year to the return. The European notation leaves out the winter in the gravel. */
    public int years() {
        return freshwater + sea + 1;
    }
}
