package harvestfit.report.page;

import harvestfit.advice.ModelChecks;
import harvestfit.advice.Status;
import harvestfit.model.Diagram;
import harvestfit.report.chart.Chart;
import harvestfit.report.chart.Figure;
import harvestfit.report.chart.LineStyle;
import harvestfit.report.text.Words;
import harvestfit.result.Result;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The charts behind the checks of the model that sets the quota. */
final class CheckSection {
    private static final int SHOWN = 25;

    private CheckSection() {}

    static Section of(Result result) {
        Section section = new Section("Of the model behind the advice");
        Status status = result.advice().status();
        if (status == null || status.checks() == null || status.history() == null) {
            return section;
        }
        Words words = Words.of(result);
        ModelChecks checks = status.checks();
        for (Diagram.Trace errors : checks.residuals().errors()) {
            if (errors.x().length > 1) {
                section.show(
                        words.overTime("Error (standard deviations)")
                                .including(errors.x()[0], -2)
                                .including(errors.x()[0], 2)
                                .level("No error", LineStyle.GREY, 0)
                                .points("Error", LineStyle.BLUE, errors.x(), errors.y())
                                .figure(
                                        "One-step errors: " + errors.name(),
                                        "Each value against what the seasons before it predicted. Long runs on one side are a pattern."));
            }
        }
        ModelChecks.Retrospective refits = checks.retrospective();
        if (refits != null && !refits.peels().isEmpty()) {
            section.show(peels(
                    words.overTime(StatusSection.stockAxis(status)),
                    Words.each(status.history(), Status.Season::time),
                    Words.each(status.history(), season -> season.stockRatio().estimate()),
                    refits.peels(),
                    refits.rho()));
        }
        Stream.ofNullable(checks.hindcast())
                .flatMap(hindcast -> hindcast.predictions().stream())
                .collect(Collectors.groupingBy(ModelChecks.Predicted::name, LinkedHashMap::new, Collectors.toList()))
                .forEach((name, own) -> section.show(hindcast(words.overTime(name), name, own)));
        return section;
    }

    /** Refits without the last seasons, beside the fit to all. */
    static Figure peels(Chart chart, double[] time, double[] whole, List<double[]> peels, double rho) {
        int from = Math.max(0, time.length - SHOWN);
        for (int i = 0; i < peels.size(); i++) {
            double[] peel = peels.get(i);
            int start = Math.min(from, peel.length);
            chart.guide(
                    "Without last " + (i + 1),
                    LineStyle.nth(i + 1),
                    Arrays.copyOfRange(time, start, peel.length),
                    Arrays.copyOfRange(peel, start, peel.length));
        }
        return chart.fromZero(false)
                .line(
                        "All seasons",
                        LineStyle.BLUE,
                        Arrays.copyOfRange(time, from, time.length),
                        Arrays.copyOfRange(whole, from, time.length))
                .figure(
                        "Retrospective refits",
                        "Lines that keep ending on one side mean that new seasons keep revising the past (Mohn's rho "
                                + ReportTable.Cell.fixed(rho, 2).text() + ").");
    }

    private static Figure hindcast(Chart chart, String name, List<ModelChecks.Predicted> predictions) {
        double[] time = Words.each(predictions, ModelChecks.Predicted::time);
        return chart.fromZero(false)
                .including(time[0] - 1, 0)
                .including(time[time.length - 1] + 1, 0)
                .rings("Last value", LineStyle.GREY, 4, time, Words.each(predictions, ModelChecks.Predicted::lastValue))
                .rings("Model", LineStyle.BLUE, 6, time, Words.each(predictions, ModelChecks.Predicted::predicted))
                .points("Observed", LineStyle.BLACK, time, Words.each(predictions, ModelChecks.Predicted::observed))
                .figure(
                        "Hindcast: " + name,
                        "Each season is predicted by a fit that has not seen it. The model should lie nearer to it than the last value does.");
    }
}
