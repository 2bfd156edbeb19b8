package harvestfit.report.page;

import harvestfit.advice.ModelChecks;
import harvestfit.advice.Status;
import harvestfit.model.Diagram;
import harvestfit.report.chart.Chart;
import harvestfit.report.chart.Figure;
import harvestfit.report.chart.LineStyle;
import harvestfit.report.text.Words;
import harvestfit.result.Result;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The charts behind the checks of the model that sets the quota. */
final class CheckSection {
    private static final int SHOWN = 25;

    private CheckSection() {}

    static Section of(Result result) {
        Section section = new Section(Text.of("report.heading.posterior-residuals"));
        Status status = result.advice().status();
        if (status == null
                || status.support().checks() == null
                || status.support().history() == null) {
            return section;
        }
        Words words = Words.of(result);
        ModelChecks checks = status.support().checks();
        List<Diagram.Trace> errors = checks.residuals().errors().stream()
                .filter(one -> one.x().length > 1)
                .toList();
        if (!errors.isEmpty()) {
            section.show(errors(errors, words));
        }
        ModelChecks.Retrospective refits = checks.retrospective();
        if (refits != null && !refits.peels().isEmpty()) {
            section.show(peels(
                    words.overTime(StatusSection.stockAxis(status, words)),
                    Words.each(status.support().history(), Status.Season::time),
                    Words.each(
                            status.support().history(),
                            season -> season.stockRatio().estimate()),
                    refits.peels(),
                    refits.rho()));
        }
        Optional.ofNullable(checks.hindcast())
                .ifPresent(hindcast -> section.showOnly(hindcast(hindcast.predictions())));
        return section;
    }

    private static Figure errors(List<Diagram.Trace> errors, Words words) {
        double first = errors.get(0).x()[0];
        Chart chart = words.overTime(Text.of("report.errors.axis"))
                .including(first, -2)
                .including(first, 2)
                .level(Text.of("report.label.no-error"), LineStyle.GREY, 0);
        for (int i = 0; i < errors.size(); i++) {
            Diagram.Trace one = errors.get(i);
            String name = Text.column(one.name());
            // The dashes of the lines tell the series apart where their colours cannot.
            chart.points(name, LineStyle.nth(i), one.x(), one.y()).guide(name, LineStyle.nth(i), one.x(), one.y());
        }
        return chart.figure(Text.of("report.errors.title"), Text.of("report.errors.reading"));
    }

    /** Refits without the last seasons, beside the fit to all. */
    static Figure peels(Chart chart, double[] time, double[] whole, List<double[]> peels, double rho) {
        int from = Math.max(0, time.length - SHOWN);
        for (int i = 0; i < peels.size(); i++) {
            double[] peel = peels.get(i);
            int start = Math.min(from, peel.length);
            chart.guide(
                    Text.of("report.refits.without-last", i + 1),
                    LineStyle.nth(i + 1),
                    Arrays.copyOfRange(time, start, peel.length),
                    Arrays.copyOfRange(peel, start, peel.length));
        }
        return chart.fromZero(false)
                .line(
                        Text.of("report.refits.all"),
                        LineStyle.BLUE,
                        Arrays.copyOfRange(time, from, time.length),
                        Arrays.copyOfRange(whole, from, time.length))
                .figure(Text.of("report.refits.title"), Text.of("report.refits.reading", NumberText.fixed(rho, 2)));
    }

    private static ReportTable hindcast(List<ModelChecks.Predicted> predictions) {
        return ReportTable.of(
                "hindcast",
                Text.of("report.hindcast.caption"),
                ReportTable.titles(
                        "report.hindcast.series",
                        "report.label.season",
                        "report.label.observed",
                        "report.hindcast.predicted",
                        "report.label.last-value"),
                predictions.stream()
                        .sorted(Comparator.comparing(ModelChecks.Predicted::name)
                                .thenComparingInt(ModelChecks.Predicted::time))
                        .toList(),
                one -> List.of(
                        ReportTable.Cell.text(Text.column(one.name())),
                        ReportTable.Cell.whole(one.time()),
                        ReportTable.Cell.number(one.observed()),
                        ReportTable.Cell.number(one.predicted()),
                        ReportTable.Cell.number(one.lastValue())));
    }
}
