package harvestfit.report.chart;

import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Collects the layers of a chart, and draws them once its axes have seen them all. NaN leaves a gap. */
public final class Chart {
    private static final int MOST_HOVERS = 100;
    private static final int MOST_MARKED = 400;

    /** The smallest widths inside the axes, in pixels: of a chart that is printed beside one other, and of one that stands beside two. */
    private static final int NARROWEST = 240;

    private static final int NARROWEST_SMALL = 150;

    private final Axis across;
    private final Axis up;
    private final List<Consumer<Svg>> layers = new ArrayList<>();
    private final Map<String, String> legend = new LinkedHashMap<>();
    /** What the lines and bands say at each place across. */
    private final NavigableMap<Double, List<String>> readings = new TreeMap<>();

    public Chart(String acrossLabel, String upLabel) {
        across = new Axis(acrossLabel);
        across.leastLength = NARROWEST;
        up = new Axis(upLabel);
    }

    public Chart overYears() {
        across.years = true;
        return this;
    }

    /** Starts the upright axis at 0, below which nothing is shown, or, if asked, makes it logarithmic. */
    public Chart fromZero(boolean logarithmic) {
        up.logarithmic = logarithmic;
        up.nonNegative = true;
        up.include(0);
        return this;
    }

    /** For a chart that stands beside two others. */
    Chart small() {
        across.room = 3.5;
        across.leastLength = NARROWEST_SMALL;
        up.room = 4;
        return this;
    }

    /** Names a point, as near to it as other names and marks allow. */
    public Chart label(String text, double x, double y) {
        layers.add(svg -> {
            if (across.covers(x) && up.covers(y)) {
                svg.labels.name(text, across.place(x), up.place(y));
            }
        });
        return this;
    }

    public Chart including(double x, double y) {
        across.include(x);
        up.include(y);
        return this;
    }

    public Chart upRange(double from, double to) {
        up.fix(from, to);
        return this;
    }

    public Chart acrossRange(double from, double to) {
        across.fix(from, to);
        return this;
    }

    public Chart line(String name, LineStyle style, double[] x, double[] y) {
        read(name, x, y);
        return path(name, style, 2, x, y);
    }

    /** A line that says nothing on hover, and is thick enough for its dashes to tell it from others. */
    public Chart curve(String name, LineStyle style, double[] x, double[] y) {
        return path(name, style, 2.2, x, y);
    }

    /** A thin line that says nothing on hover. */
    public Chart guide(String name, LineStyle style, double[] x, double[] y) {
        return path(name, style, 1.2, x, y);
    }

    private Chart path(String name, LineStyle style, double width, double[] x, double[] y) {
        across.include(x);
        up.include(y);
        legend.put(name, swatch("<path d=\"M0 6H22\" " + Svg.pen(style, width, true) + "/>"));
        layers.add(svg -> {
            StringBuilder path = new StringBuilder();
            for (int i = 0; i < x.length; i++) {
                boolean joined = i > 0 && up.shows(y[i - 1]);
                if (up.shows(y[i])) {
                    path.append(joined ? 'L' : 'M').append(svg.at(x[i], y[i]));
                    if (!joined && !(i + 1 < x.length && up.shows(y[i + 1]))) {
                        svg.stroke("M" + svg.at(x[i], y[i]) + "h.1", style, 3 * width, false);
                    }
                }
            }
            svg.stroke(path.toString(), style, width, true);
        });
        return this;
    }

    /** A line across the whole chart, at a height. */
    public Chart level(String name, LineStyle style, double y) {
        return rule(name, style, y, up, svg -> "x2=\"100%\" y1=\"" + svg.y(y) + "\" y2=\"" + svg.y(y) + "\"");
    }

    /** A line up the whole chart, at a place across. */
    public Chart upright(String name, LineStyle style, double x) {
        return rule(name, style, x, across, svg -> "y2=\"100%\" x1=\"" + svg.x(x) + "\" x2=\"" + svg.x(x) + "\"");
    }

