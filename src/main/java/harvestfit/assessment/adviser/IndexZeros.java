package harvestfit.assessment.adviser;

import harvestfit.assessment.stock.Stock;
import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.family.Assessed;
import harvestfit.result.Warning;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The two readings of a 0 in an index: a survey that found nothing, or one that was not run. */
record IndexZeros(Stock stock) {
    /**
     * @param series as a model is given it, in which no index is 0
     * @param withTrueZeros the indices as they were read, if their zeros count as surveys that found nothing
     */
    record Reading(Series series, List<Column> withTrueZeros) {}

    Reading asRead() {
        boolean gaps = stock.config.data().indexZeros().equals("gap");
        return new Reading(stock.forAdvice(), gaps ? List.of() : Assessed.indices(stock.series()));
    }

    /** Zeros that end an index may be a collapse or a gap. Unless the user has said which, the reading with the smaller catch is taken. */
    Adviser.Outcome moreCareful(Function<Reading, Adviser.Outcome> advise) {
        Reading asRead = asRead();
        Series series = asRead.series();
        Adviser.Outcome asCollapse = advise.apply(asRead);
        List<Column> raw = stock.series().all(Role.INDEX);
        List<Column> indices = series.all(Role.INDEX);
        BiPredicate<Integer, Integer> isZero = (k, t) -> k >= 0
                && k < raw.size()
                && raw.get(k).at(t) == 0
                && !Double.isNaN(indices.get(k).at(t));
        String zeros = series.times(t -> IntStream.range(0, raw.size()).anyMatch(k -> isZero.test(k, t)));
        if (zeros.isEmpty() || !stock.config.data().indexZeros().equals("auto")) {
            return asCollapse;
        }
        Series withGaps = series.map(column ->
                column.with(column.length(), t -> isZero.test(indices.indexOf(column), t) ? Double.NaN : column.at(t)));
        Adviser.Outcome asGaps;
        try {
            asGaps = advise.apply(new Reading(withGaps, List.of()));
        } catch (InputException e) {
            // Without its zeros the index may be too short for the rule that the user named.
            return asCollapse;
        }
        boolean collapse = asCollapse.quota().derivation().unlimited()
                <= asGaps.quota().derivation().unlimited();
        return (collapse ? asCollapse : asGaps)
                .warning(List.of(Warning.Code.ZERO_CATCH.with(
                        zeros,
                        Text.of(collapse ? "zeros.collapse" : "zeros.gap"),
                        NumberText.allowed(
                                (collapse ? asGaps : asCollapse).quota().amount()))));
    }
}
