package harvestfit.data.table;

import harvestfit.data.Column;
import harvestfit.data.Remark;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.data.Step;
import harvestfit.text.Names;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Finds what looks like a slip of the hand: a year far from the others, a digit too many, or a unit that changes. */
final class Oddities {
    private static final Set<Role> MEASURED = EnumSet.of(
            Role.CATCH, Role.EFFORT, Role.INDEX, Role.COUNT, Role.SPAWNERS, Role.RECRUITS, Role.RETURNS_AT_AGE);

    /** A digit too many or too few is a factor of 10, less what a series changes in a season. */
    private static final double SLIP = Math.log(6);

    /** A steady series changes by less than this factor in a season. */
    private static final double STEADY = Math.log(1.7);

    /** The columns of a salmon table, which are seldom steady. */
    private static final Set<Role> OF_RUNS = EnumSet.of(Role.SPAWNERS, Role.RECRUITS, Role.RETURNS_AT_AGE);

    /** The standard deviations by which such a value must lie outside the others. Real broods do fail, so a low one must lie further. With these, 5 of 60 real salmon stocks have one. */
    private static final double FAR_ABOVE = 3.5;

    private static final double FAR_BELOW = 4.5;

    /** Counts below this vary tenfold by chance. */
    private static final double SMALL_COUNT = 30;

    private static final int FEWEST = 7;
    private static final int MOST_STRAYS = 2;

    private Oddities() {}

    static void tell(Series series, Consumer<Remark> told) {
        series.columns().stream()
                .filter(column -> MEASURED.contains(column.role()))
                .forEach(column -> slips(series, column, told));
        series.all(Role.CATCH).stream()
                .flatMap(column -> Step.largest(column).stream())
                .filter(step -> Step.isThousandfold(step.factor()))
                .forEach(step -> told.accept(
                        Remark.Kind.SUDDEN_CHANGE.saying(Text.of("cell.thousandfold", series.time(step.season())))));
    }

    /** A value that is far from both its neighbours, and further than the other values of its series would explain. */
    private static void slips(Series series, Column column, Consumer<Remark> told) {
        int[] seasons = column.seasonsAboveZero();
        double[] logs = column.logsAboveZero();
        for (int i = 0; i < logs.length && logs.length >= FEWEST; i++) {
            int place = i;
            double back = logs[i] - logs[i == 0 ? 2 : i - 1];
            double ahead = logs[i] - logs[i == logs.length - 1 ? i - 2 : i + 1];
            double nearest = back * ahead > 0 ? Math.min(Math.abs(back), Math.abs(ahead)) : 0;
            if (nearest < SLIP / 2) {
                continue;
            }
            double[] rest = IntStream.range(0, logs.length)
                    .filter(k -> k != place)
                    .mapToDouble(k -> logs[k])
                    .toArray();
            if ((nearest > SLIP && isSteady(rest)) || (OF_RUNS.contains(column.role()) && isOutside(logs[i], rest))) {
                told.accept(Remark.Kind.ODD_VALUE.saying(Text.of(
                        back > 0 ? "cell.far-above" : "cell.far-below",
                        column.name(),
                        NumberText.inFull(column.at(seasons[i])),
                        series.time(seasons[i]),
                        NumberText.number((double) Math.round(Math.exp(Math.abs(back + ahead) / 2))))));
            }
        }
    }

    private static boolean isSteady(double[] logs) {
        return StatUtils.percentile(
                        IntStream.range(1, logs.length)
                                .mapToDouble(k -> Math.abs(logs[k] - logs[k - 1]))
                                .toArray(),
                        80)
                < STEADY;
    }

    /** Whether a value is far outside the others, and would be ordinary with a digit more or less. */
    private static boolean isOutside(double log, double[] rest) {
        double gap = Math.abs(log - StatUtils.mean(rest));
        double sd = Math.sqrt(StatUtils.variance(rest));
        return Math.max(log, StatUtils.mean(rest)) > Math.log(SMALL_COUNT)
                && gap > SLIP
                && gap > (log > StatUtils.mean(rest) ? FAR_ABOVE : FAR_BELOW) * sd
                && Math.abs(gap - Math.log(10)) < 2 * sd;
    }

    /** The place of the one season that breaks the order of the rows, where it stands in the place of a season that is missing. */
    static OptionalInt outOfOrder(int[] seasons) {
        for (int direction : new int[] {1, -1}) {
            int[] breaks = IntStream.range(1, seasons.length)
                    .filter(i -> direction * (seasons[i] - seasons[i - 1]) < 0)
                    .limit(2)
                    .toArray();
            if (breaks.length == 1 && seasons.length >= FEWEST) {
                return IntStream.of(breaks[0] - 1, breaks[0])
                        .filter(i -> i > 0 && i < seasons.length - 1)
                        .filter(i -> direction * (seasons[i + 1] - seasons[i - 1]) == 2)
                        .filter(i -> IntStream.of(seasons).noneMatch(season -> season == seasons[i - 1] + direction))
                        .filter(i -> IntStream.of(seasons)
                                        .filter(season -> season == seasons[i])
                                        .count()
                                == 1)
                        .findFirst();
            }
        }
        return OptionalInt.empty();
    }

    /** The seasons that cannot belong to the series: at most two at either end that lie very far off, or a last one that is mistyped. */
    static Set<Integer> strays(int[] seasons) {
        int[] sorted = Arrays.stream(seasons).sorted().distinct().toArray();
        Set<Integer> strays = new TreeSet<>();
        int last = sorted.length - 1;
        if (sorted.length < FEWEST) {
            return strays;
        }
        long far = Math.max(50, 3 * ((long) sorted[last - MOST_STRAYS] - sorted[MOST_STRAYS]));
        for (int k = 1; k <= MOST_STRAYS; k++) {
            if ((long) sorted[k] - sorted[k - 1] > far) {
                Arrays.stream(sorted, 0, k).forEach(strays::add);
            }
            if ((long) sorted[last - k + 1] - sorted[last - k] > far) {
                Arrays.stream(sorted, last - k + 1, sorted.length).forEach(strays::add);
            }
        }
        int due = sorted[last - 1] + 1;
        boolean yearly = due - sorted[last - FEWEST + 1] == FEWEST - 1;
        // One wrong digit, or two swapped, other than in the last place moves a year by 9 or more.
        if (yearly
                && sorted[last] - due >= 9
                && Names.distance(String.valueOf(due), String.valueOf(sorted[last])) == 1) {
            strays.add(sorted[last]);
        }
        return strays;
    }
}
