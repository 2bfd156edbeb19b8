package harvestfit.report.page;

import harvestfit.advice.Check;
import harvestfit.management.Performance;
import harvestfit.management.Strategies;
import harvestfit.management.StrategyBasis;
import harvestfit.model.Diagram;
import harvestfit.report.chart.Chart;
import harvestfit.report.chart.LineStyle;
import harvestfit.report.text.AdviceText;
import harvestfit.report.text.Cautions;
import harvestfit.report.text.EffectText;
import harvestfit.report.text.FormulaText;
import harvestfit.report.text.JobText;
import harvestfit.report.text.Narrowing;
import harvestfit.report.text.Summary;
import harvestfit.result.Result;
import harvestfit.result.Warning;
import harvestfit.text.Language;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The sections of one stock's report, in reading order: the three jobs, and then, folded, what a reviewer needs. */
public final class Sections {
    private Sections() {}

    public static List<Section> of(Result result) {
        JobText jobs = JobText.of(result, Language.current());
        Section fit = result.hasData()
                ? new Section(Text.of("report.heading.fit")).withId("the-fit")
                : new Section(Text.of("report.heading.model")).withId("the-model");
        jobs.fit().ifPresent(fit::say);
        FormulaText.comparison(result).ifPresent(fit::say);
        EffectText.finding(result).ifPresent(fit::say);
        Section unseen = new Section(Text.of("report.heading.unseen")).withId("the-check-on-unseen-seasons");
        jobs.unseen().ifPresent(unseen::say);
        if (!result.leadsWithPosterior()) {
            fit.include(FitSection.of(result));
        }
        return List.of(
                fit.include(PosteriorSection.of(result))
                        .include(CurveSection.broods(result))
                        .include(exhibits(result)),
                unseen.include(ValidationSection.of(result))
                        .list(warnings(result, warning -> warning.is(Warning.Code.NO_SKILL)))
                        .include(ForecastSection.of(result)),
                advice(result),
                OtherEstimates.of(result).withId("other-estimates").fold(),
                strategies(result).withId("harvest-strategies"),
                dynamics(result).withId("dynamics"),
                new Section(Text.of("report.heading.residuals"))
                        .withId("residuals-and-refits")
                        .include(CheckSection.of(result))
                        .include(shownIf(!result.leadsWithPosterior(), DiagnosticsSection.of(result)))
                        .fold(),
                MethodSection.of(result).withId("data-and-method").fold());
    }

    /** A section that is not shown still has its tables written as files. */
    private static Section shownIf(boolean shown, Section section) {
        return shown ? section : new Section(section.heading()).keep(section);
    }

    /** Rules for the long run are a question of Frisman's model. A fishery or a salmon run shows them only where the user has set some. */
    private static Section strategies(Result result) {
        StrategyBasis basis = result.rules().advice();
        Map<String, Performance> rules = result.rules().strategies();
        // A stored result of the command 'strategies' has no table of data, and little else to show.
        boolean asked = basis != null
                && rules != null
                && (result.about().input().table().isEmpty()
                        || Double.isFinite(basis.riskCeiling())
                        || !Strategies.NAMES.containsAll(rules.keySet()));
        return shownIf(asked || !result.hasPosterior() || result.about().kind().game(), StrategySection.of(result))
                .fold();
    }

    private static Section advice(Result result) {
        Section section = result.hasData() && !result.allowsNoQuota()
                ? new Section(Text.of("report.heading.yield-and-advice")).withId("the-yield-and-the-advice")
                : new Section(Text.of("report.heading.yield")).withId("the-yield");
        if (result.allowsNoQuota()) {
            Summary.yieldOf(result).ifPresent(section::say);
            section.say(Summary.noQuota(result));
        }
        Optional<AdviceText> text = AdviceText.of(result, Language.current());
        text.filter(advice -> result.hasData()).flatMap(AdviceText::sustainable).ifPresent(section::say);
        section.include(result.hasPosterior() ? StatusSection.yieldCurve(result) : YieldSection.of(result))
                .include(GearSection.of(result))
                .include(CollapseSection.of(result));
        text.ifPresent(advice -> section.include(shownIf(
                result.hasData(),
                new Section("")
                        .include(StatusSection.standing(advice))
                        .include(QuotaSection.of(advice))
                        .include(ReviewSection.of(advice)))));
        Section checks = new Section(Text.of("report.heading.checks"));
        text.filter(advice -> result.hasData()).ifPresent(advice -> {
            advice.closing().forEach(checks::say);
            checks.say(Narrowing.of(result, advice.status()));
        });
        Cautions cautions = Cautions.of(result);
        return section.include(checks.include(
                        shownIf(result.hasData(), new Section("").show(checklist("checklist", result.checklist()))))
                .say(result.hasPosterior() ? Text.of("checklist-of-posterior") : "")
                .list(messages(Stream.concat(
                                cautions.pressing().stream(),
                                cautions.minor().stream().filter(warning -> !OtherEstimates.applies(result)))
                        .filter(warning -> !warning.is(Warning.Code.NO_SKILL)))));
    }

    /** The papers' models are about their dynamics. For any other they are shown only where the user asks. */
    private static Section dynamics(Result result) {
        Section section = DynamicsSection.of(result);
        return result.hasData()
                ? shownIf(!result.hasPosterior() || result.about().run().dynamicsAsked(), section)
                        .fold()
                : section;
    }

    static ReportTable checklist(String name, List<Check> checks) {
        return ReportTable.of(
                name,
                Text.of("report.checklist.caption"),
                ReportTable.titles("report.checklist.check", "report.checklist.result", "report.checklist.finding"),
                checks,
                check -> List.of(
                        ReportTable.Cell.name(Text.name(check.name())),
                        check.untested()
                                ? ReportTable.Cell.text(Text.of("report.check.untested"))
                                : new ReportTable.Cell(
                                        Text.of("report.check", check.status()),
                                        null,
                                        Names.label(check.status()),
                                        null),
                        ReportTable.Cell.text(check.finding())));
    }

    static List<String> warnings(Result result, Predicate<Warning> which) {
        return messages(result.warnings().stream().filter(which));
    }

    private static List<String> messages(Stream<Warning> warnings) {
        return warnings.map(warning -> warning.message() + " [" + warning.code() + "]")
                .toList();
    }

    private static Section exhibits(Result result) {
        Section section = new Section(Text.of("report.heading.life-history"));
        for (Diagram exhibit : result.leastSquares().exhibits()) {
            Chart chart = new Chart(exhibit.xLabel(), exhibit.yLabel()).fromZero(exhibit.logarithmic());
            for (int i = 0; i < exhibit.traces().size(); i++) {
                Diagram.Trace trace = exhibit.traces().get(i);
                chart.line(Text.name(trace.name()), LineStyle.nth(i), trace.x(), trace.y());
            }
            section.show(chart.figure(exhibit.title(), exhibit.reading()));
        }
        return section;
    }
}
