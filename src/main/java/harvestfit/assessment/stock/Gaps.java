package harvestfit.assessment.stock;

import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.result.Warning;
import harvestfit.text.Text;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Catches that are missing where a model must have one in every season. */
final class Gaps {
    private Gaps() {}

    /** Without the indices from before the first catch, or from more than a season after the last, which nothing can explain. */
    static Series withinCatches(Series series, Consumer<Warning> warn) {
        Column catches = series.get(Role.CATCH);
        IntSummaryStatistics known = IntStream.range(0, series.history())
                .filter(t -> !Double.isNaN(catches.at(t)))
                .summaryStatistics();
        InputException.require(known.getCount() > 0, "preparing.no-catches", catches.name());
        // An index may run one season past the catches, since it is taken before that season's.
        IntPredicate outside = t -> t < known.getMin() || t > known.getMax() + 1;
        String lost = series.times(
                t -> outside.test(t) && series.all(Role.INDEX).stream().anyMatch(index -> index.at(t) >= 0));
        if (lost.isEmpty()) {
            return series;
        }
        warn.accept(Warning.Code.MISSING_SEASONS.saying(Text.of("preparing.index-without-catch", lost)));
        return Series.of(
                series.time(0),
                series.map(column -> column.with(
                                column.length(),
                                t -> column.role() == Role.INDEX && outside.test(t) ? Double.NaN : column.at(t)))
                        .columns());
    }

    /** The past catches with each gap on the line between its neighbours, and one at either end level with the nearest. */
    static Column bridged(Series series) {
        Column catches = series.get(Role.CATCH);
        NavigableMap<Integer, Double> known = new TreeMap<>();
        IntStream.range(0, series.history())
                .filter(t -> series.isClosed(t) || !Double.isNaN(catches.at(t)))
                .forEach(t -> known.put(t, series.isClosed(t) ? 0 : catches.at(t)));
        return catches.with(catches.length(), t -> {
            if (t >= series.history() || known.isEmpty()) {
                return catches.at(t);
            }
            Map.Entry<Integer, Double> before = Objects.requireNonNullElse(known.floorEntry(t), known.firstEntry());
            Map.Entry<Integer, Double> after = Objects.requireNonNullElse(known.ceilingEntry(t), known.lastEntry());
            int span = after.getKey() - before.getKey();
            return span == 0
                    ? before.getValue()
                    : before.getValue() + (after.getValue() - before.getValue()) * (t - before.getKey()) / span;
        });
    }
}
