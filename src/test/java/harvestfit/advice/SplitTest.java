package harvestfit.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SplitTest {
    private static double[] parts(double amount, boolean whole, double... weights) {
        double total = Arrays.stream(weights).sum();
        return sizes(
                new Split(Arrays.stream(weights)
                        .mapToObj(weight -> new Split.Share("part", Split.Kind.FIXED, weight / total))
                        .toList()),
                amount,
                whole);
    }

    private static double[] sizes(Split split, double amount, boolean whole) {
        return split.of(amount, whole).stream()
                .mapToDouble(Quota.Part::catchKey)
                .toArray();
    }

    /** Of 33, 15% is 4.95 and 20% is 6.6. Of 20 they are whole, and neither is moved. */
    @ParameterizedTest
    @CsvSource({"33, 4, 7, 22", "20, 3, 4, 13", "1, 0, 1, 0", "0, 0, 0, 0"})
    void aCeilingIsRoundedDownAndAFloorUp(int quota, int bulls, int calves, int rest) {
        assertThat(sizes(Split.parse("bulls<=0.15, calves >= 0.2"), quota, true))
                .containsExactly(bulls, calves, rest);
    }

    @Test
    void floorsAreServedInOrderAndOneThatIsNotMetSaysSo() {
        assertThat(Split.parse("bulls<=0.5,calves>=0.2,yearlings>=0.2").of(1, true))
                .extracting(Quota.Part::name, Quota.Part::catchKey, part -> part.isBelowFloor(1))
                .containsExactly(
                        tuple("bulls", 0.0, false),
                        tuple("calves", 1.0, false),
                        tuple("yearlings", 0.0, true),
                        tuple("rest", 0.0, false));
    }

    @Test
    void boundedPartsKeepTheirBoundsAndAddUpToTheQuota() {
        SplittableRandom random = new SplittableRandom(5);
        for (int trial = 0; trial < 2000; trial++) {
            int quota = random.nextInt(120);
            int most = random.nextInt(101);
            int least = random.nextInt(101 - most);
            int fixed = random.nextBoolean() ? 100 - most - least : random.nextInt(101 - most - least);
            double[] parts = sizes(
                    Split.parse("a<=" + most / 100.0 + ",b>=" + least / 100.0 + ",c=" + fixed / 100.0), quota, true);
            assertThat(parts[0]).isEqualTo(Math.floorDiv(quota * most, 100));
            assertThat(parts[1]).isEqualTo(-Math.floorDiv(-quota * least, 100));
            assertThat(parts[2]).isCloseTo(quota * fixed / 100.0, within(1.0));
            assertThat(parts[3]).isNotNegative();
            assertThat(Arrays.stream(parts).sum()).isEqualTo(quota);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "bulls<=15,calves>=20; more than the whole quota",
                "bulls<0.15; NAME<=SHARE",
                "bulls=<0.15; NAME<=SHARE",
                "bulls<=0.15,bulls>=0.1; is not a new",
                "<=0.15; is not a new",
                "bulls<=0.15,rest=0.5; rename it",
                "bulls=0.3,cows=0.3; add up to 0.6"
            })
    void aFaultIsNamed(String text, String cause) {
        assertThatThrownBy(() -> Split.parse(text)).hasMessageContaining(cause);
    }

    /** The exact parts are 3.15, 2.1 and 1.75. */
    @Test
    void wholeAnimalsGoByLargestRemainders() {
        assertThat(parts(7, true, 0.45, 0.3, 0.25)).containsExactly(3, 2, 2);
    }

    @Test
    void thePartsAddUpToTheQuota() {
        SplittableRandom random = new SplittableRandom(3);
        for (int quota = 0; quota < 200; quota++) {
            assertThat(Arrays.stream(parts(quota, true, random.doubles(4).toArray()))
                            .sum())
                    .isEqualTo(quota);
            assertThat(Arrays.stream(
                                    parts(quota / 10.0, false, random.doubles(3).toArray()))
                            .sum())
                    .isCloseTo(quota / 10.0, within(1e-9));
        }
    }
}
