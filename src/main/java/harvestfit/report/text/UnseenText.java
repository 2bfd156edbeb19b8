package harvestfit.report.text;

import harvestfit.advice.Quota;
import harvestfit.forecast.Forecaster;
import harvestfit.forecast.Method;
import harvestfit.forecast.TrackRecord;
import harvestfit.forecast.Validation;
import harvestfit.result.ForecastBasis;
import harvestfit.result.Result;
import harvestfit.text.Language;
import harvestfit.text.NumberText;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * How the forecasts did on unseen seasons. The first sentences are of the forecasts in the chart and the tables, which
 * knew the later covariates, effort and catches. A last one is of those that knew only as much as today's forecast.
 */
public record UnseenText(Result result, Language language) {
    /** An error must be below this share of another to be called clearly smaller. */
    private static final double CLEARLY = 0.9;

    enum Verdict {
        BETTER,
        SIMILAR,
        NO_BETTER;

        static Verdict of(double error, double ofLastValue) {
            if (error < CLEARLY * ofLastValue) {
                return BETTER;
            }
            return error < ofLastValue ? SIMILAR : NO_BETTER;
        }
    }

    public Optional<Finding> finding() {
        Validation validation = result.forecasts().validation();
        String topic = language.say("heading.unseen");
        if (validation == null) {
            return Optional.of(new Finding(topic, language.say("unseen.untested"), ""))
                    .filter(finding -> !result.about().input().table().isEmpty());
        }
        Validation.Score score = validation.score(Method.COMBINED);
        double naive = validation.score(Method.LAST_VALUE.label()).mae();
        Optional<TrackRecord> blind = blind();
        Quota quota = result.advice().quota();
        boolean unused = quota != null && !quota.usesForecast() && result.hasPosterior();
        String headline = Words.sentences(
                language.say(
                        blind.isPresent() ? "unseen.known" : "unseen.error",
                        subject(validation),
                        miss(score.mae()),
                        unknown()),
                language.say("unseen", Verdict.of(score.mae(), naive), miss(naive)),
                blind.map(record -> withoutDrivers(record, score.mae())).orElse(""),
                unused && lacksSkill() ? language.say("unseen.unused") : "");
        List<Validation.Season> seasons = validation.scoredSeasons();
        return Optional.of(new Finding(
                topic,
                headline,
                Words.sentences(
                        language.say(
                                blind.isPresent() ? "unseen.covered-known" : "unseen.covered",
                                seasons.size(),
                                seasons.stream()
                                        .filter(one -> one.observed() >= one.lower() && one.observed() <= one.upper())
                                        .count()),
                        bias(score.bias()),
                        oneAhead(validation),
                        rival(validation),
                        mayHaveSeenBroods(validation) ? language.say("unseen.no-ages") : "")));
    }

    private String withoutDrivers(TrackRecord record, double withThem) {
        Verdict verdict = Verdict.of(record.mae(), record.lastValueMae());
        return miss(record.mae()).equals(miss(withThem)) && verdict == Verdict.of(withThem, record.lastValueMae())
                ? language.say("unseen.blind-same")
                : language.say("unseen.blind", verdict, miss(record.mae()));
    }

    /** The track record, where it is of forecasts that knew less than those of the validation. */
    public Optional<TrackRecord> blind() {
        return Optional.ofNullable(result.forecasts().trackRecord()).filter(TrackRecord::knewLess);
    }

    /** What today's forecast does not know of the seasons ahead. */
    public String unknown() {
        return blind().map(TrackRecord::unknown)
                .map(names -> names.stream()
                        .map(name -> language.say("unseen.name", name))
                        .collect(Collectors.joining(", ")))
                .orElseGet(() -> language.say("unseen.drivers"));
    }

    private String subject(Validation validation) {
        ForecastBasis basis = result.forecasts().forecastBasis();
        Forecaster.Kind kind = basis == null || basis.forecaster() == null ? Forecaster.Kind.BLEND : basis.forecaster();
        return language.say("unseen.of", kind, new JobText(result, language).quantity(validation.of()));
    }

    private boolean mayHaveSeenBroods(Validation validation) {
        TrackRecord record = result.forecasts().trackRecord();
        return Words.of(result).isOfRecruits()
                && (record == null || record.broodsLeftOut() == 0)
                && !ForecastBasis.RUN.equals(validation.of());
    }

    /** Whether forecasts like today's were checked, and did no better than the last value. */
    private boolean lacksSkill() {
        TrackRecord record = result.forecasts().trackRecord();
        return record != null && Verdict.of(record.mae(), record.lastValueMae()) == Verdict.NO_BETTER;
    }

    /** Whether the forecasts one season ahead, which a quota uses, did no better than the last value. */
    boolean lacksSkillOneAhead() {
        Validation validation = result.forecasts().validation();
        if (validation == null) {
            return false;
        }
        List<Validation.Season> seasons = nearestAsToday(validation);
        return validation.origins() == 1
                ? lacksSkill()
                : error(seasons, Validation.Season::median) >= error(seasons, Validation.Season::lastValue);
    }

    /** The forecasts with the shortest horizon, among those that were made without later values of the covariates. */
    private List<Validation.Season> nearestAsToday(Validation validation) {
        return nearest(blind().map(TrackRecord::seasons).orElse(validation.scoredSeasons()));
    }

    /** The forecasts with the shortest horizon. */
    private static List<Validation.Season> nearest(List<Validation.Season> seasons) {
        int lead = seasons.stream()
                .mapToInt(one -> one.time() - one.origin())
                .min()
                .orElse(0);
        return seasons.stream().filter(one -> one.time() - one.origin() == lead).toList();
    }

    private static double error(List<Validation.Season> seasons, ToDoubleFunction<Validation.Season> forecast) {
        return FitText.logError(Words.each(seasons, Validation.Season::observed), Words.each(seasons, forecast));
    }

    private String oneAhead(Validation validation) {
        List<Validation.Season> seasons = nearestAsToday(validation);
        String key = blind().isPresent() ? "unseen.one-ahead-blind" : "unseen.one-ahead";
        return validation.origins() == 1 || validation.horizon() == 1
                ? ""
                : language.say(
                        key,
                        miss(error(seasons, Validation.Season::median)),
                        miss(error(seasons, Validation.Season::lastValue)));
    }

    private String miss(double logError) {
        return FitText.miss(logError, language);
    }

    private String bias(double bias) {
        String key = bias > 0 ? "unseen.high" : "unseen.low";
        return Math.abs(bias) >= 0.005 ? language.say(key, NumberText.percent(Math.abs(Math.expm1(bias)))) : "";
    }

    /** A rival forecasts each season once, so ours are scored on the same seasons, each from as near as it was forecast. */
    private String rival(Validation validation) {
        List<Validation.Season> all = validation.scoredSeasons();
        List<Validation.Season> shared = (validation.origins() == 1 ? all : nearest(all))
                .stream().filter(season -> season.rival() > 0).toList();
        return shared.isEmpty()
                ? ""
                : language.say(
                        "unseen.rival",
                        miss(error(shared, Validation.Season::rival)),
                        miss(error(shared, Validation.Season::median)));
    }
}
