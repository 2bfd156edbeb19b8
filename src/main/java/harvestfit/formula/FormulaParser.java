package harvestfit.formula;

import harvestfit.data.Excerpt;
import harvestfit.data.InputException;
import harvestfit.data.Limits;
import harvestfit.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Parses one formula by recursive descent. The grammar, from the lowest precedence to the highest, is:
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed}
 * signed  = ("+" | "-") signed | atom ["^" signed]
 * atom    = number | name | function "(" sum {"," sum} ")" | ("next" | "previous") "(" name ")" | "(" sum ")"
 * </pre>
 */
final class FormulaParser {
    private static final String NUMBER = "(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE][-+]?[0-9]+)?";
    private static final String NAME = "[\\p{L}_][\\p{L}\\p{M}\\p{N}_.]*";
    private static final Pattern TOKEN =
            Pattern.compile("(?U)(?<number>" + NUMBER + ")|(?<name>" + NAME + ")|(?<quoted>`[^`]+`)|\\*\\*|\\S");

    /** The typeset signs for subtraction and multiplication, which a formula may contain if it was copied from a paper. */
    private static final Map<String, String> PRINTED_SIGNS =
            Map.of("\u2212", "-", "\u2013", "-", "\u00d7", "*", "\u00b7", "*", "\u22c5", "*");

    private static final Map<String, Operator> FUNCTIONS = new LinkedHashMap<>();
    private static final Map<String, Shift> SHIFTS = new LinkedHashMap<>();

    static {
        Arrays.stream(Operator.values()).filter(Operator::isFunction).forEach(one -> FUNCTIONS.put(one.symbol(), one));
        List.of(Shift.NEXT, Shift.PREVIOUS).forEach(one -> SHIFTS.put(Names.label(one), one));
    }

    private enum Kind {
        NUMBER,
        NAME,
        QUOTED,
        SIGN,
        END
    }

    private record Token(Kind kind, String text, Excerpt place) {}

    private final String flag;
    private final String text;
    private final @Nullable List<JavaFunction> supplied;
    private final List<Token> tokens = new ArrayList<>();
    private final List<Formula.Use> uses = new ArrayList<>();
    private int next;
    private int depth;

    /** @param supplied the functions that a program has written, or null to accept a call of any function without its body */
    FormulaParser(String flag, String text, @Nullable List<JavaFunction> supplied) {
        this.supplied = supplied;
        this.flag = flag;
        this.text = text;
        for (Matcher found = TOKEN.matcher(text); found.find(); ) {
            tokens.add(new Token(
                    kind(found),
                    PRINTED_SIGNS.getOrDefault(found.group(), found.group()),
                    new Excerpt(text, found.start(), found.end())));
        }
        tokens.add(new Token(Kind.END, "", new Excerpt(text, text.length(), text.length())));
    }

    private static Kind kind(Matcher found) {
        return Stream.of(Kind.NUMBER, Kind.NAME, Kind.QUOTED)
                .filter(kind -> found.group(Names.label(kind)) != null)
                .findFirst()
                .orElse(Kind.SIGN);
    }

    /** Whether a text is read as one name without backquotes. */
    static boolean isPlainName(String name) {
        return name.matches(NAME) && !isFunction(name);
    }

    private static boolean isFunction(String name) {
        return FUNCTIONS.containsKey(name) || SHIFTS.containsKey(name);
    }

    Formula parse() {
        Expression tree = sum();
        if (peek().kind != Kind.END) {
            throw afterValue(peek());
        }
        return new Formula(flag, text, tree, List.copyOf(uses));
    }

    private Token peek() {
        return tokens.get(next);
    }

    private boolean take(String sign) {
        boolean found = peek().text.equals(sign);
        next += found ? 1 : 0;
        return found;
    }

    private Expression sum() {
        Expression left = product();
        for (boolean adds; (adds = take("+")) || take("-"); ) {
            left = Expression.Operation.of(adds ? Operator.ADD : Operator.SUBTRACT, left, product());
        }
        return left;
    }

    private Expression product() {
        Expression left = signed();
        for (boolean multiplies; (multiplies = take("*")) || take("/"); ) {
            left = Expression.Operation.of(multiplies ? Operator.MULTIPLY : Operator.DIVIDE, left, signed());
        }
        return left;
    }

    /** A run of signs is reduced to one minus or none. */
    private Expression signed() {
        boolean negative = false;
        for (boolean minus; (minus = take("-")) || take("+"); ) {
            negative ^= minus;
        }
        Expression base = atom();
        Expression power = take("^") ? Expression.Operation.of(Operator.POWER, base, signed()) : base;
        return negative ? Expression.Operation.of(Operator.NEGATE, power) : power;
    }

