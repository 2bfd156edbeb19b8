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
import java.util.ArrayList;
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
    private static final float TOP = 28;
    private static final float LINE = 10;

    /** Between a text and what it stands beside. */
    private static final float GAP = 3;

    private static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 9);
    private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 7);

    /** The letters of a page's ticks are 12 pixels high, and an axis measures its length in those pixels. */
    private static final double PAGE_PIXELS = 12.0 / TEXT.getSize();

    private final Graphics2D pen;
    private final Axis across;
    private final Axis up;

    /** The edges of the area inside the axes, which leave room for the ticks and the legend as they are measured in this font. */
    private final float left;

    private final float right;
    private final float bottom;

    /** An entry of the legend, and where it begins. */
    private record Key(Plot.Layer layer, float indent, int line) {}

    private final List<Key> legend = new ArrayList<>();

    private Picture(Plot plot, Graphics2D pen) {
        this.pen = pen;
        pen.setFont(TEXT);
        across = new Axis(plot.acrossLabel());
        across.years = plot.overTime();
        across.room = 3.5;
        plot.layers().forEach(layer -> across.include(layer.across()));
        across.finish();
        up = plot.upAxis();
        up.room = 4;
        left = Math.max(widestTick(up) + GAP, widestTick(across) / 2) + GAP;
        right = WIDTH - widestTick(across) / 2 - GAP;
        across.leastLength = (right - left) * PAGE_PIXELS;
        arrangeLegend(plot);
        int lines = legend.stream().mapToInt(Key::line).max().orElse(0) + 1;
        bottom = HEIGHT - (2 + Math.max(3, lines)) * (LINE - 1) - GAP - 2;
    }

    private float width(String text) {
        return (float) pen.getFontMetrics().getStringBounds(text, pen).getWidth();
    }

    private float widestTick(Axis axis) {
        return (float) Arrays.stream(axis.ticks())
                .map(tick -> width(axis.tickText(tick)))
                .max()
                .orElse(0);
    }

    private void arrangeLegend(Plot plot) {
        Set<String> named = new HashSet<>();
        float indent = 0;
        int line = 0;
        for (Plot.Layer layer : plot.layers()) {
            if (named.add(layer.name())) {
                if (indent > 0 && indent + LINE + width(layer.name()) > WIDTH - GAP) {
                    indent = 0;
                    line++;
                }
                legend.add(new Key(layer, indent, line));
                indent += LINE + width(layer.name()) + 2 * GAP;
            }
        }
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
        pen.clip(new Rectangle2D.Float(
                picture.left, TOP - GAP, picture.right - picture.left + GAP, picture.bottom - TOP + 2 * GAP));
        plot.layers().forEach(picture::draw);
        pen.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, "png", bytes);
        return bytes.toByteArray();
    }

    private float x(double time) {
        return (float) (left + (right - left) * across.place(time));
    }

    private float y(double value) {
        return (float) (bottom - (bottom - TOP) * up.place(value));
    }

    /**
     * Writes a text, in smaller letters if it would not fit into the picture.
     *
     * @param shift the share of its width that lies left of the place
     */
    private void write(String text, float place, float base, float shift) {
        Font font = pen.getFont();
        float room = Math.min(place / shift, (WIDTH - 1 - place) / (1 - shift));
        while (width(text) > room && pen.getFont().getSize2D() > 1) {
            pen.setFont(pen.getFont().deriveFont(pen.getFont().getSize2D() * 0.95f));
        }
        pen.setColor(Color.decode(LineStyle.BLACK.colour));
        pen.drawString(text, place - shift * width(text), base);
        pen.setFont(font);
    }

    private void frame(Plot plot) {
        pen.setFont(TITLE);
        write(plot.title(), 1, LINE, 0);
        pen.setFont(TEXT);
        write(up.title(), 1, 2 * LINE + 1, 0);
        pen.setStroke(new BasicStroke(0.4f));
        for (double tick : up.ticks()) {
            write(up.tickText(tick), left - GAP, y(tick) + 2, 1);
            pen.setColor(Color.LIGHT_GRAY);
            pen.draw(new Line2D.Float(left, y(tick), right, y(tick)));
        }
        Arrays.stream(across.ticks()).forEach(tick -> write(across.tickText(tick), x(tick), bottom + LINE, 0.5f));
        write(across.title(), (left + right) / 2, bottom + 2 * LINE - 1, 0.5f);
        legend.forEach(this::key);
    }

    private void key(Key key) {
        float start = key.indent + 1;
        float base = bottom + 3 * LINE - 1 + key.line * (LINE - 1);
        pen.setColor(colour(key.layer));
        if (key.layer instanceof Plot.Rings rings) {
            pen.draw(circle(start + 4, base - 3, rings.radius()));
        } else {
            pen.fill(
                    key.layer instanceof Plot.Points
                            ? circle(start + 4, base - 3, 3)
                            : new Rectangle2D.Float(start, base - 4, 8, 3));
        }
        write(key.layer.name(), start + LINE, base, 0);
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
