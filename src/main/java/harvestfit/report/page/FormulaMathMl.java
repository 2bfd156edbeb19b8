package harvestfit.report.page;

import com.samskivert.mustache.Escapers;
import harvestfit.formula.Expression;
import harvestfit.formula.Formula;
import harvestfit.formula.Operator;
import harvestfit.formula.Shift;
import harvestfit.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Sets a user's formula in MathML from its tree, so that what is shown is what was computed. Every name is escaped. */
final class FormulaMathMl {
    private FormulaMathMl() {}

    static String of(String formula) {
        return markup(Formula.stored(formula).tree());
    }

    private static String markup(Expression part) {
        if (part instanceof Expression.Literal number) {
            return MathMl.number(number.text());
        }
        if (part instanceof Expression.Name name) {
            String plain = name.quoted()
                    ? "<mtext>" + Escapers.HTML.escape(name.name()) + "</mtext>"
                    : MathMl.name(name.name());
            return name.shift() == Shift.NONE ? plain : call(Names.label(name.shift()), plain);
        }
        if (part instanceof Expression.Call call) {
            return call(
                    Escapers.HTML.escape(call.name()),
                    call.arguments().stream().map(FormulaMathMl::markup).collect(Collectors.joining(MathMl.comma())));
        }
        Expression.Operation operation = (Expression.Operation) part;
        Operator operator = operation.operator();
        List<String> operands = new ArrayList<>();
        for (int i = 0; i < operation.operands().size(); i++) {
            String operand = markup(operation.operands().get(i));
            operands.add(needsBrackets(operation, i) ? bracketed(operand) : operand);
        }
        return switch (operator) {
            case ADD -> String.join("<mo>+</mo>", operands);
            case SUBTRACT -> String.join("<mo>\u2212</mo>", operands);
            case MULTIPLY -> String.join("<mo>\u00b7</mo>", operands);
            case NEGATE -> MathMl.row("<mo form=\"prefix\">\u2212</mo>" + operands.get(0));
            case DIVIDE -> "<mfrac>" + MathMl.row(operands.get(0)) + MathMl.row(operands.get(1)) + "</mfrac>";
            case POWER -> "<msup>" + MathMl.row(operands.get(0)) + MathMl.row(operands.get(1)) + "</msup>";
            case SQRT -> "<msqrt>" + operands.get(0) + "</msqrt>";
            case EXP, LOG, ABS, MIN, MAX -> call(operator.symbol(), String.join(MathMl.comma(), operands));
        };
    }

    /** A fraction bar and a raised exponent group their contents. A minus sign after another sign is bracketed, as in print. */
    private static boolean needsBrackets(Expression.Operation operation, int place) {
        Operator operator = operation.operator();
        if (operator == Operator.DIVIDE || (operator == Operator.POWER && place == 1) || operator.isFunction()) {
            return false;
        }
        return operation.needsBrackets(place)
                || (place == 1 && operation.operands().get(1).binding() == Operator.Binding.SIGN);
    }

    private static String call(String function, String arguments) {
        return MathMl.row("<mi>" + function + "</mi>" + bracketed(arguments));
    }

    private static String bracketed(String markup) {
        return MathMl.row("<mo>(</mo>" + markup + "<mo>)</mo>");
    }
}
