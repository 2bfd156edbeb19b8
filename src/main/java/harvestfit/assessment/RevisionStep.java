package harvestfit.assessment;

import harvestfit.advice.Quota;
import harvestfit.advice.Revision;
import harvestfit.assessment.adviser.Adviser;
import harvestfit.assessment.step.Analyses;
import harvestfit.assessment.stock.PreviousResult;
import harvestfit.assessment.stock.Progress;
import harvestfit.assessment.stock.Stock;
import harvestfit.assessment.stock.Task;
import harvestfit.config.AdviceSettings;
import harvestfit.config.Config;
import harvestfit.config.SettingValues;
import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Series;
import harvestfit.fit.FitException;
import harvestfit.text.NumberText;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Divides the change since the last advice among its causes. It works out that advice again under today's settings, once
 * on the table as it was and once on the same seasons as they are now given.
 */
record RevisionStep(PreviousResult previous, Stock stock, Quota quota) {
    private static final String FUTURE = "forecast.future.";

    Revision run() {
        double old = previous.advice();
        Config then = forOldSeason();
        boolean comparable = previous.whyUnused(quota.season(), stock.series()).isEmpty();
        double onOldSeasons = Double.isNaN(old) || !comparable ? Double.NaN : quota(then, this::oldSeasons);
        double onOldTable = Double.isNaN(onOldSeasons) || !previous.hasTable()
                ? onOldSeasons
                : quota(then, series -> asKnown(oldSeasons(series), true));
        List<Revision.Setting> changed = previous.settings()
                .filter(before -> comparable)
                .map(before -> ChangedSettings.between(before, stock, ofNewSeason(), previous.lastTime()))
                .orElse(null);
        // Without the old table, the remaining difference is attributed to revised data if no setting and no version
        // has changed.
        if (!previous.hasTable()
                && List.of().equals(changed)
                && previous.version().equals(Assessment.version())) {
            onOldTable = old;
        }
        NavigableMap<Integer, Double> path = previous.path();
        return new Revision(
                previous.version(),
                previous.season(),
                old,
                previous.verdict(),
                previous.stockRatio(),
                path.isEmpty() ? previous.lastTime() : path.firstKey(),
                path.isEmpty()
                        ? new double[0]
                        : IntStream.rangeClosed(path.firstKey(), path.lastKey())
                                .mapToDouble(time -> path.getOrDefault(time, Double.NaN))
                                .toArray(),
                quota.amount() - onOldSeasons,
                onOldSeasons - onOldTable,
                onOldTable - old,
                changed,
                comparable && previous.hasTable() ? previous.revisedSeasons(stock.series()) : null);
    }

    /** The keys that get a new value each season. If both quotas are for the same season, a new last quota counts as a changed setting. */
    private List<String> ofNewSeason() {
        if (quota.season() != previous.season()) {
            return AdviceSettings.OF_ONE_SEASON;
        }
        return quota.interim() == null
                ? List.of("advice.for-season", "advice.interim-catch")
                : List.of("advice.for-season");
    }

    /** Today's settings, with the old values of the keys that change each season. */
    private Config forOldSeason() {
        boolean ahead = !Double.isNaN(previous.interimCatch());
        Map<String, Object> old = new LinkedHashMap<>(Map.of("forecast.future", oldFuture()));
        if (ahead) {
            old.put("advice.for-season", String.valueOf(previous.season()));
            old.put("advice.interim-catch", previous.interimCatch());
        }
        if (!Double.isNaN(previous.lastQuota())) {
            old.put("advice.last-quota", NumberText.exact(previous.lastQuota()));
        }
        Config then = stock.config;
        for (String key : ofNewSeason()) {
            then = then.with(key, old.get(key));
        }
        return then;
    }

    private Map<String, List<Double>> oldFuture() {
        Map<String, List<Double>> future = new LinkedHashMap<>();
        previous.settings().orElse(Map.of()).forEach((key, values) -> {
            if (key.startsWith(FUTURE)) {
                future.put(
                        key.substring(FUTURE.length()),
                        Arrays.stream(values.split(SettingValues.BETWEEN, -1))
                                .map(Double::valueOf)
                                .toList());
            }
        });
        return future;
    }

    private Series oldSeasons(Series series) {
        int seasons = Math.min(series.length(), previous.lastTime() - series.time(0) + 1);
        return asKnown(series.first(Math.max(0, seasons)), false);
    }

    /**
     * A series without the values that have come in since the stored table, in rows that it already had.
     *
     * @param oldValues whether the values that it did have are put back too
     */
    private Series asKnown(Series series, boolean oldValues) {
        return series.map(column -> previous.asStored(series, column)
                        .map(old -> oldValues ? old : upTo(old.lastPresent(), column))
                        .orElse(column))
                .first(series.length())
                .trimmed();
    }

    private static Column upTo(int last, Column column) {
        return column.with(column.length(), t -> t > last ? Double.NaN : column.at(t));
    }

    /** NaN if no quota can be calculated from those figures. */
    private double quota(Config config, UnaryOperator<Series> edit) {
        try {
            Stock earlier = stock.varied(config, edit);
            return earlier.hasData()
                    ? Adviser.advise(
                                    earlier,
                                    new Analyses(earlier, EnumSet.of(Task.ADVISE), Progress.SILENT),
                                    Adviser.Detail.QUOTA)
                            .quota()
                            .amount()
                    : Double.NaN;
        } catch (InputException | FitException e) {
            return Double.NaN;
        }
    }
}
