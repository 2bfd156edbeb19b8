package harvestfit.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A figure that only one family of models has: some named curves over one axis. */
public record Diagram(
        String title, String reading, String xLabel, String yLabel, boolean logarithmic, List<Trace> traces) {
    private static final int POINTS = 151;

    public record Trace(String name, double[] x, double[] y) {
        public static Trace of(String name, double from, double to, DoubleUnaryOperator curve) {
            double[] x = IntStream.range(0, POINTS)
                    .mapToDouble(i -> from + (to - from) * i / (POINTS - 1))
                    .toArray();
            return new Trace(name, x, Arrays.stream(x).map(curve).toArray());
        }
    }
}
