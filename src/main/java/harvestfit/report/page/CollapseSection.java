package harvestfit.report.page;

import harvestfit.management.Collapse;
import harvestfit.report.chart.Chart;
import harvestfit.report.chart.LineStyle;
import harvestfit.report.text.LongRun;
import harvestfit.report.text.Words;
import harvestfit.result.Result;
import harvestfit.text.Names;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Quota rules played out for a stock that has a collapse threshold. */
final class CollapseSection {
    private CollapseSection() {}

    static Section of(Result result) {
        Section section = new Section(Text.of("collapse.heading"));
        Collapse collapse = result.leastSquares().collapse();
        if (collapse == null) {
            return section;
        }
        Words words = Words.of(result);
        section.say(Words.sentences(
                        Text.of("collapse.below", words.stock(collapse.threshold())),
                        LongRun.edge(collapse, result.advice().quota() == null || !result.hasData())))
                .show(table(collapse))
                .say(Text.of(
                        "collapse.design",
                        collapse.seasons(),
                        NumberText.number(collapse.lowestStart()),
                        NumberText.number(collapse.highestStart())));
        for (Collapse.Scenario scenario : collapse.scenarios()) {
            double[] time = IntStream.rangeClosed(1, scenario.stock().length)
                    .asDoubleStream()
                    .toArray();
            OptionalInt fall = IntStream.range(0, time.length)
                    .filter(t -> scenario.stock()[t] < collapse.threshold())
                    .findFirst();
            String start = NumberText.number(scenario.stock()[0]);
            section.show(new Chart(Text.of("collapse.axis.season"), words.stockAxis(Text.of("collapse.axis.amount")))
                    .overYears()
                    .fromZero(false)
                    .line(Text.of("collapse.line.stock"), LineStyle.BLUE, time, scenario.stock())
                    .line(Text.of("collapse.line.catch"), LineStyle.ORANGE, time, scenario.taken())
                    .level(Text.of("collapse.threshold"), LineStyle.GREY, collapse.threshold())
                    .figure(
                            Names.capital(Text.name(scenario.name())),
                            fall.isPresent()
                                    ? Text.of("collapse.example-falls", start, fall.getAsInt() + 1)
                                    : Text.of("collapse.example-lasts", start, time.length)));
        }
        return section;
    }

    static ReportTable table(Collapse collapse) {
        return ReportTable.of(
                "collapse",
                Text.of("collapse.table"),
                ReportTable.titles(
                        "collapse.column.name",
                        "collapse.column.rule",
                        "collapse.column.collapsed",
                        "collapse.column.median-seasons",
                        "collapse.column.recovered"),
                collapse.scenarios(),
                one -> List.of(
                        ReportTable.Cell.name(Text.name(one.name())),
                        ReportTable.Cell.text(one.rule()),
                        ReportTable.Cell.percent(one.collapsed()),
                        ReportTable.Cell.number(one.medianSeasons()),
                        ReportTable.Cell.percent(one.recovered())));
    }
}
