package harvestfit.assessment.stock;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import harvestfit.advice.Baseline;
import harvestfit.advice.Status;
import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.result.Warning;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a {@code result.json} of any release said of one stock. It reads only the few keys that it needs, and a number that it lacks is NaN. */
public final class PreviousResult {
    /**
     * Two values of one season agree if neither is more than this multiple of the other. It is a convention, chosen to
     * accept ordinary revisions and to reject a change of unit.
     */
    private static final double AGREEING = 1.25;

    private final JsonNode stored;

    PreviousResult(ObjectNode stored) {
        this.stored = stored.retain("name", "about", "quota", "status", "evidence", "yieldCurve");
    }

    private double number(String pointer) {
        return stored.at(pointer).asDouble(Double.NaN);
    }

    String name() {
        return stored.path("name").asText();
    }

    public String version() {
        return stored.at("/about/version").asText();
    }

    /** The quota that it advised. */
    public double advice() {
        return number("/quota/catch");
    }

    /** The season of that quota. */
    public int season() {
        return stored.at("/quota/season").asInt(lastTime() + 1);
    }

    /** The last quota that its own limits on change started from. */
    public double lastQuota() {
        return number("/quota/recent/lastQuota");
    }

    /** The catch that it assumed until its season, where that was not the next. */
    public double interimCatch() {
        return number("/quota/interim/catch");
    }

    /** Only a report stores its table. */
    public boolean hasTable() {
        return !stored.at("/about/table").isEmpty();
    }

    /** The last season of its table. */
    public int lastTime() {
        return hasTable()
                ? firstTime() + stored.at("/about/table/0/values").size() - 1
                : stored.at("/status/season").asInt();
    }

    private int firstTime() {
        return stored.at("/about/firstTime").asInt();
    }

    /** Its settings that were not at their defaults, or empty if it did not record them. */
    public Optional<Map<String, String>> settings() {
        JsonNode recorded = stored.at("/about/settings");
        Map<String, String> values = new LinkedHashMap<>();
        recorded.forEachEntry((key, value) -> values.put(key, value.asText()));
        return recorded.isObject() ? Optional.of(values) : Optional.empty();
    }

    public Status.@Nullable Verdict verdict() {
        return Arrays.stream(Status.Verdict.values())
                .filter(one ->
                        Names.label(one).equals(stored.at("/status/verdict").asText()))
                .findFirst()
                .orElse(null);
    }

    public double stockRatio() {
        Map.Entry<Integer, Double> last = path().lastEntry();
        return stored.at("/status/stockRatio/estimate").asDouble(last == null ? Double.NaN : last.getValue());
    }

    /** The stock ratio by season, as it was then estimated. */
    public NavigableMap<Integer, Double> path() {
        // The first release had no status of its own, and read one from its least-squares fit.
        JsonNode fitted = stored.has("status") ? MissingNode.getInstance() : stored.at("/yieldCurve/past");
        NavigableMap<Integer, Double> path = new TreeMap<>();
        fitted.forEach(season ->
                path.put(season.path("time").asInt(), season.path("stockRatio").asDouble(Double.NaN)));
        JsonNode picture = stored.at("/evidence/picture");
        picture.path("pastStock")
                .forEach(
                        ratio -> path.put(picture.path("firstTime").asInt() + path.size(), ratio.asDouble(Double.NaN)));
        stored.at("/status/history")
                .forEach(season -> path.put(
                        season.path("time").asInt(),
                        season.at("/stockRatio/estimate").asDouble(Double.NaN)));
        return path;
    }

    /** A column of today's series with the values that the stored table had, if it had that column. Columns are matched by role and order, so headers may change. */
    public Optional<Column> asStored(Series series, Column column) {
        int offset = series.time(0) - firstTime();
        return stored.at("/about/table")
                .valueStream()
                .filter(one -> one.path("role").asText().equals(column.role().label()))
                .skip(series.all(column.role()).indexOf(column))
                .findFirst()
                .map(one -> column.with(
                        column.length(),
                        t -> one.path("values").path(t + offset).asDouble(Double.NaN)));
    }

