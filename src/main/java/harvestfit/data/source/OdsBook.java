package harvestfit.data.source;

import harvestfit.data.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An OpenDocument spreadsheet, streamed from its XML. */
final class OdsBook implements Book {
    private static final String CONTENT = "content.xml";

    private final Archive archive;
    private final List<Tab> tabs = new ArrayList<>();

    OdsBook(Archive archive) throws IOException {
        this.archive = archive;
        Set<String> hidden = new HashSet<>();
        archive.walk(CONTENT, (name, element) -> {
            if (name.equals("style")) {
                String style = Archive.attribute(element, "name");
                Archive.inside(
                        element,
                        (part, properties) -> !part.equals("table-properties")
                                || !Archive.attribute(properties, "display").equals("false")
                                || hidden.add(style));
            }
            return !name.equals("table")
                    || tabs.add(new Tab(
                            Archive.attribute(element, "name"),
                            hidden.contains(Archive.attribute(element, "style-name"))));
        });
    }

    @Override
    public List<Tab> tabs() {
        return tabs;
    }

    @Override
    public void fill(int tab, Grid grid) throws IOException {
        AtomicInteger table = new AtomicInteger(-1);
        AtomicInteger line = new AtomicInteger(1);
        AtomicInteger column = new AtomicInteger();
        archive.walk(CONTENT, (name, element) -> {
            table.addAndGet(name.equals("table") ? 1 : 0);
            if (name.equals("shapes")) {
                Archive.inside(element, (shape, ignored) -> true);
            }
            boolean hidden = Archive.attribute(element, "visibility").matches("collapse|filter");
            if (name.equals("table-column") && table.get() == tab) {
                int first = column.getAndAdd(Archive.whole(element, "number-columns-repeated", 1));
                if (hidden) {
                    grid.hideColumns(first, column.get() - 1);
                }
            }
            if (name.equals("table-row") && table.get() == tab) {
                int repeats = Archive.whole(element, "number-rows-repeated", 1);
                int first = line.getAndAdd(repeats);
                if (hidden) {
                    grid.hideLines(first, line.get() - 1);
                }
                List<String> row = row(element, first, grid);
                Limits.checkShape(row.isEmpty() ? 0 : repeats, 0, grid.name());
                for (int copy = 0; copy < repeats && !row.isEmpty() && !grid.isFull(); copy++) {
                    grid.add(first + copy, row);
                }
            }
            return table.get() <= tab && !grid.isFull();
        });
    }

    private static List<String> row(XMLStreamReader element, int line, Grid grid) throws XMLStreamException {
        List<String> row = new ArrayList<>();
        AtomicInteger column = new AtomicInteger();
        Archive.inside(element, (name, cell) -> {
            if (name.endsWith("table-cell")) {
                int repeats = Archive.whole(cell, "number-columns-repeated", 1);
                int first = column.getAndAdd(repeats);
                grid.merge(first, line, line + Archive.whole(cell, "number-rows-spanned", 1) - 1);
                String text = cell(cell);
                for (int copy = 0; copy < repeats && !text.isBlank() && name.equals("table-cell"); copy++) {
                    CellText.put(row, first + copy, text, grid);
                }
            }
            return true;
        });
        return row;
    }

    private static String cell(XMLStreamReader element) throws XMLStreamException {
        String type = Archive.attribute(element, "value-type");
        String value = Archive.attribute(element, type.equals("date") ? "date-value" : "value");
        String formula = Archive.attribute(element, "formula");
        String stored = Archive.attribute(element, "string-value");
        // LibreOffice gives an error the value 0, and says what it is in a second attribute of the same local name.
        boolean text = IntStream.range(0, element.getAttributeCount())
                .anyMatch(i -> element.getAttributeLocalName(i).equals("value-type")
                        && element.getAttributeValue(i).matches("string|error"));
        StringBuilder shown = new StringBuilder();
        boolean written = false;
        for (int depth = 1; depth > 0; ) {
            element.next();
            if (element.isStartElement()
                    && depth == 1
                    && !element.getLocalName().matches("p|h|list")) {
                // A comment or a text box is anchored to the cell, and is no part of it.
                Archive.inside(element, (name, ignored) -> true);
                continue;
            }
            boolean starts = element.isStartElement();
            written |= starts;
            if (starts) {
                shown.append(element.getLocalName().matches("p|s|tab|line-break") ? " " : "");
                depth++;
            } else if (element.isCharacters()) {
                shown.append(element.getText());
            } else if (element.isEndElement()) {
                depth--;
            }
        }
        if (!written && !stored.isEmpty()) {
            return CellText.oneLine(stored);
        }
        if (!value.isEmpty() && !text) {
            return type.equals("date") ? value : CellText.number(value);
        }
        return !formula.isEmpty() && !written && !type.equals("string")
                ? formula.replaceFirst("^\\w*:?=?", "=")
                : CellText.oneLine(shown.toString());
    }

    @Override
    public void close() throws IOException {
        archive.close();
    }
}
