package harvestfit.report.page;

import harvestfit.report.chart.Figure;
import harvestfit.report.chart.LineStyle;
import harvestfit.report.text.Words;
import harvestfit.result.FitSummary;
import harvestfit.result.Result;
import harvestfit.result.Warning;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What a reviewer needs to judge the fit. */
final class DiagnosticsSection {
    private DiagnosticsSection() {}

    static Section of(Result result) {
        Section section = new Section("Residuals of the least-squares fit");
        FitSummary fit = result.leastSquares().fit();
        if (fit == null || !fit.estimatesAnything()) {
            return section;
        }
        Words words = Words.of(result);
        double[] time = Words.each(fit.series(), FitSummary.Season::time);
        double[] residuals = Words.each(fit.series(), FitSummary.Season::residual);
        String axis = "Residual (standard deviations)";
        FitSummary.ResidualChecks tests = fit.residuals();
        section.show(words.overTime(axis)
                .including(time[0], -2)
                .including(time[0], 2)
                .level("No error", LineStyle.GREY, 0)
                .points("Residual", LineStyle.BLUE, time, residuals)
                .figure(
                        "Residuals through time",
                        "Long runs on one side of 0 indicate autocorrelation, as does a p-value below 0.05 (runs test "
                                + p(tests.runs())
                                + ", Ljung-Box test " + p(tests.ljungBox())
                                + "). If the errors are normal, about one point in twenty lies outside -2 to 2 (normality test "
                                + p(tests.normality()) + ")."));
        Optional.ofNullable(fit.retrospective())
                .filter(refits -> !refits.peels().isEmpty()
                        && result.warns(Warning.Code.RETROSPECTIVE_PATTERN)
                        && !result.hasPosterior())
                .ifPresent(refits -> section.show(retrospective(fit, refits, time, words)));
        return section.show(priors(fit)).show(correlations(fit.correlations()).fold());
    }

    private static String p(double value) {
        if (Double.isNaN(value)) {
            return "not possible";
        }
        return value < 0.001 ? "p < 0.001" : String.format(Locale.ROOT, "p = %.3f", value);
    }

    private static Figure retrospective(FitSummary fit, FitSummary.Retrospective refits, double[] time, Words words) {
        boolean recruits = words.isOfRecruits();
        return CheckSection.peels(
                words.overTime(recruits ? words.targetAxis() : words.stockAxis("stock")),
                time,
                Words.each(fit.series(), recruits ? FitSummary.Season::fitted : FitSummary.Season::stock),
                refits.peels(),
                refits.mohnsRho());
    }

    private static ReportTable priors(FitSummary fit) {
        return ReportTable.of(
                "priors",
                "Normal priors beside the estimates",
                List.of("Quantity", "Prior mean", "Prior sd", "Estimate", "Standard error"),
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
                "Correlations between the estimates",
                Stream.concat(Stream.of("Parameter"), names.stream()).toList(),
                names,
                name -> Stream.concat(
                                Stream.of(ReportTable.Cell.name(name)),
                                Arrays.stream(correlations.values()[names.indexOf(name)])
                                        .mapToObj(value -> ReportTable.Cell.fixed(value, 2)))
                        .toList());
    }
}
