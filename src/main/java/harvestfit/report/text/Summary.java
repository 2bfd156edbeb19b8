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
    private static final String YIELD = "MSY of this fit";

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
                    "Best strategy",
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
                "Best fleet",
                "The best fleet has a total effort of "
                        + NumberText.number(mix.best().effort()) + ", divided among the gears as follows: "
                        + LongRun.shares(mix, mix.best()) + ".",
                LongRun.gain(mix));
    }

    /** What it means that a check did not pass. */
    private static String plain(Check.Kind kind) {
        return switch (kind) {
            case CONVERGENCE -> "the search for the best fit did not always converge";
            case STARTING_VALUES -> "quite different parameter values may fit as well";
            case IDENTIFIABILITY -> "the data do not determine MSY or the main parameters";
            case RESIDUALS -> "the errors of the fit do not meet the model's assumptions";
            case RETROSPECTIVE_PATTERN -> "new seasons have revised the estimates of the stock in one direction";
            case COMPARISON -> "a built-in model fits better than the formula";
            case PRIORS -> "the data add little to the priors";
            case PLAUSIBILITY -> "the result is implausible";
            case FORECAST_SKILL, HINDCAST -> "the model has not shown that it forecasts well";
        };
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
            add(
                    YIELD,
                    result.hasData()
                            ? "This fit has no maximum sustainable yield (MSY)."
                            : "The model has no maximum sustainable yield (MSY).",
                    String.valueOf(points.whyNone()));
        } else if (result.judgement().msy() == Judgement.MsyPrecision.OPEN) {
            add(
                    YIELD,
                    "These data do not determine the maximum sustainable yield (MSY).",
                    (result.warns(Warning.Code.WEAK_DENSITY_DEPENDENCE)
                                    ? "A model without density dependence fits nearly as well, so the yield has no upper limit."
                                    : "They give no upper limit for it.")
                            + " The best fit gives " + words.taken(msy.estimate())
                            + " a season, but do not set a quota from that figure.");
        } else if (!result.judgement().isMsyFirm()) {
            add(
                    YIELD,
                    "The maximum sustainable yield (MSY) may be anywhere from " + NumberText.number(msy.lower())
                            + " to " + words.taken(msy.upper()) + " a season.",
                    "That 95% interval is too wide to set a quota from; the best fit gives "
                            + NumberText.number(msy.estimate()) + ".");
        } else {
            firmYield(
                    msy,
                    Objects.requireNonNull(points.stockAtMsy()).estimate(),
                    Objects.requireNonNull(points.harvestRateAtMsy()).estimate());
        }
    }

    private void firmYield(Interval msy, double breeders, double share) {
        if (share > 1) {
            add(
                    YIELD,
                    "No quota can take the largest surplus of the curve, which is " + words.taken(msy.estimate()) + ".",
                    "It would need a catch larger than the " + words.breeding() + " of " + NumberText.number(breeders)
                            + " that produces it.");
            return;
        }
        String range = Words.range(msy.lower(), msy.upper());
        List<String> covariates = words.labels().covariates();
        add(
                YIELD,
                "The largest catch that the stock can sustain (MSY) is about " + words.taken(msy.estimate())
                        + " a season"
                        + (covariates.isEmpty() ? "" : " at average " + String.join(" and ", covariates))
                        + (range.isEmpty() ? "." : " (95% interval " + range + ")."),
                Words.sentences(
                        "That yield needs a " + words.breeding() + " of " + words.stock(breeders) + " and a harvest of "
                                + NumberText.percent(share) + " of the stock before harvest.",
                        range.isEmpty()
                                        && result.leastSquares().fit() != null
                                        && result.leastSquares().fit().estimatesAnything()
                                ? "Its interval was not calculated in this run."
                                : "",
                        FormulaText.trend(result).orElse("")));
    }

    private void fleet(GearMix mix) {
        add(
                YIELD,
                "The largest catch that the stock can sustain (MSY) is about "
                        + words.taken(mix.best().landed()) + " a season"
                        + (mix.objective().equals("value") ? ", with the fleet whose catch has the most value." : "."),
                "It needs an effort of " + NumberText.number(mix.best().effort())
                        + ", divided among the gears as follows: " + LongRun.shares(mix, mix.best()) + ".");
        add("Today's fleet", "It yields " + words.taken(mix.today().landed()) + " a season.", LongRun.gain(mix));
    }

    private void status(YieldCurve.Status today) {
        if (!result.judgement().isMsyFirm()) {
            FitSummary.Trend trend =
                    Objects.requireNonNull(result.leastSquares().fit()).trend();
            String way = trend.change() > 0 ? "rose " : "fell ";
            add(
                    "Stock status",
                    "The status is unknown, because the data do not determine the stock size at MSY.",
                    "Over the last " + trend.seasons() + " seasons the "
                            + (words.isOfRecruits() ? "spawning stock " : "fitted stock ")
                            + (trend.clear()
                                    ? way + NumberText.percent(Math.abs(trend.change())) + " a season on average."
                                    : "shows no clear trend."));
            return;
        }
        add(
                "Stock status",
                "In " + Words.season(today.time()) + " the " + words.breeding() + " was "
                        + NumberText.percent(today.stockRatio()) + " of the size that produces MSY.",
                Double.isFinite(today.rateRatio())
                        ? "The harvest took " + NumberText.percent(today.harvestRate()) + " of the stock, "
                                + switch (Quota.Direction.of(today.rateRatio() - 1)) {
                                    case SAME -> "close to";
                                    case UP -> "more than";
                                    case DOWN -> "less than";
                                }
                                + " the share that produces MSY."
                        : "");
    }

    private void collapse(Collapse collapse) {
        add(
                "Collapse threshold",
                "Below " + words.stock(collapse.threshold()) + " the stock does not recover.",
                LongRun.edge(collapse, result.advice().quota() == null));
    }

    private void trust() {
        Judgement.Trust trust = result.judgement().trust();
        if (trust == Judgement.Trust.GIVEN) {
            add(
                    "Reliability",
                    "The result is only as reliable as the given parameters.",
                    "Nothing was estimated, so no interval allows for error in them.");
        } else if (trust != null) {
            List<String> failed = checks(Check.Status.FAIL);
            List<String> doubtful = checks(Check.Status.CAUTION);
            String also = failed.isEmpty() ? "Bear in mind that " : "Also, ";
            add(
                    "Reliability",
                    switch (trust) {
                        case FAILED -> failed();
                        case DOUBTFUL -> "No check failed, but use the result with care.";
                        default -> "All checks that were run passed.";
                    },
                    ((failed.isEmpty() ? "" : "The main problem is that " + String.join("; ", failed) + ". ")
                                    + (doubtful.isEmpty() ? "" : also + String.join("; ", doubtful) + "."))
                            .strip());
        }
    }

    private String failed() {
        if (result.isUnhunted()) {
            return Text.of("unhunted.failed");
        }
        return result.hasFormula()
                ? "A check failed, so do not rely on the yield of this fit."
                : "A check failed, so do not set a quota from this fit.";
    }

    private List<String> checks(Check.Status status) {
        return result.checklist().stream()
                .filter(check -> check.isFinding() && check.status() == status)
                .map(check -> plain(check.kind()))
                .toList();
    }

    private void add(String topic, String headline, String detail) {
        findings.add(new Finding(topic, headline, detail));
    }
}
