package harvestfit.report.chart;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A small chart of one quantity with one upright axis, which can be drawn for a page or as a picture.
 *
 * @param overTime whether seasons run along the other axis
 * @param top the height of the axis, off which a wide band or an odd point may run
 * @param local turns a number that is written the English way into the reader's
 */
public record Plot(
        String title,
        String reading,
        String acrossLabel,
        boolean overTime,
        String label,
        double top,
        List<Layer> layers,
        UnaryOperator<String> local) {
    public sealed interface Layer permits Band, Line, Points, Rings {
        String name();

        double[] across();
    }

    public record Band(String name, double[] across, double[] lower, double[] upper) implements Layer {}

    public record Line(String name, LineStyle style, double[] across, double[] values) implements Layer {}

    public record Points(String name, LineStyle style, double radius, double[] across, double[] values)
            implements Layer {}

    public record Rings(String name, LineStyle style, double radius, double[] across, double[] values)
            implements Layer {}

    /** To stand beside two others. */
    public Figure figure() {
        return draw(new Chart(acrossLabel, label).small(local));
    }

    public Figure large() {
        return draw(new Chart(acrossLabel, label));
    }

    private Figure draw(Chart chart) {
        chart.upRange(0, top);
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
