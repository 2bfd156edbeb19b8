package harvestfit.data;

import harvestfit.text.Text;

/** The sizes past which input is refused. */
public final class Limits {
    public static final long BYTES = 200_000_000;
    public static final int ROWS = 2_000_000;
    public static final int COLUMNS = 2_000;
    public static final int SEASONS = 5_000;
    public static final double NUMBER = 1e100;
    public static final int CELL_LENGTH = 32_767;
    public static final int FORMULA_LENGTH = 2_000;
    public static final int FORMULA_BRACKETS = 50;
    public static final int FORMULA_PARAMETERS = 30;

    private Limits() {}

    /** @param what a file's name, or a noun in the nominative that can begin a sentence */
    public static void checkBytes(long bytes, String what) {
        if (bytes > BYTES) {
            throw new InputException(Text.of("input.too-large", what));
        }
    }

    /** The same for what a packed file stands for. */
    public static void checkUnpackedBytes(long bytes, String name) {
        if (bytes > BYTES) {
            throw new InputException(Text.of("input.too-large", Text.of("input.unpacked", name)));
        }
    }

    public static void checkShape(int rows, int columns, String name) {
        if (rows > ROWS + 1) {
            throw new InputException(Text.of("input.too-many-rows", name));
        }
        if (columns > COLUMNS) {
            throw new InputException(Text.of("input.too-many-columns", name));
        }
    }
}
