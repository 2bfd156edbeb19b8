package harvestfit.assessment.adviser;

import harvestfit.advice.Evidence;
import harvestfit.advice.IndexTrends;
import harvestfit.advice.Projector;
import harvestfit.advice.Quota;
import harvestfit.advice.Recent;
import harvestfit.advice.Split;
import harvestfit.advice.Status;
import harvestfit.advice.rule.EffortRule;
import harvestfit.advice.rule.IndexRule;
import harvestfit.advice.rule.Policies;
import harvestfit.advice.rule.TunedRule;
import harvestfit.assessment.step.Analyses;
import harvestfit.assessment.step.ForecastStep;
import harvestfit.assessment.stock.BestFit;
import harvestfit.assessment.stock.Stock;
import harvestfit.config.AdviceSettings;
import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Role;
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
                .orElseThrow(() -> new InputException(Language.ENGLISH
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

    /** When the quota is for, and the past that it is compared with. */
    private record Situation(
            Series series, Assessed.Timing timing, QuotaSeason when, IndexTrends trends, Recent recent) {}

    private Outcome on(IndexZeros.Reading reading, Status.Basis basis) {
        Situation now = basis == Status.Basis.GIVEN ? ofParameters(reading.series()) : ofData(reading);
        Series series = now.series;
        QuotaSeason when = now.when;
        double interim = QuotaSeason.interimCatch(settings, now.recent);
        Knowledge known = knowledge(now, basis, interim);
        Evidence evidence = new Evidence(
                known.status(),
                known.prospect(),
                now.trends,
                openCatches(series),
                now.recent,
                settings.caution(),
                settings.limits());
        RuleChoice rules = new RuleChoice(settings, policies(basis), evidence);
        boolean covariatesKnown = Arrays.stream(series.covariates(now.timing.covariates() + when.lead()))
                .allMatch(Double::isFinite);
        Quota quota = Quota.of(
                when.season(),
                rules.chosen(),
                evidence,
                covariatesKnown ? List.of() : known.scenarios(),
                when.lead() == 0 ? null : new Quota.Interim(when.next(), interim),
                settings.split() == null ? Split.asTaken(stock.read()) : new Split(settings.shares()));
        return known.outcome(quota, rules).warning(new IndexWarnings(now.trends, series, quota).all());
    }

    private Situation ofData(IndexZeros.Reading reading) {
        Assessed family = stock.assessed();
        Assessed.Timing timing = family.timing(stock, reading.series());
        IndexTrends trends = family.trends(stock, reading.series()).withZerosOf(reading.withTrueZeros());
        Series series = trends.joined(reading.series());
        QuotaSeason when = QuotaSeason.of(settings, series.time(timing.next()));
        return new Situation(series, timing, when, trends, family.recent(stock, series, when.lead()));
    }

    /** Where every parameter is given, no index is followed, and the model supplies a recent catch if the data do not. */
    private Situation ofParameters(Series series) {
        int past = series.history();
        QuotaSeason when = QuotaSeason.of(settings, series.time(past));
        BestFit best = analyses.bestFit();
        Recent recent = stock.recent()
                .orElseGet(() ->
                        Recent.implied(best.point.population().take(best.today()), when.next() - 1, stock.lastQuota()));
        return new Situation(
                series, new Assessed.Timing(past - 1, past, past, 1), when, IndexTrends.of(List.of(), past), recent);
    }

    private Knowledge knowledge(Situation now, Status.Basis basis, double interim) {
        Status unknown = Status.unknown(now.series.time(now.timing.last()), basis);
        return switch (basis) {
            case GIVEN -> new FromParameters(stock, analyses.bestFit(), analyses.strategiesOfFit(), now.when, interim);
            case CATCH_ALONE -> new FromCatches(unknown, analyses.forecasts(), now.when.season(), now.recent);
            case INDEX_TREND, MIXED_UNITS ->
                new FromCatches(unknown, ForecastStep.Outcome.NONE, now.when.season(), now.recent);
            case INDEX, RECRUITS, COUNTS ->
                new FromPosterior(
                        stock,
                        now.series,
                        now.trends,
                        timeline(now.series, now.timing, now.when, interim),
                        ahead(now.series, now.when),
                        detail);
        };
    }

    /** The family's own default needs its model, so on any other basis a simpler rule is used. */
    private Policies policies(Status.Basis basis) {
        return switch (basis) {
            case GIVEN -> new Policies(TunedRule.POLICY, List.of(), List.of());
            case CATCH_ALONE ->
                stock.assessed()
                        .policies(stock)
                        .withUsual(EffortRule.policy(stock.series().has(Role.COVARIATE)));
            case INDEX_TREND, MIXED_UNITS -> stock.assessed().policies(stock).withUsual(IndexRule.POLICY);
            case INDEX, RECRUITS, COUNTS -> stock.assessed().policies(stock);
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

    private static Column openCatches(Series series) {
        Column catches = series.has(Role.CATCH) ? series.get(Role.CATCH) : Column.of(Role.CATCH, "");
        return catches.with(series.history(), t -> series.isClosed(t) ? 0 : catches.at(t));
    }
}
