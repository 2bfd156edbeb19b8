package harvestfit.report.text;

import harvestfit.advice.Judgement;
import harvestfit.advice.Status;
import harvestfit.data.NumberText;
import harvestfit.data.Role;
import harvestfit.fit.Interval;
import harvestfit.forecast.Forecaster;
import harvestfit.forecast.Method;
import harvestfit.forecast.TrackRecord;
import harvestfit.forecast.Validation;
import harvestfit.management.ReferencePoints;
import harvestfit.result.About;
import harvestfit.result.FamilyKind;
import harvestfit.result.FitSummary;
import harvestfit.result.ForecastBasis;
import harvestfit.result.Result;
import harvestfit.text.Language;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A sentence or two on the fit, on its check against unseen seasons, on the forecast and on the fit's yield. */
public record JobText(Result result, Language language) {
    /** An 80% range whose ends lie further apart than this factor is no guide to anything. */
    private static final double USELESS = 50;

    /** An error must be below this share of another to be called better. */
    private static final double BETTER = 0.9;

    public static JobText of(Result result, Language language) {
        return new JobText(result, Words.language(result, language));
    }

    /** The mean absolute error of the logarithm. */
    public static double fitError(FitSummary fit) {
        return logError(fit.series().stream().mapToDouble(season -> season.fitted() / season.observed()));
    }

    private static double logError(DoubleStream ratios) {
        return ratios.map(ratio -> Math.abs(Math.log(ratio)))
                .filter(Double::isFinite)
                .average()
                .orElse(0);
    }

    public static String miss(double logError, Language language) {
        return logError > Math.log(2)
                ? language.say("miss.factor", language.number(NumberText.rounded(Math.exp(logError), 2)))
                : language.say("miss.share", NumberText.percent(Math.expm1(logError)));
    }

    private String covariates() {
        return String.join(", ", result.about().labels().covariates());
    }

    public Optional<Finding> fit() {
        FitSummary fit = result.leastSquares().fit();
        String topic = language.say("heading.fit");
        if (fit == null || fit.series().isEmpty()) {
            return Optional.ofNullable(result.particulars().population())
                    .map(herd -> new Finding(topic, language.say("fit.herd"), ""));
        }
        return Optional.of(new Finding(
                topic, closeness(fit), language.say(fit.estimatesAnything() ? "fit.method" : "fit.given", fit.form())));
    }

    private String closeness(FitSummary fit) {
        List<String> indices = result.about().table().stream()
                .filter(column -> column.role().equals(Role.INDEX.label()))
                .map(About.DataColumn::name)
                .toList();
        if (result.about().family() == FamilyKind.PRODUCTION && indices.size() > 1) {
            DoubleStream first = fit.series().stream().mapToDouble(season -> season.fitted() / season.observed());
            DoubleStream others = fit.indices().stream()
                    .flatMapToDouble(one -> IntStream.range(0, one.observed().length)
                            .mapToDouble(t -> one.fitted()[t] / one.observed()[t]));
            return language.say(
                    "fit.indices", indices.size(), miss(logError(DoubleStream.concat(first, others)), language));
        }
        int seasons = (int)
                fit.series().stream().filter(season -> season.observed() > 0).count();
        return language.say(
                "fit",
                result.about().family(),
                language.count(seasons, "season"),
                miss(fitError(fit), language),
                indices.isEmpty() ? "catch / effort" : indices.get(0));
    }

    public Optional<Finding> unseen() {
        Validation validation = result.forecasts().validation();
        String topic = language.say("heading.unseen");
        if (validation == null) {
            return Optional.of(new Finding(topic, language.say("unseen.untested"), ""))
                    .filter(finding -> !result.about().table().isEmpty());
        }
        Validation.Score score = validation.score(Method.COMBINED);
        double naive = validation.score(Method.LAST_VALUE.label()).mae();
        TrackRecord record = Objects.requireNonNullElseGet(
                result.forecasts().trackRecord(),
                () -> new TrackRecord(validation.forecasts(), score.mae(), naive, score.coverage80(), Double.NaN, 0));
        String drivers = Words.of(result).isOfRecruits()
                ? Words.sentences(language.say("unseen.spawners"), covariates())
                : covariates();
        boolean helped = !drivers.isEmpty() && record.maeWithDrivers() < BETTER * record.mae();
        String verdict = record.mae() < BETTER * naive ? "better" : "no-better";
        String headline = helped
                ? language.say(
                        "unseen.known-" + verdict,
                        drivers,
                        miss(score.mae(), language),
                        miss(record.mae(), language),
                        miss(naive, language))
                : language.say("unseen." + verdict, miss(record.mae(), language), miss(naive, language));
        return Optional.of(new Finding(
                topic,
                headline,
                Words.sentences(
                        language.say(
                                helped ? "unseen.covered-blind" : "unseen.covered",
                                record.forecasts(),
                                Math.round(record.coverage80() * record.forecasts())),
                        helped ? "" : bias(score.bias()),
                        rival(validation),
                        Words.of(result).isOfRecruits() && record.broodsLeftOut() == 0 && !isOfRun()
                                ? language.say("unseen.no-ages")
                                : "")));
    }

