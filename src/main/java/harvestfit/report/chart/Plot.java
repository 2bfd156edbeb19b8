package harvestfit.report.chart;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A small chart of one quantity through time, with one axis, which can be drawn for a page or as a picture.
 *
 * @param top the height of the axis, off which a wide band or an odd point may run
 * @param local turns a number that is written the English way into the reader's
 */
public record Plot(
        String title,
        String reading,
        String timeLabel,
        String label,
        double top,
        List<Layer> layers,
        UnaryOperator<String> local) {
    public sealed interface Layer permits Band, Line, Points {
        String name();
    }

    public record Band(String name, double[] time, double[] lower, double[] upper) implements Layer {}

    public record Line(String name, LineStyle style, double[] time, double[] values) implements Layer {}

    public record Points(String name, LineStyle style, double radius, double[] time, double[] values)
            implements Layer {}

    public Figure figure() {
        Chart chart = new Chart(timeLabel, label).overYears().small(local).upRange(0, top);
        for (Layer layer : layers) {
            if (layer instanceof Band band) {
                chart.band(band.name, LineStyle.BLUE, 0.18, band.time, band.lower, band.upper);
            } else if (layer instanceof Line line) {
                chart.line(line.name, line.style, line.time, line.values);
            } else if (layer instanceof Points points) {
                chart.marked(points.name, points.style, points.radius, points.time, points.values, i -> points.name);
            }
        }
        return chart.figure(title, reading);
    }
}
