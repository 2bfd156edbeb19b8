package harvestfit.report.page;

import harvestfit.data.NumberText;
import harvestfit.forecast.Method;
import harvestfit.forecast.Validation;
import harvestfit.report.chart.Chart;
import harvestfit.report.chart.Figure;
import harvestfit.report.chart.LineStyle;
import harvestfit.report.text.Words;
import harvestfit.result.Result;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** How each method did on seasons that it had not seen. */
final class ValidationSection {
    private ValidationSection() {}

    static Section of(Result result) {
        Section section = new Section("Unseen seasons");
        Validation validation = result.forecasts().validation();
        if (validation == null) {
            return section;
        }
        section.say(design(validation, result)).show(holdout(validation, Words.of(result)));
        if (validation.horizon() > 1) {
            section.show(byHorizon(validation));
        }
        return section.show(scores(validation))
                .say(
                        "Errors are mean absolute differences of logarithms: 0.1 is about 10%. MASE divides them by the usual change from one"
                                + " season to the next. An honest 80% range covers about 80%.");
    }

    static String design(Validation validation, Result result) {
        Words words = Words.of(result);
        int unreturned = result.forecasts().trackRecord() == null
                ? 0
                : result.forecasts().trackRecord().broodsLeftOut();
        return (validation.origins() == 1
                        ? "The last " + NumberText.count(validation.horizon(), "season") + " were hidden and forecast"
                        : "From each of " + validation.origins() + " past seasons the next " + validation.horizon()
                                + " were forecast")
                + ", with everything learnt afresh from the seasons before. Only later values of the "
                + words.labels().target()
                + " were hidden: covariates, effort and other drivers were known, which a real forecast may lack."
                + (result.forecasts().trackRecord() == null
                        ? ""
                        : " The track record in the summary knows only what today's forecast does.")
                + (unreturned > 0
                        ? " The " + NumberText.count(unreturned, "brood")
                                + " before each origin had not returned by then, and were not learnt from."
                        : "");
    }

    private static Figure holdout(Validation validation, Words words) {
        List<Validation.HeldOut> seasons = validation.holdout();
        double[] time = Words.each(seasons, Validation.HeldOut::time);
        double[] median = Words.each(seasons, Validation.HeldOut::median);
        double[] upper = Words.each(seasons, Validation.HeldOut::upper);
        // A single season is widened, so that its band and lines have some length.
        boolean single = time.length == 1;
        double[] x = single ? new double[] {time[0] - 0.4, time[0] + 0.4} : time;
        UnaryOperator<double[]> wide = values -> single ? new double[] {values[0], values[0]} : values;
        Chart chart = words.overTime(words.targetAxis())
                .fromZero(false)
                .including(time[0], Math.min(Words.largest(upper), 2 * Words.largest(median)))
                .band(
                        "95% range",
                        LineStyle.BLUE,
                        0.16,
                        x,
                        wide.apply(Words.each(seasons, Validation.HeldOut::lower)),
                        wide.apply(upper))
                .line(Words.method(Method.COMBINED), LineStyle.BLUE, x, wide.apply(median));
        int style = 1;
        for (String method : seasons.get(0).methods().keySet()) {
            chart.guide(
                    Words.method(method),
                    LineStyle.nth(style++),
                    x,
                    wide.apply(Words.each(seasons, season -> season.methods().getOrDefault(method, Double.NaN))));
        }
        long seen = seasons.stream().filter(season -> season.observed() > 0).count();
        long inside = seasons.stream()
                .filter(season -> season.observed() > 0
                        && season.observed() >= season.lower()
                        && season.observed() <= season.upper())
                .count();
        return chart.marked(
                        "Observed",
                        LineStyle.BLACK,
                        4,
                        time,
                        Words.each(seasons, Validation.HeldOut::observed),
                        i -> "Observed")
                .figure(
                        "The last " + NumberText.count(seasons.size(), "season") + ", forecast unseen",
                        inside + " of " + seen + " fell inside the forecast's 95% range.");
    }

    private static Figure byHorizon(Validation validation) {
        Chart chart = new Chart("Seasons ahead", "Mean error in the logarithm")
                .overYears()
                .fromZero(false);
        double[] ahead =
                IntStream.rangeClosed(1, validation.horizon()).asDoubleStream().toArray();
        int style = 0;
        for (Map.Entry<String, Validation.Score> entry : validation.methods().entrySet()) {
            chart.line(
                    Words.method(entry.getKey()),
                    LineStyle.nth(style++),
                    ahead,
                    entry.getValue().maeByHorizon());
        }
        String best = Collections.min(
                validation.methods().keySet(),
                Comparator.comparingDouble(name -> validation.score(name).mae()));
        return chart.figure(
                "Error by seasons ahead",
                "Lower is better; over all distances the " + Words.method(best).toLowerCase(Locale.ROOT)
                        + " did best.");
    }

    static ReportTable scores(Validation validation) {
        return ReportTable.of(
                "validation",
                "Errors on unseen seasons",
                List.of("Method", "Mean error", "Against last value", "MASE", "Inside 80% range"),
                validation.methods().entrySet(),
                entry -> List.of(
                        ReportTable.Cell.name(Words.method(entry.getKey())),
                        ReportTable.Cell.fixed(entry.getValue().mae(), 3),
                        ReportTable.Cell.fixed(entry.getValue().relativeMae(), 3),
                        ReportTable.Cell.fixed(entry.getValue().mase(), 2),
                        ReportTable.Cell.percent(entry.getValue().coverage80())));
    }
}
