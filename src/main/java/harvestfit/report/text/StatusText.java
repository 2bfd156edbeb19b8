package harvestfit.report.text;

import harvestfit.advice.PosteriorSummary;
import harvestfit.advice.Quota;
import harvestfit.advice.Status;
import harvestfit.fit.Calibration;
import harvestfit.fit.Interval;
import harvestfit.management.Intensity;
import harvestfit.model.Priors;
import harvestfit.result.Result;
import harvestfit.result.Warning;
import harvestfit.text.Language;
import harvestfit.text.NumberText;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Where a stock stands, and what it can give, in a manager's words. */
public record StatusText(Result result, QuotaText quota, Status status, Language language) {
    /** A quota that is less far above MSY may not be printed above it. */
    private static final double VISIBLY = 1.02;

    public List<Finding> findings() {
        return Stream.of(
                        HerdText.of(this)
                                .map(herd -> Stream.of(herd.size(), herd.target()))
                                .orElseGet(() -> Stream.of(standing())),
                        SalmonText.of(quota).flatMap(SalmonText::lines).stream(),
                        sustainable().stream(),
                        Stream.ofNullable(result.rules().intensity()).map(this::intensity))
                .flatMap(Function.identity())
                .toList();
    }

    /** The one MSY: that of the status or, from catches alone, that of the fit. */
    public Optional<Finding> sustainable() {
        return Optional.ofNullable(status.msy())
                .map(this::sustainable)
                .or(() -> new JobText(result, language).fittedYield());
    }

    Finding finding(String topic, String headline, String... details) {
        return new Finding(language.say("heading." + topic), headline, Words.sentences(details));
    }

    String range(String key, Interval interval, DoubleFunction<String> form, Object... more) {
        return language.say(
                key,
                Stream.concat(
                                DoubleStream.of(interval.estimate(), interval.lower(), interval.upper())
                                        .mapToObj(form),
                                Arrays.stream(more))
                        .toArray());
    }

    private Finding standing() {
        Interval ratio = status.stock().stockRatio();
        if (ratio == null) {
            return finding(
                    "status",
                    Words.sentences(language.say("status.unknown"), language.say("unknown", status.grounds())),
                    status.grounds() == Status.Basis.CATCH_ALONE
                                    && !quota.quota().isByOwnRule()
                            ? language.say("unknown.catch-advice")
                            : "");
        }

        boolean doubted = status.isImplausible()
                && status.stock().verdict() == Status.Verdict.UNCERTAIN
                && status.stock().chanceLow() <= 0.2;
        return finding(
                "status",
                doubted
                        ? language.say("status.doubted")
                        : language.say(
                                "status",
                                status.stock().verdict(),
                                language.season(status.season()),
                                NumberText.percent(status.stock().chanceLow()),
                                NumberText.percent(1 - status.stock().chanceLow())),
                range("status.ratio", ratio, NumberText::percentOf),
                uncalibrated(),
                language.say(
                        status.grounds() == Status.Basis.RECRUITS
                                        && result.particulars().broods() == null
                                ? "status.harvest-recent"
                                : "status.harvest",
                        NumberText.percent(status.harvest().chanceHarvestedHard())),
                quota.quota().isForAverageRun() ? language.say("status.runs-assumed") : "");
    }

    /** The verdict, with the estimate beside the model's own where a calibration has moved it. */
    Finding brief() {
        Finding first = HerdText.of(this).map(HerdText::size).orElseGet(this::standing);
        Interval ratio = status.stock().stockRatio();
        return new Finding(
                first.topic(),
                first.headline(),
                ratio == null || status.grounds() != Status.Basis.INDEX
                        ? ""
                        : Words.sentences(range("status.ratio", ratio, NumberText::percentOf), uncalibrated()));
    }

    private String uncalibrated() {
        Calibration.Effect effect = status.support().calibration();
        Status.Estimates alone = status.support().uncalibrated();
        if (alone != null) {
            return range("status.uncalibrated", alone.stockRatio(), NumberText::percentOf);
        }
        return effect == null
                ? ""
                : language.say("status.uncalibrated-point", NumberText.percentOf(effect.stockRatioBefore()));
    }

    private String covariates() {
        return String.join(", ", result.about().labels().covariates());
    }

    private Finding sustainable(Interval msy) {
        PosteriorSummary evidence = result.advice().evidence();
        Quota advised = quota.quota();
        String ofRule = advised.isByOwnRule() ? "yield.own-rule" : "yield.large";
        String above = advised.isHeldUp() ? "yield.held-up" : ofRule;
        return finding(
                "yield",
                language.say(
                        "yield",
                        quota.amount(msy.estimate()),
                        language.number(msy.lower()),
                        language.number(msy.upper())),
                covariates().isEmpty() ? "" : language.say("yield.average", covariates()),
                advised.amount() > VISIBLY * msy.estimate()
                                && !advised.derivation().carriesOn()
                        ? language.say(above)
                        : "",
                evidence == null || evidence.moved(Priors.MSY) ? "" : language.say("yield.assumed"));
    }

    private Finding intensity(Intensity intensity) {
        boolean fitted = !result.hasPosterior() && status.grounds() != Status.Basis.GIVEN;
        if (!intensity.supported() || (fitted && result.warns(Warning.Code.WEAK_DENSITY_DEPENDENCE))) {
            return finding("intensity", language.say("intensity.unknown"));
        }
        Interval present = intensity.presentOverBest();
        Interval best = new Interval(1 / present.estimate(), 1 / present.upper(), 1 / present.lower());
        String headline = range(best.isVague() ? "intensity.vague" : "intensity", best, this::ratio);
        Interval varying = intensity.bestOverBestAtMean();
        String varied = "";
        if (varying != null && Double.isFinite(varying.estimate())) {
            varied = range(
                    varying.upper() < 1 ? "intensity.lower" : "intensity.other", varying, this::ratio, covariates());
        }
        return finding(
                "intensity",
                headline,
                varied,
                range("intensity.closures", intensity.gainOfClosures(), this::ratio),
                fitted ? language.say("intensity.source") : "");
    }

    private String ratio(double value) {
        return language.number(NumberText.rounded(value, 2));
    }
}
