package harvestfit.assessment.adviser;

import harvestfit.advice.Adjustment;
import harvestfit.advice.IndexTrend;
import harvestfit.advice.IndexTrends;
import harvestfit.advice.Quota;
import harvestfit.advice.Reason;
import harvestfit.advice.Term;
import harvestfit.advice.Workings;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.data.Step;
import harvestfit.result.Warning;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The warnings on sudden changes in the indices, on their age and on their zeros. What they say of the quota is read from its steps. */
record IndexWarnings(IndexTrends trends, Series series, Quota quota) {
    List<Warning> all() {
        List<Warning> all = new ArrayList<>();
        for (IndexTrend trend : trends.all()) {
            pulledIn(trend).ifPresent(all::add);
            suddenChange(trend).ifPresent(all::add);
        }
        if (trends.isStale() && trends.all().get(0).given().role() != Role.RECRUITS) {
            all.add(Warning.Code.STALE_INDEX.with(
                    series.time(trends.next() - 1 - trends.missed()), trends.missed(), effectOf(Reason.STALE_INDEX)));
        }
        zeros().ifPresent(all::add);
        return all;
    }

    private Optional<Warning> pulledIn(IndexTrend trend) {
        if (!trend.isPulledIn()
                || !trends.current().contains(trend)
                || trend.given().role() != Role.INDEX) {
            return Optional.empty();
        }
        int last = trend.lastSeason();
        String counted = NumberText.number(trend.held().at(last));
        return Optional.of(Warning.Code.PULLED_IN.with(
                Text.column(trend.given().name()),
                series.time(last),
                NumberText.number(
                        trends.surveyed().get(trends.all().indexOf(trend)).at(last)),
                Text.of(
                        takesIndexAsGiven() ? "pulled-in.not-by-rule" : "pulled-in",
                        counted,
                        quota.derivation().rule())));
    }

    private Optional<Warning> suddenChange(IndexTrend trend) {
        Step step = trend.step();
        if (step == null || !(step.ofUnit() || trends.current().contains(trend))) {
            return Optional.empty();
        }
        String real = trend.given().role() == Role.RECRUITS ? "step.of-broods" : "step.of-index";
        return Optional.of(Warning.Code.SUDDEN_CHANGE.with(
                Text.column(trend.given().name()),
                Text.of(
                        step.factor() > 1 ? "step.rose" : "step.fell",
                        NumberText.number(step.factor()),
                        NumberText.percent(1 - step.factor())),
                series.time(step.season()),
                step.ofUnit() ? Text.of("step.of-unit", effectOf(Reason.SUDDEN_CHANGE)) : Text.of(real)));
    }

    /** Other warnings say how the model treats an index of 0. This one says how the rule treats it. */
    private Optional<Warning> zeros() {
        String seasons = series.times(t -> trends.surveyed().stream().anyMatch(index -> index.at(t) == 0));
        if (!takesIndexAsGiven() || seasons.isEmpty()) {
            return Optional.empty();
        }
        Workings sum = quota.derivation().sum();
        boolean unguarded = sum.value(Term.Name.INDEX_TRIGGER) == 0 && sum.value(Term.Name.SAFEGUARD_B) > 0;
        return Optional.of(Warning.Code.ZERO_CATCH.saying(Text.of(
                unguarded ? "zeros.in-trigger" : "zeros.in-rule",
                quota.derivation().rule(),
                seasons)));
    }

    /** Whether the rule's sum has the last value of the index in it. */
    private boolean takesIndexAsGiven() {
        return quota.derivation().sum().term(Term.Name.LAST_INDEX).isPresent();
    }

    /** One sentence on what a doubt about an index did to the quota. */
    private String effectOf(Reason reason) {
        Optional<Adjustment> step = quota.step(reason);
        if (step.isPresent()) {
            boolean raisedAgain = quota.step(Reason.CUT).isPresent();
            return Text.of(
                    raisedAgain ? "effect.overruled" : "effect.held",
                    NumberText.number(step.get().before()),
                    NumberText.number(step.get().after()));
        }
        boolean rises = Quota.Direction.of(quota.amount() / quota.recent().base() - 1) == Quota.Direction.UP;
        String level = quota.recent().baseline().hasQuota() ? "effect.within-last-quota" : "effect.no-rise";
        return Text.of(rises ? "effect.rises" : level, quota.derivation().rule());
    }
}
