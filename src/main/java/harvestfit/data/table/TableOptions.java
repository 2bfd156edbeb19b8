package harvestfit.data.table;

import harvestfit.data.Role;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file and its columns. Whatever is null or empty is worked out from the file.
 *
 * @param columns the names given for each role
 * @param eachColumn whether every column without another role is the catch of one stock
 * @param missing markers of a missing value, beside the usual ones
 */
public record TableOptions(
        @Nullable String sheet,
        @Nullable String encoding,
        @Nullable String delimiter,
        @Nullable String decimal,
        List<String> missing,
        @Nullable String time,
        @Nullable String by,
        boolean eachColumn,
        Map<Role, List<String>> columns,
        Set<Role> recognised) {

    List<String> named(Role role) {
        return columns.getOrDefault(role, List.of());
    }

    List<String> allNames() {
        return Stream.concat(
                        Stream.of(time, by).filter(Objects::nonNull),
                        columns.values().stream().flatMap(List::stream))
                .toList();
    }
}
