package harvestfit.report.chart;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A line the size of a word, for a cell of a table. */
public final class Spark {
    private static final int SEASONS = 30;
    private static final int WIDTH = 90;
    private static final int DENSITY_WIDTH = 144;
    private static final int HEIGHT = 22;

    private Spark() {}

    /** The last values from 0 up, as markup; empty where there are none. */
    public static String of(String label, LineStyle style, double[] all) {
        double[] values = Arrays.copyOfRange(all, Math.max(0, all.length - SEASONS), all.length);
        double top = Arrays.stream(values).filter(Double::isFinite).max().orElse(0);
        String points = IntStream.range(0, values.length)
                .filter(t -> Double.isFinite(values[t]))
                .mapToObj(t -> WIDTH * t / Math.max(1, values.length - 1) + ","
                        + Math.round(HEIGHT - 1 - (HEIGHT - 2) * values[t] / top))
                .collect(Collectors.joining(" "));
        return !(top > 0)
                ? ""
                : "<svg role=\"img\" aria-label=\"" + Svg.escape(label) + "\" width=\"" + WIDTH + "\" height=\""
                        + HEIGHT + "\"><polyline fill=\"none\" " + Svg.pen(style, 1.5, false) + " points=\"" + points
                        + "\"/></svg>";
    }

    /** Two densities over the same even grid, each with its highest point at 1. */
    public static String densities(String label, double[] prior, double[] posterior) {
        Function<double[], String> points = heights -> IntStream.range(0, heights.length)
                .mapToObj(i -> DENSITY_WIDTH * i / (heights.length - 1) + ","
                        + Math.round(HEIGHT - 1 - (HEIGHT - 2) * heights[i]))
                .collect(Collectors.joining(" "));
        return "<svg role=\"img\" aria-label=\"" + Svg.escape(label) + "\" width=\"" + DENSITY_WIDTH + "\" height=\""
                + HEIGHT
                + "\"><polygon fill=\"" + LineStyle.GREY.colour + "\" fill-opacity=\"0.35\" points=\"0," + HEIGHT + " "
                + points.apply(prior) + " " + DENSITY_WIDTH + "," + HEIGHT
                + "\"/><polyline fill=\"none\" " + Svg.pen(LineStyle.BLUE, 1.5, false) + " points=\""
                + points.apply(posterior) + "\"/></svg>";
    }

    /** A bar that fills a share of the same width. */
    public static String bar(String label, LineStyle style, double share) {
        return "<svg role=\"img\" aria-label=\"" + Svg.escape(label) + "\" width=\"" + WIDTH
                + "\" height=\"12\"><rect width=\"" + Svg.percent(share) + "\" height=\"12\" fill=\"" + style.colour
                + "\"/></svg>";
    }
}
