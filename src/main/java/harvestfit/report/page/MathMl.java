package harvestfit.report.page;

import com.samskivert.mustache.Escapers;
import harvestfit.model.Description;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Sets the equations of a model in MathML. They are written in plain text, with {@code x[t]} for a subscript, {@code ^} for a
 * power, {@code /} for a fraction, and {@code *} or a space for a product. Any other text is set as it stands, and escaped.
 */
final class MathMl {
    private static final Pattern TOKEN = Pattern.compile("\\d+(?:\\.\\d+)?|\\p{L}[\\p{L}\\d_]*|\\.\\.\\.|\\S");

    /** A letter with a number or "msy" after it, such as b0 or Bmsy. */
    private static final Pattern SUBSCRIPTED = Pattern.compile("(\\p{L})(\\d+|msy)");

    /** The signs that end a product. */
    private static final Set<String> SEPARATORS = Set.of("+", "-", "=", ",", ":");

    private static final String SPACE = "<mspace width=\"0.25em\"></mspace>";

    private final List<MatchResult> tokens;
    private int next;

    /** @param bare the same without its outer brackets, for a place that groups it anyway */
    private record Operand(String markup, String bare) {}

    private MathMl(String equation) {
        tokens = TOKEN.matcher(equation).results().toList();
    }

    static String of(String equation) {
        return math(equation, new MathMl(equation).sum(""));
    }

    /** The equations of a model. The right side of one that is a user's formula is set from its tree. */
    static List<String> of(Description model) {
        List<String> formulas = Objects.requireNonNullElse(model.formulas(), List.of());
        return model.equations().stream()
                .map(equation -> {
                    String[] sides = equation.split(" = ", 2);
                    return sides.length == 2 && formulas.contains(sides[1])
                            ? math(equation, new MathMl(sides[0] + " =").sum("") + FormulaMathMl.of(sides[1]))
                            : of(equation);
                })
                .toList();
    }

    /** One of a user's formulas by itself. */
    static String ofFormula(String formula) {
        return math(formula, FormulaMathMl.of(formula));
    }

    private static String math(String label, String markup) {
        return "<math displaystyle=\"true\" aria-label=\"" + Escapers.HTML.escape(label) + "\">" + markup + "</math>";
    }

    private boolean take(String sign) {
        boolean found = next < tokens.size() && tokens.get(next).group().equals(sign);
        next += found ? 1 : 0;
        return found;
    }

    /** Sets the terms up to a closing bracket, or to the end of the equation. */
    private String sum(String closing) {
        StringBuilder all = new StringBuilder();
        List<Operand> product = new ArrayList<>();
        while (next < tokens.size() && !take(closing)) {
            String token = tokens.get(next).group();
            if (SEPARATORS.contains(token)) {
                boolean first = all.isEmpty() && product.isEmpty();
                all.append(joined(product)).append(separator(token, first));
                product.clear();
                next++;
            } else if (!product.isEmpty() && take("/")) {
                String above = product.size() == 1 ? product.get(0).bare : row(joined(product));
                product.clear();
                product.add(plain("<mfrac>" + above + scripted().bare + "</mfrac>"));
            } else if (take("*")) {
                all.append(joined(product)).append("<mo>\u00b7</mo>");
                product.clear();
            } else {
                if (!product.isEmpty() && followsASpace()) {
                    product.add(plain(SPACE));
                }
                product.add(scripted());
            }
        }
        return row(all + joined(product));
    }

    private boolean followsASpace() {
        return tokens.get(next).start() > tokens.get(next - 1).end();
    }

    private static String separator(String sign, boolean first) {
        if (sign.equals("-")) {
            return first ? "<mo form=\"prefix\">\u2212</mo>" : "<mo>\u2212</mo>";
        }
        if (sign.equals(",")) {
            return comma() + SPACE + SPACE;
        }
        return "<mo>" + sign + "</mo>" + (sign.equals(":") ? SPACE + SPACE : "");
    }

    /** What separates arguments and equations. It is a semicolon in a language whose numbers have a decimal comma. */
    static String comma() {
        return "<mo>" + Text.of("report.between-numbers") + "</mo>";
    }

    /** A number as it was typed, with the decimal mark of the current language. */
    static String number(String typed) {
        return "<mn>" + Escapers.HTML.escape(NumberText.withDecimalMark(typed)) + "</mn>";
    }

    private Operand scripted() {
        Operand base = atom();
        while (true) {
            if (take("[")) {
                base = plain("<msub>" + base.markup + sum("]") + "</msub>");
            } else if (take("^")) {
                base = plain("<msup>" + base.markup + atom().bare + "</msup>");
            } else if (next < tokens.size()
                    && !followsASpace()
                    && tokens.get(next).group().equals("(")) {
                // The argument of a function stays with its name, as under a fraction bar.
                base = plain(row(base.markup + atom().markup));
            } else {
                return base;
            }
        }
    }

    private Operand atom() {
        if (next == tokens.size()) {
            return plain(row(""));
        }
        if (take("(")) {
            String inside = sum(")");
            return new Operand(row("<mo>(</mo>" + inside + "<mo>)</mo>"), inside);
        }
        return plain(name(tokens.get(next++).group()));
    }

    /** One name or other token, with any number after its letter as a subscript. */
    static String name(String token) {
        Matcher parts = SUBSCRIPTED.matcher(token);
        return parts.matches() ? "<msub>" + leaf(parts.group(1)) + leaf(parts.group(2)) + "</msub>" : leaf(token);
    }

    private static String leaf(String token) {
        if (Character.isDigit(token.charAt(0))) {
            return number(token);
        }
        String element = Character.isLetter(token.codePointAt(0)) ? "mi" : "mtext";
        return "<" + element + ">" + Escapers.HTML.escape(token) + "</" + element + ">";
    }

    private static Operand plain(String markup) {
        return new Operand(markup, markup);
    }

    private static String joined(List<Operand> product) {
        return product.stream().map(Operand::markup).collect(Collectors.joining());
    }

    static String row(String markup) {
        return "<mrow>" + markup + "</mrow>";
    }
}
