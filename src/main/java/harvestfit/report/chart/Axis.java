package harvestfit.report.chart;

import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** An axis that grows to take in what is drawn, and then places values and round ticks. */
final class Axis {
    /** A band that is more than this many times as high as the other layers would make them unreadable, so the axis then becomes logarithmic. */
    private static final double MOST_FLATTENING = 6;

    /** A logarithmic axis follows a band down to this share of the highest value that is drawn. */
    private static final double LOWEST_SHARE = 1e-3;

    /** The width of one character of a tick, in pixels. It is that of a digit in DejaVu Sans, the widest of the usual fonts. */
    private static final double CHARACTER = 7.7;

    private static final List<String> MULTIPLES = List.of("number.thousand", "number.million", "number.billion");

    private final String label;
    boolean logarithmic;
    boolean years;
    boolean fixed;
    private double least = Double.POSITIVE_INFINITY;
    private double most = Double.NEGATIVE_INFINITY;

    /** Whether it ends at 0, whatever is drawn below that. */
    boolean nonNegative;

    /** The shortest length of a horizontal axis, in pixels. It decides whether the texts of its ticks can overlap. */
    double leastLength = Double.POSITIVE_INFINITY;

    private double leastPositive = Double.POSITIVE_INFINITY;
    private double[] bandEnds = new double[0];

    /** About how many ticks there is room for. */
    double room = 5.5;

    Axis(String label) {
        this.label = label;
    }

    void include(double... values) {
        for (double value : values) {
            if (!fixed && shows(value) && !(nonNegative && value < 0)) {
                least = Math.min(least, scaled(value));
                most = Math.max(most, scaled(value));
                leastPositive = value > 0 ? Math.min(leastPositive, value) : leastPositive;
            }
        }
    }

    void includeBand(double[] ends) {
        bandEnds = DoubleStream.concat(
                        Arrays.stream(bandEnds), Arrays.stream(ends).filter(Double::isFinite))
                .toArray();
    }

    private void takeInBands() {
        double top = Arrays.stream(bandEnds).max().orElse(0);
        if (!fixed && !logarithmic && least >= 0 && most > 0 && top > MOST_FLATTENING * most) {
            double floor = LOWEST_SHARE * most;
            logarithmic = true;
            least = scaled(leastPositive);
            most = scaled(top);
            include(Arrays.stream(bandEnds).filter(end -> end > floor).toArray());
        } else {
            include(bandEnds);
        }
    }

    /** Its label, which says so if it is logarithmic. */
    String title() {
        return logarithmic ? Text.of("chart.logarithmic", label) : label;
    }

    Figure.Margin margin() {
        return new Figure.Margin(
                title(), Arrays.stream(ticks()).mapToObj(this::tickText).collect(Collectors.joining("\n")));
    }

    void fix(double from, double to) {
        least = scaled(from);
        most = scaled(to);
        fixed = true;
    }

    boolean shows(double value) {
        return Double.isFinite(value) && (!logarithmic || value > 0);
    }

    private double scaled(double value) {
        return logarithmic ? Math.log10(Math.max(0, value)) : value;
    }

    /** Adds a margin, but not below 0 for values that start there. */
    void finish() {
        takeInBands();
        if (!(most > least)) {
            double centre = Double.isFinite(least) ? least : 0;
            least = centre == 0 ? 0 : centre - Math.abs(centre) / 10;
            most = centre == 0 ? 1 : centre + Math.abs(centre) / 10;
        }
        double margin = fixed ? 0 : (most - least) * 0.04;
        least -= least == 0 && !logarithmic ? 0 : margin;
        most += margin;
        fixed = true;
    }

    /** From 0 at the start of the axis to 1 at its end; far outside values are drawn in, which clipping hides. An open upper end is at 1. */
    double place(double value) {
        if (value == Double.POSITIVE_INFINITY) {
            return 1;
        }
        return Math.max(-5, Math.min(6, (scaled(value) - least) / (most - least)));
    }

    boolean covers(double value) {
        return shows(value) && place(value) >= -1e-9 && place(value) <= 1 + 1e-9;
    }

    /** Round values. While their texts could overlap, every second value is left out. */
    double[] ticks() {
        double[] ticks = roundValues();
        while (ticks.length > 2 && mayTouch(ticks)) {
            double[] all = ticks;
            ticks = IntStream.range(0, all.length)
                    .filter(i -> i % 2 == 0)
                    .mapToDouble(i -> all[i])
                    .toArray();
        }
        return ticks;
    }

    private boolean mayTouch(double[] ticks) {
        return IntStream.range(1, ticks.length)
                .anyMatch(i -> (place(ticks[i]) - place(ticks[i - 1])) * leastLength
                        < CHARACTER * (tickText(ticks[i]) + tickText(ticks[i - 1])).length() / 2);
    }

    private double[] roundValues() {
        double span = most - least;
        if (logarithmic && span > 0.8) {
            int stride = (int) Math.ceil(span / 6);
            double[] sparse = span < 3.2 ? new double[] {1, 3} : new double[] {1};
            double[] within = span < 2.2 ? new double[] {1, 2, 5} : sparse;
            return IntStream.rangeClosed((int) Math.floor(least), (int) Math.ceil(most))
                    .filter(power -> power % stride == 0)
                    .boxed()
                    .flatMapToDouble(power -> Arrays.stream(within).map(digit -> digit * Math.pow(10, power)))
                    .filter(this::covers)
                    .toArray();
        }
        double from = logarithmic ? Math.pow(10, least) : least;
        double rough = ((logarithmic ? Math.pow(10, most) : most) - from) / room;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = Math.max(
                years ? 1 : 0,
                power
                        * DoubleStream.of(1, 2, 5)
                                .filter(digit -> rough <= digit * power)
                                .findFirst()
                                .orElse(10));
        return IntStream.range(0, 8)
                .mapToDouble(i -> (Math.ceil(from / step - 1e-9) + i) * step)
                .filter(this::covers)
                .toArray();
    }

    String text(double value) {
        return years ? String.valueOf(Math.round(value)) : NumberText.number(value);
    }

    /** Short enough for the margin, and with digits enough to differ from its neighbours. */
    String tickText(double value) {
        double size = Math.abs(value);
        if (years || size < 1e-3 || size >= 1e12) {
            return text(value);
        }
        double leading = logarithmic ? size : Math.max(Math.abs(least), Math.abs(most));
        int thousands = leading < 1e4 ? 0 : Math.min(3, (int) Math.log10(leading) / 3);
        String digits = NumberText.inFull(NumberText.rounded(value / Math.pow(1000, thousands), 5));
        return thousands == 0 || value == 0 ? digits : digits + Text.of(MULTIPLES.get(thousands - 1));
    }
}
