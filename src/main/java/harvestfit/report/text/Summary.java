package harvestfit.report.text;

import harvestfit.advice.Judgement;
import harvestfit.data.Figures;
import harvestfit.fit.Interval;
import harvestfit.forecast.Forecaster;
import harvestfit.forecast.Method;
import harvestfit.forecast.Validation;
import harvestfit.management.Collapse;
import harvestfit.management.GearMix;
import harvestfit.management.ReferencePoints;
import harvestfit.management.YieldCurve;
import harvestfit.result.Check;
import harvestfit.result.FitSummary;
import harvestfit.result.Result;
import harvestfit.result.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** What a manager needs from a result, in plain sentences. */
public final class Summary {
    private static final String YIELD = "Sustainable yield";

    private final Result result;
    private final Words words;
    private final List<Finding> findings = new ArrayList<>();

    private Summary(Result result) {
        this.result = result;
        words = Words.of(result);
    }

    public static List<Finding> of(Result result) {
        Summary summary = new Summary(result);
        Optional.ofNullable(result.forecast()).ifPresent(summary::nextSeason);
        Optional.ofNullable(result.validation()).ifPresent(summary::trackRecord);
        if (result.gears() != null) {
            summary.fleet(result.gears());
        } else {
            Optional.ofNullable(result.referencePoints()).ifPresent(summary::sustainable);
        }
        Optional.ofNullable(result.yieldCurve()).map(YieldCurve::today).ifPresent(summary::status);
        Optional.ofNullable(result.collapse()).ifPresent(summary::collapse);
        if (result.validation() == null && result.dynamics() != null) {
            summary.add("Stability", summary.words.outcome(result.dynamics().attractor()), "");
        }
        Recommendation.of(result).ifPresent(summary.findings::add);
        summary.trust();
        return summary.findings;
    }

    /** What it means that a check did not pass. */
    private static String plain(Check.Kind kind) {
        return switch (kind) {
            case CONVERGENCE -> "the search struggled";
            case STARTING_VALUES -> "other fits may be as good";
            case IDENTIFIABILITY -> "the data leave key numbers open";
            case RESIDUALS -> "the model's errors show a pattern";
            case RETROSPECTIVE_PATTERN -> "new seasons may revise the stock";
            case FORECAST_SKILL -> "the model has not shown that it forecasts well";
        };
    }

    private void nextSeason(List<Forecaster.Point> forecast) {
        Forecaster.Point next = forecast.get(0);
        add(
                "Next season",
                Words.capital(words.labels().target()) + " of about " + words.target(next.median()) + " in "
                        + Words.season(next.time()) + ".",
                "Four times in five it should fall between " + Figures.number(next.lower80()) + " and "
                        + Figures.number(next.upper80()) + ".");
    }

    private void trackRecord(Validation validation) {
        Validation.Score score = validation.score(Method.COMBINED);
        Validation.Score naive = validation.score(Method.LAST_VALUE.label());
        add(
                "Track record",
                "Forecasts of unseen seasons were typically off by " + miss(score.mae()) + ".",
                "Repeating the last value was off by " + miss(naive.mae()) + ". Of "
                        + Figures.count(validation.forecasts(), "forecast") + ", "
                        + Math.round(score.coverage80() * validation.forecasts()) + " fell in their four-in-five range."
                        + (result.warns(Warning.Code.NO_SKILL)
                                ? " On its own the population model added nothing to the best simple method."
                                : ""));
    }

    private static String miss(double logError) {
        return logError > Math.log(2)
                ? "a factor of " + String.format(Locale.ROOT, "%.1f", Math.exp(logError))
                : Figures.percent(Math.exp(logError) - 1);
    }

