package harvestfit.report.chart;

import java.util.List;

/**
 * A small chart of one quantity with one upright axis, which can be drawn for a page or as a picture.
 *
 * @param overTime whether seasons run along the other axis
 * @param label of the upright axis, which starts at 0 and covers every layer
 */
public record Plot(
        String title, String reading, String acrossLabel, boolean overTime, String label, List<Layer> layers) {
    public sealed interface Layer permits Band, Line, Points, Rings {
        String name();

        double[] across();

        /** The height at each place across; for a band, that of its upper end. */
        double[] values();
    }

    public record Band(String name, double[] across, double[] lower, double[] upper) implements Layer {
        @Override
        public double[] values() {
            return upper;
        }
    }

    public record Line(String name, LineStyle style, double[] across, double[] values) implements Layer {}

    public record Points(String name, LineStyle style, double radius, double[] across, double[] values)
            implements Layer {}

    public record Rings(String name, LineStyle style, double radius, double[] across, double[] values)
            implements Layer {}

    /** To stand beside two others. */
    public Figure figure() {
        return draw(new Chart(acrossLabel, label).small());
    }

    /** The upright axis, as a {@link Chart} would make it. */
    Axis upAxis() {
        Axis up = new Axis(label);

        up.nonNegative = true;
        up.include(0);
        for (Layer layer : layers) {
            if (layer instanceof Band band) {
                up.includeBand(band.lower);
                up.includeBand(band.upper);
            } else {
                up.include(layer.values());
            }
        }
        up.finish();
        return up;
    }

    public Figure large() {
        return draw(new Chart(acrossLabel, label));
    }

    private Figure draw(Chart chart) {
        chart.fromZero(false);
        if (overTime) {
            chart.overYears();
        }
        for (Layer layer : layers) {
            if (layer instanceof Band band) {
                chart.band(band.name, LineStyle.BLUE, 0.18, band.across, band.lower, band.upper);
            } else if (layer instanceof Line line) {
                chart.line(line.name, line.style, line.across, line.values);
            } else if (layer instanceof Points points) {
                chart.marked(points.name, points.style, points.radius, points.across, points.values, i -> points.name);
                chart.read(points.name, points.across, points.values);
            } else if (layer instanceof Rings rings) {
                chart.rings(rings.name, rings.style, rings.radius, rings.across, rings.values);
            }
        }
        return chart.figure(title, reading);
    }
}
