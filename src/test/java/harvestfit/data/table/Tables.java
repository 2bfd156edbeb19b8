package harvestfit.data.table;

import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.data.source.Source;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads made-up files the way a run does. */
final class Tables {
    private Tables() {}

    static TableOptions options(
            @Nullable String by,
            @Nullable String decimal,
            @Nullable String sheet,
            List<String> missing,
            Map<Role, List<String>> columns) {
        return new TableOptions(
                Stream.ofNullable(sheet).toList(),
                null,
                null,
                decimal,
                missing,
                List.of(),
                null,
                new TableOptions.Rows(
                        Stream.ofNullable(by).toList(),
                        Map.of(),
                        false,
                        TableOptions.Duplicates.ASK,
                        false,
                        false,
                        List.of()),
                columns,
                EnumSet.allOf(Role.class),
                List.of(),
                List.of());
    }

    static TableOptions plain() {
        return options(null, null, null, List.of(), Map.of());
    }

    /** With the rows of a season added up. */
    static TableOptions summed() {
        TableOptions.Rows rows =
                new TableOptions.Rows(List.of(), Map.of(), true, TableOptions.Duplicates.ASK, false, false, List.of());
        return new TableOptions(
                List.of(),
                null,
                null,
                null,
                List.of(),
                List.of(),
                null,
                rows,
                Map.of(),
                EnumSet.allOf(Role.class),
                List.of(),
                List.of());
    }

    static Dataset read(byte[] bytes, TableOptions options) {
        return Dataset.read(List.of(Source.of("t.csv", new ByteArrayInputStream(bytes))), options);
    }

    static Dataset read(String text, TableOptions options) {
        return read(text.getBytes(StandardCharsets.UTF_8), options);
    }

    static Series series(String text) {
        return read(text, plain()).stocks().get(0).series();
    }

    static double[] catches(Dataset dataset, int stock) {
        return dataset.stocks().get(stock).series().get(Role.CATCH).toArray();
    }
}
