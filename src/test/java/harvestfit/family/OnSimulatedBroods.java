package harvestfit.family;

import harvestfit.Stocks;
import harvestfit.Tool;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;

/** Simulated tables of broods for the tests of formulas. */
abstract class OnSimulatedBroods {
    static final int BROODS = 30;

    @TempDir
    Path folder;

    final double[] spawners =
            new SplittableRandom(1).doubles(BROODS + 4, 100, 1600).toArray();
    final double[] warmth = new SplittableRandom(2).doubles(BROODS + 4, 8, 12).toArray();

    /** The first row and the last three have no recruits. */
    Path broods(IntToDoubleFunction recruits) {
        return Tool.write(
                folder,
                "broods.csv",
                IntStream.range(0, spawners.length)
                        .mapToObj(t -> (1980 + t) + "," + spawners[t] + ","
                                + (t >= 1 && t <= BROODS ? recruits.applyAsDouble(t) : "") + "," + warmth[t] + "\n")
                        .collect(Collectors.joining("", "year,spawners,recruits,Sea temp (C)\n", "")));
    }

    Path ricker() {
        return Tool.write(folder, "ricker.csv", "year,spawners,recruits\n" + Stocks.broods(1, BROODS, 1));
    }
}
