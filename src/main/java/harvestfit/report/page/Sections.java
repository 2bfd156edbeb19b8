package harvestfit.report.page;

import harvestfit.advice.Check;
import harvestfit.advice.Status;
import harvestfit.model.Diagram;
import harvestfit.report.chart.Chart;
import harvestfit.report.chart.LineStyle;
import harvestfit.result.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** The sections of one stock's report, in reading order. */
public final class Sections {
    private Sections() {}

    /** Beside a posterior, all of the least-squares fit is one folded section, so that a reader meets one MSY and one quota. */
    public static List<Section> of(Result result) {
        List<Section> ofFit = List.of(
                FitSection.of(result),
                YieldSection.of(result),
                GearSection.of(result),
                CollapseSection.of(result),
                DynamicsSection.of(result),
                exhibits(result),
                DiagnosticsSection.of(result),
                MethodSection.ofFit(result));
        List<Section> all = new ArrayList<>(List.of(QuotaSection.of(result), checks(result)));
        if (result.hasPosterior()) {
            Section fit = new Section("The least-squares fit").fold();
            if (result.leastSquares().fit() != null) {
                fit.say(
                                "This is one curve at its best fit, for a reviewer. The status, the MSY and the quota do not rest on it."
                                        + (result.judgement().atOddsWithStatus()
                                                ? " It lies outside what the status allows."
                                                : ""))
                        .show(checklist(
                                "fit-checks",
                                Objects.requireNonNullElse(result.leastSquares().fitChecks(), List.of())))
                        .list(warnings(result, true));
            }
            ofFit.forEach(fit::include);
            all.addAll(Stream.of(
                            StatusSection.of(result),
                            CheckSection.of(result),
                            StatusSection.priors(result),
                            ForecastSection.of(result),
                            ValidationSection.of(result),
                            StrategySection.of(result),
                            fit)
                    .map(Section::fold)
                    .toList());
        } else {
            all.add(ForecastSection.of(result));
            Stream.concat(Stream.of(ValidationSection.of(result), StrategySection.of(result)), ofFit.stream())
                    .map(Section::fold)
                    .forEach(all::add);
        }
        all.add(MethodSection.of(result).fold());
        return all;
    }

    static ReportTable checklist(String name, List<Check> checks) {
        return ReportTable.of(name, "Checklist", List.of("Check", "Result", "Finding"), checks, check -> {
            String status = check.status().name().toLowerCase(Locale.ROOT);
            return List.of(
                    ReportTable.Cell.name(check.name()),
                    new ReportTable.Cell(status, null, status, null),
                    ReportTable.Cell.text(check.finding()));
        });
    }

    private static Section checks(Result result) {
        Status status = result.advice().status();
        boolean ofFit = status != null
                && status.checks() == null
                && result.leastSquares().fit() != null;
        Section section = new Section("Checks and warnings")
                .say(
                        ofFit
                                ? "The checks and the folded sections below are of one least-squares fit: "
                                        + result.about().model().title() + "."
                                : "")
                .show(checklist("checklist", result.checklist()))
                .list(warnings(result, false));
        // A herd has no such fit, so the doubts about its forecast stand here.
        return result.hasPosterior() && result.leastSquares().fit() != null
                ? section
                : section.list(warnings(result, true));
    }

    private static List<String> warnings(Result result, boolean leastSquares) {
        return result.warnings().stream()
                .filter(warning -> warning.leastSquares() == leastSquares)
                .map(warning -> warning.message() + " [" + warning.code() + "]")
                .toList();
    }

    private static Section exhibits(Result result) {
        Section section = new Section("Life history");
        for (Diagram exhibit : result.leastSquares().exhibits()) {
            Chart chart = new Chart(exhibit.xLabel(), exhibit.yLabel()).fromZero(exhibit.logarithmic());
            for (int i = 0; i < exhibit.traces().size(); i++) {
                Diagram.Trace trace = exhibit.traces().get(i);
                chart.line(trace.name(), LineStyle.nth(i), trace.x(), trace.y());
            }
            section.show(chart.figure(exhibit.title(), exhibit.reading()));
        }
        return section;
    }
}
