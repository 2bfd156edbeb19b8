package harvestfit.family.herd;

import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.forecast.ForecastProblem;
import harvestfit.result.Warning;
import harvestfit.text.NumberText;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Warns where a herd's quota rests on little. */
final class ThinData {
    /** The seasons that any other model needs. */
    private static final int FEW = ForecastProblem.FEWEST;

    /** A quota is far above a harvest from the usual limit on a rise on, and a few animals more are no risk of their own. */
    private static final double FAR_ABOVE = 1.3;

    private static final int FEW_ANIMALS = 3;

    /** A herd has borne a harvest if the next two counts keep this share of the two before. Counts err by as much. */
    private static final double KEPT = 0.9;

    private ThinData() {}

    static void check(Series series, boolean countedAfterHunt, double quota, Consumer<Warning> warn) {
        Column count = series.get(Role.INDEX);
        Column harvests = series.get(Role.CATCH);
        int counts = count.present(count.length()).length;
        if (counts < FEW) {
            warn.accept(Warning.Code.FEW_COUNTS.with(counts));
        }
        int shift = countedAfterHunt ? 1 : 0;
        double borne = IntStream.range(0, harvests.length())
                .filter(t -> mean(count, t + 1 - shift) >= KEPT * mean(count, t - 1 - shift))
                .mapToDouble(harvests::at)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        if (quota > FAR_ABOVE * borne && quota > borne + FEW_ANIMALS) {
            warn.accept(Warning.Code.UNTRIED_HARVEST.with(NumberText.allowed(quota), NumberText.number(borne)));
        }
    }

    /** Of a count and the next. */
    private static double mean(Column count, int from) {
        return DoubleStream.of(count.at(from), count.at(from + 1))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
