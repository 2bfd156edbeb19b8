package harvestfit.report.page;

import harvestfit.model.Exhibit;
import harvestfit.report.chart.Chart;
import harvestfit.report.chart.Ink;
import harvestfit.result.Result;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The sections of one stock's report, in reading order. */
public final class Sections {
    private Sections() {}

    public static List<Section> of(Result result) {
        return Stream.of(
                        QuotaSection.of(result),
                        StatusSection.of(result),
                        checks(result),
                        ForecastSection.of(result),
                        ValidationSection.of(result),
                        FitSection.of(result),
                        YieldSection.of(result),
                        GearSection.of(result),
                        StrategySection.of(result),
                        CollapseSection.of(result),
                        DynamicsSection.of(result),
                        exhibits(result),
                        DiagnosticsSection.of(result),
                        StatusSection.priors(result),
                        MethodSection.of(result))
                .toList();
    }

    static Sheet checklist(Result result) {
        return Sheet.of("checklist", "Checklist", List.of("Check", "Result", "Finding"), result.checklist(), check -> {
            String status = check.status().name().toLowerCase(Locale.ROOT);
            return List.of(
                    Sheet.Cell.name(check.name()),
                    new Sheet.Cell(status, null, status, null),
                    Sheet.Cell.text(check.finding()));
        });
    }

    private static Section checks(Result result) {
        return new Section("Checks and warnings")
                .say(
                        result.quota() == null || result.checklist().isEmpty()
                                ? ""
                                : "These checks are of the forecast, and of the one least-squares fit behind the later sections."
                                        + (result.evidence() == null
                                                ? ""
                                                : " The status and the quota do not rest on that fit."))
                .show(checklist(result))
                .list(result.warnings().stream()
                        .map(warning -> warning.message() + " [" + warning.code() + "]")
                        .toList());
    }

    private static Section exhibits(Result result) {
        Section section = new Section("Life history");
        for (Exhibit exhibit : result.exhibits()) {
            Chart chart = new Chart(exhibit.xLabel(), exhibit.yLabel()).fromZero(exhibit.logarithmic());
            for (int i = 0; i < exhibit.traces().size(); i++) {
                Exhibit.Trace trace = exhibit.traces().get(i);
                chart.line(trace.name(), Ink.nth(i), trace.x(), trace.y());
            }
            section.show(chart.figure(exhibit.title(), exhibit.reading()));
        }
        return section;
    }
}
