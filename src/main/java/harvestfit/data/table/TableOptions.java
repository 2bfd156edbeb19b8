package harvestfit.data.table;

import harvestfit.data.Mention;
import harvestfit.data.Role;
import harvestfit.data.Seasons;
import harvestfit.text.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about the files and their columns. Whatever is null or empty is worked out from the files.
 *
 * @param missing markers of a missing value, beside the usual ones
 * @param nil markers of a catch of 0
 * @param columns the names given for each role
 * @param unused columns to leave alone, whatever their headers
 * @param recognised the roles that may be told from a header
 * @param mentions the names in the user's formulas. A column that has one of them, and no other role, is a covariate
 */
public record TableOptions(
        List<String> sheets,
        @Nullable String encoding,
        @Nullable String delimiter,
        @Nullable String decimal,
        List<String> missing,
        List<String> nil,
        @Nullable String time,
        Rows rows,
        Map<Role, List<String>> columns,
        Set<Role> recognised,
        List<String> unused,
        List<Mention> mentions) {

    /**
     * How rows make stocks.
     *
     * @param where for some columns, the values of the rows to keep
     * @param sum whether to add up the rows of a season
     * @param eachColumn whether every column without another role is the catch of one stock
     * @param eachRow whether each row is one animal, so that the catch is the number of rows
     * @param traits columns of text that have one value for each stock
     */
    public record Rows(
            List<String> by,
            Map<String, List<String>> where,
            boolean sum,
            Duplicates duplicates,
            boolean eachColumn,
            boolean eachRow,
            List<String> traits) {
        /** The columns that label rows, and hold no values. */
        List<String> keys() {
            return Stream.of(by.stream(), where.keySet().stream(), traits.stream())
                    .flatMap(Function.identity())
                    .toList();
        }
    }

    /** What a sum does with rows that are there twice. */
    public enum Duplicates {
        ASK,
        ONCE,
        KEEP
    }

    /** Whether anything is said of the text of a file, of its rows, or of columns other than by their role. */
    boolean describesFile() {
        return Stream.of(encoding, delimiter, decimal, time).anyMatch(Objects::nonNull)
                || Stream.of(sheets, missing, nil, unused, rows.keys()).anyMatch(names -> !names.isEmpty())
                || rows.sum
                || rows.eachColumn
                || rows.duplicates != Duplicates.ASK;
    }

    List<String> named(Role role) {
        return columns.getOrDefault(role, List.of());
    }

    /** Whether a header is one that the user named, or that has a meaning of its own. */
    boolean knows(String header) {
        return Seasons.isHeader(header)
                || Arrays.stream(Role.values()).anyMatch(role -> !role.isSetting() && role.recognises(header))
                || names(header);
    }

    /** Whether the user named a header. */
    boolean names(String header) {
        return Stream.of(
                        Stream.ofNullable(time),
                        rows.keys().stream(),
                        columns.values().stream().flatMap(List::stream))
                .flatMap(Function.identity())
                .anyMatch(name -> Names.matches(header, name));
    }
}
