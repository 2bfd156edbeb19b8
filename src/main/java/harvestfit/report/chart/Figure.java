package harvestfit.report.chart;

import java.util.List;

/** A finished chart. Its SVG and swatches are markup in which all text is already escaped. */
public record Figure(String title, String svg, Margin up, Margin across, List<Key> legend, String reading) {
    /**
     * What stands beside an axis. The page wraps the label, and makes the margin as wide as the ticks are in the reader's font.
     *
     * @param ticks their texts, one on each line
     */
    public record Margin(String label, String ticks) {}

    public record Key(String name, String swatch) {}
}
