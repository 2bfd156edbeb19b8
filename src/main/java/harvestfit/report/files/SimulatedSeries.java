package harvestfit.report.files;

import harvestfit.config.Config;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Simulated rows as JSON: one object for each, by column name. */
public record SimulatedSeries(int format, List<Map<String, Object>> simulated) {
    /** @param rows the header first */
    public static SimulatedSeries of(List<List<String>> rows) {
        List<String> header = rows.get(0);
        return new SimulatedSeries(
                Config.FORMAT,
                rows.stream()
                        .skip(1)
                        .map(row -> {
                            Map<String, Object> named = new LinkedHashMap<>();
                            for (int i = 0; i < header.size(); i++) {
                                named.put(header.get(i), value(row.get(i)));
                            }
                            return named;
                        })
                        .toList());
    }

    private static Object value(String cell) {
        if (cell.isEmpty()) {
            return Double.NaN;
        }
        return Character.isLetter(cell.charAt(0)) ? cell : new BigDecimal(cell);
    }
}
