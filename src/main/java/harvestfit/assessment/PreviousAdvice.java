package harvestfit.assessment;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import harvestfit.advice.Quota;
import harvestfit.advice.Revision;
import harvestfit.advice.Status;
import harvestfit.assessment.adviser.Adviser;
import harvestfit.assessment.step.Analyses;
import harvestfit.assessment.stock.Progress;
import harvestfit.assessment.stock.Stock;
import harvestfit.assessment.stock.Task;
import harvestfit.config.Config;
import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Names;
import harvestfit.data.NumberText;
import harvestfit.data.Series;
import harvestfit.fit.FitException;
import harvestfit.result.Warning;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** What a {@code result.json} of any release said of one stock. It reads only the few keys that it needs. */
public final class PreviousAdvice {
    private final JsonNode stored;

    private PreviousAdvice(JsonNode stored) {
        this.stored = stored;
    }

    /** By the name of each stock, without its case; the only one of a result has the empty name. */
    static Map<String, PreviousAdvice> read(Path file) {
        InputException.require(
                Files.isRegularFile(file),
                "There is no file " + file + " to compare with. Give --previous the result.json of the last report.");
        Map<String, PreviousAdvice> all = new HashMap<>();
        ObjectMapper mapper = new ObjectMapper();
        ObjectNode head = mapper.createObjectNode();
        try (JsonParser json = mapper.createParser(file.toFile())) {
            json.nextToken();
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                json.nextToken();
                if (!key.equals("stocks")) {
                    head.set(key, mapper.readTree(json));
                    continue;
                }
                while (json.nextToken() == JsonToken.START_OBJECT) {
                    ObjectNode stock = mapper.readTree(json);
                    if (!stock.has("error")) {
                        all.put(
                                Names.fold(stock.path("name").asText()),
                                new PreviousAdvice(stock.retain("about", "quota", "status", "evidence", "yieldCurve")));
                    }
                }
            }
        } catch (IOException e) {
            throw new InputException(
                    file + " is not a whole result of harvestfit. Give --previous a result.json that 'report' wrote.",
                    e);
        }
        InputException.require(
                head.path("format").isInt() && (head.has("about") || !all.isEmpty()),
                file + " is not a result of harvestfit. Give --previous a result.json that 'report' wrote.");
        InputException.require(
                head.path("format").asInt() <= Config.FORMAT,
                file + " has format " + head.path("format") + ", and this harvestfit reads format " + Config.FORMAT
                        + ". Update harvestfit.");
        if (all.isEmpty()) {
            all.put("", new PreviousAdvice(head));
        }
        return all;
    }

    /** The quota that a result advised, if it is of one stock and has one. */
    public static Optional<Double> quotaIn(Path file) {
        return Optional.ofNullable(read(file).get(""))
                .map(one -> one.stored.at("/quota/catch").asDouble(Double.NaN))
                .filter(Double::isFinite);
    }

    /** Warns where the season has moved on and the last quota has not. */
    Optional<Warning> oldSetting(Stock stock, Quota quota) {
        double advised = stored.at("/quota/catch").asDouble(Double.NaN);
        double given = stock.lastQuota();
        int season = stored.at("/quota/season").asInt();
        return quota.season() > season
                        && given == stored.at("/quota/recent/lastQuota").asDouble(Double.NaN)
                        && Double.isFinite(advised)
                        && given != advised
                ? Optional.of(Warning.Code.OLD_SETTING.with(NumberText.exact(given), season, NumberText.exact(advised)))
                : Optional.empty();
    }

    Revision revision(Stock stock, Quota quota) {
        double old = stored.at("/quota/catch").asDouble(Double.NaN);
        int lastTime = stored.at("/about/table").isEmpty()
                ? stored.at("/status/season").asInt()
                : stored.at("/about/firstTime").asInt()
                        + stored.at("/about/table/0/values").size()
                        - 1;
        UnaryOperator<Series> oldSeasons = series ->
                asKnown(series.first(Math.max(0, Math.min(series.length(), lastTime - series.time(0) + 1))), false);
        double onOldSeasons = Double.isNaN(old) ? Double.NaN : quota(stock, oldSeasons);
        double onOldTable =
                Double.isNaN(onOldSeasons) || stored.at("/about/table").isEmpty()
                        ? onOldSeasons
                        : quota(stock, series -> asKnown(oldSeasons.apply(series), true));
        // The first release had no status of its own, and read one from its least-squares fit.
        JsonNode fitted = stored.has("status") ? MissingNode.getInstance() : stored.at("/yieldCurve/past");
        Map<Integer, Double> path = new TreeMap<>();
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
        IntSummaryStatistics span =
                path.keySet().stream().mapToInt(Integer::intValue).summaryStatistics();
        return new Revision(
                stored.at("/about/version").asText(),
                stored.at("/quota/season").asInt(lastTime + 1),
                old,
                Arrays.stream(Status.Verdict.values())
                        .filter(one -> Names.label(one)
                                .equals(stored.at("/status/verdict").asText()))
                        .findFirst()
                        .orElse(null),
                stored.at("/status/stockRatio/estimate").asDouble(path.getOrDefault(span.getMax(), Double.NaN)),
                path.isEmpty() ? lastTime : span.getMin(),
                IntStream.rangeClosed(span.getMin(), span.getMax())
                        .mapToDouble(time -> path.getOrDefault(time, Double.NaN))
                        .toArray(),
                quota.amount() - onOldSeasons,
                onOldSeasons - onOldTable,
                onOldTable - old);
    }

    /**
     * A series without the values that have come in since the stored table, in rows that it already had.
     *
     * @param oldValues whether the values that it did have are put back too
     */
    private Series asKnown(Series series, boolean oldValues) {
        int offset = series.time(0) - stored.at("/about/firstTime").asInt();
        return series.map(column -> {
                    List<JsonNode> alike = stored.at("/about/table")
                            .valueStream()
                            .filter(one -> one.path("role")
                                    .asText()
                                    .equals(column.role().label()))
                            .toList();
                    int place = series.all(column.role()).indexOf(column);
                    if (place >= alike.size()) {
                        return column;
                    }
                    JsonNode values = alike.get(place).path("values");
                    Column old = column.with(
                            column.length(), t -> values.path(t + offset).asDouble(Double.NaN));
                    int last = old.lastPresent();
                    if (oldValues) {
                        return old;
                    }
                    return column.with(column.length(), t -> t > last ? Double.NaN : column.at(t));
                })
                .first(series.length())
                .trimmed();
    }

    /** NaN where those figures allow none. */
    private static double quota(Stock stock, UnaryOperator<Series> edit) {
        try {
            Stock earlier = stock.revised(edit);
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
