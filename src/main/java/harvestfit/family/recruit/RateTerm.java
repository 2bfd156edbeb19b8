package harvestfit.family.recruit;

import harvestfit.data.InputException;
import harvestfit.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A part of a stage's loss rate or of the growth in size, written in a config as a call: {@code constant(beta)}. */
enum RateTerm {
    CONSTANT("constant", 1, "%s"),
    SIZE_CROWDING("size-crowding", 1, "%s w N"),
    DELAYED_CROWDING("delayed-crowding", 2, "%s w N(t - %s)"),
    ENTRY_CROWDING("entry-crowding", 1, "%s N(entry) / w(entry)"),
    ENTRY_SIZE("entry-size", 1, "%s / w(entry)"),
    SCARCE_MATES("scarce-mates", 2, "%s / (1 - exp(-%s S))"),
    SPARSE_SPAWNERS("sparse-spawners", 2, "%s (1 + exp(-%s S^2))"),
    SHARED_FOOD("shared-food", 3, "%s / (N^%s + %s)"),
    SHARED_SURFACE("shared-surface", 2, "%s / (N + %s)^(2/3)");

    private final String label;
    private final int arguments;
    private final String formula;

    RateTerm(String label, int arguments, String formula) {
        this.label = label;
        this.arguments = arguments;
        this.formula = formula;
    }

    static RateTerm named(String name) {
        return Arrays.stream(values())
                .filter(term -> term.label.equals(name))
                .findFirst()
                .orElseThrow(() -> InputException.unknown(
                        Text.of("cohort.term"),
                        name,
                        Arrays.stream(values()).map(term -> term.label).toList()));
    }

    int arguments() {
        return arguments;
    }

    String formula(List<String> names) {
        return String.format(Locale.ROOT, formula, names.toArray());
    }

    /** @param at the places of the term's arguments among the values */
    double rate(double[] values, int[] at, Cohort cohort) {
        double factor = values[at[0]];
        return switch (this) {
            case CONSTANT -> factor;
            case SIZE_CROWDING -> factor * cohort.size() * cohort.number();
            case DELAYED_CROWDING -> factor * cohort.size() * cohort.numberAgo(values[at[1]]);
            case ENTRY_CROWDING -> factor * cohort.entryNumber() / cohort.entrySize();
            case ENTRY_SIZE -> factor / cohort.entrySize();
            case SCARCE_MATES -> factor / Math.max(1e-12, 1 - Math.exp(-values[at[1]] * cohort.spawners()));
            case SPARSE_SPAWNERS -> factor * (1 + Math.exp(-values[at[1]] * cohort.spawners() * cohort.spawners()));
            case SHARED_FOOD -> factor / (Math.pow(cohort.number(), values[at[1]]) + values[at[2]]);
            case SHARED_SURFACE -> factor / Math.pow(cohort.number() + values[at[1]], 2.0 / 3);
        };
    }
}
