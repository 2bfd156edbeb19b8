package harvestfit.report.page;

import harvestfit.advice.Evidence;
import harvestfit.advice.Quota;
import harvestfit.advice.Status;
import harvestfit.data.Figures;
import harvestfit.data.Role;
import harvestfit.fit.Interval;
import harvestfit.report.chart.Chart;
import harvestfit.report.chart.Figure;
import harvestfit.report.chart.Ink;
import harvestfit.report.text.Words;
import harvestfit.result.About;
import harvestfit.result.Result;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The one chart of the first screen: the past, the quota, and the stock against its level at MSY. */
final class Overview {
    private static final int SHOWN = 40;

    private Overview() {}

    /** Null for a result that has no quota, or no data to draw. */
    static @Nullable Figure of(Result result) {
        Quota quota = result.quota();
        Status status = result.status();
        About about = result.about();
        Words words = Words.of(result);
        Optional<double[]> main = about.column(words.isOfRecruits() ? Role.SPAWNERS : Role.CATCH);
        if (quota == null || status == null || main.isEmpty()) {
            return null;
        }
        int end = status.season() - about.firstTime() + 1;
        int from = Math.max(0, end - SHOWN);
        double[] time = IntStream.range(from, end)
                .mapToDouble(t -> about.firstTime() + t)
                .toArray();
        UnaryOperator<double[]> shown = values -> IntStream.range(from, end)
                .mapToDouble(t -> t < values.length ? values[t] : Double.NaN)
                .toArray();
        Chart chart = words.overTime(words.takenAxis(words.isOfRecruits() ? "spawners" : "catch"))
                .fromZero(false)
                .line(words.isOfRecruits() ? "Spawners" : "Catch", Ink.BLACK, time, shown.apply(main.get()));
        Interval ratio = status.stockRatio();
        Interval escapement = quota.escapement();
        if (words.isOfRecruits()) {
            return escapement == null || quota.goal() == null
                    ? chart.figure("Spawners", "The advice follows the trend of the last five seasons.")
                    : chart.band(
                                    "Nearly as good",
                                    Ink.BLUE,
                                    0.14,
                                    new double[] {time[0], quota.season()},
                                    twice(quota.goal().from()),
                                    twice(quota.goal().to()))
                            .level("Goal", Ink.BLUE, escapement.estimate())
                            .mark("Catch allowed in " + quota.season(), Ink.ORANGE, quota.season(), quota.catchKey())
                            .figure(
                                    "Spawners, goal and quota",
                                    "Spawners above the band could have been caught; those below it cost later runs.");
        }
        Evidence.Picture picture =
                result.evidence() == null ? null : result.evidence().picture();
        Interval msy = status.msy();
        if (picture == null || ratio == null || msy == null) {
            return quotaMark(chart, quota)
                    .figure(
                            "Catches and quota",
                            Double.isNaN(quota.effort())
                                    ? "The dot is next season's quota."
                                    : "The dot is the catch that the advised effort should take. The stock itself is not seen.");
        }
        double level = msy.estimate();
        chart.secondAxis("Stock / its level at MSY", level)
                .level("MSY, and the stock's level at MSY", Ink.GREY, level)
                .secondLine("Stock (right axis)", Ink.BLUE, time, shown.apply(picture.pastStock()))
                .band(
                        // Its top may lie off the chart, which would flatten the catches if it held it.
                        "95% range of the last stock, up to " + Figures.number(ratio.upper()),
                        Ink.BLUE,
                        0.25,
                        new double[] {status.season() - 0.2, status.season() + 0.2},
                        twice(level * ratio.lower()),
                        twice(level * ratio.upper()))
                .including(status.season(), level * Math.min(ratio.upper(), 2));
        return quotaMark(chart, quota)
                .figure(
                        "Catches, quota and stock",
                        "Where the blue line is below the dashed one, the stock is smaller than the one that yields most.");
    }

    private static Chart quotaMark(Chart chart, Quota quota) {
        return chart.mark("Quota for " + Words.season(quota.season()), Ink.ORANGE, quota.season(), quota.catchKey());
    }

    private static double[] twice(double value) {
        return new double[] {value, value};
    }
}
