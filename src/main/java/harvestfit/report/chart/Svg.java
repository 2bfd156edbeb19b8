package harvestfit.report.chart;

import com.samskivert.mustache.Escapers;

/** The elements of one chart. Paths live in a unit square that stretches, while text and marks are placed by percent. */
final class Svg {

    final Axis across;
    final Axis up;
    final StringBuilder stretched = new StringBuilder();
    final StringBuilder marks = new StringBuilder();
    final PointLabels labels = new PointLabels();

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

    void stroke(String path, LineStyle style, double width, boolean dashed) {
        stretched
                .append("<path d=\"")
                .append(path)
                .append("\" fill=\"none\" vector-effect=\"non-scaling-stroke\" stroke-linejoin=\"round\" ")
                .append(dashed ? "" : "stroke-linecap=\"round\" ")
                .append(pen(style, width, dashed))
                .append("/>");
    }

    static String pen(LineStyle style, double width, boolean dashed) {
        return "stroke=\"" + style.colour + "\" stroke-width=\"" + width + "\""
                + (dashed && !style.dashes.isEmpty() ? " stroke-dasharray=\"" + style.dashes + "\"" : "");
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

        for (double tick : across.ticks()) {
            svg.append("<line x1=\"" + x(tick) + "\" x2=\"" + x(tick)
                    + "\" y1=\"100%\" y2=\"102%\" stroke=\"#8a949e\"/><text x=\"" + x(tick)
                    + "\" y=\"100%\" dy=\"19\" text-anchor=\"middle\">" + across.tickText(tick) + "</text>");
        }
        return svg.append("<svg viewBox=\"0 0 1000 1000\" preserveAspectRatio=\"none\" overflow=\"hidden\">")
                .append(stretched)
                .append("</svg><line x2=\"100%\" y1=\"100%\" y2=\"100%\" stroke=\"#8a949e\"/>")
                .append(hovers)
                .append(marks)
                .append(labels.draw())
                .append("</svg>")
                .toString();
    }
}
