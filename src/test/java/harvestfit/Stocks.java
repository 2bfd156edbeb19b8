package harvestfit;

import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Simulated stocks with a known truth, whose equations are written apart from harvestfit's. */
public final class Stocks {
    public static final double MSY = 1000;

    private Stocks() {}

    /** @param ratios the stock over its level at MSY, in each season */
    public record Fishery(double[] catches, double[] index, double[] ratios) {
        public double lastRatio() {
            return ratios[ratios.length - 1];
        }

        public String rows(String prefix) {
            return IntStream.range(0, catches.length)
                    .mapToObj(t -> prefix + (1991 + t) + "," + catches[t] + "," + index[t] + "\n")
                    .collect(Collectors.joining());
        }

        public Path save(Path folder) {
            return Tool.write(folder, "simulated.csv", "year,catch,index\n" + rows(""));
        }
    }

    /** Thirty seasons of a Schaefer stock, fished at some multiple of its MSY rate. */
    public static Fishery schaefer(long seed, double rate, double first, double error, IntToDoubleFunction pressure) {
        RandomGenerator random = new SplittableRandom(seed);
        Fishery stock = new Fishery(new double[30], new double[30], new double[30]);
        double ratio = first;
        for (int t = 0; t < 30; t++) {
            stock.ratios[t] = ratio;
            stock.catches[t] = MSY * ratio * pressure.applyAsDouble(t);
            stock.index[t] = 7 * ratio * Math.exp(error * random.nextGaussian());
            ratio = (ratio + rate * ratio * (2 - ratio) - rate * stock.catches[t] / MSY)
                    * Math.exp(error / 5 * random.nextGaussian());
        }
        return stock;
    }

    /** Fished harder and harder, and then eased to a pressure. */
    public static Fishery twoWay(long seed, double last) {
        return schaefer(seed, 0.2, 2, 0.1, t -> t < 18 ? 0.1 * (t + 1) : last);
    }

    /** Broods on the Ricker curve 4 S exp(-S / 1000), which yields most at 564 spawners. */
    public static String broods(long seed, int count, double unit) {
        RandomGenerator random = new SplittableRandom(seed);
        return IntStream.range(0, count)
                .mapToObj(t -> {
                    double spawners = random.nextDouble(100, 1600);
                    return (1971 + t) + "," + spawners + ","
                            + unit * 4 * spawners * Math.exp(-spawners / 1000 + 0.3 * random.nextGaussian()) + "\n";
                })
                .collect(Collectors.joining());
    }

    /**
     * A herd that grows by a quarter a season, counted before each hunt with 5% error. The last count has no harvest yet.
     *
     * @param share of the herd that is taken
     */
    public static String herd(long seed, double first, double share, String prefix) {
        RandomGenerator random = new SplittableRandom(seed);
        StringBuilder rows = new StringBuilder();
        double herd = first;
        for (int t = 0; t < 15; t++) {
            long taken = Math.round(share * herd);
            rows.append(prefix + (2001 + t) + "," + Math.round(herd * Math.exp(0.05 * random.nextGaussian())) + ","
                    + (t < 14 ? taken : "") + "\n");
            herd = 1.25 * (herd - taken);
        }
        return rows.toString();
    }
}
