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
 */
public record IndexTrends(List<IndexTrend> all, int next) {
    /** So many seasons without any survey make the advice stale. */
    private static final int STALE = 3;

    /** What each season without a survey takes off a quota, down to ICES's precautionary buffer. */
    private static final double PER_SEASON_MISSED = 0.95;

    static final double BUFFER = 0.8;

    public static IndexTrends of(List<Column> indices, int next) {
        return new IndexTrends(
                indices.stream()
                        .filter(index -> index.lastAboveZero() >= 0)
                        .map(IndexTrend::of)
                        .toList(),
                next);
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

    /** Each missed survey takes an equal part off a rise, and a change of unit all of it. */
    public List<Hold> holds(Recent recent) {
        return List.of(
                new Hold(Quota.Limit.STALE_INDEX, recent.noRise(), Hold.fading(missed(), 0, STALE)),
                new Hold(Quota.Limit.SUDDEN_CHANGE, recent.noRise(), changedUnit() ? 0 : 1));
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
