package harvestfit.assessment.adviser;

import harvestfit.advice.CatchRule;
import harvestfit.advice.Projector;
import harvestfit.advice.Quota;
import harvestfit.advice.Recent;
import harvestfit.advice.Surveys;
import harvestfit.assessment.step.Analyses;
import harvestfit.assessment.stock.Stock;
import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.NumberText;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.family.Family;
import harvestfit.fit.FitException;
import harvestfit.result.Warning;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Advice from catches with an index or effort. */
record IndexAdviser(Stock stock) implements Adviser {
    static Recent recent(Stock stock) {
        return stock.recent()
                .orElseThrow(
                        () -> new InputException(
                                "Every catch is 0, so nothing sets the size of the stock. Check the column that --catch names. If the index counts animals, give --counted before or --counted after."));
    }

    @Override
    public Outcome advise(Analyses analyses, boolean report) {
        try {
            return carefulOfZeros(stock.forAdvice(), report);
        } catch (FitException e) {
            return new TrendAdviser(stock)
                    .advise(analyses, report)
                    .warning(List.of(Warning.Code.NO_FIT.saying(String.valueOf(e.getMessage()))));
        }
    }

    /** Only zeros that end an index are still there, unless the user has said what all of them mean. */
    private Outcome carefulOfZeros(Series series, boolean report) {
        Outcome asRead = byModel(series, report);
        List<Column> raw = stock.series().all(Role.INDEX);
        List<Column> indices = series.all(Role.INDEX);
        BiPredicate<Integer, Integer> isZero = (k, t) -> k >= 0
                && k < raw.size()
                && raw.get(k).at(t) == 0
                && !Double.isNaN(indices.get(k).at(t));
        String zeros = series.times(t -> IntStream.range(0, raw.size()).anyMatch(k -> isZero.test(k, t)));
        if (zeros.isEmpty() || !stock.config.data().indexZeros().equals("auto")) {
            return asRead;
        }
        Outcome asGaps = byModel(
                series.map(column -> column.with(
                        column.length(), t -> isZero.test(indices.indexOf(column), t) ? Double.NaN : column.at(t))),
                report);
        boolean collapse = asRead.quota().unlimited() <= asGaps.quota().unlimited();
        return (collapse ? asRead : asGaps)
                .warning(List.of(Warning.Code.ZERO_CATCH.saying("The index ends with 0 in " + zeros
                        + ", which may be a collapse or a survey that was not run. The advice takes the more careful reading, "
                        + (collapse ? "a collapse" : "a gap") + "; the other gives a quota of "
                        + NumberText.allowed(
                                (collapse ? asGaps : asRead).quota().catchKey())
                        + ". Say which is true with --index-zeros gap or true.")));
    }

    private Outcome byModel(Series read, boolean report) {
        Recent recent = recent(stock);
        Surveys surveys = Surveys.of(Family.indices(read), stock.nextSeason);
        Series series = surveys.joined(read);
        Sampled sampled = new Sampled(
                stock, series, surveys, Sampled.Recipe.of(stock.family.stateSpace(series), stock.family), report);
        QuotaSeason when = QuotaSeason.of(stock, recent);
        Projector projector = sampled.projector(when, stock.nextSeason, 1);
        Quota quota = new CatchRule(
                        projector,
                        sampled.status,
                        recent,
                        surveys,
                        series.get(Role.CATCH),
                        !stock.read.has(Role.INDEX),
                        stock.config.advice().control())
                .quota(sampled.crops(projector, stock.nextSeason + when.lead()));
        return sampled.outcome(projector, when.stamp(quota), null, null);
    }
}
