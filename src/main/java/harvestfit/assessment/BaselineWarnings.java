package harvestfit.assessment;

import harvestfit.advice.Baseline;
import harvestfit.advice.Quota;
import harvestfit.assessment.stock.PreviousResult;
import harvestfit.assessment.stock.Stock;
import harvestfit.data.NumberText;
import harvestfit.result.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The doubts about what a quota started from, where there is a previous result. */
record BaselineWarnings(PreviousResult previous, Stock stock, Quota quota) {
    /** ICES sets the advice of rb and rfb for two years, so an advice of that age is the usual one to multiply. */
    private static final int OLDEST_ADVICE = 2;

    List<Warning> all() {
        List<Warning> all = new ArrayList<>();
        previous.whyUnused(quota.season(), stock.series()).ifPresent(all::add);
        Baseline baseline = quota.recent().baseline();
        if (!baseline.hasAdvice()) {
            return all;
        }
        Baseline.Use use = Objects.requireNonNull(quota.baseline());
        int season = Objects.requireNonNull(baseline.lastAdviceSeason());
        String advice = NumberText.exact(baseline.lastAdvice());
        boolean multiplied = use.rule() != null && use.rule().source() == Baseline.Source.LAST_ADVICE;
        if (multiplied && baseline.lastAdvice() == 0) {
            all.add(Warning.Code.ZERO_ADVICE.with(season, quota.derivation().rule()));
        }
        if (multiplied && quota.season() > previous.season() && previous.hadEveryIndexValue(stock.series())) {
            all.add(Warning.Code.NO_NEW_INDEX.with(season, quota.derivation().rule(), advice));
        }
        if ((multiplied || baseline.adopted()) && quota.season() - season > OLDEST_ADVICE) {
            all.add(Warning.Code.OLD_ADVICE.with(season, quota.season()));
        }
        if (!baseline.hasQuota()
                && stock.config.advice().adopted() == null
                && !use.limits().isEmpty()) {
            all.add(Warning.Code.LAST_QUOTA_UNKNOWN.with(season, advice));
        }
        if (quota.season() > previous.season()
                && baseline.lastQuota() == previous.lastQuota()
                && baseline.lastQuota() != baseline.lastAdvice()) {
            all.add(Warning.Code.OLD_SETTING.with(NumberText.exact(baseline.lastQuota()), season, advice));
        }
        return all;
    }
}
