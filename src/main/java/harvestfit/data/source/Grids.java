package harvestfit.data.source;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells the kinds of file apart by their first bytes. A reader's classes load only when a file needs them. */
public final class Grids {
    private static final int ZIP = 0x504b0304;
    private static final int COMPOUND = 0xd0cf11e0;

    private Grids() {}

    /** @param sheets those to read, of which a workbook need not have all; none to find the only table */
    public static List<Grid> read(
            Source source, List<String> sheets, @Nullable String encoding, @Nullable String delimiter) {
        try {
            int magic = ByteBuffer.wrap(Arrays.copyOf(source.head(4), 4)).getInt();
            return magic == ZIP || magic == COMPOUND
                    ? Workbook.read(source, magic == ZIP, sheets)
                    : List.of(DelimitedText.read(source, encoding, delimiter));
        } catch (IOException e) {
            throw Source.unreadable(source.name(), e);
        }
    }
}
