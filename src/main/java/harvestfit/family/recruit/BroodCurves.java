package harvestfit.family.recruit;

import harvestfit.advice.Quantiles;
import harvestfit.data.Series;
import harvestfit.fit.Interval;
import harvestfit.fit.Posterior;
import harvestfit.model.Diagram;
import harvestfit.model.Search;
import harvestfit.result.BroodCurve;
import harvestfit.text.Language;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** The curves of a {@link BroodModel}'s posterior, for the report to draw. */
final class BroodCurves {
    private static final int POINTS = 61;

    /** The curve is drawn a little past the largest number of spawners. */
    private static final double REACH = 1.1;

    private BroodCurves() {}

    static List<BroodCurve> of(Posterior posterior, Broods broods, Series series) {
        BroodModel model = (BroodModel) posterior.model();
        List<double[]> draws = posterior.some(Posterior.DRAWS);
        double[] covariates = series.meanCovariates();
        int lines = broods.lines();
        List<BroodCurve> all = new ArrayList<>();
        for (int line = 0; line < lines; line++) {
            int own = line;
            int[] seen = IntStream.range(0, broods.returned())
                    .filter(t -> t % lines == own && broods.recruits()[t] > 0)
                    .toArray();
            if (seen.length == 0) {
                continue;
            }
            Diagram.Trace observed = new Diagram.Trace(
                    Language.ENGLISH.say("name.trace.observed"),
                    Arrays.stream(seen).mapToDouble(t -> broods.spawners()[t]).toArray(),
                    Arrays.stream(seen).mapToDouble(t -> broods.recruits()[t]).toArray());
            List<DoubleUnaryOperator> curves = draws.stream()
                    .map(values -> model.curve(values, own, covariates))
                    .toList();
            double[] spawners = Search.evenly(0, REACH * StatUtils.max(observed.x()), POINTS);
            List<Interval> recruits = Arrays.stream(spawners)
                    .mapToObj(
                            at -> Quantiles.of(curves.size(), i -> curves.get(i).applyAsDouble(at))
                                    .interval())
                    .toList();
            all.add(new BroodCurve(
                    series.time(seen[0]),
                    spawners,
                    recruits.stream().mapToDouble(Interval::estimate).toArray(),
                    recruits.stream().mapToDouble(Interval::lower).toArray(),
                    recruits.stream().mapToDouble(Interval::upper).toArray(),
                    observed));
        }
        return all;
    }
}
