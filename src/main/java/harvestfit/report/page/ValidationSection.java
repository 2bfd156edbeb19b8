package harvestfit.report.page;

import harvestfit.forecast.Forecaster;
import harvestfit.forecast.Method;
import harvestfit.forecast.TrackRecord;
import harvestfit.forecast.Validation;
import harvestfit.report.text.JobText;
import harvestfit.report.text.UnseenText;
import harvestfit.report.text.Words;
import harvestfit.result.ForecastBasis;
import harvestfit.result.Result;
import harvestfit.text.Language;
import harvestfit.text.Text;
import java.util.List;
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
        return Words.sentences(
                validation.origins() == 1
                        ? Text.of("report.design.holdout", validation.horizon())
                        : Text.of("report.design.rolling", validation.origins(), validation.horizon()),
                Text.of(
                        "report.design.refitted",
                        JobText.of(result, Language.current()).quantity(validation.of())),
                text.blind().isEmpty() ? "" : Text.of("report.design.known", text.unknown()),
                unreturned > 0 ? Text.of("report.design.unreturned", unreturned) : "");
    }

    static ReportTable seasons(Validation validation, Result result) {
        Language language = Words.language(result, Language.current());
        UnseenText text = new UnseenText(result, language);
        List<Validation.Season> all = validation.scoredSeasons();
        Optional<List<Validation.Season>> blind = text.blind().map(TrackRecord::seasons);
        return ReportTable.of(
                "unseen",
                Text.of("report.unseen.caption"),
                List.of(
                        Text.of("report.unseen.origin"),
                        Text.of("report.unseen.time"),
                        Text.of("report.label.observed"),
                        Text.of("report.label.forecast"),
                        Text.of("report.label.from-95"),
                        Text.of("report.label.to-95"),
                        Text.of("report.label.last-value"),
                        Text.of("report.unseen.rival"),
                        Text.of("report.unseen.blind", text.unknown())),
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
                Text.of("report.scores.caption"),
                List.of(
                        Text.of("report.label.method"),
                        Text.of("report.scores.mean-error"),
                        Text.of("report.scores.relative"),
                        "MASE",
                        Text.of("report.scores.coverage"),
                        Text.of("report.scores.bias")),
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
