package harvestfit.report.chart;

import java.util.List;

/** A finished chart. Its SVG and swatches are markup in which all text is already escaped. */
public record Figure(String title, String svg, List<Key> legend, String reading) {
    public record Key(String name, String swatch) {}
}
