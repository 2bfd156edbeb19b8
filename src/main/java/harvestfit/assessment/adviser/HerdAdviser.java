package harvestfit.assessment.adviser;

import harvestfit.advice.HerdRule;
import harvestfit.advice.Projector;
import harvestfit.advice.Quantiles;
import harvestfit.advice.Quota;
import harvestfit.advice.Recent;
import harvestfit.advice.Status;
import harvestfit.advice.Surveys;
import harvestfit.assessment.step.Analyses;
import harvestfit.assessment.stock.Stock;
import harvestfit.config.AdviceSettings;
import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.family.HerdFamily;
import harvestfit.fit.Ensemble;
import harvestfit.fit.Posterior;
import harvestfit.model.Draw;
import harvestfit.model.Msy;
import harvestfit.model.Prior;
import harvestfit.model.StateSpaceModel;
import harvestfit.model.herd.HerdModel;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** Advice for a counted herd. */
record HerdAdviser(Stock stock, HerdFamily family) implements Adviser {
    /** The score of its prior that nineteen draws in twenty must pass, for the data to show crowding. */
    private static final double CROWDED = 1;

    @Override
    public Outcome advise(Analyses analyses, boolean report) {
        AdviceSettings settings = stock.config.advice();
        Surveys surveys = Surveys.of(stock.forAdvice().all(Role.INDEX), stock.nextSeason);
        Series series = surveys.joined(stock.forAdvice());
        double reference = family.reference(series);
        boolean hasTarget = settings.targetNumber().isPresent();
        Function<Series, StateSpaceModel> models = known -> family.stateSpace(known, known.history(), reference);
        Sampled sampled = new Sampled(
                stock,
                series,
                surveys,
                new Sampled.Recipe(
                        models.apply(series),
                        models,
                        hasTarget ? Status.Reference.TARGET : Status.Reference.LAST_COUNT,
                        this::withMsyIfCrowded),
                report);
        Recent recent = recent(series);
        QuotaSeason when = QuotaSeason.of(stock, recent);
        Projector projector = sampled.projector(when, stock.nextSeason, 1);
        Column count = series.get(Role.INDEX);
        HerdRule rule = new HerdRule(
                projector,
                new HerdRule.Settings(
                        reference,
                        hasTarget,
                        settings.pace(),
                        Objects.requireNonNullElse(settings.maxShare(), Double.NaN) * count.at(count.lastPresent()),
                        !family.isCount()));
        Quota quota = when.stamp(rule.quota(sampled.status, recent, surveys, settings.control()));
        return sampled.outcome(projector, quota, rule.herd(sampled.now(), quota), null);
    }

    /** The last two harvests. For a herd, one of 0 is as much a harvest as any other. */
    private Recent recent(Series series) {
        Column harvests = series.get(Role.CATCH);
        int to = stock.nextSeason - 1;
        return new Recent(
                (harvests.at(to - 1) + harvests.at(to)) / 2,
                harvests.at(to),
                series.time(to - 1),
                series.time(to),
                false,
                false,
                stock.lastQuota(),
                stock.isWhole(stock.series().get(Role.CATCH)));
    }

    private Ensemble withMsyIfCrowded(Posterior posterior, Ensemble all) {
        int crowding = posterior.priors().stream().map(Prior::name).toList().indexOf(HerdModel.CROWDING);
        if (Quantiles.of(posterior.scores(crowding)).at(0.05) < CROWDED) {
            return all;
        }
        double[] mean = stock.environment().mean();
        List<Draw> draws = all.draws().stream()
                .map(draw -> new Draw(
                        draw.population(),
                        Msy.roughly(draw.population(), mean),
                        draw.reference(),
                        draw.afterHarvest(),
                        draw.taken()))
                .toList();
        return new Ensemble(
                draws, all.stockRatios(), all.harvestRatios(), all.shapes(), all.penalties(), all.modelError());
    }
}
