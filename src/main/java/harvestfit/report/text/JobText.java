package harvestfit.report.text;

import harvestfit.advice.Judgement;
import harvestfit.advice.Status;
import harvestfit.data.Role;
import harvestfit.fit.Interval;
import harvestfit.forecast.Forecaster;
import harvestfit.management.ReferencePoints;
import harvestfit.result.ForecastBasis;
import harvestfit.result.Result;
import harvestfit.text.Language;
import harvestfit.text.Text;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A sentence or two on the fit, on its check against unseen seasons, on the forecast and on the fit's yield. */
public record JobText(Result result, Language language) {
    /** An 80% range whose ends lie further apart than this factor is no guide to anything. */
    private static final double USELESS = 50;

    /** A covariate matters to a forecast if a rich season and a poor one differ by more than this factor. It is a convention. */
    private static final double MATTERS = 1.1;

    public static JobText of(Result result, Language language) {
        return new JobText(result, Words.language(result, language));
    }

    private String covariates() {
        return String.join(", ", result.about().labels().covariates());
    }

    /**
     * What is forecast, as a reader should see it. The name of a user's column is not translated.
     *
     * @param of as the result names it; null in a result from before it was named
     */
    public String quantity(@Nullable String of) {
        if (of == null) {
            return Text.name(result.about().labels().target());
        }
        return isRun(of) ? language.say("forecast.of-run") : Text.column(of);
    }

    private boolean isRun(@Nullable String of) {
        return ForecastBasis.RUN.equals(of) && Words.of(result).isOfRecruits();
    }

    public Optional<Finding> fit() {
        return new FitText(result, language).finding();
    }

    public Optional<Finding> unseen() {
        return new UnseenText(result, language).finding();
    }

    public static boolean isUseless(Forecaster.Point point) {
        return point.upper80() > USELESS * point.lower80();
    }

    /** The forecast with its range, and how it depends on the covariates that are not known yet. */
    public Optional<Finding> forecast() {
        return forecast(true);
    }

    Optional<Finding> forecastWithRange() {
        return forecast(false);
    }

    /** A herd's next count stands with its quota. */
    private Optional<Finding> forecast(boolean withCrops) {
        List<Forecaster.Point> forecast = result.forecasts().forecast();
        ForecastBasis basis = result.forecasts().forecastBasis();
        if (forecast == null || forecast.isEmpty() || result.particulars().statesNextCount()) {
            return Optional.empty();
        }
        Forecaster.Point next = forecast.get(0);
        String of = basis == null ? null : basis.of();
        String name = quantity(of);
        String season = language.season(next.time());
        String topic = language.say("heading.forecast");
        if (isUseless(next)) {
            return Optional.of(new Finding(topic, language.say("forecast.useless", name, season), ""));
        }
        boolean ofIndex = result.about().labels().target().equals(Role.INDEX.label());
        String amount = Words.sentences(
                language.number(next.median()),
                ofIndex ? "" : Words.of(result).labels().targetUnit());
        String key = isRun(of)
                ? "forecast.run"
                : "forecast." + result.about().labels().target();
        return Optional.of(new Finding(
                topic,
                language.say(key, amount, season, name),
                Words.sentences(
                        language.say(
                                "forecast.range", language.number(next.lower80()), language.number(next.upper80())),
                        basis != null && withCrops ? crops(basis) : "",
                        basis != null && basis.rival() > 0
                                ? language.say("forecast.rival", language.number(basis.rival()))
                                : "")));
    }

    /** The forecast under poor, usual and rich covariates, for the first season in which those that are not known yet matter. */
    private String crops(ForecastBasis basis) {
        List<ForecastBasis.Scenario> crops = basis.crops();
        if (crops.isEmpty()) {
            return "";
        }
        return IntStream.range(0, crops.get(0).forecast().size())
                .mapToObj(h -> crops.stream().map(one -> one.forecast().get(h)).toList())
                .filter(points ->
                        Math.abs(Math.log(points.get(2).median() / points.get(0).median())) > Math.log(MATTERS))
                .findFirst()
                .map(points -> language.say(
                        "forecast.crops",
                        covariates(),
                        language.season(points.get(0).time()),
                        language.number(points.get(0).median()),
                        language.number(points.get(1).median()),
                        language.number(points.get(2).median())))
                .orElse("");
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
            return Optional.of(new Finding(
                    topic,
                    language.say(result.leastSquares().yieldCurve() == null ? "yield.only-forecasts" : "yield.none"),
                    ""));
        }
        String amount = Words.of(result).taken(msy.estimate(), language);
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
