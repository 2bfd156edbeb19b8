package harvestfit.report.page;

import harvestfit.report.chart.Figure;
import harvestfit.report.chart.LineStyle;
import harvestfit.report.text.Words;
import harvestfit.result.FitSummary;
import harvestfit.result.Result;
import harvestfit.result.Warning;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a reviewer needs to judge the fit. */
final class DiagnosticsSection {
    private DiagnosticsSection() {}

    static Section of(Result result) {
        Section section = new Section(Text.of("report.heading.least-squares-residuals"));
        FitSummary fit = result.leastSquares().fit();
        if (fit == null || !fit.estimatesAnything()) {
            return section;
        }
        Words words = Words.of(result);
        double[] time = Words.each(fit.series(), FitSummary.Season::time);
        double[] residuals = Words.each(fit.series(), FitSummary.Season::residual);
        String axis = Text.of("report.residuals.axis");
        FitSummary.ResidualChecks tests = fit.residuals();
        section.show(words.overTime(axis)
                .including(time[0], -2)
                .including(time[0], 2)
                .level(Text.of("report.label.no-error"), LineStyle.GREY, 0)
                .points(Text.of("report.label.residual"), LineStyle.BLUE, time, residuals)
                .figure(
                        Text.of("report.residuals.title"),
                        Text.of(
                                "report.residuals.reading",
                                p(tests.runs()),
                                p(tests.ljungBox()),
                                p(tests.normality()))));
        Optional.ofNullable(fit.retrospective())
                .filter(refits -> !refits.peels().isEmpty()
                        && result.warns(Warning.Code.RETROSPECTIVE_PATTERN)
                        && !result.hasPosterior())
                .ifPresent(refits -> section.show(retrospective(fit, refits, time, words)));
        return section.show(priors(fit)).show(correlations(fit.correlations()).fold());
    }

    private static String p(double value) {
        if (Double.isNaN(value)) {
            return Text.of("report.residuals.no-test");
        }
        return value < 0.001 ? "p < " + NumberText.fixed(0.001, 3) : "p = " + NumberText.fixed(value, 3);
    }

    private static Figure retrospective(FitSummary fit, FitSummary.Retrospective refits, double[] time, Words words) {
        boolean recruits = words.isOfRecruits();
        return CheckSection.peels(
                words.overTime(recruits ? words.targetAxis() : words.stockAxis(words.say("report.axis.stock"))),
                time,
                Words.each(fit.series(), recruits ? FitSummary.Season::fitted : FitSummary.Season::stock),
                refits.peels(),
                refits.mohnsRho());
    }

    private static ReportTable priors(FitSummary fit) {
        return ReportTable.of(
                "priors",
                Text.of("report.priors.caption"),
                ReportTable.titles(
                        "report.label.quantity",
                        "report.priors.mean",
                        "report.priors.sd",
                        "report.label.estimate",
                        "report.label.standard-error"),
                fit.priors(),
                one -> List.of(
                        ReportTable.Cell.text(one.quantity()),
                        ReportTable.Cell.number(one.mean()),
                        ReportTable.Cell.number(one.sd()),
                        ReportTable.Cell.number(one.estimate()),
                        ReportTable.Cell.number(one.se())));
    }

    private static ReportTable correlations(FitSummary.Correlations correlations) {
        List<String> names = correlations.names();
        return ReportTable.of(
                "correlations",
                Text.of("report.correlations.caption"),
                Stream.concat(Stream.of(Text.of("report.label.parameter")), names.stream())
                        .toList(),
                names,
                name -> Stream.concat(
                                Stream.of(ReportTable.Cell.name(name)),
                                Arrays.stream(correlations.values()[names.indexOf(name)])
                                        .mapToObj(value -> ReportTable.Cell.fixed(value, 2)))
                        .toList());
    }
}
