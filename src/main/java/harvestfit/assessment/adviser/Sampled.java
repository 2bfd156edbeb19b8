package harvestfit.assessment.adviser;

import harvestfit.advice.Check;
import harvestfit.advice.Crop;
import harvestfit.advice.EscapementGoal;
import harvestfit.advice.Herd;
import harvestfit.advice.ModelChecks;
import harvestfit.advice.Outlook;
import harvestfit.advice.PosteriorSummary;
import harvestfit.advice.Projector;
import harvestfit.advice.Quantiles;
import harvestfit.advice.Quota;
import harvestfit.advice.Status;
import harvestfit.advice.Survey;
import harvestfit.advice.Surveys;
import harvestfit.assessment.stock.PriorSettings;
import harvestfit.assessment.stock.Stock;
import harvestfit.data.InputException;
import harvestfit.data.NumberText;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.family.Family;
import harvestfit.fit.Ensemble;
import harvestfit.fit.FitException;
import harvestfit.fit.Posterior;
import harvestfit.model.StateSpaceModel;
import harvestfit.result.Advice;
import harvestfit.result.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What every adviser with a posterior does alike: the draws, their checks, the status, and all that follows from a quota. */
final class Sampled {
    private static final int PEELS = 5;

    final Posterior posterior;
    final Ensemble ensemble;
    final Status status;
    private final Stock stock;
    private final Series series;
    private final Surveys surveys;
    private final boolean report;
    private final List<String> notes = new ArrayList<>();

    /**
     * @param models builds the model on any first seasons of the series
     * @param finish has the last word on the draws
     */
    record Recipe(
            StateSpaceModel model,
            Function<Series, StateSpaceModel> models,
            Status.Reference reference,
            BiFunction<Posterior, Ensemble, Ensemble> finish) {
        static Recipe of(StateSpaceModel model, Family family) {
            return new Recipe(model, family::stateSpace, Status.Reference.MSY, (posterior, draws) -> draws);
        }
    }

    Sampled(Stock stock, Series series, Surveys surveys, Recipe recipe, boolean report) {
        this.stock = stock;
        this.series = series;
        this.surveys = surveys;
        this.report = report;
        posterior = Posterior.of(recipe.model, PriorSettings.of(recipe.model, stock, notes::add), stock.seed());
        surveys.current().stream()
                .filter(survey -> survey.endsOddlyHigh() && survey.values().role() == Role.INDEX)
                .forEach(survey -> notes.add(
                        "The advice leaves out '" + survey.values().name() + "' of " + series.time(survey.lastSeason())
                                + ", which is far above the values before it, until another survey bears it out."));
        ensemble = recipe.finish.apply(posterior, posterior.ensemble());
        ModelChecks checks =
                ModelChecks.of(posterior, ensemble, surveys, series.time(0), report ? peeled(recipe.models) : null);
        status = Status.of(recipe.model, ensemble, series.time(0), stock.grounds(), recipe.reference, checks);
    }

    /** As many fits without the last seasons as leave enough to fit. */
    private List<Posterior> peeled(Function<Series, StateSpaceModel> models) {
        return IntStream.rangeClosed(1, PEELS)
                .map(peel -> series.history() - peel)
                .filter(seasons -> seasons >= Family.FEWEST_VALUES + 2)
                .parallel()
                .mapToObj(seasons -> {
                    Series known = series.upTo(seasons + 1, Set.of()).withLength(seasons + 1);
                    // An index that had not yet begun has nothing to say.
                    boolean begun = Stream.of(Role.INDEX, Role.RECRUITS)
                            .flatMap(role -> known.all(role).stream())
                            .allMatch(column -> column.present(seasons).length > 0);
                    if (!begun || known.get(stock.family.measure()).lastAboveZero() < 0) {
                        return Stream.<Posterior>empty();
                    }
                    try {
                        StateSpaceModel model = models.apply(known);
                        return Stream.of(new Posterior(
                                model,
                                PriorSettings.of(model, stock, note -> {}),
                                seasons,
                                Posterior.ROUGH_DRAWS,
                                stock.seed()));
                    } catch (FitException | InputException e) {
                        return Stream.<Posterior>empty();
                    }
                })
                .flatMap(Function.identity())
                .toList();
    }

    /** @param first the row of the covariates that act on the first season without a catch */
    Projector projector(QuotaSeason when, int first, int stride) {
        return new Projector(
                ensemble,
                new Projector.Timeline(
                        when.season(),
                        when.lead() / stride,
                        stride,
                        when.interimCatch(),
                        step -> series.covariates(first + step * stride),
                        stock.environment()),
                stock.seed());
    }

    List<Crop> crops(Projector projector, int season) {
        return QuotaSeason.crops(
                stock, season, crop -> Quantiles.of(projector.stocks(crop)).at(0.5));
    }

    /** Each draw's stock ratio in the season of the status. */
    double[] now() {
        return ensemble.stockRatios()[posterior.model().lastSeason()];
    }

    Adviser.Outcome outcome(
            Projector projector, Quota quota, @Nullable Herd herd, @Nullable List<EscapementGoal.Line> lines) {
        List<Warning> warnings = new ArrayList<>(warnings(surveys, series));
        ModelChecks checks = Objects.requireNonNull(status.checks());
        if (checks.convergence().verdict() != Check.Status.PASS) {
            warnings.add(
                    Warning.Code.FEW_DRAWS.saying(
                            checks.convergence().finding()
                                    + " So the ranges are rough. See how much another --seed changes them; a prior from what you know of the species would steady them."));
        }
        if (status.isImplausible()) {
            warnings.add(Warning.Code.IMPLAUSIBLE.saying(checks.plausibility().finding()
                    + " So there is no rise, and the stock is not called sound. Check the columns and their units."));
        }
        Advice advice = new Advice(
                quota,
                status,
                herd,
                Outlook.of(projector, now(), quota, stock.config.strategies().catches()),
                projector.projections(quota),
                lines,
                PosteriorSummary.of(
                        posterior, ensemble, status, stock.environment().mean(), report),
                null);
        return new Adviser.Outcome(advice, ensemble, notes, warnings);
    }

    /** Of the sudden changes in some surveys, and of their age. */
    static List<Warning> warnings(Surveys surveys, Series series) {
        List<Warning> all = new ArrayList<>();
        for (Survey survey : surveys.all()) {
            Survey.Step step = survey.step();
            if (step != null && (step.ofUnit() || surveys.current().contains(survey))) {
                String otherwise = survey.values().role() == Role.RECRUITS
                        ? "If those broods are not all back yet, leave their recruits blank."
                        : "If the method changed, give the two parts as two indices.";
                String moved = step.factor() > 1
                        ? "rose " + NumberText.number(step.factor()) + "-fold"
                        : "fell by " + NumberText.percent(1 - step.factor());
                all.add(Warning.Code.SUDDEN_CHANGE.saying(
                        "'" + survey.values().name() + "' " + moved + " in " + series.time(step.season())
                                + ", and stayed there. "
                                + (step.ofUnit()
                                        ? "That looks like a change of unit, so the advice assumes that the stock did not change, and allows no rise. Put the whole column in one unit."
                                        : "The advice takes this as real, and allows no rise. " + otherwise)));
            }
        }
        if (surveys.isStale()) {
            all.add(Warning.Code.STALE_INDEX.saying(
                    "The last survey was in " + series.time(surveys.next() - 1 - surveys.missed()) + ", "
                            + NumberText.count(surveys.missed(), "season")
                            + " of harvest ago. There is no rise until there is a new one."));
        }
        return all;
    }
}
