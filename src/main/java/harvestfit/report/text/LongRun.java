package harvestfit.report.text;

import harvestfit.management.Collapse;
import harvestfit.management.GearMix;
import harvestfit.text.NumberText;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sentences on fleets and on the edge of collapse, which the summary and the sections share. */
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
                ? "With today's fleet, the long-term yield of the stock is 0."
                : "Compared with today's fleet, the best fleet gets "
                        + Words.change(mix.best().gain(mix.objective()) / today) + " "
                        + mix.objective()
                        + ". If only the total effort is changed, and the mix of gears stays as it is today, the fleet gets "
                        + Words.change(mix.bestAtTodaysMix().gain(mix.objective()) / today) + ".";
    }

    /** @param withYield whether to give the peak yield too, which beside a quota would read as a second one */
    public static String edge(Collapse collapse, boolean withYield) {
        String edge = collapse.edge() > 1
                ? "The highest equilibrium exists for any quota up to 100% of the stock, though it may be unstable."
                : "The highest equilibrium ceases to exist when the quota reaches "
                        + NumberText.percent(collapse.edge()) + " of the stock.";
        if (!withYield || collapse.peakShare() > 1) {
            return edge;
        }
        return edge + " Its largest yield is " + NumberText.number(collapse.peakYield())
                + " a season, when the share of the stock that is taken is "
                + NumberText.percent(collapse.peakShare())
                + (collapse.edge() > 1
                        ? "."
                        : ", which is " + NumberText.percent(collapse.peakShare() / collapse.edge())
                                + " of the share at which that equilibrium ceases to exist.");
    }
}
