package harvestfit.report.page;

import harvestfit.model.Description;
import harvestfit.report.chart.Figure;
import harvestfit.report.chart.Plot;
import harvestfit.report.text.Finding;
import harvestfit.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A heading and what stands under it. One with nothing under it is left out. */
public final class Section {
    private final String heading;
    private final List<Map<String, Object>> blocks = new ArrayList<>();
    private final List<ReportTable> tables = new ArrayList<>();

    private String id = "";
    private boolean folded;

    /** The page's template sets each block by its kind, and finds the content under that kind's name. */
    private enum Kind {
        SUBHEADING,
        PARAGRAPH,
        FINDING,
        CODE,
        ITEMS,
        EQUATIONS,
        FIGURE,
        PANELS,
        TABLE,
        BARE
    }

    public Section(String heading) {
        this.heading = heading;
    }

    String heading() {
        return heading;
    }

    String id() {
        return id;
    }

    /** Gives a section of the top level the anchor that links to it, which is the same in every language. */
    Section withId(String anchor) {
        id = anchor;
        return this;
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
                add(Kind.SUBHEADING, part.heading);
            }
            blocks.addAll(part.blocks);
        }
        tables.addAll(part.tables);
        return this;
    }

    List<Map<String, Object>> blocks() {
        return blocks;
    }

    public Section say(String paragraph) {
        return paragraph.isBlank() ? this : add(Kind.PARAGRAPH, paragraph.strip());
    }

    Section say(Finding finding) {
        return add(Kind.FINDING, finding);
    }

    Section code(String code) {
        return add(Kind.CODE, code);
    }

    /** A model's equations, and what their letters mean. */
    Section equations(Description model) {
        return add(Kind.EQUATIONS, MathMl.of(model)).say(String.join(" ", model.assumptions()));
    }

    /** Like charts, which are set small and side by side where there are more than two. */
    Section show(List<Plot> plots) {
        if (plots.size() > 2) {
            return add(Kind.PANELS, plots.stream().map(Plot::figure).toList());
        }
        plots.forEach(plot -> show(plot.large()));
        return this;
    }

    public Section list(List<String> items) {
        return items.isEmpty() ? this : add(Kind.ITEMS, items);
    }

    Section show(Figure figure) {
        return add(Kind.FIGURE, figure);
    }

    public Section show(ReportTable table) {
        if (table.rows().isEmpty()) {
            return this;
        }
        tables.add(table);
        return add(Kind.TABLE, table.withoutEmptyColumns());
    }

    /** Shows a table without its caption, where the heading says the same. It has no CSV file. */
    Section showBare(ReportTable table) {
        return add(Kind.BARE, table);
    }

    /** Shows a part of a table, and keeps the whole for its CSV file. */
    Section show(ReportTable shown, ReportTable whole) {
        return showOnly(shown).keep(whole);
    }

    /** For a section whose tables another one writes as CSV. */
    Section withoutFiles() {
        tables.clear();
        return this;
    }

    /** Shows a table that has no CSV file. */
    Section showOnly(ReportTable table) {
        show(table);
        tables.remove(table);
        return this;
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

    private Section add(Kind kind, Object content) {
        blocks.add(Map.of(Names.label(kind), content));
        return this;
    }
}
