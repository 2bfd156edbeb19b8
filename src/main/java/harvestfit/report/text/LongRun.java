package harvestfit.report.text;

import harvestfit.data.Figures;
import harvestfit.management.Collapse;
import harvestfit.management.GearMix;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sentences on fleets and on the edge of collapse, which the summary and the sections share. */
public final class LongRun {
    private LongRun() {}

    public static String shares(GearMix mix, GearMix.Outcome fleet) {
        return IntStream.range(0, mix.gears().size())
                .mapToObj(i -> mix.gears().get(i) + " " + Figures.percent(fleet.shares()[i]))
                .collect(Collectors.joining(", "));
    }

    public static String gain(GearMix mix) {
        double today = mix.today().gain(mix.objective());
        return !(today > 0)
                ? "Today's fleet gets nothing from the stock in the long run."
                : "The best fleet gets " + Words.change(mix.best().gain(mix.objective()) / today) + " "
                        + mix.objective() + "; the best effort at today's mix gets "
                        + Words.change(mix.bestAtTodaysMix().gain(mix.objective()) / today) + ".";
    }

    public static String edge(Collapse collapse) {
        String edge = collapse.edge() > 1
                ? "No quota share up to 100% removes the highest equilibrium, though it may be unstable."
                : "At a quota share of " + Figures.percent(collapse.edge()) + " the highest equilibrium vanishes.";
        return edge
                + (collapse.peakShare() > 1
                        ? ""
                        : " It yields most, " + Figures.number(collapse.peakYield()) + " a season, at a share of "
                                + Figures.percent(collapse.peakShare())
                                + (collapse.edge() > 1
                                        ? "."
                                        : ", which is " + Figures.percent(collapse.peakShare() / collapse.edge())
                                                + " of the way to that edge."));
    }
}
