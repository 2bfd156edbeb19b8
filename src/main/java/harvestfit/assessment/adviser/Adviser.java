package harvestfit.assessment.adviser;

import harvestfit.advice.EffortRule;
import harvestfit.advice.Evidence;
import harvestfit.advice.HarvestRule;
import harvestfit.advice.IndexRule;
import harvestfit.advice.IndexTrends;
import harvestfit.advice.NamedRule;
import harvestfit.advice.Projector;
import harvestfit.advice.Quota;
import harvestfit.advice.Recent;
import harvestfit.advice.Split;
import harvestfit.advice.Status;
import harvestfit.advice.TunedRule;
import harvestfit.assessment.step.Analyses;
import harvestfit.assessment.step.ForecastStep;
import harvestfit.assessment.stock.BestFit;
import harvestfit.assessment.stock.Stock;
import harvestfit.config.AdviceSettings;
import harvestfit.data.Column;
import harvestfit.data.NumberText;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.family.Family;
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
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives one stock its status and quota, whatever its family: what is known of it goes to a rule, and the rule's catch to the limits. */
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
        Status.Basis basis = stock.basis();
        if (basis != Status.Basis.INDEX) {
            return adviser.on(stock.forAdvice(), basis);
        }
        try {
            return adviser.carefulOfZeros(stock.forAdvice());
        } catch (FitException e) {
            return adviser.on(stock.forAdvice(), Status.Basis.INDEX_TREND)
                    .warning(List.of(Warning.Code.NO_FIT.saying(String.valueOf(e.getMessage()))));
        }
    }

    /** Zeros that end an index may be a collapse or a gap. Unless the user has said which, the reading with the smaller catch is taken. */
    private Outcome carefulOfZeros(Series series) {
        Outcome asRead = on(series, Status.Basis.INDEX);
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
        Outcome asGaps = on(
                series.map(column -> column.with(
                        column.length(), t -> isZero.test(indices.indexOf(column), t) ? Double.NaN : column.at(t))),
                Status.Basis.INDEX);
        boolean collapse = asRead.quota().unlimited() <= asGaps.quota().unlimited();
        return (collapse ? asRead : asGaps)
                .warning(List.of(Warning.Code.ZERO_CATCH.with(
                        zeros,
                        Language.ENGLISH.say(collapse ? "zeros.collapse" : "zeros.gap"),
                        NumberText.allowed((collapse ? asGaps : asRead).quota().catchKey()))));
    }

    private Outcome on(Series read, Status.Basis basis) {
        Family family = stock.family;
        boolean given = basis == Status.Basis.GIVEN;
        int past = read.history();
        Family.Timing timing = given ? new Family.Timing(past - 1, past, past, 1) : family.timing(stock, read);
        IndexTrends trends = given ? IndexTrends.of(List.of(), past) : family.trends(stock, read);
        Series series = trends.joined(read);
        QuotaSeason when = QuotaSeason.of(settings, series.time(timing.next()));
        Recent recent = given ? recentOfGiven(when) : family.recent(stock, series, when.lead());
        double interim = QuotaSeason.interimCatch(settings, recent);
        Status unknown = Status.unknown(series.time(timing.last()), basis);
        Knowledge known =
                switch (basis) {
                    case GIVEN ->
                        new FromParameters(stock, analyses.bestFit(), analyses.strategiesOfFit(), when, interim);
                    case CATCH_ALONE ->
                        new FromCatches(unknown, analyses.forecasts(Advice.NONE), when.season(), recent);
                    case INDEX_TREND, MIXED_UNITS ->
                        new FromCatches(unknown, ForecastStep.Outcome.NONE, when.season(), recent);
                    case INDEX, RECRUITS, COUNTS ->
                        new FromPosterior(
                                stock,
                                series,
                                trends,
                                timeline(series, timing, when, interim),
                                ahead(series, when),
                                detail);
                };
        boolean covariatesKnown = Arrays.stream(series.covariates(timing.covariates() + when.lead()))
                .allMatch(Double::isFinite);
        Evidence evidence = new Evidence(
                known.status(),
                known.prospect(),
                trends,
                openCatches(series),
                recent,
                settings.caution(),
                settings.limits());
        RuleChoice rules = new RuleChoice(
                settings,
                rule(basis),
                Stream.concat(NamedRule.general().stream(), family.namedRules(stock).stream())
                        .toList(),
                evidence);
        Quota quota = Quota.of(
                when.season(),
                rules.chosen(),
                evidence,
                covariatesKnown ? List.of() : known.scenarios(),
                when.lead() == 0 ? null : new Quota.Interim(when.next(), interim),
                settings.split() == null ? Split.asTaken(stock.read()) : new Split(settings.shares()));
        return known.outcome(quota, rules).warning(TrendWarnings.of(trends, series));
    }

    private Projector.Timeline timeline(Series series, Family.Timing timing, QuotaSeason when, double interim) {
        int first = timing.covariates() + when.lead() % timing.stride();
        return new Projector.Timeline(
                when.season(),
                when.lead() / timing.stride(),
                timing.stride(),
                interim,
                step -> series.covariates(first + step * timing.stride()),
                stock.environment());
    }

    private Family.Ahead ahead(Series series, QuotaSeason when) {
        Supplier<List<Forecaster.Point>> forecast = () -> Objects.requireNonNullElse(
                analyses.forecasts(Advice.NONE).forecasts().forecast(), List.of());
        return new Family.Ahead(
                when.lead(),
                stock.family.forecastStock(series, when.lead(), forecast).orElse(null));
    }

    private HarvestRule rule(Status.Basis basis) {
        return switch (basis) {
            case GIVEN -> new TunedRule();
            case CATCH_ALONE -> new EffortRule(stock.series().has(Role.COVARIATE));
            case INDEX_TREND, MIXED_UNITS -> new IndexRule();
            case INDEX, RECRUITS, COUNTS -> stock.family.rule(stock);
        };
    }

    private Recent recentOfGiven(QuotaSeason when) {
        BestFit best = analyses.bestFit();
        return stock.recent()
                .orElseGet(() ->
                        Recent.implied(best.point.population().take(best.today()), when.next() - 1, stock.lastQuota()));
    }

    private static Column openCatches(Series series) {
        Column catches = series.has(Role.CATCH) ? series.get(Role.CATCH) : Column.of(Role.CATCH, "");
        return catches.with(series.history(), t -> series.isClosed(t) ? 0 : catches.at(t));
    }
}
