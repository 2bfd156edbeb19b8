package harvestfit.data.table;

import java.util.Map;

/** The rows of one table that are used, by the name of their stock, with what reads them. */
record TableRows(ColumnChoice.Part part, SeriesReader reader, Map<String, int[]> byStock) {
    int[] of(String stock) {
        return byStock.getOrDefault(part.by().isEmpty() ? "" : stock, new int[0]);
    }
}
