package harvestfit.data.table;

import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.data.source.Source;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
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
                sheet, null, null, decimal, missing, null, by, false, columns, EnumSet.allOf(Role.class));
    }

    static TableOptions plain() {
        return options(null, null, null, List.of(), Map.of());
    }

    static Dataset read(byte[] bytes, TableOptions options) {
        return Dataset.read(Source.of("t.csv", new ByteArrayInputStream(bytes)), options);
    }

    static Dataset read(String text, TableOptions options) {
        return read(text.getBytes(StandardCharsets.UTF_8), options);
    }

    static Series series(String text) {
        return read(text, plain()).stocks().get(0).series().get();
    }

    static double[] catches(Dataset dataset, int stock) {
        return dataset.stocks().get(stock).series().get().get(Role.CATCH).toArray();
    }
}
