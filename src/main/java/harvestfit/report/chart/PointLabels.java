package harvestfit.report.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The names of points in a chart. They are drawn last, on a white outline, and each takes the nearest place that is free
 * at every width that the chart may have. Places run from 0 to 1 along each axis, and lengths are in pixels.
 */
final class PointLabels {
    /** The area inside the axes on a phone, beside another chart, and alone. */
    private static final int[] WIDTHS = {280, 420, 690};

    private static final int HEIGHT = 230;
    private static final double LETTER = 7;
    private static final double LINE = 13;
    private static final double MARK = 12;
    private static final int RINGS = 5;
    private static final int DIRECTIONS = 12;

    private final List<Box> taken = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();

    private record Label(String text, double x, double y) {}

    /** A rectangle whose centre lies some pixels to the right of a place, and some below it. */
    private record Box(double x, double y, double right, double down, double width, double height) {
        double across(int chartWidth) {
            return x * chartWidth + right;
        }

        double fromTop() {
            return (1 - y) * HEIGHT + down;
        }

        boolean overlaps(Box other) {
            return Math.abs(fromTop() - other.fromTop()) < (height + other.height) / 2
                    && Arrays.stream(WIDTHS)
                            .anyMatch(
                                    chart -> Math.abs(across(chart) - other.across(chart)) < (width + other.width) / 2);
        }

        boolean isInside() {
            return fromTop() > height / 2
                    && fromTop() < HEIGHT - height / 2
                    && across(WIDTHS[0]) > width / 2
                    && across(WIDTHS[0]) < WIDTHS[0] - width / 2;
        }
    }

    /** Keeps the names off a mark. */
    void avoid(double x, double y) {
        taken.add(new Box(x, y, 0, 0, MARK, MARK));
    }

    void name(String text, double x, double y) {
        avoid(x, y);
        labels.add(new Label(text, x, y));
    }

    String draw() {
        StringBuilder svg = new StringBuilder();
        for (Label label : labels) {
            Box box = place(label);
            taken.add(box);
            long right = Math.round(box.right);
            long down = Math.round(box.down);
            svg.append("<svg x=\"" + Svg.percent(label.x) + "\" y=\"" + Svg.percent(1 - label.y)
                            + "\" overflow=\"visible\" pointer-events=\"none\">")
                    .append("<line x2=\"" + right + "\" y2=\"" + down + "\" " + Svg.pen(LineStyle.GREY, 0.8, false)
                            + "/>")
                    .append("<text x=\"" + right + "\" y=\"" + (down + 4)
                            + "\" text-anchor=\"middle\" font-size=\"11\" fill=\"" + LineStyle.BLACK.colour
                            + "\" stroke=\"#fff\" stroke-width=\"4\" stroke-linejoin=\"round\" paint-order=\"stroke\">")
                    .append(Svg.escape(label.text))
                    .append("</text></svg>");
        }
        return svg.toString();
    }

    /** Tries ever wider rings round the point, each from the top. */
    private Box place(Label label) {
        double width = LETTER * label.text.length() + 4;
        List<Box> places = new ArrayList<>();
        for (int ring = 1; ring <= RINGS; ring++) {
            for (int direction = 0; direction < DIRECTIONS; direction++) {
                double angle = 2 * Math.PI * direction / DIRECTIONS;
                double reach = ring * LINE + 1;
                places.add(new Box(
                        label.x,
                        label.y,
                        (reach + (width - LINE) / 2) * Math.sin(angle),
                        -reach * Math.cos(angle),
                        width,
                        LINE));
            }
        }
        return places.stream()
                .filter(box -> box.isInside() && taken.stream().noneMatch(box::overlaps))
                .findFirst()
                .orElse(places.get(0));
    }
}
