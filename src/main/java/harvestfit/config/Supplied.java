package harvestfit.config;

import harvestfit.advice.HarvestRule;
import harvestfit.data.source.Grid;
import harvestfit.data.table.ArrayTable;
import harvestfit.formula.JavaFunction;
import harvestfit.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a Java program passes to a run as objects, because the text of a config cannot hold it.
 *
 * @param data takes the place of the data files
 * @param functions those that the formulas may call
 * @param rule takes the place of the rule that {@code advice.rule} would choose
 * @param previous the JSON of an earlier result, which takes the place of the file that {@code advice.previous} names
 */
public record Supplied(
        @Nullable Data data,
        List<JavaFunction> functions,
        @Nullable Rule rule,
        @Nullable String previous) {
    public static final Supplied NONE = new Supplied(null, List.of(), null, null);

    /** A table in memory. */
    public sealed interface Data {
        /** What a report calls it. */
        String name();
    }

    /** Text and numbers under headers, which are read as a file's are. */
    public record Cells(String name, Grid grid) implements Data {}

    /**
     * Numbers whose roles are known.
     *
     * @param givenName empty if the program gave none
     */
    public record Arrays(String givenName, ArrayTable table) implements Data {
        @Override
        public String name() {
            return givenName.isEmpty() ? Text.of("library.stock.unnamed") : givenName;
        }
    }

    /** @param description what a report calls the rule */
    public record Rule(String description, HarvestRule rule) {}

    public Supplied withData(@Nullable Data other) {
        return new Supplied(other, functions, rule, previous);
    }

    public Supplied withFunctions(List<JavaFunction> others) {
        return new Supplied(data, others, rule, previous);
    }

    public Supplied withRule(@Nullable Rule other) {
        return new Supplied(data, functions, other, previous);
    }

    public Supplied withPrevious(@Nullable String json) {
        return new Supplied(data, functions, rule, json);
    }
}
