package harvestfit.report.text;

import harvestfit.advice.Check;
import harvestfit.advice.Judgement;
import harvestfit.advice.Quota;
import harvestfit.fit.Interval;
import harvestfit.management.Collapse;
import harvestfit.management.GearMix;
import harvestfit.management.ReferencePoints;
import harvestfit.management.YieldCurve;
import harvestfit.result.FitSummary;
import harvestfit.result.Result;
import harvestfit.result.Warning;
import harvestfit.text.Language;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What a manager needs from a result, in plain sentences: its advice or, without any, what its one fit shows. */
public final class Summary {
    private final Result result;
    private final Words words;
    private final List<Finding> findings = new ArrayList<>();

    private Summary(Result result) {
        this.result = result;
        words = Words.of(result);
    }

    /** The three jobs in their order where a report was made, and else the quota first. */
    public static List<Finding> of(Result result) {
        JobText jobs = JobText.of(result, Language.current());
        Summary summary = new Summary(result);
        AdviceText advice = AdviceText.of(result, Language.current()).orElse(null);
        if (advice != null && !result.hasData()) {
            summary.ofModel(advice);
            return summary.findings;
        }
        boolean report = !result.about().input().table().isEmpty();
        if (advice == null || report) {
            Stream.of(
                            jobs.fit().filter(finding -> report),
                            FormulaText.comparison(result),
                            EffectText.finding(result),
                            jobs.unseen(),
                            jobs.forecast())
                    .flatMap(Optional::stream)
                    .forEach(summary.findings::add);
        }
        if (advice != null) {
            summary.ofAdvice(advice, report);
            return summary.findings;
        }
        if (result.leastSquares().gears() != null) {
            summary.fleet(result.leastSquares().gears());
        } else {
            Optional.ofNullable(result.leastSquares().referencePoints()).ifPresent(summary::sustainable);
        }
        Optional.ofNullable(result.leastSquares().yieldCurve())
                .map(YieldCurve::today)
                .filter(today -> result.isFirstReleaseReport())
                .ifPresent(summary::status);
        Optional.ofNullable(result.leastSquares().collapse()).ifPresent(summary::collapse);
        if (result.forecasts().validation() == null && result.leastSquares().dynamics() != null) {
            summary.findings.add(ModelText.of(result, Language.current())
                    .stability(result.leastSquares().dynamics()));
        }
        if (result.allowsNoQuota()) {
            summary.findings.add(noQuota(result));
        } else {
            Recommendation.of(result).ifPresent(summary.findings::add);
        }
        summary.trust();
        return summary.findings;
    }

    /** One screen: a sentence on each of the three jobs, and on how sure the advice is. The rest stands in the sections. */
    public static List<Finding> brief(Result result) {
        JobText jobs = JobText.of(result, Language.current());
        UnaryOperator<Optional<Finding>> headline = whole -> whole.map(Finding::brief);
        return AdviceText.of(result, Language.current())
                .filter(advice -> result.hasData())
                .map(advice -> Stream.concat(
                                Stream.of(jobs.fit(), jobs.unseen(), advice.sustainable())
                                        .map(headline)
                                        .flatMap(Optional::stream),
                                Stream.of(
                                        advice.briefStatus(),
                                        advice.ofQuota().brief(),
                                        advice.trust().brief()))
                        .toList())
                .orElseGet(() -> result.allowsNoQuota() ? briefWithoutQuota(result, jobs) : of(result));
    }

    /** Why a result has no quota, where its model or its data allow none. */
    public static Finding noQuota(Result result) {
        String key = result.isUnhunted() ? "no-quota.unhunted" : "no-quota.formula";
        return new Finding(Text.of("no-quota.topic"), Text.of(key), Text.of(key + "-why"));
    }

