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
public record Surveys(List<Survey> all, int next) {
    /** So many seasons without any survey make the advice stale. */
    private static final int STALE = 3;

    /** What each season without a survey takes off a quota, down to ICES's precautionary buffer. */
    private static final double PER_SEASON_MISSED = 0.95;

    static final double BUFFER = 0.8;

    public static Surveys of(List<Column> indices, int next) {
        return new Surveys(
                indices.stream()
                        .filter(index -> index.lastAboveZero() >= 0)
                        .map(Survey::of)
                        .toList(),
                next);
    }

    /** How many seasons have been harvested since the last survey. */
    public int missed() {
        return all.stream().mapToInt(this::missed).min().orElse(0);
    }

    private int missed(Survey survey) {
        return Math.max(0, next - 1 - survey.lastSeason());
    }

    public boolean isStale() {
        return missed() >= STALE;
    }

    /** Those that still speak of the stock as it is. */
    public List<Survey> current() {
        return all.stream().filter(survey -> missed(survey) < STALE).toList();
    }

    double discount() {
        return Math.max(BUFFER, Math.pow(PER_SEASON_MISSED, missed()));
    }

    /** The share of the usual limit on a rise that is left. */
    double roomToRise() {
        return Math.max(0, 1 - (double) missed() / STALE);
    }

    private Stream<Survey.Step> steps() {
        return current().stream().flatMap(survey -> Stream.ofNullable(survey.step()));
    }

    public boolean changedUnit() {
        return all.stream().flatMap(survey -> Stream.ofNullable(survey.step())).anyMatch(Survey.Step::ofUnit);
    }

    boolean crashed() {
        return steps().anyMatch(step -> !step.ofUnit() && step.factor() < 1);
    }

    /** Why they allow no rise, if they do not. */
    public Quota.Limit hold() {
        if (changedUnit() || steps().findAny().isPresent() || current().stream().anyMatch(Survey::endsOddlyLow)) {
            return Quota.Limit.SUDDEN_CHANGE;
        }
        return isStale() ? Quota.Limit.STALE_INDEX : Quota.Limit.NONE;
    }

    /** A series with each index joined across any change of its unit, and without an oddly high last value. */
    public Series joined(Series series) {
        return series.map(column -> all.stream()
                .map(Survey::confirmed)
                .filter(one -> column.role() == Role.INDEX && one.name().equals(column.name()))
                .findFirst()
                .map(one -> column.with(column.length(), one::at))
                .orElse(column));
    }
}
