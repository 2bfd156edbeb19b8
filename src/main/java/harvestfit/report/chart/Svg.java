package harvestfit.report.chart;

import com.samskivert.mustache.Escapers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** The elements of one chart. Paths live in a unit square that stretches, while text and marks are placed by percent. */
final class Svg {
    private static final int LONGEST_LABEL = 52;
    private static final double BADGE_WIDTH = 0.06;
    private static final double BADGE_HEIGHT = 0.07;

    final Axis across;
    final Axis up;
    final StringBuilder stretched = new StringBuilder();
    final StringBuilder marks = new StringBuilder();

    private final List<Spot> badges = new ArrayList<>();

    private record Spot(double left, double top) {}

    Svg(Axis across, Axis up) {
        this.across = across;
        this.up = up;
    }

    static String escape(String text) {
        return Escapers.HTML.escape(text).replace("\n", "&#10;");
    }

    private static String tenths(double value) {
        long tenths = Math.round(value * 10);
        return tenths % 10 == 0 ? String.valueOf(tenths / 10) : String.valueOf(tenths / 10.0);
    }

    static String percent(double share) {
        return Math.round(share * 10_000) / 100.0 + "%";
    }

    String x(double value) {
        return percent(across.place(value));
    }

    String y(double value) {
        return percent(1 - up.place(value));
    }

    /** A point in the stretched square. */
    String at(double x, double y) {
        return tenths(1000 * across.place(x)) + " " + tenths(1000 * (1 - up.place(y)));
    }

    void stroke(String path, Ink ink, double width, boolean dashed) {
        stretched
                .append("<path d=\"")
                .append(path)
                .append("\" fill=\"none\" vector-effect=\"non-scaling-stroke\" stroke-linejoin=\"round\" ")
                .append(dashed ? "" : "stroke-linecap=\"round\" ")
                .append(pen(ink, width, dashed))
                .append("/>");
    }

    static String pen(Ink ink, double width, boolean dashed) {
        return "stroke=\"" + ink.colour + "\" stroke-width=\"" + width + "\""
                + (dashed && !ink.dashes.isEmpty() ? " stroke-dasharray=\"" + ink.dashes + "\"" : "");
    }

    void fill(String path, String colour, double opacity, String tip) {
        stretched
                .append("<path d=\"")
                .append(path)
                .append("\" fill=\"")
                .append(colour)
                .append("\" fill-opacity=\"")
                .append(opacity)
                .append('"')
                .append(tip.isEmpty() ? "" : " shape-rendering=\"crispEdges\"" + tip(tip))
                .append("/>");
    }

    /** A numbered disc. Where its place is taken it moves sideways, on a line to its true place. */
    void badge(int number, Ink ink, double x, double y, String tip) {
        double left = across.place(x);
        double top = 1 - up.place(y);
        double way = left < 0.5 ? BADGE_WIDTH : -BADGE_WIDTH;
        double free = DoubleStream.iterate(left, at -> at + way)
                .filter(at -> badges.stream()
                        .noneMatch(other -> Math.abs(other.left - at) < BADGE_WIDTH * 0.99
                                && Math.abs(other.top - top) < BADGE_HEIGHT))
                .findFirst()
                .orElse(left);
        badges.add(new Spot(free, top));
        String height = y(y);
        marks.insert(
                0,
                "<line x1=\"" + x(x) + "\" x2=\"" + percent(free) + "\" y1=\"" + height + "\" y2=\"" + height + "\" "
                        + pen(ink, 1, false) + "/>");
        marks.append("<circle cx=\"" + percent(free) + "\" cy=\"" + height + "\" r=\"8\" fill=\"" + ink.colour + "\""
                + tip(tip) + "/><text x=\"" + percent(free) + "\" y=\"" + height
                + "\" dy=\"4\" text-anchor=\"middle\" font-size=\"11\" fill=\"#fff\" pointer-events=\"none\">" + number
                + "</text>");
    }

    static String tip(String text) {
        return " data-tip=\"" + escape(text) + "\"";
    }

    String draw(String title, String hovers) {
        StringBuilder svg = new StringBuilder(
                "<svg role=\"img\" aria-label=\"" + escape(title) + "\" font-size=\"12\" fill=\"#55616e\">");
        for (double tick : up.ticks()) {
            svg.append("<line x2=\"100%\" y1=\"" + y(tick) + "\" y2=\"" + y(tick)
                    + "\" stroke=\"#e3e7eb\"/><text x=\"-7\" y=\"" + y(tick) + "\" dy=\"4\" text-anchor=\"end\">"
                    + up.tickText(tick) + "</text>");
        }
        if (up.second != null) {
            Axis right = up.on(up.second);
            svg.append("<text class=\"second\" x=\"100%\" dx=\"30\" y=\"-12\" text-anchor=\"end\" fill=\"#0072b2\">"
                    + label(right) + "</text>");
            for (double tick : right.ticks()) {
                svg.append("<text x=\"100%\" dx=\"6\" y=\"" + percent(1 - right.place(tick))
                        + "\" dy=\"4\" fill=\"#0072b2\">" + right.tickText(tick) + "</text>");
            }
        }
        for (double tick : across.ticks()) {
            svg.append("<line x1=\"" + x(tick) + "\" x2=\"" + x(tick)
                    + "\" y1=\"100%\" y2=\"102%\" stroke=\"#8a949e\"/><text x=\"" + x(tick)
                    + "\" y=\"100%\" dy=\"19\" text-anchor=\"middle\">" + across.tickText(tick) + "</text>");
        }
        return svg.append("<text x=\"-52\" y=\"-12\">")
                .append(label(up))
                .append("</text><text x=\"50%\" y=\"100%\" dx=\"-14\" dy=\"37\" text-anchor=\"middle\">")
                .append(label(across))
                .append("</text><svg viewBox=\"0 0 1000 1000\" preserveAspectRatio=\"none\" overflow=\"hidden\">")
                .append(stretched)
                .append("</svg><line x2=\"100%\" y1=\"100%\" y2=\"100%\" stroke=\"#8a949e\"/>")
                .append(hovers)
                .append(marks)
                .append("</svg>")
                .toString();
    }

    private static String label(Axis axis) {
        String text = axis.label.length() > LONGEST_LABEL
                ? axis.label.substring(0, LONGEST_LABEL - 1) + "\u2026"
                : axis.label;
        return escape(text + (axis.logarithmic ? ", log scale" : ""));
    }
}
