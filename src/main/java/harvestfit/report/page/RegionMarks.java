package harvestfit.report.page;

import harvestfit.advice.Quota;
import harvestfit.report.text.PartText;
import harvestfit.result.Warning;
import harvestfit.text.Language;
import harvestfit.text.Names;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The warnings of a region's table. A row has only their numbers, so that it stays one line high, and their texts follow the table. */
final class RegionMarks {
    /** The warnings that the person who signs the document must see beside a quota. */
    private static final Set<Warning.Code> MARKED = EnumSet.of(
            Warning.Code.FEW_COUNTS,
            Warning.Code.UNTRIED_HARVEST,
            Warning.Code.PULLED_IN,
            Warning.Code.ODD_VALUE,
            Warning.Code.ODD_DENSITY,
            Warning.Code.STALE_INDEX,
            Warning.Code.SUDDEN_CHANGE,
            Warning.Code.OLD_SETTING,
            Warning.Code.LAST_QUOTA_UNKNOWN,
            Warning.Code.SMALL_LAST_QUOTA,
            Warning.Code.PREVIOUS_UNUSED,
            Warning.Code.OLD_ADVICE,
            Warning.Code.ZERO_ADVICE,
            Warning.Code.NO_NEW_INDEX);

    private final Language language;

    /** Each once, in the order in which the rows first have them. */
    private final List<String> all;

    RegionMarks(List<StockRow> rows, Language language) {
        this.language = language;
        all = rows.stream().flatMap(row -> of(row).stream()).distinct().toList();
    }

    String numbers(StockRow row) {
        return of(row).stream()
                .map(mark -> all.indexOf(mark) + 1)
                .sorted()
                .map(number -> "[" + number + "]")
                .collect(Collectors.joining(" "));
    }

    List<String> texts() {
        return IntStream.range(0, all.size())
                .mapToObj(i -> "[" + (i + 1) + "] " + Names.capital(all.get(i)) + ".")
                .toList();
    }

    private List<String> of(StockRow row) {
        Quota quota = Objects.requireNonNull(row.quota());
        List<String> marks = new ArrayList<>();
        if (quota.isOnEffort()) {
            marks.add(language.say("region.on-effort"));
        }
        if (row.doubts().failedCheck()) {
            marks.add(language.say("region.failed-check"));
        }
        PartText.unmetFloors(quota).forEach(part -> marks.add(language.say("region.floor-unmet", part)));
        row.doubts().warnings().stream()
                .filter(MARKED::contains)
                .forEach(code -> marks.add(language.say("brief", code)));
        return marks;
    }
}
