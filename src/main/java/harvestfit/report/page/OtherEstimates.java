package harvestfit.report.page;

import harvestfit.advice.Status;
import harvestfit.fit.Interval;
import harvestfit.management.ReferencePoints;
import harvestfit.management.Strategies;
import harvestfit.report.text.Words;
import harvestfit.result.FitSummary;
import harvestfit.result.Result;
import harvestfit.result.Warning;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Beside a posterior, every other MSY and escapement stands in this one table, with the doubts about them. */
final class OtherEstimates {
    private OtherEstimates() {}

    private record Row(String name, double msy, double lower, double upper, double breeders) {}

    static boolean applies(Result result) {
        return result.hasPosterior() && result.leastSquares().fit() != null;
    }

    static Section of(Result result) {
        Section section = new Section(Text.of("report.heading.other-estimates"));
        Status status = result.advice().status();
        FitSummary fit = result.leastSquares().fit();
        if (!applies(result) || status == null || fit == null) {
            return section;
        }
        Words words = Words.of(result);
        List<Row> rows = new ArrayList<>();
        ReferencePoints points = result.leastSquares().referencePoints();
        rows.add(row(
                Text.of("report.heading.posterior"),
                status.msy(),
                status.stock().biomassAtMsy()));
        rows.add(row(
                leastSquares(fit.measures().form()),
                points == null ? null : points.msy(),
                points == null ? null : points.stockAtMsy()));
        Stream.ofNullable(result.leastSquares().comparisons())
                .flatMap(List::stream)
                .skip(1)
                .filter(one -> !one.lacksPart())
                .forEach(one -> rows.add(
                        new Row(leastSquares(one.form()), one.msy(), Double.NaN, Double.NaN, one.stockAtMsy())));
        Optional.ofNullable(result.rules().strategies())
                .map(all -> all.get(Strategies.CONSTANT_ESCAPEMENT))
                .filter(one -> words.isOfRecruits())
                .ifPresent(one -> rows.add(new Row(
                        Text.of("report.other.escapement"), Double.NaN, Double.NaN, Double.NaN, one.setting())));
        section.say(Words.sentences(
                        Text.of("report.other.reading"),
                        result.judgement().atOddsWithStatus() ? Text.of("report.other.at-odds") : ""))
                .show(ReportTable.of(
                        "other-estimates",
                        Text.of("report.other.caption"),
                        List.of(
                                Text.of("report.label.method"),
                                words.takenAxis("MSY"),
                                Text.of("report.label.from-95"),
                                Text.of("report.label.to-95"),
                                words.stockAxis(Text.of("report.status.breeding-at-msy", words.breeding()))),
                        rows,
                        one -> List.of(
                                ReportTable.Cell.text(one.name),
                                ReportTable.Cell.number(one.msy),
                                ReportTable.Cell.number(one.lower),
                                ReportTable.Cell.end(one.upper, Double.isFinite(one.lower)),
                                ReportTable.Cell.number(one.breeders))));
        if (result.leadsWithPosterior()) {
            // The forecast draws on this fit, so its equation and its parameters stay on the page.
            section.include(new Section(Text.of("report.heading.least-squares"))
                            .include(MethodSection.ofFit(result).withoutFiles()))
                    .keep(FitSection.of(result));
        }
        List<String> warnings = Sections.warnings(
                result, warning -> warning.leastSquares() && warning.minor() && !warning.is(Warning.Code.NO_SKILL));
        return section.say(warnings.isEmpty() ? "" : Text.of("report.other.warnings"))
                .list(warnings)
                .keep(Sections.checklist(
                        "fit-checks",
                        Objects.requireNonNullElse(result.leastSquares().fitChecks(), List.of())))
                .keep(YieldSection.of(result));
    }

    private static String leastSquares(String form) {
        return Text.of("report.other.least-squares", Text.name(form));
    }

    private static Row row(String name, @Nullable Interval msy, @Nullable Interval breeders) {
        return new Row(
                name,
                Interval.estimateOf(msy),
                msy == null ? Double.NaN : msy.lower(),
                msy == null ? Double.NaN : msy.upper(),
                Interval.estimateOf(breeders));
    }
}
