package harvestfit.data.table;

import harvestfit.data.Agreement;
import harvestfit.data.Relations;
import harvestfit.data.Vocabulary;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;

/** The numbers that go by one name through the seasons: those of one stock, or of one gear or area within a stock. */
final class Line {
    final List<String> labels;
    final int[] seasons;
    final double[] values;
    private final String name;

    /** What its name suggests, which its numbers may confirm or contradict. */
    enum Claim {
        NONE,
        TOTAL,
        MEAN,
        INCLUDED
    }

    Line(List<String> labels, NavigableMap<Integer, Double> bySeason) {
        this(labels, labels.stream().filter(label -> !label.isEmpty()).collect(Collectors.joining(" / ")), bySeason);
    }

    /** @param name what the user is shown. Nothing is inferred from its words, as it is from those of the labels */
    Line(List<String> labels, String name, NavigableMap<Integer, Double> bySeason) {
        this.name = name;
        this.labels = labels;
        seasons = bySeason.keySet().stream().mapToInt(Integer::intValue).toArray();
        values = bySeason.values().stream().mapToDouble(Double::doubleValue).toArray();
    }

    static Claim claim(String label) {
        if (label.isEmpty() || Character.isDigit(label.charAt(0))) {
            return Claim.NONE;
        }
        if (Vocabulary.INCLUDED.starts(label)) {
            return Claim.INCLUDED;
        }
        if (Vocabulary.AVERAGE.starts(label)) {
            return Claim.MEAN;
        }
        return Vocabulary.TOTAL.isIn(label) ? Claim.TOTAL : Claim.NONE;
    }

    String name() {
        return name;
    }

    /** NaN in a season for which it has no number. */
    double at(int season) {
        int place = Arrays.binarySearch(seasons, season);
        return place < 0 ? Double.NaN : values[place];
    }

    double mean() {
        return values.length == 0 ? 0 : StatUtils.mean(values);
    }

    double variance() {
        return values.length == 0 ? 0 : StatUtils.variance(values);
    }

    /**
     * With the sum of some parts. A season in which a part is missing, and this line is larger, shows nothing.
     *
     * @param fewest how many parts must be above 0 in a season, for it to be compared
     */
    Agreement withSum(Collection<Line> parts, int fewest) {
        Sum sum = new Sum(parts);
        IntPredicate silent = i ->
                sum.positive[i] < fewest || (sum.terms[i] < parts.size() && values[i] > sum.values[i] * (1 + 1e-9));
        Arrays.setAll(sum.values, i -> silent.test(i) ? Double.NaN : sum.values[i]);
        return new Agreement(values, sum.values, parts.size());
    }

    Agreement withMean(Collection<Line> parts) {
        Sum sum = new Sum(parts);
        Arrays.setAll(sum.values, i -> sum.values[i] / sum.terms[i]);
        return new Agreement(values, sum.values, 1);
    }

    /** The median of its numbers over the sum of some parts; NaN if they share no season. */
    double overSum(Collection<Line> parts) {
        return Relations.medianRatio(values, new Sum(parts).values);
    }

    /** Of some other lines, in each of this one's seasons. */
    private final class Sum {
        private final double[] values = new double[seasons.length];
        private final int[] terms = new int[seasons.length];
        private final int[] positive = new int[seasons.length];

        Sum(Collection<Line> parts) {
            Arrays.fill(values, Double.NaN);
            for (Line part : parts) {
                for (int k = 0; k < part.seasons.length; k++) {
                    int place = Arrays.binarySearch(seasons, part.seasons[k]);
                    if (place >= 0) {
                        values[place] = Agreement.plus(values[place], part.values[k]);
                        terms[place]++;
                        positive[place] += part.values[k] > 0 ? 1 : 0;
                    }
                }
            }
        }
    }
}
