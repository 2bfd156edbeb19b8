package harvestfit.data.source;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An .xlsx workbook, strict or transitional, streamed from its XML. */
final class XlsxBook implements Book {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern RANGE = Pattern.compile("([A-Z]+)(\\d+):[A-Z]+(\\d+)");

    private final Archive archive;
    private final List<Tab> tabs = new ArrayList<>();
    private final List<String> parts = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final List<Boolean> dateStyles = new ArrayList<>();
    private boolean from1904;

    /** Some programs store 0 for every formula, and ask the spreadsheet to calculate them on opening. */
    private boolean uncalculated;

    private record Link(String type, String part) {}

    XlsxBook(Archive archive) throws IOException {
        this.archive = archive;
        String main = part(links(""), "/officeDocument").orElse("xl/workbook.xml");
        Map<String, Link> links = links(main);
        archive.walk(main, (name, element) -> {
            from1904 |= name.equals("workbookPr") && isSet(element, "date1904");
            uncalculated |= name.equals("calcPr") && isSet(element, "fullCalcOnLoad");
            if (name.equals("sheet")) {
                tabs.add(new Tab(
                        Archive.attribute(element, "name"),
                        Archive.attribute(element, "state").matches("hidden|veryHidden")));
                parts.add(Objects.requireNonNull(links.get(Archive.attribute(element, "id"))).part);
            }
            return true;
        });
        for (String part : part(links, "/sharedStrings").stream().toList()) {
            archive.walk(part, (name, element) -> !name.equals("si") || strings.add(text(element)));
        }
        for (String part : part(links, "/styles").stream().toList()) {
            readStyles(part);
        }
    }

    private Optional<String> part(Map<String, Link> links, String type) {
        return links.values().stream()
                .filter(link -> link.type.endsWith(type))
                .map(Link::part)
                .filter(archive::has)
                .findFirst();
    }

    private Map<String, Link> links(String of) throws IOException {
        String folder = of.substring(0, of.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + of.substring(folder.length()) + ".rels";
        Map<String, Link> links = new HashMap<>();
        if (archive.has(list)) {
            archive.walk(list, (name, element) -> {
                String target = Archive.attribute(element, "Target");
                links.put(
                        Archive.attribute(element, "Id"),
                        new Link(
                                Archive.attribute(element, "Type"),
                                target.startsWith("/") ? target.substring(1) : folder + target));
                return true;
            });
        }
        return links;
    }

    /** Conditional formats hold number formats too, under the same numbers, so only the two lists that cells use are read. */
    private void readStyles(String part) throws IOException {
        Map<Integer, String> codes = new HashMap<>();
        archive.walk(part, (list, element) -> {
            if (list.equals("numFmts") || list.equals("cellXfs")) {
                Archive.inside(element, (name, one) -> {
                    int format = Archive.whole(one, "numFmtId", 0);
                    if (name.equals("numFmt")) {
                        codes.put(format, Archive.attribute(one, "formatCode"));
                    }
                    return !name.equals("xf") || dateStyles.add(CellText.isDate(format, codes.get(format)));
                });
            }
            return true;
        });
    }

    /** The runs of a text, without the reading aids of East Asian scripts. */
    private static String text(XMLStreamReader element) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        Archive.inside(element, (name, part) -> {
            if (name.equals("rPh")) {
                Archive.inside(part, (inner, ignored) -> true);
            } else if (name.equals("t")) {
                text.append(part.getElementText());
            }
            return true;
        });
        return unescaped(text.toString());
    }

    private static String unescaped(String text) {
        return CellText.oneLine(ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)))));
    }

    @Override
    public List<Tab> tabs() {
        return tabs;
    }

    @Override
    public void fill(int tab, Grid grid) throws IOException {
        AtomicInteger line = new AtomicInteger();
        archive.walk(parts.get(tab), (name, element) -> {
            if (name.equals("row")) {
                line.set(Archive.whole(element, "r", line.get() + 1));
                if (isSet(element, "hidden")) {
                    grid.hideLines(line.get(), line.get());
                }
                List<String> row = row(element, grid);
                if (!row.isEmpty()) {
                    grid.add(line.get(), row);
                }
            } else if (name.equals("col") && isSet(element, "hidden")) {
                grid.hideColumns(Archive.whole(element, "min", 1) - 1, Archive.whole(element, "max", 1) - 1);
            } else if (name.equals("mergeCell")) {
                RANGE.matcher(Archive.attribute(element, "ref"))
                        .results()
                        .forEach(range -> grid.merge(
                                column(range.group(1)),
                                Integer.parseInt(range.group(2)),
                                Integer.parseInt(range.group(3))));
            }
            return !grid.isFull();
        });
    }

    private List<String> row(XMLStreamReader element, Grid grid) throws XMLStreamException {
        List<String> row = new ArrayList<>();
        AtomicInteger column = new AtomicInteger(-1);
        Archive.inside(element, (name, cell) -> {
            if (name.equals("c")) {
                String place = Archive.attribute(cell, "r");
                column.set(place.isEmpty() ? column.get() + 1 : column(place));
                CellText.put(row, column.get(), cell(cell), grid);
            }
            return true;
        });
        return row;
    }

    private static int column(String place) {
        int column = 0;
        for (int i = 0; i < place.length() && place.charAt(i) >= 'A'; i++) {
            column = 26 * column + place.charAt(i) - 'A' + 1;
        }
        return column - 1;
    }

    private String cell(XMLStreamReader element) throws XMLStreamException {
        String type = Archive.attribute(element, "t");
        int style = Archive.whole(element, "s", 0);
        Map<String, String> held = new HashMap<>(4);
        Archive.inside(element, (name, part) -> {
            if (name.equals("v") || name.equals("f") || name.equals("is")) {
                held.put(name, name.equals("is") ? text(part) : part.getElementText());
            }
            return true;
        });
        String value = held.getOrDefault("v", "");
        if (value.isEmpty() || (uncalculated && held.containsKey("f") && value.matches("0(\\.0)?"))) {
            // A formula that gives an empty text has been calculated, and is a true blank.
            boolean unsaved = held.containsKey("f") && !(type.equals("str") && held.containsKey("v"));
            return held.getOrDefault("is", unsaved ? "=" + held.get("f") : "");
        }
        return switch (type) {
            case "s" -> strings.get(Integer.parseInt(value.strip()));
            case "b" -> value.equals("0") ? "FALSE" : "TRUE";
            case "", "n" ->
                style < dateStyles.size() && dateStyles.get(style)
                        ? CellText.date(Double.parseDouble(value), from1904)
                        : CellText.number(value);
            default -> unescaped(value);
        };
    }

    @Override
    public void close() throws IOException {
        archive.close();
    }

    private static boolean isSet(XMLStreamReader element, String attribute) {
        return Archive.attribute(element, attribute).matches("1|true");
    }
}
