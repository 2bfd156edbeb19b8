package harvestfit.report.page;

import harvestfit.advice.Revision;
import harvestfit.report.text.SettingText;
import harvestfit.text.Language;
import harvestfit.text.NumberText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The sentences under a table of many stocks that compare them with the previous result. */
record RegionChanges(List<StockRow> rows, Language language) {
    /** A change in a quota, with its sign. */
    static String signed(double change) {
        if (Double.isNaN(change)) {
            return "";
        }
        String sign = change > 0 ? "+" : "-";
        return (change == 0 ? "" : sign) + NumberText.allowed(Math.abs(change));
    }

    /** None if no stock has an earlier advice. */
    List<String> sentences() {
        List<StockRow> compared =
                rows.stream().filter(row -> !Double.isNaN(row.lastAdvice())).toList();
        if (compared.isEmpty()) {
            return List.of();
        }
        List<String> sentences = new ArrayList<>(List.of(language.say(
                "region.compared",
                compared.stream()
                        .map(row -> revision(row).season())
                        .distinct()
                        .sorted()
                        .map(language::season)
                        .collect(Collectors.joining(", ")))));
        if (compared.size() < rows.size()) {
            sentences.add(language.say(
                    "region.new", names(rows.stream().filter(row -> Double.isNaN(row.lastAdvice())))));
        }
        sentences.addAll(settings(compared));
        return sentences;
    }

    /** One sentence for each set of changes, with the stocks that have it. */
    private List<String> settings(List<StockRow> compared) {
        Map<List<Revision.Setting>, List<StockRow>> byChanges = new LinkedHashMap<>();
        for (StockRow row : compared) {
            List<Revision.Setting> changed = revision(row).changedSettings();
            if (changed == null) {
                return List.of();
            }
            if (!changed.isEmpty()) {
                byChanges.computeIfAbsent(changed, key -> new ArrayList<>()).add(row);
            }
        }
        if (byChanges.isEmpty()) {
            return List.of(language.say("previous.same-settings"));
        }
        return byChanges.entrySet().stream()
                .map(one -> language.say(
                        one.getValue().size() == compared.size() ? "previous.settings" : "region.settings",
                        new SettingText(language).of(one.getKey()),
                        names(one.getValue().stream())))
                .toList();
    }

    private static Revision revision(StockRow row) {
        return Objects.requireNonNull(row.previous());
    }

    private static String names(Stream<StockRow> some) {
        return some.map(row -> row.links().name()).collect(Collectors.joining(", "));
    }
}
