package harvestfit.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/**
 * Numbers in sentences and tables: three significant digits or so, with the decimal mark of the current language, whatever the
 * locale of the computer. Only {@link #plain} and {@link #exact} are the same in every language.
 */
public final class NumberText {
    /** Stands where a number does not exist. */
    public static final String NONE = "\u2013";

    private static final MathContext THREE = new MathContext(3);

    private NumberText() {}

    public static String number(double value) {
        return local(plain(value));
    }

    /** As {@link #number} writes it in English, for a formula, a flag or a name that a program reads. */
    public static String plain(double value) {
        if (!Double.isFinite(value)) {
            return NONE;
        }
        BigDecimal rounded = new BigDecimal(value, THREE).stripTrailingZeros();
        double size = Math.abs(rounded.doubleValue());
        if (size != 0 && (size < 1e-4 || size >= 1e10)) {
            return String.format(Locale.ROOT, "%.2e", value).replaceFirst("\\.?0*e\\+?(-?)0?", "e$1");
        }
        return size >= 1000 ? String.format(Locale.ROOT, "%,.0f", rounded) : rounded.toPlainString();
    }

    /** With at most some significant digits, and separators between the thousands. */
    public static String withDigits(double value, int digits) {
        if (!Double.isFinite(value)) {
            return NONE;
        }
        return grouped(new BigDecimal(value, new MathContext(digits)));
    }

    /** With all its digits, and separators between the thousands. */
    public static String grouped(BigDecimal value) {
        BigDecimal shown = value.stripTrailingZeros();
        return local(String.format(Locale.ROOT, "%,." + Math.max(0, shown.scale()) + "f", shown));
    }

    private static String local(String english) {
        return Language.current().local(english);
    }

    /** With a given number of decimals, and no minus sign before a zero. */
    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return NONE;
        }
        return local(String.format(Locale.ROOT, "%." + decimals + "f", value).replaceFirst("^-(?=[0.]+$)", ""));
    }

    /** A text of digits with the current language's decimal mark in place of each point. Nothing else in it is changed. */
    public static String withDecimalMark(String digits) {
        return digits.replace(".", Text.of("number.decimal"));
    }

    /** All the digits that a value has, for a reader. */
    public static String inFull(double value) {
        return local(exact(value));
    }

    /** A finite value rounded to some significant digits. */
    public static double rounded(double value, int digits) {
        return new BigDecimal(value, new MathContext(digits)).doubleValue();
    }

    /** All the digits that a value has, without an exponent where that is short. */
    public static String exact(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        BigDecimal digits = BigDecimal.valueOf(value).stripTrailingZeros();
        return Math.abs(digits.scale()) > 20 ? digits.toString() : digits.toPlainString();
    }

    /** A share in whole percent, which never rounds a chance away to 0 or up to 100. */
    public static String percent(double share) {
        if (!Double.isFinite(share)) {
            return NONE;
        }
        if (share > 1e-9 && share < 0.005) {
            return "<1%";
        }
        return share >= 0.995 && share < 1 - 1e-9 ? ">99%" : Math.round(100 * share) + "%";
    }

    /** A ratio in whole percent. Unlike a chance, it may well be 100%. */
    public static String percentOf(double ratio) {
        return ratio >= 0.995 ? Math.round(100 * ratio) + "%" : percent(ratio);
    }

    /** A quota with all its digits, since it was rounded when it was set. One from an earlier release is cut to five. */
    public static String allowed(double value) {
        if (!Double.isFinite(value) || value < 1e-4 || value >= 1e13) {
            return number(value);
        }
        return grouped(allowedDigits(value));
    }

    /** The digits of a finite value that {@link #allowed} shows. */
    public static BigDecimal allowedDigits(double value) {
        BigDecimal digits = new BigDecimal(
                value * (1 + 1e-12), new MathContext(value == Math.rint(value) ? 13 : 5, RoundingMode.DOWN));
        return value == Math.rint(value) ? digits.setScale(0, RoundingMode.DOWN) : digits;
    }
}
