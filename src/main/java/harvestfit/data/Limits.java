package harvestfit.data;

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

    public static void checkBytes(long bytes, String what) {
        if (bytes > BYTES) {
            throw new InputException(what + " is past the limit of 200 MB. Split it, or keep only the columns in use.");
        }
    }

    public static void checkShape(int rows, int columns, String name) {
        if (rows > ROWS + 1) {
            throw new InputException(name + " is past the limit of 2,000,000 rows. Split it by stock.");
        }
        if (columns > COLUMNS) {
            throw new InputException(name + " is past the limit of 2,000 columns. Put the stocks in rows, with one"
                    + " column that names them, and use --by.");
        }
    }
}