    private Expression atom() {
        Token token = peek();
        if (token.text.equals("(")) {
            open();
            Expression inside = sum();
            close(token);
            return inside;
        }
        if (token.kind == Kind.SIGN || token.kind == Kind.END) {
            throw fault(token, token.kind == Kind.END ? "ends-early" : misplaced(token, "value-missing"));
        }
        next++;
        if (token.kind == Kind.NUMBER) {
            Expression.Literal number = new Expression.Literal(token.text);
            if (Double.isInfinite(number.value())) {
                throw fault(token, "number-too-large");
            }
            return number;
        }
        return token.kind == Kind.NAME && peek().text.equals("(") ? call(token) : name(token, Shift.NONE);
    }

    private Expression name(Token token, Shift shift) {
        if (isFunction(token.text)) {
            throw fault(token, "function-without-brackets");
        }
        boolean quoted = token.kind == Kind.QUOTED;
        Expression.Name name = new Expression.Name(
                quoted ? token.text.substring(1, token.text.length() - 1) : token.text, quoted, shift);
        uses.add(new Formula.Use(name, token.place));
        return name;
    }

    private Expression call(Token function) {
        Shift shift = SHIFTS.get(function.text);
        if (shift != null) {
            return shifted(function, shift);
        }
        Operator operator = FUNCTIONS.get(function.text);
        if (operator == null) {
            return suppliedCall(function);
        }
        List<Expression> arguments = arguments();
        if (operator.takesOneOperand() != (arguments.size() == 1)) {
            throw fault(function, operator.takesOneOperand() ? "one-argument" : "several-arguments");
        }
        return new Expression.Operation(operator, arguments);
    }

    private Expression suppliedCall(Token name) {
        JavaFunction function = supplied == null
                ? null
                : supplied.stream()
                        .filter(one -> one.name().equals(name.text))
                        .findFirst()
                        .orElseThrow(() -> unknown(name));
        List<Expression> arguments = arguments();
        if (function != null && arguments.size() != function.typical().length) {
            throw Formula.fault(flag, name.place, null, "argument-count", name.text, function.typical().length);
        }
        return new Expression.Call(name.text, arguments, function);
    }

    private List<Expression> arguments() {
        Token bracket = open();
        List<Expression> arguments = new ArrayList<>();
        do {
            arguments.add(sum());
        } while (take(","));
        close(bracket);
        return List.copyOf(arguments);
    }

    private Expression shifted(Token function, Shift shift) {
        Token bracket = open();
        Token name = peek();
        if ((name.kind != Kind.NAME && name.kind != Kind.QUOTED)
                || !tokens.get(next + 1).text.matches("\\)?")) {
            throw fault(function, "shift-of-a-name");
        }
        next++;
        close(bracket);
        return name(name, shift);
    }

    private InputException unknown(Token function) {
        List<String> known = Stream.concat(FUNCTIONS.keySet().stream(), SHIFTS.keySet().stream())
                .toList();
        return Formula.fault(
                flag,
                function.place,
                null,
                "unknown-function",
                function.text,
                function.text.equals("ln") ? Names.nearest("log", known) : Names.nearest(function.text, known),
                Names.list(known));
    }

    private Token open() {
        Token bracket = tokens.get(next++);
        if (++depth > Limits.FORMULA_BRACKETS) {
            throw Formula.fault(flag, bracket.place, null, "too-deep", Limits.FORMULA_BRACKETS);
        }
        return bracket;
    }

    private void close(Token opening) {
        if (!take(")")) {
            throw peek().kind == Kind.END ? fault(opening, "bracket-open") : afterValue(peek());
        }
        depth--;
    }

    /** The error for a token that follows a complete value, where only a sign may. */
    private InputException afterValue(Token token) {
        if (token.text.equals(")")) {
            return fault(token, "bracket-unopened");
        }
        return fault(token, token.text.equals(",") ? "comma" : misplaced(token, "sign-missing"));
    }

    /** The key of the message for a token that is no part of the language, and otherwise the given one. */
    private static String misplaced(Token token, String otherwise) {
        if (token.kind != Kind.SIGN || token.text.matches("[-+*/^(),]")) {
            return otherwise;
        }
        return switch (token.text) {
            case "**" -> "double-star";
            case "=", "~" -> "left-side";
            case "[", "]", "{", "}" -> "other-bracket";
            case "`" -> "backquote";
            default -> "unknown-sign";
        };
    }

    private InputException fault(Token token, String key) {
        return Formula.fault(flag, token.place, null, key, token.text);
    }
}
