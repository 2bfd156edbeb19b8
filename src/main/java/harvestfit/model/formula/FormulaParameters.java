package harvestfit.model.formula;

import harvestfit.model.Domain;
import harvestfit.model.Parameter;
import harvestfit.model.RandomStreams;
import harvestfit.text.Language;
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

    /** The size lies this many of any further standard deviations below the median draw. */
    private static final double MARGIN = 4;

    /** The interquartile range of a normal distribution, in standard deviations. */
    private static final double QUARTILES = 1.349;

    private FormulaParameters() {}

    /**
     * A search moves a parameter evenly below its size, and by its logarithm above that. Most parameters get the size of their
     * median draw. The factor a in a S^c changes by orders of magnitude with c, so its draws are spread widely. It gets a far
     * smaller size, and is thus searched by its logarithm throughout.
     *
     * @param draw gives starting values, of which the first are those of the names
     */
    public static List<Parameter> of(List<String> names, Function<RandomGenerator, double[]> draw) {
        // The seed is fixed, so that the user's seed moves the starts but not the scale of the search.
        RandomGenerator random = RandomStreams.STARTS.stream(0, -1);
        List<double[]> draws =
                Stream.generate(() -> draw.apply(random)).limit(DRAWS).toList();
        return IntStream.range(0, names.size())
                .mapToObj(i -> Parameter.of(
                        names.get(i), Language.ENGLISH.say("formula.parameter"), Domain.SIGNED, size(draws, i)))
                .toList();
    }

    private static double size(List<double[]> draws, int place) {
        double[] logs = new double[DRAWS];
        Arrays.setAll(logs, k -> Math.log(Math.abs(draws.get(k)[place])));
        Arrays.sort(logs);
        double spread = (logs[3 * DRAWS / 4] - logs[DRAWS / 4]) / QUARTILES;
        double size = Math.exp(logs[DRAWS / 2] - MARGIN * Math.max(0, spread - USUAL_SPREAD));
        return size >= Double.MIN_NORMAL && Double.isFinite(size) ? size : 1;
    }

    /** An array of values of which none is set yet. */
    public static double[] unset(int count) {
        double[] values = new double[count];
        Arrays.fill(values, Double.NaN);
        return values;
    }
}
