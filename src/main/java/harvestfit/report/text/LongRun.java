package harvestfit.report.text;

import harvestfit.data.NumberText;
import harvestfit.management.Collapse;
import harvestfit.management.GearMix;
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
                ? "Today's fleet gets nothing from the stock in the long run."
                : "Compared with today's fleet, the best fleet gets "
                        + Words.change(mix.best().gain(mix.objective()) / today) + " "
                        + mix.objective()
                        + ". In the same comparison, a fleet with today's mix of gears and the best total effort gets "
                        + Words.change(mix.bestAtTodaysMix().gain(mix.objective()) / today) + ".";
    }

    /** @param withYield whether to give the peak yield too, which beside a quota would read as a second one */
    public static String edge(Collapse collapse, boolean withYield) {
        String edge = collapse.edge() > 1
                ? "No quota share up to 100% removes the highest equilibrium, though it may be unstable."
                : "At a quota share of " + NumberText.percent(collapse.edge()) + " the highest equilibrium vanishes.";
        if (!withYield || collapse.peakShare() > 1) {
            return edge;
        }
        return edge + " It yields most, " + NumberText.number(collapse.peakYield()) + " a season, at a share of "
                + NumberText.percent(collapse.peakShare())
                + (collapse.edge() > 1
                        ? "."
                        : ", which is " + NumberText.percent(collapse.peakShare() / collapse.edge())
                                + " of the way to that edge.");
    }
}
