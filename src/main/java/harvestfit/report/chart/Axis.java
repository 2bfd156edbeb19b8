package harvestfit.report.chart;

import harvestfit.data.NumberText;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** An axis that grows to take in what is drawn, and then places values and round ticks. */
final class Axis {
    final String label;
    boolean logarithmic;
    boolean years;
    boolean fixed;
    private double least = Double.POSITIVE_INFINITY;
    private double most = Double.NEGATIVE_INFINITY;

    /** Turns a number that is written the English way into the reader's. */
    UnaryOperator<String> local = UnaryOperator.identity();

    /** About how many ticks there is room for. */
    double room = 5.5;

    Axis(String label) {
        this.label = label;
    }

    void include(double... values) {
        for (double value : values) {
            if (!fixed && shows(value)) {
                least = Math.min(least, scaled(value));
                most = Math.max(most, scaled(value));
            }
        }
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
        return logarithmic ? Math.log10(value) : value;
    }

    /** Adds a margin, but not below 0 for values that start there. */
    void finish() {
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

    /** From 0 at the start of the axis to 1 at its end; far outside values are drawn in, which clipping hides. */
    double place(double value) {
        return Math.max(-5, Math.min(6, (scaled(value) - least) / (most - least)));
    }

    boolean covers(double value) {
        return shows(value) && place(value) >= -1e-9 && place(value) <= 1 + 1e-9;
    }

    double[] ticks() {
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
        return years ? String.valueOf(Math.round(value)) : local.apply(NumberText.number(value));
    }

    /** Short enough for the margin, and with digits enough to differ from its neighbours. */
    String tickText(double value) {
        double size = Math.abs(value);
        if (years || size < 1e-3 || size >= 1e12) {
            return text(value);
        }
        double leading = logarithmic ? size : Math.max(Math.abs(least), Math.abs(most));
        int thousands = leading < 1e4 ? 0 : Math.min(3, (int) Math.log10(leading) / 3);
        return local.apply(NumberText.exact(NumberText.rounded(value / Math.pow(1000, thousands), 5))
                + List.of("", "k", "M", "G").get(thousands));
    }
}
