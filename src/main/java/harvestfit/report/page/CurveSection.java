package harvestfit.report.page;

import harvestfit.model.Diagram;
import harvestfit.report.chart.Chart;
import harvestfit.report.chart.Figure;
import harvestfit.report.chart.LineStyle;
import harvestfit.report.text.Words;
import harvestfit.result.BroodTable;
import harvestfit.result.Comparison;
import harvestfit.result.FitSummary;
import harvestfit.result.RecruitCurves;
import harvestfit.result.Result;
import harvestfit.text.Text;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Stock-recruit curves side by side, as a paper would show them. */
final class CurveSection {
    /** More lines than these cannot be told apart by their dashes. */
    private static final int SHOWN = 3;

    private CurveSection() {}

    static Section of(Result result) {
        Section section = new Section("");
        RecruitCurves curves = result.leastSquares().recruitCurves();
        if (curves == null) {
            return section;
        }
        List<Comparison> ranked = Stream.ofNullable(result.leastSquares().comparisons())
                .flatMap(List::stream)
                .filter(one -> !one.lacksPart())
                .sorted(Comparator.comparingDouble(Comparison::aicc))
                .toList();
        // The user's own formulas are drawn before any built-in curve.
        List<Diagram.Trace> others = ranked.stream()
                .sorted(Comparator.comparing(one -> one.formulas() == null))
                .flatMap(one ->
                        curves.others().stream().filter(trace -> trace.name().equals(one.form())))
                .limit(SHOWN - 1L)
                .toList();

        return section.show(chart(
                        curves, others, Words.of(result), result.leastSquares().yieldCurve() != null))
                .show(parameters(ranked))
                .keep(values(curves));
    }

    /** The brood table, where one was built. */
    static Section broods(Result result) {
        Section section = new Section("");
        Optional.ofNullable(result.particulars().broods())
                .ifPresent(broods -> section.show(broods(broods).fold()));
        return section;
    }

    private static Figure chart(RecruitCurves curves, List<Diagram.Trace> others, Words words, boolean oneUnit) {
        Diagram.Trace chosen = curves.chosen();
        double most = Words.largest(chosen.x());

        Chart chart = new Chart(
                        words.stockAxis(Text.of("report.label.spawners")),
                        oneUnit ? words.stockAxis(Text.of("report.label.recruits")) : words.targetAxis())
                .fromZero(false)
                .acrossRange(0, most)
                .band(
                        Text.of("report.label.interval-95"),
                        LineStyle.BLUE,
                        0.16,
                        chosen.x(),
                        curves.lower(),
                        curves.upper());
        if (oneUnit) {
            chart.guide(
                    Text.of("report.curve.replacement"), LineStyle.GREY, new double[] {0, most}, new double[] {0, most
                    });
        }
        String name = Text.name(chosen.name());
        chart.line(
                others.isEmpty() ? name : Text.of("report.curve.chosen", name), LineStyle.BLUE, chosen.x(), chosen.y());
        IntStream.range(0, others.size())
                .forEach(i -> chart.curve(
                        Text.name(others.get(i).name()),
                        LineStyle.nth(i + 1),
                        others.get(i).x(),
                        others.get(i).y()));
        return chart.rings(
                        Text.of("report.label.observed"),
                        LineStyle.BLACK,
                        3,
                        curves.points().x(),
                        curves.points().y())
                .figure(
                        Text.of("report.curve.title"),
                        Text.of(oneUnit ? "report.curve.reading" : "report.curve.reading-in-two-units"));
    }

    private static ReportTable parameters(List<Comparison> ranked) {
        return ReportTable.of(
                "curve-parameters",
                Text.of("report.curve.parameters"),
                ReportTable.titles(
                        "report.curve.curve",
                        "report.label.parameter",
                        "report.label.estimate",
                        "report.label.from-95",
                        "report.label.to-95"),
                ranked.stream()
                        .flatMap(one -> Stream.ofNullable(one.estimates())
                                .flatMap(all -> all.entrySet().stream())
                                .map(entry -> Map.entry(one.form(), entry)))
                        .toList(),
                row -> {
                    FitSummary.Estimate one = row.getValue().getValue();
                    return List.of(
                            ReportTable.Cell.name(Text.name(row.getKey())),
                            ReportTable.Cell.text(row.getValue().getKey()),
                            ReportTable.Cell.number(one.estimate()),
                            ReportTable.Cell.end(one.lower(), !one.fixed()),
                            ReportTable.Cell.end(one.upper(), !one.fixed()));
                });
    }

    private static ReportTable values(RecruitCurves curves) {
        List<Diagram.Trace> all = Stream.concat(Stream.of(curves.chosen()), curves.others().stream())
                .toList();
        return ReportTable.of(
                "curves",
                Text.of("report.curve.values"),
                Stream.concat(
                                Stream.of(
                                        Text.of("report.label.spawners"),
                                        Text.of("report.curve.chosen-from"),
                                        Text.of("report.curve.chosen-to")),
                                all.stream().map(trace -> Text.name(trace.name())))
                        .toList(),
                IntStream.range(0, curves.chosen().x().length).boxed().toList(),
                i -> DoubleStream.concat(
                                DoubleStream.of(curves.chosen().x()[i], curves.lower()[i], curves.upper()[i]),
                                all.stream().mapToDouble(trace -> trace.y()[i]))
                        .mapToObj(ReportTable.Cell::number)
                        .toList());
    }

    private static ReportTable broods(BroodTable table) {
        return ReportTable.of(
                "broods",
                Text.of("report.broods.caption"),
                Stream.of(
                                ReportTable.titles("report.broods.year", "report.label.spawners"),
                                table.ages().stream().map(Text::column).toList(),
                                List.of(Text.of("report.label.recruits")))
                        .flatMap(List::stream)
                        .toList(),
                table.rows(),
                one -> Stream.concat(
                                Stream.of(ReportTable.Cell.whole(one.time())),
                                Stream.of(
                                                DoubleStream.of(one.spawners()),
                                                Arrays.stream(one.returns()),
                                                DoubleStream.of(one.recruits()))
                                        .flatMapToDouble(Function.identity())
                                        .mapToObj(ReportTable.Cell::number))
                        .toList());
    }
}