    /** The short summary of a result without a quota. It includes the forecast only for counts without a hunt, where that is the main result. */
    private static List<Finding> briefWithoutQuota(Result result, JobText jobs) {
        Optional<Finding> forecast = jobs.forecast();
        if (result.isUnhunted()) {
            return of(result).stream()
                    .map(finding -> forecast.equals(Optional.of(finding))
                            ? jobs.forecastWithRange().orElseThrow()
                            : finding.brief())
                    .toList();
        }
        List<Finding> inSections = Stream.of(
                        jobs.fit(), FormulaText.comparison(result), EffectText.finding(result), jobs.unseen())
                .flatMap(Optional::stream)
                .toList();
        return of(result).stream()
                .filter(finding -> !forecast.equals(Optional.of(finding)))
                .map(finding -> inSections.contains(finding) ? finding.brief() : finding)
                .toList();
    }

    private void ofAdvice(AdviceText advice, boolean report) {
        Optional<Finding> sustainable = advice.sustainable().filter(finding -> report);
        sustainable.ifPresent(findings::add);
        findings.add(advice.ofQuota().finding());
        advice.ofStatus().stream()
                .filter(finding -> !sustainable.equals(Optional.of(finding)))
                .forEach(findings::add);
        findings.addAll(advice.closing());
        Optional.ofNullable(result.leastSquares().gears()).ifPresent(this::bestFleet);
        Optional.ofNullable(result.leastSquares().collapse()).ifPresent(this::collapse);
        findings.add(Narrowing.of(result, advice.status()));
    }

    private void ofModel(AdviceText advice) {
        ModelText model = ModelText.of(result, Language.current());
        findings.add(model.nature());
        if (result.leastSquares().fit() == null) {
            add(
                    Text.of("summary.best-strategy"),
                    Text.of(
                            "strategy-catch",
                            advice.ofQuota().allowed(advice.quota().amount())),
                    "");
        }
        findings.addAll(model.findings());
        Optional.ofNullable(result.leastSquares().gears()).ifPresent(this::bestFleet);
    }

    private void bestFleet(GearMix mix) {
        add(
                Text.of("fleet.best"),
                Text.of("summary.best-fleet", NumberText.number(mix.best().effort()), LongRun.shares(mix, mix.best())),
                LongRun.gain(mix));
    }

    /** What it means that a check did not pass. */
    private static String plain(Check.Kind kind) {
        return Text.of("summary.doubt", kind == Check.Kind.HINDCAST ? Check.Kind.FORECAST_SKILL : kind);
    }

    /** The finding on the yield of the least-squares fit, where the result has one. */
    public static Optional<Finding> yieldOf(Result result) {
        Summary summary = new Summary(result);
        Optional.ofNullable(result.leastSquares().referencePoints()).ifPresent(summary::sustainable);
        return summary.findings.stream().findFirst();
    }

    private void sustainable(ReferencePoints points) {
        Interval msy = points.msy();
        if (msy == null) {
            addYield(
                    Text.of(result.hasData() ? "summary.msy.none-of-fit" : "summary.msy.none-of-model"),
                    String.valueOf(points.whyNone()));
        } else if (result.judgement().msy() == Judgement.MsyPrecision.OPEN) {
            addYield(
                    Text.of("summary.msy.open"),
                    Words.sentences(
                            Text.of(
                                    result.warns(Warning.Code.WEAK_DENSITY_DEPENDENCE)
                                            ? "summary.msy.open-weak-density"
                                            : "summary.msy.open-above"),
                            Text.of("summary.msy.open-best-fit", words.taken(msy.estimate()))));
        } else if (!result.judgement().isMsyFirm()) {
            addYield(
                    Text.of("summary.msy.wide", NumberText.number(msy.lower()), words.taken(msy.upper())),
                    Text.of("summary.msy.wide-best-fit", NumberText.number(msy.estimate())));
        } else {
            firmYield(
                    msy,
                    Objects.requireNonNull(points.stockAtMsy()).estimate(),
                    Objects.requireNonNull(points.harvestRateAtMsy()).estimate());
        }
    }

