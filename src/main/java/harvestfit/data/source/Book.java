package harvestfit.data.source;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** A workbook of any format. */
interface Book extends Closeable {
    record Tab(String name, boolean hidden) {}

    List<Tab> tabs();

    /** Adds the rows of a sheet to a grid, until it is full. */
    void fill(int tab, Grid grid) throws IOException;
}
