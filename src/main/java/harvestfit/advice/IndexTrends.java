package harvestfit.advice;

import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.data.Step;
import java.util.List;
import java.util.stream.Stream;

/**
 * All of a stock's indices, and what their dates and histories allow a rule to do.
 *
 * @param next the first season without a catch, counted from the first
 * @param surveyed each index as it was given, but joined across a change of unit, for the rules that take a 0 as it is
 */
public record IndexTrends(List<IndexTrend> all, int next, List<Column> surveyed) {
    /** After this many seasons without a survey, an index is out of date. It is a convention: a survey in every third year misses only two seasons. */
    public static final int STALE = 3;

    /** What each season without a survey takes off a quota, down to the {@link #BUFFER}. This is a convention, by which the buffer is reached after five seasons. */
    private static final double PER_SEASON_MISSED = 0.95;

    /** ICES (2012) takes 20% off the advice for a stock of which too little is known. */
    public static final double BUFFER = 0.8;

    public static IndexTrends of(List<Column> indices, int next) {
        List<IndexTrend> all = indices.stream()
                .filter(index -> index.lastAboveZero() >= 0)
                .map(IndexTrend::of)
                .toList();
        return new IndexTrends(all, next, all.stream().map(IndexTrend::given).toList());
    }

    /** With the zeros of the indices as they were read, which a model cannot take, put back among the surveyed values. */
    public IndexTrends withZerosOf(List<Column> read) {
        List<Column> restored = surveyed.stream()
                .map(index -> read.stream()
                        .filter(one -> one.name().equals(index.name()))
                        .findFirst()
                        .map(one -> index.with(index.length(), t -> one.at(t) == 0 ? 0 : index.at(t)))
                        .orElse(index))
                .toList();
        return new IndexTrends(all, next, restored);
    }

    /** How many seasons have been harvested since the last survey. */
    public int missed() {
        return all.stream().mapToInt(this::missed).min().orElse(0);
    }

    private int missed(IndexTrend trend) {
        return Math.max(0, next - 1 - trend.lastSeason());
    }

    public boolean isStale() {
        return missed() >= STALE;
    }

    /** Those that still speak of the stock as it is. */
    public List<IndexTrend> current() {
        return all.stream().filter(trend -> missed(trend) < STALE).toList();
    }

    public double discount() {
        return Math.max(BUFFER, Math.pow(PER_SEASON_MISSED, missed()));
    }

    public boolean changedUnit() {
        return all.stream().flatMap(trend -> Stream.ofNullable(trend.step())).anyMatch(Step::ofUnit);
    }

    /** A series with each index joined across any change of its unit, and its newest value within reach. */
    public Series joined(Series series) {
        return series.map(column -> all.stream()
                .map(IndexTrend::forModel)
                .filter(one -> column.role() == Role.INDEX && one.name().equals(column.name()))
                .findFirst()
                .map(one -> column.with(column.length(), one::at))
                .orElse(column));
    }
}