    private boolean isOfRun() {
        Validation validation = result.forecasts().validation();
        return validation != null && ForecastBasis.RUN.equals(validation.of());
    }

    /** Whether the forecasts were checked, and did no better than the last value. */
    boolean lacksSkill() {
        TrackRecord record = result.forecasts().trackRecord();
        Validation validation = result.forecasts().validation();
        return record != null
                && validation != null
                && record.mae()
                        >= BETTER * validation.score(Method.LAST_VALUE.label()).mae();
    }

    private String bias(double bias) {
        String key = bias > 0 ? "unseen.high" : "unseen.low";
        return Math.abs(bias) >= 0.005 ? language.say(key, NumberText.percent(Math.abs(Math.expm1(bias)))) : "";
    }

    /** Ours are scored on the seasons for which there is a rival. */
    private String rival(Validation validation) {
        List<Validation.Season> shared = validation.scoredSeasons().stream()
                .filter(season -> season.rival() > 0)
                .toList();
        return shared.isEmpty()
                ? ""
                : language.say(
                        "unseen.rival",
                        miss(validation.score(Validation.RIVAL).mae(), language),
                        miss(
                                shared.stream()
                                        .mapToDouble(season -> Math.abs(Math.log(season.median() / season.observed())))
                                        .average()
                                        .orElseThrow(),
                                language));
    }

    public static boolean isUseless(Forecaster.Point point) {
        return point.upper80() > USELESS * point.lower80();
    }

    /** A herd's next count stands with its quota. */
    public Optional<Finding> forecast() {
        List<Forecaster.Point> forecast = result.forecasts().forecast();
        ForecastBasis basis = result.forecasts().forecastBasis();
        if (forecast == null || forecast.isEmpty() || result.particulars().population() != null) {
            return Optional.empty();
        }
        Forecaster.Point next = forecast.get(0);
        String name =
                basis == null || basis.of() == null ? result.about().labels().target() : basis.of();
        String season = language.season(next.time());
        String topic = language.say("heading.forecast");
        if (isUseless(next)) {
            return Optional.of(new Finding(topic, language.say("forecast.useless", name, season), ""));
        }
        boolean ofIndex = result.about().labels().target().equals(Role.INDEX.label());
        String amount = Words.sentences(
                language.number(next.median()),
                ofIndex ? "" : result.about().labels().targetUnit());
        String key = name.equals(ForecastBasis.RUN) && Words.of(result).isOfRecruits()
                ? "forecast.run"
                : "forecast." + result.about().labels().target();
        return Optional.of(new Finding(
                topic,
                language.say(key, amount, season, name),
                Words.sentences(
                        language.say(
                                "forecast.range", language.number(next.lower80()), language.number(next.upper80())),
                        basis != null && basis.rival() > 0
                                ? language.say("forecast.rival", language.number(basis.rival()))
                                : "")));
    }

    /** What the least-squares fit says of the yield, where there is no status to take it from. */
    public Optional<Finding> fittedYield() {
        ReferencePoints points = result.leastSquares().referencePoints();
        Status status = result.advice().status();
        if (points == null
                || status == null
                || status.msy() != null
                || !EnumSet.of(Status.Basis.CATCH_ALONE, Status.Basis.GIVEN).contains(status.grounds())) {
            return Optional.empty();
        }
        Interval msy = points.msy();
        String topic = language.say("heading.yield");
        if (msy == null) {
            return Optional.of(new Finding(topic, language.say("yield.none"), ""));
        }
        String amount = Words.sentences(
                language.number(msy.estimate()), Words.of(result).takenUnit());
        if (status.grounds() == Status.Basis.GIVEN) {
            return Optional.of(new Finding(topic, language.say("yield.given", amount), ""));
        }
        String withoutRange = result.judgement().msy() == Judgement.MsyPrecision.OPEN ? "yield.open" : "yield.no-range";
        String headline = Double.isFinite(msy.lower() + msy.upper())
                ? language.say("yield", amount, language.number(msy.lower()), language.number(msy.upper()))
                : language.say(withoutRange, amount);
        return Optional.of(new Finding(
                topic,
                headline,
                Words.sentences(
                        covariates().isEmpty() ? "" : language.say("yield.average", covariates()),
                        language.say("yield.of-catches"))));
    }
}