    /** Whether its table already had the newest value of every index in today's series. */
    public boolean hadEveryIndexValue(Series series) {
        return series.has(Role.INDEX)
                && series.all(Role.INDEX).stream()
                        .allMatch(index -> asStored(series, index)
                                .filter(old -> old.lastPresent() >= index.lastPresent())
                                .isPresent());
    }

    /**
     * The last advice before a season's quota. If this result is for that same season, it is being revised, and the last
     * advice is the one that it started from itself.
     */
    Baseline baseline(int season, Series series) {
        return whyUnused(season, series).isPresent() ? Baseline.NONE : lastAdvice(season() == season);
    }

    private Baseline lastAdvice(boolean revised) {
        return revised
                ? Baseline.ofAdvice(
                        number("/quota/recent/lastAdvice"),
                        stored.at("/quota/recent/lastAdviceSeason").asInt())
                : Baseline.ofAdvice(advice(), season());
    }

    /** @param revised whether today's quota is for the same season as this result's */
    Optional<Integer> lastAdviceSeason(boolean revised) {
        return Optional.ofNullable(lastAdvice(revised).lastAdviceSeason());
    }

    /** The warning that a season lies between the last advice and a quota, so that there may be a newer result. */
    public Optional<Warning> whyOld(int season, Series series) {
        return Optional.ofNullable(baseline(season, series).lastAdviceSeason())
                .filter(last -> season - last > 1)
                .map(last -> Warning.Code.OLD_ADVICE.with(last, season));
    }

    /** The seasons in which a value of the stored table is now another, or has been removed or filled in. */
    public List<Integer> revisedSeasons(Series series) {
        return series.withoutAdjacent().columns().stream()
                .flatMap(now -> asStored(series, now).stream()
                        .flatMap(old -> IntStream.rangeClosed(0, old.lastPresent())
                                .filter(t -> Double.compare(old.at(t), now.at(t)) != 0)
                                .mapToObj(series::time)))
                .distinct()
                .sorted()
                .toList();
    }

    /** The warning that it cannot be the last advice before a season's quota, if it cannot. */
    public Optional<Warning> whyUnused(int season, Series series) {
        if (Double.isNaN(advice())) {
            return Optional.empty();
        }
        if (!isOfSameStock(series)) {
            return Optional.of(Warning.Code.PREVIOUS_UNUSED.with(Text.of("unused.other-stock")));
        }
        return season() > season
                ? Optional.of(Warning.Code.PREVIOUS_UNUSED.with(Text.of("unused.later", season(), season)))
                : Optional.empty();
    }

    /** Whether its catches, or else its spawners, agree with today's in at least half of the seasons that both have. */
    private boolean isOfSameStock(Series series) {
        Optional<Column> today = Stream.of(Role.CATCH, Role.SPAWNERS)
                .flatMap(role -> series.all(role).stream())
                .findFirst();
        if (today.isEmpty()) {
            return true;
        }
        Column now = today.get();
        Optional<Column> then = hasTable() ? asStored(series, now) : lastCatch(series, now);
        if (then.isEmpty()) {
            return !hasTable();
        }
        List<Boolean> agreement = IntStream.range(0, now.length())
                .filter(t -> !Double.isNaN(now.at(t) + then.get().at(t)))
                .mapToObj(t -> Math.max(now.at(t), then.get().at(t))
                        <= AGREEING * Math.min(now.at(t), then.get().at(t)))
                .toList();
        return !agreement.isEmpty() && 2 * agreement.stream().filter(one -> one).count() >= agreement.size();
    }

    /** The one catch that a result without its table holds, as a column like today's. */
    private Optional<Column> lastCatch(Series series, Column now) {
        int time = stored.at("/quota/recent/to").asInt();
        double last = number("/quota/recent/last");
        boolean known = now.role() == Role.CATCH
                && !Double.isNaN(last)
                && !stored.at("/quota/recent/implied").asBoolean();
        return Optional.of(now.with(now.length(), t -> series.time(t) == time ? last : Double.NaN))
                .filter(any -> known);
    }
}
