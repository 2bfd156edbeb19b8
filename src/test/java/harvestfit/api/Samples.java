package harvestfit.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import harvestfit.Tool;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Data and assertions that the tests of the API share. */
final class Samples {
    private Samples() {}

    /** Broods that are simulated from Cushing's curve with a = 30 and c = 0.6. */
    record Broods(int[] years, double[] spawners, double[] recruits) {
        static Broods simulated(long seed, int seasons) {
            SplittableRandom random = new SplittableRandom(seed);
            double[] spawners = random.doubles(seasons, 100, 3000).toArray();
            return new Broods(
                    IntStream.range(1991, 1991 + seasons).toArray(),
                    spawners,
                    Arrays.stream(spawners)
                            .map(s -> 30 * Math.pow(s, 0.6) * Math.exp(0.2 * random.nextGaussian()))
                            .toArray());
        }

        Stock stock() {
            return Stock.ofRecruits(years, spawners, recruits);
        }

        /** With lognormal errors, Cushing's curve is this straight line through the logarithms of the first broods. */
        SimpleRegression line(int seasons) {
            SimpleRegression line = new SimpleRegression();
            IntStream.range(0, seasons).forEach(t -> line.addData(Math.log(spawners[t]), Math.log(recruits[t])));
            return line;
        }
    }

    /** A column of a shipped dataset, with NaN for an empty cell. */
    static double[] column(String dataset, int place) {
        return Tool.read(Path.of("datasets", dataset + ".csv"))
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1)[place])
                .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                .toArray();
    }

    static int[] years(String dataset) {
        return Arrays.stream(column(dataset, 0)).mapToInt(year -> (int) year).toArray();
    }

    static Stock fishery() {
        String data = "fishery-simulated";
        return Stock.ofCatches(years(data), column(data, 1)).withIndex("cpue", column(data, 2));
    }

    static JsonNode tree(String json) {
        try {
            return new ObjectMapper().readTree(json);
        } catch (JsonProcessingException e) {
            throw new AssertionError(json, e);
        }
    }

    static void assertRefused(ThrowingCallable call, String... words) {
        assertThatThrownBy(call)
                .isInstanceOfSatisfying(
                        HarvestfitException.class,
                        fault -> assertThat(fault.isBadInput()).isTrue())
                .hasMessageContainingAll(words);
    }
}
