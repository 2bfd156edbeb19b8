package harvestfit.model.formula;

import harvestfit.model.Domain;
import harvestfit.model.Parameter;
import harvestfit.model.RandomStreams;
import harvestfit.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The parameters of a formula, each with a size that is taken from the spread of its starting values. */
public final class FormulaParameters {
    private static final int DRAWS = 48;

    /** The standard deviation of ln |value| over the draws of a parameter whose unit does not depend on another parameter. */
    private static final double USUAL_SPREAD = 1.5;

    /** Where the draws spread more than usual, ln size is lowered from their median by this multiple of the excess standard deviation. */
    private static final double MARGIN = 4;

    /** How far the logarithm of a scale factor's size lies below that of its median draw. A trend of 10% a year, written in calendar years, needs 200. */
    private static final double FACTOR_MARGIN = 300;

    /** The interquartile range of a normal distribution, in standard deviations. */
    private static final double QUARTILES = 1.349;

    private FormulaParameters() {}

    /**
     * A parameter is searched on a linear scale below its size, and on a logarithmic scale above it. Most parameters get the size of their
     * median draw. One whose unit depends on another parameter, as that of k in k + S^c does, has widely spread draws, and gets a
     * smaller size. One of the {@link ScaleFactors} gets so small a size that it is searched by its logarithm throughout.
     *
     * @param formulas those that have the names
     * @param draw gives starting values, of which the first are those of the names
     */
    public static List<Parameter> of(
            List<CompiledFormula> formulas, List<String> names, Function<RandomGenerator, double[]> draw) {
        long factors =
                formulas.stream().mapToLong(one -> ScaleFactors.of(one.root)).reduce(0, (some, more) -> some | more);
        // The seed is fixed, so that the user's seed moves the starts but not the scale of the search.
        RandomGenerator random = RandomStreams.STARTS.stream(0, -1);
        List<double[]> draws =
                Stream.generate(() -> draw.apply(random)).limit(DRAWS).toList();
        return IntStream.range(0, names.size())
                .mapToObj(i -> Parameter.of(
                        names.get(i),
                        Text.of("formula.parameter"),
                        Domain.SIGNED,
                        size(draws, i, (factors >> i & 1) == 1)))
                .toList();
    }

    private static double size(List<double[]> draws, int place, boolean isFactor) {
        double[] logs = new double[DRAWS];
        Arrays.setAll(logs, k -> Math.log(Math.abs(draws.get(k)[place])));
        Arrays.sort(logs);
        double spread = (logs[3 * DRAWS / 4] - logs[DRAWS / 4]) / QUARTILES;
        double below = isFactor ? FACTOR_MARGIN : MARGIN * Math.max(0, spread - USUAL_SPREAD);
        double size = Math.exp(logs[DRAWS / 2] - below);
        return size >= Double.MIN_NORMAL && Double.isFinite(size) ? size : 1;
    }

    /** An array of values of which none is set yet. */
    public static double[] unset(int count) {
        double[] values = new double[count];
        Arrays.fill(values, Double.NaN);
        return values;
    }
}
