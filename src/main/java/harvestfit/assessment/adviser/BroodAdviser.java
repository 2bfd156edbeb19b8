package harvestfit.assessment.adviser;

import harvestfit.advice.EscapementGoal;
import harvestfit.advice.Projector;
import harvestfit.advice.Quota;
import harvestfit.advice.Recent;
import harvestfit.advice.Surveys;
import harvestfit.assessment.step.Analyses;
import harvestfit.assessment.stock.Stock;
import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.family.RecruitFamily;
import harvestfit.fit.Ensemble;
import harvestfit.model.recruit.BroodModel;
import harvestfit.model.recruit.Broods;
import harvestfit.model.recruit.StockRecruitModel;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Advice from spawners and recruits. */
record BroodAdviser(Stock stock, RecruitFamily family) implements Adviser {
    @Override
    public Outcome advise(Analyses analyses, boolean report) {
        Series series = stock.forAdvice();
        InputException.require(
                StockRecruitModel.pairs(series).length >= 3, Objects.requireNonNullElse(stock.shortfall, ""));
        Broods broods = family.broods(series);
        int lines = broods.lines();
        int next = broods.nextSeason();
        int season = next
                + QuotaSeason.of(stock, series.time(next), Recent.implied(0, 0, Double.NaN))
                                .lead()
                        % lines;
        BroodModel model = family.stateSpace(series, broods, season);
        int last = model.lastSeason();
        Recent recent = stock.recent()
                .map(all -> lines == 1 ? all : ofLine(all, series.time(season), lines))
                .orElseGet(
                        () -> Recent.implied(broods.impliedCatch(last, lines), series.time(last), stock.lastQuota()));
        // The spawners swing with the harvest, so a sudden change shows in what each of them brings back.
        Column success = Column.of(
                Role.RECRUITS,
                "recruits for each spawner",
                IntStream.range(0, broods.returned())
                        .mapToDouble(t -> broods.recruits()[t] / broods.spawners()[t])
                        .toArray());
        Surveys surveys = Surveys.of(
                List.of(success),
                next - stock.ageAtReturn() - (broods.ages().isEmpty() ? next - broods.returned() : 0));
        Sampled sampled = new Sampled(stock, series, surveys, Sampled.Recipe.of(model, family), report);
        QuotaSeason when = QuotaSeason.of(stock, series.time(next), recent);
        int parents = broods.parents() + season - next;
        Projector projector = sampled.projector(when, parents, lines);
        double[] mean = stock.environment().mean();
        Quota quota = new EscapementGoal(sampled.ensemble, mean)
                .quota(
                        projector,
                        sampled.status.hold(surveys),
                        recent,
                        stock.config.advice().control(),
                        sampled.crops(projector, broods.parents() + when.lead()));
        List<EscapementGoal.Line> each = lines == 1
                ? null
                : IntStream.range(next, next + lines)
                        .mapToObj(run -> {
                            BroodModel line = family.stateSpace(series, broods, run);
                            Ensemble draws = sampled.posterior.ensemble(line, sampled.ensemble.modelError());
                            return EscapementGoal.Line.of(
                                    series.time(run),
                                    new EscapementGoal(draws, mean),
                                    draws.stockRatios()[line.lastSeason()]);
                        })
                        .toList();
        return sampled.outcome(projector, when.stamp(quota), null, each);
    }

    /** The last catch of the line that returns in a season. */
    private Recent ofLine(Recent all, int season, int lines) {
        Series read = stock.read;
        Column catches = read.get(Role.CATCH);
        return Recent.of(
                        catches.with(
                                catches.length(),
                                t -> (season - read.time(t)) % lines == 0 ? catches.at(t) : Double.NaN),
                        read.history(),
                        read.time(0),
                        all.lastQuota(),
                        all.whole())
                .orElse(all);
    }
}
