package harvestfit.dynamics;

import harvestfit.model.Search;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * An attractor and the starts that lead to it.
 *
 * @param share of all the starts that were tried
 * @param from the least starting stock that leads to it; others up to {@code to} may lead elsewhere
 */
public record Basin(Attractor attractor, double share, double from, double to) {
    private static final int STOCKS = 60;

    /** Starts from a wide range of stocks and, where the map remembers more than the stock, from several pasts. */
    static List<Basin> of(Regime regime) {
        double[] top = regime.highestState();
        double[] pasts = top.length == 1 ? new double[] {1} : new double[] {1, 0.02};
        double[] stocks = Search.geometrically(top[0] / 200, top[0] * 3, STOCKS / pasts.length);
        double share = 1.0 / (stocks.length * pasts.length);
        List<Basin> basins = new ArrayList<>();
        for (double past : pasts) {
            Arrays.stream(stocks)
                    .parallel()
                    .mapToObj(stock -> {
                        double[] start =
                                Arrays.stream(top).map(value -> value * past).toArray();
                        start[0] = stock;
                        return new Basin(Attractor.of(regime, start), share, stock, stock);
                    })
                    .toList()
                    .forEach(one -> add(basins, one));
        }
        basins.sort(Comparator.comparingDouble(Basin::share).reversed());
        return basins;
    }

    private static void add(List<Basin> basins, Basin one) {
        for (int i = 0; i < basins.size(); i++) {
            Basin known = basins.get(i);
            if (known.attractor.isSameAs(one.attractor)) {
                basins.set(
                        i,
                        new Basin(
                                known.attractor,
                                known.share + one.share,
                                Math.min(known.from, one.from),
                                Math.max(known.to, one.to)));
                return;
            }
        }
        basins.add(one);
    }
}
