package harvestfit.data.table;

import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Limits;
import harvestfit.data.Remark;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.text.Names;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The checks on the seasons and the numbers of one stock. They are the same for the cells of a file and for a program's arrays. */
final class SeriesChecks {
    private SeriesChecks() {}

    /**
     * Refuses a season that seems to be mistyped, because it alone breaks the order of the rows.
     *
     * @param where gives the place of a row in words
     */
    static void checkOrder(int[] times, IntFunction<String> where) {
        Oddities.outOfOrder(times).ifPresent(i -> {
            throw new InputException(
                    where.apply(i) + ": the season " + times[i] + " stands between "
                            + times[i - 1] + " and " + times[i + 1]
                            + ", in rows that are otherwise in order. If it is mistyped, correct it. If it is right, move its row to its place.");
        });
    }

    /** The places of the rows to keep. The others have a season that lies far from the rest, and the user is told of them. */
    static int[] withoutStrays(int[] times, Consumer<Remark> told) {
        Set<Integer> strays = Oddities.strays(times);
        if (!strays.isEmpty()) {
            told.accept(Remark.Kind.STRAY_SEASON.saying("The row for season "
                    + Names.list(strays.stream().map(String::valueOf).toList())
                    + " lies far from all the others, and was left out. If it is a mistyped year, correct it."));
        }
        return IntStream.range(0, times.length)
                .filter(i -> !strays.contains(times[i]))
                .toArray();
    }

    static void checkSpan(String files, IntSummaryStatistics span) {
        if ((long) span.getMax() - span.getMin() >= Limits.SEASONS) {
            throw new InputException(
                    files + ": the seasons run from " + span.getMin() + " to " + span.getMax()
                            + ", past the limit of 5,000 seasons in one stock. Look for a mistyped year, or name the right column with --time.");
        }
    }

    /** Refuses an index that lacks some of its standard errors, and tells of any value that looks mistyped. */
    static void check(String files, Series series, Consumer<Remark> told) {
        if (series.has(Role.INDEX_SE)) {
            checkErrors(files, series);
        }
        Oddities.tell(series, told);
    }

    static void checkErrors(String files, Series series) {
        List<Column> indices = Stream.of(Role.COUNT, Role.INDEX)
                .flatMap(role -> series.all(role).stream())
                .toList();
        List<Column> errors = series.all(Role.INDEX_SE);
        for (int k = 0; k < Math.min(indices.size(), errors.size()); k++) {
            Column index = indices.get(k);
            Column error = errors.get(k);
            String lacking = series.times(t -> index.at(t) > 0 && !(error.at(t) > 0));
            InputException.require(
                    lacking.isEmpty(),
                    files + ", column '" + error.name() + "': the standard error of '" + index.name()
                            + "' is 0 or missing in " + lacking
                            + ", so that value cannot be given a weight in the fit. Enter one, such as that of the other seasons, or leave out the standard errors.");
        }
    }
}
