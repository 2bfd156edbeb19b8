package harvestfit.assessment.adviser;

import harvestfit.advice.LastSeason;
import harvestfit.advice.Policy;
import harvestfit.advice.Projector;
import harvestfit.advice.Quota;
import harvestfit.advice.Split;
import harvestfit.advice.Status;
import harvestfit.assessment.step.Analyses;
import harvestfit.assessment.step.ForecastStep;
import harvestfit.assessment.stock.BestFit;
import harvestfit.assessment.stock.Stock;
import harvestfit.config.AdviceSettings;
import harvestfit.data.InputException;
import harvestfit.data.Series;
import harvestfit.family.Assessed;
import harvestfit.family.HasGenerations;
import harvestfit.fit.Ensemble;
import harvestfit.fit.FitException;
import harvestfit.forecast.Forecaster;
import harvestfit.result.Advice;
import harvestfit.result.Particulars;
import harvestfit.result.Review;
import harvestfit.result.Warning;
import harvestfit.text.Language;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives one stock its status and quota, whatever its family: it gathers the evidence, and a {@link Policy} decides. */
public final class Adviser {
    private final Stock stock;
    private final AdviceSettings settings;
    private final Analyses analyses;
    private final Detail detail;

    /** How much to work out. */
    public enum Detail {
        /** The quota and the status alone. */
        QUOTA,
        /** With the catch options and projections. */
        ADVICE,
        /** With the checks and pictures that only a report shows. */
        REPORT
    }

    /**
     * @param ensemble the draws that the advice was read from, if it was
     * @param notes of the settings that it had no use for
     */
    public record Outcome(
            Advice advice,
            Particulars particulars,
            Review review,
            @Nullable Ensemble ensemble,
            List<String> notes,
            List<Warning> warnings) {
        public static final Outcome NONE =
                new Outcome(Advice.NONE, Particulars.NONE, Review.NONE, null, List.of(), List.of());

        public Quota quota() {
            return Objects.requireNonNull(advice.quota());
        }

        Outcome warning(List<Warning> more) {
            return new Outcome(
                    advice,
                    particulars,
                    review,
                    ensemble,
                    notes,
                    Stream.concat(warnings.stream(), more.stream()).toList());
        }
    }

    private Adviser(Stock stock, Analyses analyses, Detail detail) {
        this.stock = stock;
        this.analyses = analyses;
        this.detail = detail;
        settings = stock.config.advice();
    }

    public static Outcome advise(Stock stock, Analyses analyses, Detail detail) {
        Adviser adviser = new Adviser(stock, analyses, detail);
        String family = stock.family.traits().kind().family();
        Status.Basis basis = stock.basis()
                .orElseThrow(() -> new InputException(Language.current()
                        .about(family, false, false)
                        .say(stock.hasFormula() ? "error.formula-quota" : "error.no-quota", family)));
        IndexZeros zeros = new IndexZeros(stock);
        if (basis != Status.Basis.INDEX) {
            return adviser.on(zeros.asRead(), basis);
        }
        try {
            return zeros.moreCareful(reading -> adviser.on(reading, basis));
        } catch (FitException e) {
            return adviser.on(zeros.asRead(), Status.Basis.INDEX_TREND)
                    .warning(List.of(Warning.Code.NO_FIT.saying(String.valueOf(e.getMessage()))));
        }
    }

    private Outcome on(IndexZeros.Reading reading, Status.Basis basis) {
        Situation now = Situation.of(stock, basis, reading, this::modelCatch);
        Series series = now.series();
        QuotaSeason when = now.when();
        double interim = QuotaSeason.interimCatch(settings, now.recent());
        Knowledge known = knowledge(now, interim);
        RuleChoice rules = now.rules(known.status(), known.prospect());
        boolean covariatesKnown = Arrays.stream(series.covariates(now.timing().covariates() + when.lead()))
                .allMatch(Double::isFinite);
        Quota quota = Quota.of(
                when.season(),
                rules.chosen(),
                rules.evidence(),
                covariatesKnown ? List.of() : known.scenarios(),
                when.lead() == 0 ? null : new Quota.Interim(when.next(), interim),
                settings.division().orElseGet(() -> Split.asTaken(stock.read())),
                LastSeason.of(stock.read(), when.next() - 1, now.recent().baseline()));
        return known.outcome(quota, rules)
                .warning(new IndexWarnings(now.trends(), series, quota).all())
                .warning(new IdleSettings(now, rules.named(), rules.evidence()).warnings());
    }

    private double modelCatch() {
        BestFit best = analyses.bestFit();
        return best.point.population().take(best.today());
    }

    private Knowledge knowledge(Situation now, double interim) {
        QuotaSeason when = now.when();
        return switch (now.basis()) {
            case GIVEN -> new FromParameters(stock, analyses.bestFit(), analyses.strategiesOfFit(), when, interim);
            case CATCH_ALONE -> new FromCatches(now.unknownStatus(), analyses.forecasts(), when.season(), now.recent());
            case INDEX_TREND, MIXED_UNITS ->
                new FromCatches(now.unknownStatus(), ForecastStep.Outcome.NONE, when.season(), now.recent());
            case INDEX, RECRUITS, COUNTS ->
                new FromPosterior(
                        stock,
                        now.series(),
                        now.trends(),
                        timeline(now.series(), now.timing(), when, interim),
                        ahead(now.series(), when),
                        detail);
        };
    }

    private Projector.Timeline timeline(Series series, Assessed.Timing timing, QuotaSeason when, double interim) {
        int first = timing.covariates() + when.lead() % timing.stride();
        return new Projector.Timeline(
                when.season(),
                when.lead() / timing.stride(),
                timing.stride(),
                interim,
                step -> series.covariates(first + step * timing.stride()),
                stock.environment());
    }

    private Assessed.Ahead ahead(Series series, QuotaSeason when) {
        Supplier<List<Forecaster.Point>> forecast =
                () -> Objects.requireNonNullElse(analyses.forecasts().forecast(), List.of());
        return new Assessed.Ahead(
                when.lead(),
                stock.family
                        .as(HasGenerations.class)
                        .flatMap(family -> family.forecastStock(series, when.lead(), forecast))
                        .orElse(null));
    }
}
