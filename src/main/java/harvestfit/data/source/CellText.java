package harvestfit.data.source;

import harvestfit.data.Limits;
import harvestfit.data.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a workbook's cells hold, as the text that the rest reads. */
final class CellText {
    private static final Pattern NOT_FORMAT_CODES = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|general|e[-+]");
    private static final Pattern THREE_DECIMALS = Pattern.compile("-?\\d+\\.\\d{3}");
    private static final Pattern BREAKS = Pattern.compile("\\s*[\\r\\n\\t]\\s*");
    private static final MathContext SHOWN_DIGITS = new MathContext(15);
    private static final int LAST_DAY = 2_958_465;

    private CellText() {}

    static String number(String raw) {
        if (raw.length() < 15 && Numbers.isPlain(raw) && raw.indexOf('.') < 0) {
            return raw;
        }
        return digits(new BigDecimal(raw.strip()).round(SHOWN_DIGITS));
    }

    /** A number with all its digits, so that reading the text gives the same number again. */
    static String exact(Number number) {
        return digits(new BigDecimal(number.toString()));
    }

    private static String digits(BigDecimal number) {
        BigDecimal shown = number.stripTrailingZeros();
        String digits = Math.abs(shown.scale()) > 30 ? shown.toString() : shown.toPlainString();
        // A fourth decimal marks the point of a true number as no thousands mark.
        return THREE_DECIMALS.matcher(digits).matches() ? digits + "0" : digits;
    }

    /** The built-in formats of dates, the East Asian ones among them, and any that shows a year. */
    static boolean isDate(int format, @Nullable String code) {
        boolean builtIn = (format >= 14 && format <= 17)
                || format == 22
                || (format >= 27 && format <= 31)
                || (format >= 34 && format <= 36)
                || (format >= 50 && format <= 58);
        return code == null
                ? builtIn
                : NOT_FORMAT_CODES
                        .matcher(code.toLowerCase(Locale.ROOT))
                        .replaceAll("")
                        .matches("(?s).*(yy|ge|d.*m|m.*d).*");
    }

    static String date(double days, boolean from1904) {
        if (days < 0 || days > LAST_DAY) {
            return number(Double.toString(days));
        }
        // Excel counts a 29 February 1900, which there never was.
        LocalDate zero = LocalDate.of(1899, 12, days < 61 ? 31 : 30);
        return (from1904 ? LocalDate.of(1904, 1, 1) : zero)
                .plusDays((long) days)
                .toString();
    }

    static String oneLine(String text) {
        return BREAKS.matcher(text).replaceAll(" ");
    }

    /** Sets a cell of a row that is being gathered. Empty cells take no room. */
    static void put(List<String> row, int column, String text, Grid grid) {
        if (!text.isBlank()) {
            Limits.checkShape(0, column + 1, grid.name());
            while (row.size() <= column) {
                row.add("");
            }
            row.set(column, text);
        }
    }
}
