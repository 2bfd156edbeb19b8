package harvestfit.report.page;

import harvestfit.forecast.Forecaster;
import harvestfit.forecast.Method;
import harvestfit.forecast.TrackRecord;
import harvestfit.forecast.Validation;
import harvestfit.report.text.UnseenText;
import harvestfit.report.text.Words;
import harvestfit.result.ForecastBasis;
import harvestfit.result.Result;
import harvestfit.text.Language;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** How each method did on seasons that it had not seen. */
final class ValidationSection {
    /** A longer list of forecasts is shown on request. */
    private static final int LISTED = 15;

    /** The columns of unseen.csv. The page adds one for the forecasts that knew less. */
    private static final int FILE_COLUMNS = 8;

    private ValidationSection() {}

    static Section of(Result result) {
        Section section = new Section("");
        Validation validation = result.forecasts().validation();
        if (validation == null) {
            return section;
        }
        new JobPlots(result, Language.current()).unseen().ifPresent(plot -> section.show(plot.large()));

        ReportTable seasons = seasons(validation, result);
        return section.say(design(validation, result))
                .show(seasons.rows().size() > LISTED ? seasons.fold() : seasons, seasons.firstColumns(FILE_COLUMNS))
                .show(scores(validation, name -> isWorthShowing(name, result)), scores(validation, name -> true))
                .say(
                        result.hasPosterior() && result.leastSquares().fit() != null
                                ? Text.of("members.other-model")
                                : "");
    }

    /** The random forest is no rival where it is never blended, and a forecast by the model alone would only repeat that row. */
    private static boolean isWorthShowing(String method, Result result) {
        ForecastBasis basis = result.forecasts().forecastBasis();
        if (method.equals(Method.RANDOM_FOREST.label())) {
            return result.about().kind().game()
                    || (basis != null && basis.weights().getOrDefault(method, 0.0) > 0);
        }
        return !method.equals(Method.COMBINED) || basis == null || basis.forecaster() != Forecaster.Kind.MODEL;
    }

    static String design(Validation validation, Result result) {
        UnseenText text = new UnseenText(result, Language.current());
        int unreturned = result.forecasts().trackRecord() == null
                ? 0
                : result.forecasts().trackRecord().broodsLeftOut();
        return (validation.origins() == 1
                        ? "A forecast was made for the last " + NumberText.count(validation.horizon(), "season")
                                + ", which the fit did not use (a holdout)"
                        : "From each of " + validation.origins() + " past seasons, a forecast was made for the next "
                                + NumberText.count(validation.horizon(), "season") + " (rolling-origin validation)")
                + ". Every model was fitted again, to the earlier seasons only. The quantity that was forecast is '"
                + Objects.requireNonNullElse(
                        validation.of(), result.about().labels().target()) + "'."
                + (text.blind().isEmpty()
                        ? ""
                        : " These forecasts used the true values of " + text.unknown()
                                + " in the seasons that were left out, which a real forecast may not know.")
                + (unreturned > 0
                        ? " The " + NumberText.count(unreturned, "brood")
                                + " before each forecast had not yet returned at that time, and were left out of the fit."
                        : "");
    }

    static ReportTable seasons(Validation validation, Result result) {
        Language language = Words.language(result, Language.current());
        UnseenText text = new UnseenText(result, language);
        List<Validation.Season> all = validation.scoredSeasons();
        Optional<List<Validation.Season>> blind = text.blind().map(TrackRecord::seasons);
        return ReportTable.of(
                "unseen",
                "Each forecast beside the observed value",
                List.of(
                        "Made after",
                        "For",
                        "Observed",
                        "Forecast",
                        "95% from",
                        "95% to",
                        "Last value",
                        "Rival",
                        "Forecast without knowing " + text.unknown()),
                all,
                one -> Stream.concat(
                                Stream.of(
                                        ReportTable.Cell.shown(language.label(one.origin()), one.origin()),
                                        ReportTable.Cell.shown(language.label(one.time()), one.time())),
                                DoubleStream.of(
                                                one.observed(),
                                                one.median(),
                                                one.lower(),
                                                one.upper(),
                                                one.lastValue(),
                                                one.rival(),
                                                blind.map(others -> others.get(all.indexOf(one))
                                                                .median())
                                                        .orElse(Double.NaN))
                                        .mapToObj(ReportTable.Cell::number))
                        .toList());
    }

    /** @param shown which methods to list, by name */
    static ReportTable scores(Validation validation, Predicate<String> shown) {
        return ReportTable.of(
                "validation",
                "Errors on unseen seasons",
                List.of("Method", "Mean error", "Against last value", "MASE", "Inside 80% range", "Bias"),
                validation.methods().entrySet().stream()
                        .filter(entry -> shown.test(entry.getKey()))
                        .toList(),
                entry -> List.of(
                        ReportTable.Cell.name(Words.method(entry.getKey())),
                        ReportTable.Cell.fixed(entry.getValue().mae(), 3),
                        ReportTable.Cell.fixed(entry.getValue().relativeMae(), 3),
                        ReportTable.Cell.fixed(entry.getValue().mase(), 2),
                        ReportTable.Cell.percent(entry.getValue().coverage80()),
                        ReportTable.Cell.fixed(entry.getValue().bias(), 2)));
    }
}
