package harvestfit.assessment.adviser;

import harvestfit.advice.IndexRule;
import harvestfit.advice.Quota;
import harvestfit.advice.Recent;
import harvestfit.advice.Status;
import harvestfit.advice.Surveys;
import harvestfit.assessment.step.Analyses;
import harvestfit.assessment.stock.Stock;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.family.Family;
import harvestfit.family.RecruitFamily;
import harvestfit.result.Advice;
import java.util.List;

/** Advice from the trend of an index, or of the spawners, where no model can be used. */
record TrendAdviser(Stock stock) implements Adviser {
    @Override
    public Outcome advise(Analyses analyses, boolean report) {
        Series series = stock.forAdvice();
        boolean spawners = stock.mixedUnits != null;
        int next = spawners ? ((RecruitFamily) stock.family).broods(series).nextSeason() : stock.nextSeason;
        int last = series.time(spawners ? series.get(Role.SPAWNERS).lastAboveZero() : series.history() - 1);
        Recent recent = spawners
                ? stock.recent().orElseGet(() -> Recent.implied(stock.lastQuota(), last, stock.lastQuota()))
                : IndexAdviser.recent(stock);
        Surveys surveys = Surveys.of(spawners ? series.all(Role.SPAWNERS) : Family.indices(series), next);
        QuotaSeason when = QuotaSeason.of(stock, series.time(next), recent);
        Quota quota = IndexRule.quota(
                when.season(), surveys, recent, stock.config.advice().control());
        Status status = Status.unknown(last, spawners ? Status.Grounds.MIXED_UNITS : Status.Grounds.INDEX_TREND);
        return new Outcome(Advice.of(when.stamp(quota), status), null, List.of(), Sampled.warnings(surveys, series));
    }
}
