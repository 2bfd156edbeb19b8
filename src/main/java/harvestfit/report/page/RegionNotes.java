package harvestfit.report.page;

import harvestfit.advice.Quota;
import harvestfit.advice.Split;
import harvestfit.text.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** The sentences under a region's table, which say how its figures are defined and which of them are missing. */
record RegionNotes(List<StockRow> rows, List<RegionColumn> columns, Language language) {
    List<String> all() {
        List<String> notes = new ArrayList<>();
        if (columns.stream().anyMatch(RegionColumn::mixed)) {
            notes.add(language.say("region.mixed-units"));
        }
        if (any(row -> quota(row).lastSeason() == null)) {
            notes.add(language.say("region.older-result"));
        }
        notes.addAll(density());
        notes.addAll(lastQuota());
        if (any(row -> row.ofHerd(herd -> herd.last().legalShare()) >= 0)) {
            notes.add(language.say("region.legal"));
        }

        notes.addAll(parts());
        notes.add(language.say("region.recent"));
        notes.addAll(new RegionChanges(rows, language).sentences());
        return notes;
    }

    private static Quota quota(StockRow row) {
        return Objects.requireNonNull(row.quota());
    }

    private boolean any(Predicate<StockRow> test) {
        return rows.stream().anyMatch(test);
    }

    private List<String> density() {
        List<StockRow> measured = rows.stream()
                .filter(row -> row.ofHerd(herd -> herd.last().area()) > 0)
                .toList();
        if (measured.isEmpty()) {
            return List.of();
        }
        boolean named =
                measured.stream().noneMatch(row -> row.words().areaUnit().isEmpty());
        return List.of(language.say(named ? "region.density-is" : "region.no-area-unit"));
    }

    private List<String> lastQuota() {
        Predicate<StockRow> known = row -> quota(row).recent().baseline().hasQuota();
        if (!any(known)) {
            return List.of(language.say("region.no-last-quota"));
        }
        return any(known.negate()) ? List.of(language.say("region.some-last-quotas")) : List.of();
    }

    private List<String> parts() {
        List<Quota.Part> parts =
                rows.stream().flatMap(row -> quota(row).divided().stream()).toList();
        if (parts.isEmpty()) {
            return List.of();
        }
        if (parts.stream().anyMatch(part -> part.kind() == Split.Kind.REST)) {
            return List.of(language.say("region.parts-bounded"));
        }
        boolean asTaken = parts.stream().anyMatch(part -> part.kind() == Split.Kind.AS_TAKEN);
        return List.of(asTaken ? language.say("region.parts-as-taken", Split.SEASONS) : language.say("region.parts"));
    }
}
