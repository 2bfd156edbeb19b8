package harvestfit.data.source;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A sheet as the user names it: by its name or number, after "[book.xlsx]" if only one workbook is meant. That is Excel's
 * notation, and no sheet's own name can hold a square bracket.
 *
 * @param workbook empty where any is meant
 */
public record SheetName(String workbook, String sheet) {
    private static final Pattern QUALIFIED = Pattern.compile("\\[(.+)]([^\\[\\]]+)");

    public static SheetName of(String text) {
        Matcher parts = QUALIFIED.matcher(text);
        return parts.matches() ? new SheetName(parts.group(1), parts.group(2)) : new SheetName("", text);
    }

    boolean appliesTo(String file) {
        return workbook.isEmpty() || workbook.equalsIgnoreCase(file);
    }

    public String text() {
        return workbook.isEmpty() ? sheet : "[" + workbook + "]" + sheet;
    }
}