    private Chart rule(String name, LineStyle style, double value, Axis axis, Function<Svg, String> ends) {
        if (!axis.shows(value) || (axis.fixed && !axis.covers(value))) {
            return this;
        }
        axis.include(value);
        legend.put(name, swatch("<path d=\"M0 6H22\" " + Svg.pen(style, 1.2, true) + "/>"));
        layers.add(svg -> svg.marks
                .append("<line ")
                .append(ends.apply(svg))
                .append(' ')
                .append(Svg.pen(style, 1.2, true))
                .append("/>"));
        return this;
    }

    /** A band, which the upright axis covers in full. An infinite upper end runs to the top of the chart. */
    public Chart band(String name, LineStyle style, double opacity, double[] x, double[] lower, double[] upper) {
        int[] shown = IntStream.range(0, x.length)
                .filter(i -> up.shows(lower[i]) && !Double.isNaN(upper[i]))
                .toArray();
        if (shown.length == 0) {
            return this;
        }
        up.includeBand(lower);
        up.includeBand(upper);
        Arrays.stream(shown)
                .forEach(i -> read(
                        x[i],
                        name + ": "
                                + Text.of("range.between", NumberText.number(lower[i]), NumberText.number(upper[i]))));
        legend.put(name, box(style.colour, opacity));
        layers.add(svg -> svg.fill(
                "M"
                        + Stream.concat(
                                        Arrays.stream(shown).mapToObj(i -> svg.at(x[i], lower[i])),
                                        IntStream.range(0, shown.length)
                                                .map(i -> shown[shown.length - 1 - i])
                                                .mapToObj(i -> svg.at(x[i], upper[i])))
                                .collect(Collectors.joining("L"))
                        + "Z",
                style.colour,
                opacity,
                ""));
        return this;
    }

    /** Points whose values show beside those of the lines. */
    public Chart points(String name, LineStyle style, double[] x, double[] y) {
        read(name, x, y);
        double radius = x.length > 60 ? 2.2 : 3;
        return x.length > MOST_MARKED ? dots(name, style, x, y) : marked(name, style, radius, x, y, i -> name);
    }

    /** Points that each have a name of their own on hover. */
    public Chart marked(
            String name, LineStyle style, double radius, double[] x, double[] y, IntFunction<String> names) {
        return circles(
                name,
                radius,
                "fill=\"" + style.colour + "\"" + (radius > 4 ? " stroke=\"#fff\" stroke-width=\"1.5\"" : ""),
                x,
                y,
                names);
    }

    /** Hollow points, which hide no others. Those of two kinds differ in size. */
    public Chart rings(String name, LineStyle style, double radius, double[] x, double[] y) {
        return circles(
                name, radius, "fill=\"none\" stroke=\"" + style.colour + "\" stroke-width=\"1.6\"", x, y, i -> name);
    }

    private Chart circles(String name, double radius, String paint, double[] x, double[] y, IntFunction<String> names) {
        int[] shown = IntStream.range(0, x.length)
                .filter(i -> across.shows(x[i]) && up.shows(y[i]))
                .toArray();
        if (shown.length == 0) {
            return this;
        }
        Arrays.stream(shown).forEach(i -> including(x[i], y[i]));
        legend.put(
                name,
                swatch("<circle cx=\"11\" cy=\"6\" r=\"" + Math.max(3, Math.min(5, radius)) + "\" " + paint + "/>"));
        layers.add(svg -> Arrays.stream(shown)
                .filter(i -> across.covers(x[i]) && up.covers(y[i]))
                .forEach(i -> svg.marks.append("<circle cx=\"" + svg.x(x[i]) + "\" cy=\"" + svg.y(y[i]) + "\" r=\""
                        + radius + "\" " + paint
                        + Svg.tip(names.apply(i) + "\n" + Text.of("series.pair", across.text(x[i]), up.text(y[i])))
                        + "/>")));
        return this;
    }

    public Chart mark(String name, LineStyle style, double x, double y) {
        layers.add(svg -> svg.labels.avoid(across.place(x), up.place(y)));
        return marked(name, style, 6, new double[] {x}, new double[] {y}, i -> name);
    }

