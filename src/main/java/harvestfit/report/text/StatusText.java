package harvestfit.report.text;

import harvestfit.advice.PosteriorSummary;
import harvestfit.advice.Quota;
import harvestfit.advice.Status;
import harvestfit.data.NumberText;
import harvestfit.fit.Calibration;
import harvestfit.fit.Interval;
import harvestfit.management.Intensity;
import harvestfit.model.Priors;
import harvestfit.result.Herd;
import harvestfit.result.Result;
import harvestfit.result.SalmonLine;
import harvestfit.result.Warning;
import harvestfit.text.Language;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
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
        Herd herd = result.particulars().population();
        return Stream.of(
                        herd == null ? Stream.of(standing()) : Stream.of(herd(herd), target(herd)),
                        Stream.ofNullable(result.particulars().lines()).map(this::lines),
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

    private Finding finding(String topic, String headline, String... details) {
        return new Finding(language.say("heading." + topic), headline, Words.sentences(details));
    }

    private String range(String key, Interval interval, DoubleFunction<String> form, Object... more) {
        return language.say(
                key,
                Stream.concat(
                                DoubleStream.of(interval.estimate(), interval.lower(), interval.upper())
                                        .mapToObj(form),
                                Arrays.stream(more))
                        .toArray());
    }

    private Finding standing() {
        Interval ratio = status.stockRatio();
        if (ratio == null) {
            return finding(
                    "status",
                    Words.sentences(language.say("status.unknown"), language.say("unknown", status.grounds())),
                    status.grounds() == Status.Basis.CATCH_ALONE ? language.say("unknown.catch-advice") : "");
        }
        String group = status.grounds() == Status.Basis.RECRUITS ? "spawners" : "status";
        boolean doubted =
                status.isImplausible() && status.verdict() == Status.Verdict.UNCERTAIN && status.chanceLow() <= 0.2;
        return finding(
                "status",
                doubted
                        ? language.say("status.doubted")
                        : language.say(
                                group,
                                status.verdict(),
                                language.season(status.season()),
                                NumberText.percent(status.chanceLow()),
                                NumberText.percent(1 - status.chanceLow())),
                range(group + ".ratio", ratio, NumberText::percentOf),
                uncalibrated(),
                language.say(
                        status.grounds() == Status.Basis.RECRUITS
                                        && result.particulars().broods() == null
                                ? "status.harvest-recent"
                                : "status.harvest",
                        NumberText.percent(status.chanceHarvestedHard())),
                quota.quota().isForAverageRun() ? language.say("status.runs-assumed") : "");
    }

    /** The verdict, with the estimate beside the model's own where a calibration has moved it. */
    Finding brief() {
        Herd herd = result.particulars().population();
        Finding first = herd == null ? standing() : herd(herd);
        Interval ratio = status.stockRatio();
        return new Finding(
                first.topic(),
                first.headline(),
                ratio == null || status.grounds() != Status.Basis.INDEX
                        ? ""
                        : Words.sentences(range("status.ratio", ratio, NumberText::percentOf), uncalibrated()));
    }

    private String uncalibrated() {
        Calibration.Effect effect = status.calibration();
        Status.Estimates alone = status.uncalibrated();
        if (alone != null) {
            return range("status.uncalibrated", alone.stockRatio(), NumberText::percentOf);
        }
        return effect == null
                ? ""
                : language.say("status.uncalibrated-point", NumberText.percentOf(effect.stockRatioBefore()));
    }

    /** A count of animals is whole, but an index or a count in thousands is not. */
    private String animals(double count) {
        Herd herd = Objects.requireNonNull(result.particulars().population());
        return language.number(
                count >= 30 || (!herd.indexed() && quota.quota().recent().whole())
                        ? Math.rint(count)
                        : Math.rint(10 * count) / 10);
    }

    private String harvest(double animals) {
        return language.number(quota.quota().recent().whole() ? Math.rint(animals) : animals);
    }

    private Finding herd(Herd herd) {
        Interval size = herd.size();
        double growth = herd.growth().estimate();
        String count = (animals(size.estimate()) + " " + result.about().labels().targetUnit()).strip();
        return finding(
                "herd",
                language.say(
                        herd.indexed() ? "herd.index" : "herd.count",
                        count,
                        language.season(status.season()),
                        animals(size.lower()),
                        animals(size.upper())),
                language.say(growth > 1 ? "herd.grows" : "herd.shrinks", NumberText.percent(Math.abs(growth - 1))),
                growth > 1 ? range("herd.steady", herd.steadyHarvest(), this::harvest) : "",
                Double.isNaN(herd.density()) ? "" : language.say("herd.density", language.number(herd.density())),
                Double.isNaN(herd.legalShare())
                        ? ""
                        : language.say(
                                "herd.legal-share",
                                language.number(100 * herd.legalShare()) + "%",
                                language.local(NumberText.allowed(herd.count()))));
    }

    private Finding target(Herd herd) {
        String next = range("target.next", herd.nextSize(), this::animals);
        String floor = Double.isNaN(herd.chanceBelowFloor())
                ? ""
                : language.say(
                        "target.floor", language.number(herd.floor()), NumberText.percent(herd.chanceBelowFloor()));
        if (Double.isNaN(herd.target())) {
            return finding("target", language.say("target.none"), next, floor);
        }
        String aim = herd.targetTop() > herd.target()
                ? language.say("target.range", language.number(herd.target()), language.number(herd.targetTop()))
                : language.number(herd.target());
        return finding(
                "target",
                language.say(
                        "target",
                        herd.verdict(),
                        aim,
                        NumberText.percent(herd.chanceBelowTarget()),
                        NumberText.percent(herd.chanceAboveTarget())),
                next,
                herd.targetTop() > 0
                        ? language.say(
                                "target.next-chances",
                                NumberText.percent(herd.chanceBelowTargetNext()),
                                NumberText.percent(herd.chanceAboveTargetNext()))
                        : "",
                floor);
    }

    private Finding lines(List<SalmonLine> lines) {
        return finding(
                "lines",
                language.say("goal.lines"),
                lines.stream()
                        .map(line -> language.say(
                                "goal.line",
                                language.season(line.season()),
                                quota.amount(line.escapement().estimate()),
                                NumberText.percentOf(line.stockRatio().estimate())))
                        .toArray(String[]::new));
    }

    private String covariates() {
        return String.join(", ", result.about().labels().covariates());
    }

    private Finding sustainable(Interval msy) {
        PosteriorSummary evidence = result.advice().evidence();
        Quota advised = quota.quota();
        String above = advised.limit() == Quota.Limit.CUT ? "yield.held-up" : "yield.large";
        return finding(
                "yield",
                language.say(
                        "yield",
                        quota.amount(msy.estimate()),
                        language.number(msy.lower()),
                        language.number(msy.upper())),
                covariates().isEmpty() ? "" : language.say("yield.average", covariates()),
                advised.catchKey() > VISIBLY * msy.estimate() && advised.rule() != Quota.Kind.CARRY_ON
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
