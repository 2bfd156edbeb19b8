package harvestfit.assessment;

import harvestfit.advice.Baseline;
import harvestfit.advice.Quota;
import harvestfit.advice.Recent;
import harvestfit.assessment.stock.PreviousResult;
import harvestfit.assessment.stock.Stock;
import harvestfit.result.Warning;
import harvestfit.text.NumberText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The warnings about the baseline of a quota. */
record BaselineWarnings(Stock stock, Quota quota) {
    /** If the catch is this many times the quota, the quota may be in thousands. The value is about the geometric mean of 1 and 1,000. */
    private static final double OTHER_UNIT = 30;

    List<Warning> all() {
        List<Warning> all = new ArrayList<>(stock.previous == null ? List.of() : ofPrevious(stock.previous));
        Recent recent = quota.recent();
        double entered =
                recent.baseline().adopted() ? Double.NaN : recent.baseline().lastQuota();
        if (entered > 0 && !recent.period().closed() && recent.last() > OTHER_UNIT * entered) {
            all.add(Warning.Code.SMALL_LAST_QUOTA.with(NumberText.inFull(entered), NumberText.number(recent.last())));
        }
        return all;
    }

    private List<Warning> ofPrevious(PreviousResult previous) {
        List<Warning> all = new ArrayList<>();
        previous.whyUnused(quota.season(), stock.series()).ifPresent(all::add);
        Baseline baseline = quota.recent().baseline();
        if (!baseline.hasAdvice()) {
            return all;
        }
        Baseline.Use use = Objects.requireNonNull(quota.baseline());
        int season = Objects.requireNonNull(baseline.lastAdviceSeason());
        String advice = NumberText.inFull(baseline.lastAdvice());
        boolean multiplied = use.rule() != null && use.rule().source() == Baseline.Source.LAST_ADVICE;
        if (multiplied && baseline.lastAdvice() == 0) {
            all.add(Warning.Code.ZERO_ADVICE.with(season, quota.derivation().rule()));
        }
        if (multiplied && quota.season() > previous.season() && previous.hadEveryIndexValue(stock.series())) {
            all.add(Warning.Code.NO_NEW_INDEX.with(season, quota.derivation().rule(), advice));
        }
        if (multiplied || baseline.adopted()) {
            previous.whyOld(quota.season(), stock.series()).ifPresent(all::add);
        }
        if (!baseline.hasQuota()
                && stock.config.advice().adopted() == null
                && !use.limits().isEmpty()) {
            all.add(Warning.Code.LAST_QUOTA_UNKNOWN.with(season, advice));
        }
        if (quota.season() > previous.season()
                && baseline.lastQuota() == previous.lastQuota()
                && baseline.lastQuota() != baseline.lastAdvice()) {
            all.add(Warning.Code.OLD_SETTING.with(NumberText.inFull(baseline.lastQuota()), season, advice));
        }
        return all;
    }
}
