package harvestfit.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** A plot as a PNG image, for a document that cannot hold the page's drawing. Lengths are in points. */
public final class Picture {
    public static final int WIDTH = 168;
    public static final int HEIGHT = 178;

    private static final int PIXELS_A_POINT = 4;
    private static final float LEFT = 33;
    private static final float RIGHT = WIDTH - 9;
    private static final float TOP = 28;
    private static final float BOTTOM = 128;
    private static final float LINE = 10;

    private final Graphics2D pen;
    private final Axis across;
    private final Axis up;

    private Picture(Plot plot, Graphics2D pen) {
        this.pen = pen;
        across = new Axis(plot.acrossLabel());
        across.years = plot.overTime();
        across.language = plot.language();
        across.room = 3.5;
        plot.layers().forEach(layer -> across.include(layer.across()));
        across.finish();
        up = plot.upAxis();
        up.room = 4;
    }

    public static byte[] png(Plot plot) throws IOException {
        System.setProperty("java.awt.headless", "true");
        BufferedImage image =
                new BufferedImage(PIXELS_A_POINT * WIDTH, PIXELS_A_POINT * HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = image.createGraphics();
        pen.scale(PIXELS_A_POINT, PIXELS_A_POINT);
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setBackground(Color.WHITE);
        pen.clearRect(0, 0, WIDTH, HEIGHT);
        Picture picture = new Picture(plot, pen);
        picture.frame(plot);
        pen.clipRect((int) LEFT, (int) TOP - 3, (int) (RIGHT - LEFT) + 3, (int) (BOTTOM - TOP) + 6);
        plot.layers().forEach(picture::draw);
        pen.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, "png", bytes);
        return bytes.toByteArray();
    }

    private float x(double time) {
        return (float) (LEFT + (RIGHT - LEFT) * across.place(time));
    }

    private float y(double value) {
        return (float) (BOTTOM - (BOTTOM - TOP) * up.place(value));
    }

    /** @param shift the share of its width that lies left of the place */
    private float write(String text, float left, float base, float shift) {
        float width = (float) pen.getFontMetrics().getStringBounds(text, pen).getWidth();
        pen.setColor(Color.decode(LineStyle.BLACK.colour));
        pen.drawString(text, left - shift * width, base);
        return width;
    }

    private void frame(Plot plot) {
        pen.setFont(new Font(Font.SANS_SERIF, Font.BOLD, 9));
        write(plot.title(), 0, LINE, 0);
        pen.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 7));
        write(up.title(up.label), 0, 2 * LINE + 1, 0);
        pen.setStroke(new BasicStroke(0.4f));
        for (double tick : up.ticks()) {
            write(up.tickText(tick), LEFT - 3, y(tick) + 2, 1);
            pen.setColor(Color.LIGHT_GRAY);
            pen.draw(new Line2D.Float(LEFT, y(tick), RIGHT, y(tick)));
        }
        Arrays.stream(across.ticks()).forEach(tick -> write(across.tickText(tick), x(tick), BOTTOM + LINE, 0.5f));
        write(across.label, (LEFT + RIGHT) / 2, BOTTOM + 2 * LINE - 1, 0.5f);
        float left = 0;
        float base = BOTTOM + 3 * LINE - 1;
        Set<String> named = new HashSet<>();
        for (Plot.Layer layer : plot.layers()) {
            if (named.add(layer.name())) {
                if (left + LINE + pen.getFontMetrics().stringWidth(layer.name()) > WIDTH) {
                    left = 0;
                    base += LINE - 1;
                }
                pen.setColor(colour(layer));
                if (layer instanceof Plot.Rings rings) {
                    pen.draw(circle(left + 4, base - 3, rings.radius()));
                } else {
                    pen.fill(
                            layer instanceof Plot.Points
                                    ? circle(left + 4, base - 3, 3)
                                    : new Rectangle2D.Float(left, base - 4, 8, 3));
                }
                left += LINE + write(layer.name(), left + LINE, base, 0) + 6;
            }
        }
    }

    private static Color colour(Plot.Layer layer) {
        if (layer instanceof Plot.Line line) {
            return Color.decode(line.style().colour);
        }
        if (layer instanceof Plot.Rings rings) {
            return Color.decode(rings.style().colour);
        }
        return layer instanceof Plot.Points points ? Color.decode(points.style().colour) : new Color(0xd1e6f1);
    }

    private void draw(Plot.Layer layer) {
        pen.setColor(colour(layer));
        if (layer instanceof Plot.Band band) {
            int[] shown = IntStream.range(0, band.across().length)
                    .filter(i -> !Double.isNaN(band.lower()[i] + band.upper()[i]))
                    .toArray();
            Path2D outline = new Path2D.Float();
            for (int k = 0; k < 2 * shown.length; k++) {
                int i = shown[Math.min(k, 2 * shown.length - 1 - k)];
                extend(outline, k > 0, band.across()[i], (k < shown.length ? band.lower() : band.upper())[i]);
            }
            pen.fill(outline);
        } else if (layer instanceof Plot.Line line) {
            Path2D path = new Path2D.Float();
            IntStream.range(0, line.across().length)
                    .filter(i -> up.shows(line.values()[i]))
                    .forEach(i ->
                            extend(path, i > 0 && up.shows(line.values()[i - 1]), line.across()[i], line.values()[i]));
            pen.setStroke(new BasicStroke(
                    1.1f,
                    BasicStroke.CAP_BUTT,
                    BasicStroke.JOIN_ROUND,
                    1,
                    line.style().dashes.isEmpty() ? null : new float[] {3, 2},
                    0));
            pen.draw(path);
            circles(line.across(), line.values(), 1.2).forEach(pen::fill);
        } else if (layer instanceof Plot.Points points) {
            circles(points.across(), points.values(), points.radius()).forEach(pen::fill);
        } else if (layer instanceof Plot.Rings rings) {
            pen.setStroke(new BasicStroke(0.8f));
            circles(rings.across(), rings.values(), rings.radius()).forEach(pen::draw);
        }
    }

    private List<Ellipse2D> circles(double[] places, double[] values, double radius) {
        return IntStream.range(0, places.length)
                .filter(i -> up.covers(values[i]))
                .mapToObj(i -> circle(x(places[i]), y(values[i]), radius))
                .toList();
    }

    /** @param radius as on the page, whose pixels are smaller than points */
    private static Ellipse2D circle(double x, double y, double radius) {
        double size = 1.3 * radius;
        return new Ellipse2D.Double(x - size / 2, y - size / 2, size, size);
    }

    private void extend(Path2D path, boolean joined, double time, double value) {
        if (joined) {
            path.lineTo(x(time), y(value));
        } else {
            path.moveTo(x(time), y(value));
        }
    }
}
