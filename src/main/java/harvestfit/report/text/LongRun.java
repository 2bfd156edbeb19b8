package harvestfit.report.text;

import harvestfit.management.Collapse;
import harvestfit.management.GearMix;
import harvestfit.management.StrategyBasis;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sentences on fleets, on risks and on the edge of collapse, which the summary and the sections share. */
public final class LongRun {
    private LongRun() {}

    public static String shares(GearMix mix, GearMix.Outcome fleet) {
        return IntStream.range(0, mix.gears().size())
                .mapToObj(i -> mix.gears().get(i) + " " + NumberText.percent(fleet.shares()[i]))
                .collect(Collectors.joining(", "));
    }

    public static String gain(GearMix mix) {
        double today = mix.today().gain(mix.objective());
        return !(today > 0)
                ? Text.of("fleet.no-yield")
                : Text.of(
                        "fleet.gain." + mix.objective(),
                        Words.change(mix.best().gain(mix.objective()) / today),
                        Words.change(mix.bestAtTodaysMix().gain(mix.objective()) / today));
    }

    /** The period over which a risk is counted, such as "within 20 seasons". */
    public static String within(StrategyBasis advice) {
        return Text.of("long-run.within." + advice.step(), advice.riskSeasons());
    }

    /** @param withYield whether to give the peak yield too, which beside a quota would read as a second one */
    public static String edge(Collapse collapse, boolean withYield) {
        String edge = collapse.edge() > 1
                ? Text.of("collapse.no-edge")
                : Text.of("collapse.edge", NumberText.percent(collapse.edge()));
        if (!withYield || collapse.peakShare() > 1) {
            return edge;
        }
        return Words.sentences(
                edge,
                Text.of(
                        collapse.edge() > 1 ? "collapse.peak" : "collapse.peak-beside-edge",
                        NumberText.number(collapse.peakYield()),
                        NumberText.percent(collapse.peakShare()),
                        NumberText.percent(collapse.peakShare() / collapse.edge())));
    }
}
