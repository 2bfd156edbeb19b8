package harvestfit.report.page;

import harvestfit.data.Figures;
import harvestfit.management.Collapse;
import harvestfit.report.chart.Chart;
import harvestfit.report.chart.Ink;
import harvestfit.report.text.LongRun;
import harvestfit.report.text.Words;
import harvestfit.result.Result;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Quota rules played out for a stock that has a point of no return. */
final class CollapseSection {
    private CollapseSection() {}

    static Section of(Result result) {
        Section section = new Section("Collapse scenarios");
        Collapse collapse = result.collapse();
        if (collapse == null) {
            return section;
        }
        Words words = Words.of(result);
        section.say("Below " + words.stock(collapse.threshold()) + " the stock counts as collapsed. "
                        + LongRun.edge(collapse))
                .show(table(collapse))
                .say("Each rule is run for " + collapse.seasons() + " seasons from 1,000 starting stocks between "
                        + Figures.number(collapse.lowestStart()) + " and " + Figures.number(collapse.highestStart())
                        + ". Recovered means above half of the unharvested stock at the end.");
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
                    .line("Stock", Ink.BLUE, time, scenario.stock())
                    .line("Catch", Ink.ORANGE, time, scenario.taken())
                    .level("Collapse threshold", Ink.GREY, collapse.threshold())
                    .figure(
                            Words.capital(scenario.name()),
                            "From a stock of " + Figures.number(scenario.stock()[0]) + ", this one path "
                                    + (fall.isPresent()
                                            ? "collapses in season " + (fall.getAsInt() + 1) + "."
                                            : "does not collapse in " + time.length + " seasons.")));
        }
        return section;
    }

    static Sheet table(Collapse collapse) {
        return Sheet.of(
                "collapse",
                "Chance of collapse under each rule",
                List.of("Name", "Rule", "Collapsed", "Median seasons to collapse", "Recovered"),
                collapse.scenarios(),
                one -> List.of(
                        Sheet.Cell.name(one.name()),
                        Sheet.Cell.text(one.rule()),
                        Sheet.Cell.percent(one.collapsed()),
                        Sheet.Cell.number(one.medianSeasons()),
                        Sheet.Cell.percent(one.recovered())));
    }
}