    private void firmYield(Interval msy, double breeders, double share) {
        if (share > 1) {
            addYield(
                    Text.of("summary.msy.out-of-reach", words.taken(msy.estimate())),
                    Text.of("summary.msy.out-of-reach-why", words.breeding(), NumberText.number(breeders)));
            return;
        }
        String range = Words.range(msy.lower(), msy.upper());
        String covariates = words.covariates();
        String key = covariates.isEmpty() ? "summary.msy.firm" : "summary.msy.firm-at-average";
        FitSummary fit = result.leastSquares().fit();
        addYield(
                Text.of(range.isEmpty() ? key : key + "-with-range", words.taken(msy.estimate()), covariates, range),
                Words.sentences(
                        Text.of(
                                "summary.msy.needs",
                                words.breeding(),
                                words.stock(breeders),
                                NumberText.percent(share)),
                        range.isEmpty() && fit != null && fit.estimatesAnything()
                                ? Text.of("summary.msy.no-interval")
                                : "",
                        FormulaText.trend(result).orElse("")));
    }

    private void fleet(GearMix mix) {
        addYield(
                Text.of(
                        "summary.msy.fleet-for-" + mix.objective(),
                        words.taken(mix.best().landed())),
                Text.of(
                        "summary.msy.fleet-needs",
                        NumberText.number(mix.best().effort()),
                        LongRun.shares(mix, mix.best())));
        add(
                Text.of("fleet.today"),
                Text.of("summary.todays-fleet", words.taken(mix.today().landed())),
                LongRun.gain(mix));
    }

    private void status(YieldCurve.Status today) {
        String topic = Text.of("summary.status.topic");
        if (!result.judgement().isMsyFirm()) {
            add(topic, Text.of("summary.status.unknown"), trend());
            return;
        }
        add(
                topic,
                Text.of(
                        "summary.status.stock",
                        Words.season(today.time()),
                        words.breeding(),
                        NumberText.percent(today.stockRatio())),
                Double.isFinite(today.rateRatio())
                        ? Text.of(
                                "summary.status.harvest",
                                Quota.Direction.of(today.rateRatio() - 1),
                                NumberText.percent(today.harvestRate()))
                        : "");
    }

    private String trend() {
        FitSummary.Trend trend =
                Objects.requireNonNull(result.leastSquares().fit()).trend();
        String stock = words.isOfRecruits() ? "summary.trend.spawners-" : "summary.trend.stock-";
        String way = trend.change() > 0 ? "rose" : "fell";
        return Text.of(
                stock + (trend.clear() ? way : "unclear"),
                trend.seasons(),
                NumberText.percent(Math.abs(trend.change())));
    }

    private void collapse(Collapse collapse) {
        add(
                Text.of("collapse.threshold"),
                Text.of("summary.threshold", words.stock(collapse.threshold())),
                LongRun.edge(collapse, result.advice().quota() == null));
    }

    private void trust() {
        Judgement.Trust trust = result.judgement().trust();
        String topic = Text.of("summary.trust.topic");
        if (trust == Judgement.Trust.GIVEN) {
            add(topic, Text.of("summary.trust.given"), Text.of("summary.trust.given-why"));
        } else if (trust != null) {
            List<String> failed = checks(Check.Status.FAIL);
            List<String> doubtful = checks(Check.Status.CAUTION);
            String also = failed.isEmpty() ? "summary.trust.bear-in-mind" : "summary.trust.also";
            add(
                    topic,
                    switch (trust) {
                        case FAILED -> failed();
                        case DOUBTFUL -> Text.of("summary.trust.doubtful");
                        default -> Text.of("summary.trust.passed");
                    },
                    Words.sentences(
                            failed.isEmpty() ? "" : Text.of("summary.trust.main-problem", String.join("; ", failed)),
                            doubtful.isEmpty() ? "" : Text.of(also, String.join("; ", doubtful))));
        }
    }

    private String failed() {
        if (result.isUnhunted()) {
            return Text.of("unhunted.failed");
        }
        return Text.of(result.hasFormula() ? "summary.trust.failed-formula" : "summary.trust.failed");
    }

    private List<String> checks(Check.Status status) {
        return result.checklist().stream()
                .filter(check -> check.isFinding() && check.status() == status)
                .map(check -> plain(check.kind()))
                .toList();
    }

    private void addYield(String headline, String detail) {
        add(Text.of("summary.msy.topic"), headline, detail);
    }

    private void add(String topic, String headline, String detail) {
        findings.add(new Finding(topic, headline, detail));
    }
}
