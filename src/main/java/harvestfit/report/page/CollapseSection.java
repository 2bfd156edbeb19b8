package harvestfit.report.page;

import harvestfit.management.Collapse;
import harvestfit.report.chart.Chart;
import harvestfit.report.chart.LineStyle;
import harvestfit.report.text.LongRun;
import harvestfit.report.text.Words;
import harvestfit.result.Result;
import harvestfit.text.NumberText;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Quota rules played out for a stock that has a collapse threshold. */
final class CollapseSection {
    private CollapseSection() {}

    static Section of(Result result) {
        Section section = new Section("Collapse scenarios");
        Collapse collapse = result.leastSquares().collapse();
        if (collapse == null) {
            return section;
        }
        Words words = Words.of(result);
        section.say("Below " + words.stock(collapse.threshold()) + " the stock counts as collapsed. "
                        + LongRun.edge(collapse, result.advice().quota() == null || !result.hasData()))
                .show(table(collapse))
                .say("Each rule is run for " + collapse.seasons() + " seasons from 1,000 starting stocks between "
                        + NumberText.number(collapse.lowestStart()) + " and "
                        + NumberText.number(collapse.highestStart())
                        + ". A stock has recovered if it ends above half of its unharvested size.");
        for (Collapse.Scenario scenario : collapse.scenarios()) {
            double[] time = IntStream.rangeClosed(1, scenario.stock().length)
                    .asDoubleStream()
                    .toArray();
            OptionalInt fall = IntStream.range(0, time.length)
                    .filter(t -> scenario.stock()[t] < collapse.threshold())
                    .findFirst();
            section.show(new Chart("Season", words.stockAxis("stock and catch"))
                    .overYears()
                    .fromZero(false)
                    .line("Stock", LineStyle.BLUE, time, scenario.stock())
                    .line("Catch", LineStyle.ORANGE, time, scenario.taken())
                    .level("Collapse threshold", LineStyle.GREY, collapse.threshold())
                    .figure(
                            Words.capital(scenario.name()),
                            "From a stock of " + NumberText.number(scenario.stock()[0]) + ", this example "
                                    + (fall.isPresent()
                                            ? "collapses in season " + (fall.getAsInt() + 1) + "."
                                            : "does not collapse in " + time.length + " seasons.")));
        }
        return section;
    }

    static ReportTable table(Collapse collapse) {
        return ReportTable.of(
                "collapse",
                "The share of the starting stocks that collapse under each rule",
                List.of("Name", "Rule", "Collapsed", "Median seasons to collapse", "Recovered"),
                collapse.scenarios(),
                one -> List.of(
                        ReportTable.Cell.name(one.name()),
                        ReportTable.Cell.text(one.rule()),
                        ReportTable.Cell.percent(one.collapsed()),
                        ReportTable.Cell.number(one.medianSeasons()),
                        ReportTable.Cell.percent(one.recovered())));
    }
}
