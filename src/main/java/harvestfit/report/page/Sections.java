package harvestfit.report.page;

import harvestfit.advice.Check;
import harvestfit.data.Names;
import harvestfit.model.Diagram;
import harvestfit.report.chart.Chart;
import harvestfit.report.chart.LineStyle;
import harvestfit.report.text.AdviceText;
import harvestfit.report.text.JobText;
import harvestfit.report.text.Narrowing;
import harvestfit.result.Result;
import harvestfit.result.Warning;
import harvestfit.text.Language;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The sections of one stock's report, in reading order: the three jobs, and then, folded, what a reviewer needs. */
public final class Sections {
    private Sections() {}

    public static List<Section> of(Result result) {
        JobText jobs = JobText.of(result, Language.ENGLISH);
        Section fit = new Section(result.about().file().isEmpty() ? "The model" : "The fit");
        jobs.fit().ifPresent(fit::say);
        Section unseen = new Section("The check on unseen seasons");
        jobs.unseen().ifPresent(unseen::say);
        return List.of(
                fit.include(FitSection.of(result)).include(exhibits(result)),
                unseen.include(ValidationSection.of(result))
                        .list(warnings(result, warning -> warning.is(Warning.Code.NO_SKILL)))
                        .include(ForecastSection.of(result)),
                advice(result),
                OtherEstimates.of(result).fold(),
                StatusSection.of(result).fold(),
                StrategySection.of(result).fold(),
                dynamics(result).fold(),
                new Section("Residuals and refits")
                        .include(CheckSection.of(result))
                        .include(DiagnosticsSection.of(result))
                        .fold(),
                StatusSection.priors(result).fold(),
                MethodSection.of(result).fold());
    }

    private static Section advice(Result result) {
        Section section = new Section("The yield and the advice");
        Optional<AdviceText> text = AdviceText.of(result, Language.ENGLISH);
        text.flatMap(AdviceText::sustainable).ifPresent(section::say);
        section.include(result.hasPosterior() ? StatusSection.yieldCurve(result) : YieldSection.of(result))
                .include(GearSection.of(result))
                .include(CollapseSection.of(result));
        text.ifPresent(advice -> section.include(StatusSection.standing(advice))
                .include(QuotaSection.of(advice))
                .include(ReviewSection.of(advice)));
        Section checks = new Section("Checks and warnings");
        text.ifPresent(advice -> {
            advice.closing().forEach(checks::say);
            checks.say(Narrowing.of(result, advice.status()));
        });
        return section.include(checks.show(checklist("checklist", result.checklist()))
                .list(warnings(
                        result,
                        warning -> !warning.is(Warning.Code.NO_SKILL)
                                && !(warning.leastSquares() && OtherEstimates.applies(result)))));
    }

    /** The papers' models are about their dynamics. For any other they are shown only where the user asks. */
    private static Section dynamics(Result result) {
        Section section = DynamicsSection.of(result);
        return result.hasPosterior() && !result.about().dynamicsAsked()
                ? new Section(section.heading()).keep(section)
                : section;
    }

    static ReportTable checklist(String name, List<Check> checks) {
        return ReportTable.of(name, "Checklist", List.of("Check", "Result", "Finding"), checks, check -> {
            String status = Names.label(check.status());
            return List.of(
                    ReportTable.Cell.name(check.name()),
                    check.untested()
                            ? ReportTable.Cell.text("not tested")
                            : new ReportTable.Cell(status, null, status, null),
                    ReportTable.Cell.text(check.finding()));
        });
    }

    static List<String> warnings(Result result, Predicate<Warning> which) {
        return result.warnings().stream()
                .filter(which)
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
