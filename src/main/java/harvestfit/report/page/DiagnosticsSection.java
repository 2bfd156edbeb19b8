package harvestfit.report.page;

import harvestfit.report.chart.Chart;
import harvestfit.report.chart.Figure;
import harvestfit.report.chart.Ink;
import harvestfit.report.text.Words;
import harvestfit.result.FitSummary;
import harvestfit.result.Result;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What a reviewer needs to judge the fit. */
final class DiagnosticsSection {
    private DiagnosticsSection() {}

    static Section of(Result result) {
        Section section = new Section("Diagnostics");
        FitSummary fit = result.fit();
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
                .level("No error", Ink.GREY, 0)
                .points("Residual", Ink.BLUE, time, residuals)
                .figure(
                        "Residuals through time",
                        "Long runs on one side mean that the model misses something (runs test " + p(tests.runs())
                                + ", Ljung-Box " + p(tests.ljungBox()) + ")."));
        section.show(new Chart("Fitted " + words.targetAxis().toLowerCase(Locale.ROOT), axis)
                .level("No error", Ink.GREY, 0)
                .marked(
                        "Residual",
                        Ink.BLUE,
                        2.6,
                        Words.each(fit.series(), FitSummary.Season::fitted),
                        residuals,
                        i -> String.valueOf(fit.series().get(i).time()))
                .figure(
                        "Residuals against the fit",
                        "The spread should be even, with about one point in twenty beyond 2 (normality test "
                                + p(tests.normality()) + ")."));
        Optional.ofNullable(fit.retrospective())
                .filter(refits -> !refits.peels().isEmpty())
                .ifPresent(refits -> section.show(retrospective(fit, refits, time, words)));
        return section.show(priors(fit)).show(correlations(fit.correlations()).fold());
    }

    private static String p(double value) {
        return Double.isNaN(value)
                ? "not possible"
                : value < 0.001 ? "p < 0.001" : String.format(Locale.ROOT, "p = %.3f", value);
    }

    private static Figure retrospective(FitSummary fit, FitSummary.Retrospective refits, double[] time, Words words) {
        boolean recruits = words.isOfRecruits();
        int from = Math.max(0, time.length - 25);
        Chart chart = words.overTime(recruits ? words.targetAxis() : words.stockAxis("stock"))
                .fromZero(false);
        List<double[]> peels = refits.peels();
        for (int i = 0; i < peels.size(); i++) {
            double[] peel = peels.get(i);
            chart.guide(
                    "Without last " + (i + 1),
                    Ink.nth(i + 1),
                    Arrays.copyOfRange(time, from, peel.length),
                    Arrays.copyOfRange(peel, from, peel.length));
        }
        return chart.line(
                        "All seasons",
                        Ink.BLUE,
                        Arrays.copyOfRange(time, from, time.length),
                        Arrays.copyOfRange(
                                Words.each(
                                        fit.series(), recruits ? FitSummary.Season::fitted : FitSummary.Season::stock),
                                from,
                                time.length))
                .figure(
                        "Retrospective refits",
                        "Lines that keep ending on one side mean that new seasons keep revising the past (Mohn's rho "
                                + Sheet.Cell.fixed(refits.mohnsRho(), 2).text() + ").");
    }

    private static Sheet priors(FitSummary fit) {
        return Sheet.of(
                "priors",
                "Normal priors beside the estimates",
                List.of("Quantity", "Prior mean", "Prior sd", "Estimate", "Standard error"),
                fit.priors(),
                one -> List.of(
                        Sheet.Cell.text(one.quantity()),
                        Sheet.Cell.number(one.mean()),
                        Sheet.Cell.number(one.sd()),
                        Sheet.Cell.number(one.estimate()),
                        Sheet.Cell.number(one.se())));
    }

    private static Sheet correlations(FitSummary.Correlations correlations) {
        List<String> names = correlations.names();
        return Sheet.of(
                "correlations",
                "Correlations between the estimates",
                Stream.concat(Stream.of("Parameter"), names.stream()).toList(),
                names,
                name -> Stream.concat(
                                Stream.of(Sheet.Cell.name(name)),
                                Arrays.stream(correlations.values()[names.indexOf(name)])
                                        .mapToObj(value -> Sheet.Cell.fixed(value, 2)))
                        .toList());
    }
}