    private void sustainable(ReferencePoints points) {
        Interval msy = points.msy();
        if (msy == null) {
            add(
                    YIELD,
                    result.about().file().isEmpty() ? "There is none." : "These data give none.",
                    String.valueOf(points.whyNone()));
        } else if (result.judgement().msy() == Judgement.Firmness.OPEN) {
            add(
                    YIELD,
                    "These data cannot set it.",
                    (result.warns(Warning.Code.WEAK_DENSITY_DEPENDENCE)
                                    ? "They fit nearly as well with no crowding at all, so the yield has no upper limit."
                                    : "They put no upper limit on it.")
                            + " The best fit's " + words.stock(msy.estimate()) + " is no basis for a quota.");
        } else if (!result.judgement().isMsyFirm()) {
            add(
                    YIELD,
                    "Anywhere from " + Figures.number(msy.lower()) + " to " + words.stock(msy.upper()) + " a season.",
                    "That is too wide to set a quota from; the best fit gives " + Figures.number(msy.estimate()) + ".");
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
                    "No quota can reach the curve's peak of " + words.stock(msy.estimate()) + ".",
                    "It would need a catch larger than the " + words.breeding() + " of " + Figures.number(breeders)
                            + " that gives it.");
            return;
        }
        String range = Words.range(msy.lower(), msy.upper());
        List<String> covariates = words.labels().covariates();
        add(
                YIELD,
                (covariates.isEmpty() ? "At most about " : "About ") + words.stock(msy.estimate()) + " a season"
                        + (covariates.isEmpty() ? "" : " at average " + String.join(" and ", covariates))
                        + (range.isEmpty() ? "." : " (95% range " + range + ")."),
                "It needs a " + words.breeding() + " of " + Figures.number(breeders) + " and a harvest of "
                        + Figures.percent(share) + " of the stock."
                        + (range.isEmpty()
                                        && result.fit() != null
                                        && result.fit().estimatesAnything()
                                ? " Its range was not worked out in this run."
                                : ""));
    }

    private void fleet(GearMix mix) {
        add(
                YIELD,
                "At most about " + words.stock(mix.best().landed()) + " a season"
                        + (mix.objective().equals("value") ? ", at the most valuable fleet." : "."),
                "It needs an effort of " + Figures.number(mix.best().effort()) + ", shared thus: "
                        + LongRun.shares(mix, mix.best()) + ".");
        add("Today's fleet", "It yields " + words.stock(mix.today().landed()) + " a season.", LongRun.gain(mix));
    }

    private void status(YieldCurve.Status today) {
        if (!result.judgement().isMsyFirm()) {
            FitSummary.Trend trend = Objects.requireNonNull(result.fit()).trend();
            add(
                    "Stock status",
                    "Unknown, without a firm sustainable yield to compare with.",
                    "Over the last " + trend.seasons() + " seasons the "
                            + (words.isOfRecruits() ? "spawning stock " : "fitted stock ")
                            + (trend.clear()
                                    ? (trend.change() > 0 ? "rose " : "fell ")
                                            + Figures.percent(Math.abs(trend.change())) + " a season on average."
                                    : "shows no clear trend."));
            return;
        }
        add(
                "Stock status",
                "In " + Words.season(today.time()) + " the " + words.breeding() + " was "
                        + Figures.percent(today.stockRatio()) + " of the level that yields most.",
                Double.isFinite(today.rateRatio())
                        ? "The harvest took " + Figures.percent(today.harvestRate()) + " of the stock, "
                                + (Math.abs(today.rateRatio() - 1) < 0.05
                                        ? "close to"
                                        : today.rateRatio() > 1 ? "more than" : "less than")
                                + " the share that yields most."
                        : "");
    }

    private void collapse(Collapse collapse) {
        add(
                "Point of no return",
                "Below " + words.stock(collapse.threshold()) + " the stock does not recover.",
                LongRun.edge(collapse));
    }

    private void trust() {
        Judgement.Trust trust = result.judgement().trust();
        if (trust == Judgement.Trust.GIVEN) {
            add(
                    "How sure",
                    "Only as sure as the given parameters.",
                    "Nothing was estimated, so no range allows for error in them.");
        } else if (trust != null) {
            List<String> failed = checks(Check.Status.FAIL);
            List<String> doubtful = checks(Check.Status.CAUTION);
            add(
                    "How sure",
                    trust == Judgement.Trust.FAILED
                            ? "Not sure enough to set a quota."
                            : trust == Judgement.Trust.DOUBTFUL
                                    ? "Usable, with care."
                                    : "All checks that were run passed.",
                    ((failed.isEmpty() ? "" : "Chiefly, " + String.join("; ", failed) + ". ")
                                    + (doubtful.isEmpty()
                                            ? ""
                                            : (failed.isEmpty() ? "Bear in mind that " : "Also, ")
                                                    + String.join("; ", doubtful) + "."))
                            .strip());
        }
    }

    private List<String> checks(Check.Status status) {
        return result.checklist().stream()
                .filter(check -> check.status() == status)
                .map(check -> plain(check.kind()))
                .toList();
    }

    private void add(String topic, String headline, String detail) {
        findings.add(new Finding(topic, headline, detail));
    }
}
