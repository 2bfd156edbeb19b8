package harvestfit.advice;

import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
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

    private int missed(IndexTrend survey) {
        return Math.max(0, next - 1 - survey.lastSeason());
    }

    public boolean isStale() {
        return missed() >= STALE;
    }

    /** Those that still speak of the stock as it is. */
    public List<IndexTrend> current() {
        return all.stream().filter(survey -> missed(survey) < STALE).toList();
    }

    public double discount() {
        return Math.max(BUFFER, Math.pow(PER_SEASON_MISSED, missed()));
    }

    /** The share of the usual limit on a rise that is left. */
    double roomToRise() {
        return Math.max(0, 1 - (double) missed() / STALE);
    }

    private Stream<IndexTrend.Step> steps() {
        return current().stream().flatMap(survey -> Stream.ofNullable(survey.step()));
    }

    public boolean changedUnit() {
        return all.stream().flatMap(survey -> Stream.ofNullable(survey.step())).anyMatch(IndexTrend.Step::ofUnit);
    }

    boolean crashed() {
        return steps().anyMatch(step -> !step.ofUnit() && step.factor() < 1);
    }

    /** Why they allow no rise, if they do not. */
    public Quota.Limit hold() {
        if (changedUnit() || steps().findAny().isPresent() || current().stream().anyMatch(IndexTrend::endsOddlyLow)) {
            return Quota.Limit.SUDDEN_CHANGE;
        }
        return isStale() ? Quota.Limit.STALE_INDEX : Quota.Limit.NONE;
    }

    /** A series with each index joined across any change of its unit, and without an oddly high last value. */
    public Series joined(Series series) {
        return series.map(column -> all.stream()
                .map(IndexTrend::confirmed)
                .filter(one -> column.role() == Role.INDEX && one.name().equals(column.name()))
                .findFirst()
                .map(one -> column.with(column.length(), one::at))
                .orElse(column));
    }
}