    /** A mark with its number beside it, so that it can be told without its colour. */
    public Chart numbered(int number, String name, LineStyle style, double x, double y) {
        return marked(number + " " + name, style, 5, new double[] {x}, new double[] {y}, i -> name)
                .label(String.valueOf(number), x, y);
    }

    /** Very many small points, as one path. */
    public Chart dots(String name, LineStyle style, double[] x, double[] y) {
        across.include(x);
        up.include(y);
        legend.put(name, swatch("<circle cx=\"11\" cy=\"6\" r=\"2\" fill=\"" + style.colour + "\"/>"));
        layers.add(svg -> svg.stroke(
                IntStream.range(0, x.length)
                        .filter(i -> up.shows(y[i]))
                        .mapToObj(i -> "M" + svg.at(x[i], y[i]) + "h.1")
                        .distinct()
                        .collect(Collectors.joining()),
                style,
                2,
                false));
        return this;
    }

    /** A filled rectangle, named in the legend. */
    public Chart area(
            String name, LineStyle style, double opacity, double left, double right, double bottom, double top) {
        legend.putIfAbsent(name, box(style.colour, opacity));
        layers.add(svg -> svg.fill(
                "M" + svg.at(left, bottom) + "L" + svg.at(right, bottom) + "L" + svg.at(right, top) + "L"
                        + svg.at(left, top) + "Z",
                style.colour,
                opacity,
                name));
        return this;
    }

    /** Fixes the place of a kind of area in the legend, before any is drawn. */
    public Chart key(String name, LineStyle style, double opacity) {
        legend.put(name, box(style.colour, opacity));
        return this;
    }

    /** Adds a line to what shows on hover at a place across. */
    public void read(double x, String text) {
        readings.computeIfAbsent(x, key -> new ArrayList<>()).add(text);
    }

    /** Adds each value of a series to what is shown on hover. */
    public void read(String name, double[] x, double[] y) {
        IntStream.range(0, x.length)
                .filter(i -> up.shows(y[i]))
                .forEach(i -> read(x[i], name + ": " + NumberText.number(y[i])));
    }

    public Figure figure(String title, String reading) {
        across.finish();
        up.finish();
        Svg svg = new Svg(across, up);
        layers.forEach(layer -> layer.accept(svg));
        return new Figure(
                title,
                svg.draw(title, hovers()),
                up.margin(),
                across.margin(),
                legend.entrySet().stream()
                        .map(key -> new Figure.Key(key.getKey(), key.getValue()))
                        .toList(),
                reading);
    }

    private String hovers() {
        List<Double> all = readings.keySet().stream().filter(across::covers).toList();
        int stride = all.size() / MOST_HOVERS + 1;
        double[] at = IntStream.range(0, all.size())
                .filter(i -> (all.size() - 1 - i) % stride == 0)
                .mapToDouble(all::get)
                .toArray();
        StringBuilder strips = new StringBuilder("<g fill-opacity=\"0\">");
        for (int i = 0; i < at.length; i++) {
            double from = i == 0 ? 0 : across.place((at[i - 1] + at[i]) / 2);
            double to = i == at.length - 1 ? 1 : across.place((at[i] + at[i + 1]) / 2);
            strips.append("<rect x=\"" + Svg.percent(from) + "\" width=\"" + Svg.percent(to - from)
                    + "\" height=\"100%\""
                    + Svg.tip(across.text(at[i]) + "\n" + String.join("\n", readings.getOrDefault(at[i], List.of())))
                    + "/>");
        }
        return strips.append("</g>").toString();
    }

    private static String box(String colour, double opacity) {
        return swatch("<rect width=\"22\" height=\"12\" fill=\"" + colour + "\" fill-opacity=\"" + opacity + "\"/>");
    }

    private static String swatch(String shape) {
        return "<svg width=\"22\" height=\"12\" aria-hidden=\"true\">" + shape + "</svg>";
    }
}
