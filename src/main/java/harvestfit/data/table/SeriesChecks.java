package harvestfit.data.table;

import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Limits;
import harvestfit.data.Remark;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.text.Names;
import harvestfit.text.Text;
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
                    Text.of("seasons-read.out-of-order", where.apply(i), times[i], times[i - 1], times[i + 1]));
        });
    }

    /** The places of the rows to keep. The others have a season that lies far from the rest, and the user is told of them. */
    static int[] withoutStrays(int[] times, Consumer<Remark> told) {
        Set<Integer> strays = Oddities.strays(times);
        if (!strays.isEmpty()) {
            told.accept(Remark.Kind.STRAY_SEASON.saying(Text.of(
                    "seasons-read.stray",
                    Names.list(strays.stream().map(String::valueOf).toList()))));
        }
        return IntStream.range(0, times.length)
                .filter(i -> !strays.contains(times[i]))
                .toArray();
    }

    static void checkSpan(String files, IntSummaryStatistics span) {
        if ((long) span.getMax() - span.getMin() >= Limits.SEASONS) {
            throw new InputException(Text.of("seasons-read.too-many", files, span.getMin(), span.getMax()));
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
            if (!lacking.isEmpty()) {
                throw new InputException(Text.of("cell.no-standard-error", files, error.name(), index.name(), lacking));
            }
        }
    }
}
