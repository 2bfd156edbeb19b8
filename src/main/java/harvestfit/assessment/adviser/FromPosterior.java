package harvestfit.assessment.adviser;

import harvestfit.advice.Check;
import harvestfit.advice.IndexTrends;
import harvestfit.advice.ModelChecks;
import harvestfit.advice.Outlook;
import harvestfit.advice.PosteriorSummary;
import harvestfit.advice.PriorConflict;
import harvestfit.advice.Projector;
import harvestfit.advice.Prospect;
import harvestfit.advice.Quota;
import harvestfit.advice.Scenario;
import harvestfit.advice.Status;
import harvestfit.assessment.stock.PriorSettings;
import harvestfit.assessment.stock.Stock;
import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.family.Assessed;
import harvestfit.family.HasParticulars;
import harvestfit.fit.Ensemble;
import harvestfit.fit.FitException;
import harvestfit.fit.Interval;
import harvestfit.fit.Posterior;
import harvestfit.model.StateSpaceModel;
import harvestfit.result.Advice;
import harvestfit.result.Particulars;
import harvestfit.result.Review;
import harvestfit.result.Warning;
import harvestfit.text.NumberText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The draws of a family's state-space model, their checks, the status, and all that follows from a quota. */
final class FromPosterior implements Knowledge {
    /** As in the usual retrospective analysis (Carvalho and others 2021). */
    private static final int PEELS = 5;

    private final Stock stock;
    private final Assessed family;
    private final Series series;
    private final Adviser.Detail detail;
    private final Posterior posterior;
    private final Ensemble ensemble;
    private final Status status;
    private final Projector projector;
    private final Prospect prospect;
    private final List<String> notes = new ArrayList<>();

    FromPosterior(
            Stock stock,
            Series series,
            IndexTrends trends,
            Projector.Timeline timeline,
            Assessed.Ahead ahead,
            Adviser.Detail detail) {
        this.stock = stock;
        family = stock.assessed();
        this.series = series;
        this.detail = detail;
        StateSpaceModel model = family.stateSpace(series, ahead);
        posterior = Posterior.of(model, PriorSettings.of(model, stock, notes::add), stock.seed());
        ensemble = family.draws(posterior, series);
        ModelChecks checks = ModelChecks.of(
                posterior, ensemble, trends, series.time(0), detail == Adviser.Detail.REPORT ? peeled() : null);
        status = Status.of(
                model,
                ensemble,
                series.time(0),
                stock.basis().orElseThrow(),
                family.target().reference(),
                checks);
        projector = new Projector(ensemble, timeline, stock.config.forecast().horizon(), stock.seed());
        prospect = projector.prospect(timeline.environment().mean()).forecasting(ahead.forecast());
    }

    /** As many fits without the last seasons as leave enough to fit. */
    private List<Posterior> peeled() {
        return IntStream.rangeClosed(1, PEELS)
                .map(peel -> series.history() - peel)
                .filter(seasons -> seasons >= Assessed.FEWEST_VALUES + 2)
                .parallel()
                .mapToObj(this::upTo)
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Posterior> upTo(int seasons) {
        Series known = series.upTo(seasons + 1, Set.of()).withLength(seasons + 1);
        // An index that had not yet begun has nothing to say.
        boolean begun = Stream.of(Role.INDEX, Role.RECRUITS)
                .flatMap(role -> known.all(role).stream())
                .allMatch(column -> column.present(seasons).length > 0);
        if (!begun || known.get(family.traits().columns().measure()).lastAboveZero() < 0) {
            return Optional.empty();
        }
        try {
            StateSpaceModel model = family.stateSpace(known, Assessed.Ahead.NEXT);
            return Optional.of(new Posterior(
                    model, PriorSettings.of(model, stock, note -> {}), seasons, Posterior.ROUGH_DRAWS, stock.seed()));
        } catch (FitException | InputException e) {
            return Optional.empty();
        }
    }

    @Override
    public Status status() {
        return status;
    }

    @Override
    public Prospect prospect() {
        return prospect;
    }

    @Override
    public List<Scenario> scenarios() {
        return Knowledge.scenarios(stock, this::under, Prospect::stock);
    }

    /** Other covariates move a forecast of the stock as far as they move the draws. */
    private Prospect under(double[] covariates) {
        Prospect other = projector.prospect(covariates);
        Interval forecast = prospect.forecast();
        double factor = other.stock() / prospect.forecasting(null).stock();
        return forecast == null
                ? other
                : other.forecasting(new Interval(
                        factor * forecast.estimate(), factor * forecast.lower(), factor * forecast.upper()));
    }

    @Override
    public Adviser.Outcome outcome(Quota quota, RuleChoice rules) {
        List<Warning> warnings = new ArrayList<>();
        ModelChecks checks = Objects.requireNonNull(status.support().checks());
        if (checks.convergence().verdict() != Check.Status.PASS) {
            warnings.add(Warning.Code.FEW_DRAWS.with(checks.convergence().finding()));
        }
        if (status.isImplausible()) {
            warnings.add(Warning.Code.IMPLAUSIBLE.with(checks.plausibility().finding()));
        }
        PriorConflict.of(posterior)
                .ifPresent(found -> warnings.add(Warning.Code.PRIOR_CONFLICT.with(
                        found.prior().name(),
                        found.prior().meaning(),
                        NumberText.number(found.median()),
                        NumberText.number(found.prior().at(-1.96)),
                        NumberText.number(found.prior().at(1.96)))));
        Status.Estimates alone = status.support().uncalibrated();
        if (alone != null && status.calibrationDecides()) {
            warnings.add(Warning.Code.CALIBRATION_DECIDES.with(
                    NumberText.number(alone.stockRatio().estimate()),
                    NumberText.number(Interval.estimateOf(status.stock().stockRatio()))));
        }
        if (detail == Adviser.Detail.QUOTA) {
            return new Adviser.Outcome(
                    new Advice(quota, status, null, null, null, null),
                    Particulars.NONE,
                    Review.NONE,
                    ensemble,
                    notes,
                    warnings);
        }
        boolean report = detail == Adviser.Detail.REPORT;
        Outlook outlook = Outlook.of(
                projector,
                ensemble.stockRatios()[posterior.model().lastSeason()],
                quota,
                stock.config.strategies().catches());
        Advice advice = new Advice(
                quota,
                status,
                outlook,
                projector.projections(quota),
                PosteriorSummary.of(posterior, ensemble, status, prospect.meanCovariates(), report),
                null);
        Review review = !report || !status.isAgainstMsy()
                ? Review.NONE
                : new Review(
                        rules.all(),
                        null,
                        outlook.options().stream()
                                .flatMap(option -> projector.chances(option.catchKey()).stream())
                                .toList());
        Particulars particulars = family.as(HasParticulars.class)
                .map(one -> one.particulars(
                        new HasParticulars.Advised(stock, quota, posterior, ensemble, prospect, series, report),
                        warnings::add))
                .orElse(Particulars.NONE);
        return new Adviser.Outcome(advice, particulars, review, ensemble, notes, warnings);
    }
}
