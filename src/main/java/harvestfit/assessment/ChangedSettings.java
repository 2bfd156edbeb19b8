package harvestfit.assessment;

import harvestfit.advice.Revision;
import harvestfit.advice.rule.NamedRule;
import harvestfit.assessment.stock.Captions;
import harvestfit.assessment.stock.Preparation;
import harvestfit.assessment.stock.Stock;
import harvestfit.config.SettingValues;
import harvestfit.data.Role;
import harvestfit.data.Seasons;
import harvestfit.text.NumberText;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The settings of one stock as a result records them, and those that differ from an earlier record. */
final class ChangedSettings {
    private static final String CLOSED = "data.closed";

    private ChangedSettings() {}

    /** The keys of its config that are not at their defaults. The columns are recorded by their roles, so a new header is no change. */
    static Map<String, String> recordOf(Stock stock) {
        Map<String, String> settings = SettingValues.of(stock.config);
        settings.put(
                "columns",
                stock.series().withoutAdjacent().columns().stream()
                        .map(column -> (Preparation.isLogged(stock.config, column) ? "ln " : "")
                                + column.role().label())
                        .sorted()
                        .collect(Collectors.joining(SettingValues.BETWEEN)));
        Optional.ofNullable(stock.config.supplied().rule())
                .ifPresent(own -> settings.put("advice.rule", own.description()));
        // The unit decides whether a quota is rounded to whole animals.
        stock.read().all(Role.CATCH).stream()
                .map(catches -> Captions.unit(stock.config, catches.name(), Role.CATCH))
                .filter(unit -> !unit.isEmpty())
                .forEach(unit -> settings.put("unit", unit));
        return settings;
    }

    /**
     * @param ofNewSeason the keys that get a new value each season, and so are not listed as changed
     * @param lastTime the last season of the earlier table. A closure after it belongs to the new seasons too
     */
    static List<Revision.Setting> between(
            Map<String, String> before, Stock stock, List<String> ofNewSeason, int lastTime) {
        Map<String, String> then = withClosuresUpTo(before, lastTime);
        Map<String, String> now = withClosuresUpTo(recordOf(stock), lastTime);
        return Stream.concat(now.keySet().stream(), then.keySet().stream())
                .distinct()
                .filter(key -> ofNewSeason.stream().noneMatch(key::startsWith))
                .map(key -> new Revision.Setting(key, valueOf(key, then), valueOf(key, now)))
                .filter(one -> !Objects.equals(one.before(), one.after()))
                .toList();
    }

    /** The value in a record, or else the default. The default of a rule's value is that of the rule in the same record. */
    private static @Nullable String valueOf(String key, Map<String, String> settings) {
        String usual = NamedRule.general().stream()
                .filter(rule -> rule.name().equals(settings.get("advice.rule")))
                .flatMap(rule -> rule.values().stream())
                .filter(value -> key.equals("advice.rule-values." + value.name()) && Double.isFinite(value.usual()))
                .map(value -> NumberText.exact(value.usual()))
                .findFirst()
                .orElse(SettingValues.defaultOf(key));
        return settings.getOrDefault(key, usual);
    }

    private static Map<String, String> withClosuresUpTo(Map<String, String> settings, int lastTime) {
        Map<String, String> kept = new LinkedHashMap<>(settings);
        kept.computeIfPresent(
                CLOSED,
                (key, seasons) -> Arrays.stream(seasons.split(SettingValues.BETWEEN, -1))
                        .filter(season -> Seasons.parse(season).orElse(lastTime) <= lastTime)
                        .collect(Collectors.joining(SettingValues.BETWEEN)));
        kept.remove(CLOSED, "");
        return kept;
    }
}
