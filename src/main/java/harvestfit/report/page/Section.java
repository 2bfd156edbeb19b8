package harvestfit.report.page;

import harvestfit.report.chart.Figure;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A heading and what stands under it. One with nothing under it is left out. */
public final class Section {
    private final String heading;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Sheet> tables = new ArrayList<>();

    /** Exactly one of its parts is there. */
    record Block(
            @Nullable String paragraph,
            @Nullable String code,
            List<String> items,
            @Nullable Figure figure,
            @Nullable Sheet table) {}

    public Section(String heading) {
        this.heading = heading;
    }

    String heading() {
        return heading;
    }

    String id() {
        return heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z]+", "-");
    }

    List<Block> blocks() {
        return blocks;
    }

    public Section say(String paragraph) {
        return paragraph.isBlank() ? this : add(new Block(paragraph.strip(), null, List.of(), null, null));
    }

    Section code(String code) {
        return add(new Block(null, code, List.of(), null, null));
    }

    public Section list(List<String> items) {
        return items.isEmpty() ? this : add(new Block(null, null, items, null, null));
    }

    Section show(Figure figure) {
        return add(new Block(null, null, List.of(), figure, null));
    }

    public Section show(Sheet table) {
        if (table.rows().isEmpty()) {
            return this;
        }
        tables.add(table);
        return add(new Block(null, null, List.of(), null, table.withoutEmptyColumns()));
    }

    /** A table that is written as CSV, but not shown. */
    Section keep(Sheet table) {
        tables.add(table);
        return this;
    }

    /** Its tables with all their columns. */
    public List<Sheet> tables() {
        return tables;
    }

    private Section add(Block block) {
        blocks.add(block);
        return this;
    }
}
