package harvestfit.assessment.adviser;

import harvestfit.advice.Evidence;
import harvestfit.advice.IndexTrends;
import harvestfit.advice.Prospect;
import harvestfit.advice.Recent;
import harvestfit.advice.Status;
import harvestfit.advice.rule.EffortRule;
import harvestfit.advice.rule.IndexRule;
import harvestfit.advice.rule.Policies;
import harvestfit.advice.rule.TunedRule;
import harvestfit.assessment.stock.Stock;
import harvestfit.config.AdviceSettings;
import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.family.Assessed;
import java.util.List;
import java.util.function.DoubleSupplier;

/** What is known before any model is fitted: when the quota is for, the past that it is compared with, and the rules that could set it. */
record Situation(
        Stock stock,
        Status.Basis basis,
        Series series,
        Assessed.Timing timing,
        QuotaSeason when,
        IndexTrends trends,
        Recent recent) {

    /** @param modelCatch the recent catch of a model whose parameters are all given, for a table that has none */
    static Situation of(Stock stock, Status.Basis basis, IndexZeros.Reading reading, DoubleSupplier modelCatch) {
        return basis == Status.Basis.GIVEN
                ? ofParameters(stock, reading.series(), modelCatch)
                : ofData(stock, basis, reading);
    }

    private static Situation ofData(Stock stock, Status.Basis basis, IndexZeros.Reading reading) {
        Assessed family = stock.assessed();
        Assessed.Timing timing = family.timing(stock, reading.series());
        IndexTrends trends = family.trends(stock, reading.series()).withZerosOf(reading.withTrueZeros());
        Series series = trends.joined(reading.series());
        QuotaSeason when = QuotaSeason.of(stock.config.advice(), series.time(timing.next()));
        Recent recent = family.recent(stock, series, when.lead()).after(stock.baseline(when.season()));
        return new Situation(stock, basis, series, timing, when, trends, recent);
    }

    /** Where every parameter is given, no index is followed. */
    private static Situation ofParameters(Stock stock, Series series, DoubleSupplier modelCatch) {
        int past = series.history();
        QuotaSeason when = QuotaSeason.of(stock.config.advice(), series.time(past));
        Recent recent = stock.recent()
                .orElseGet(() -> Recent.implied(modelCatch.getAsDouble(), when.next() - 1))
                .after(stock.baseline(when.season()));
        return new Situation(
                stock,
                Status.Basis.GIVEN,
                series,
                new Assessed.Timing(past - 1, past, past, 1),
                when,
                IndexTrends.of(List.of(), past),
                recent);
    }

    Status unknownStatus() {
        return Status.unknown(series.time(timing.last()), basis);
    }

    /** The choice among the rules, given what a model has found. */
    RuleChoice rules(Status status, Prospect next) {
        AdviceSettings settings = stock.config.advice();
        return new RuleChoice(
                settings,
                stock.config.supplied().rule(),
                policies(),
                new Evidence(status, next, trends, openCatches(), recent, settings.caution(), settings.limits()));
    }

    /** The family's own default needs its model, so on any other basis a simpler rule is used. */
    private Policies policies() {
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

    private Column openCatches() {
        Column catches = series.has(Role.CATCH) ? series.get(Role.CATCH) : Column.of(Role.CATCH, "");
        return catches.with(series.history(), t -> series.isClosed(t) ? 0 : catches.at(t));
    }
}
