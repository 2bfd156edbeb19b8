package harvestfit.report.page;

import harvestfit.report.chart.Figure;
import harvestfit.report.text.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A heading and what stands under it. One with nothing under it is left out. */
public final class Section {
    private final String heading;
    private final List<Block> blocks = new ArrayList<>();
    private final List<ReportTable> tables = new ArrayList<>();

    private boolean folded;

    /** Exactly one of its parts is there. */
    record Block(
            @Nullable String subheading,
            @Nullable String paragraph,
            @Nullable String code,
            List<String> items,
            @Nullable Figure figure,
            @Nullable ReportTable table,
            @Nullable Finding finding) {}

    public Section(String heading) {
        this.heading = heading;
    }

    String heading() {
        return heading;
    }

    String id() {
        return heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z]+", "-");
    }

    boolean isFolded() {
        return folded;
    }

    /** Shown only on request, since only a reviewer needs it. */
    Section fold() {
        folded = true;
        return this;
    }

    /** Takes in another, under its heading if it has one. */
    Section include(Section part) {
        if (!part.blocks.isEmpty()) {
            if (!part.heading.isEmpty()) {
                add(new Block(part.heading, null, null, List.of(), null, null, null));
            }
            blocks.addAll(part.blocks);
        }
        tables.addAll(part.tables);
        return this;
    }

    List<Block> blocks() {
        return blocks;
    }

    public Section say(String paragraph) {
        return paragraph.isBlank() ? this : add(new Block(null, paragraph.strip(), null, List.of(), null, null, null));
    }

    Section say(Finding finding) {
        return add(new Block(null, null, null, List.of(), null, null, finding));
    }

    Section code(String code) {
        return add(new Block(null, null, code, List.of(), null, null, null));
    }

    public Section list(List<String> items) {
        return items.isEmpty() ? this : add(new Block(null, null, null, items, null, null, null));
    }

    Section show(Figure figure) {
        return add(new Block(null, null, null, List.of(), figure, null, null));
    }

    public Section show(ReportTable table) {
        if (table.rows().isEmpty()) {
            return this;
        }
        tables.add(table);
        return add(new Block(null, null, null, List.of(), null, table.withoutEmptyColumns(), null));
    }

    /** Shows a part of a table, and keeps the whole for its CSV file. */
    Section show(ReportTable shown, ReportTable whole) {
        show(shown);
        tables.remove(shown);
        return keep(whole);
    }

    /** Takes in the tables of another for their CSV files, and shows nothing of it. */
    Section keep(Section other) {
        tables.addAll(other.tables);
        return this;
    }

    /** A table that is written as CSV, but not shown. */
    Section keep(ReportTable table) {
        tables.add(table);
        return this;
    }

    /** Its tables with all their columns. */
    public List<ReportTable> tables() {
        return tables;
    }

    private Section add(Block block) {
        blocks.add(block);
        return this;
    }
}
