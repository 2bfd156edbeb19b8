package harvestfit.formula;

import harvestfit.data.Mention;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A formula, or a part of one, as a tree. */
public sealed interface Expression {
    /** The text that parses to this tree, with only the brackets that it needs. */
    String text();

    default Operator.Binding binding() {
        return Operator.Binding.ATOM;
    }

    /** @param text as the user wrote it */
    record Literal(String text) implements Expression {
        public double value() {
            return Double.parseDouble(text);
        }
    }

    /** The stock, a column or a parameter. Which of these it is depends on the data. */
    record Name(String name, boolean quoted, Shift shift) implements Expression {
        /** A parameter has no dot in its name and no value in another season, so such a name can only be a column's. */
        public Mention mention() {
            return new Mention(name, quoted || name.contains(".") || shift != Shift.NONE);
        }

        /** Whether it is a given letter for the stock. A column with the same name is written in backquotes. */
        public boolean is(String letter) {
            return !quoted && name.equals(letter);
        }

        @Override
        public String text() {
            return shift.of(quoted ? "`" + name + "`" : name);
        }
    }

    /** @param function null in the formula of a stored result, which is only shown */
    record Call(
            String name,
            List<Expression> arguments,
            @Nullable JavaFunction function) implements Expression {
        @Override
        public String text() {
            return arguments.stream().map(Expression::text).collect(Collectors.joining(", ", name + "(", ")"));
        }
    }

    /** @param operands one or two; min and max may have more */
    record Operation(Operator operator, List<Expression> operands) implements Expression {
        public static Operation of(Operator operator, Expression... operands) {
            return new Operation(operator, List.of(operands));
        }

        @Override
        public Operator.Binding binding() {
            return operator.binding();
        }

        /** Whether an operand must stand in brackets to be read as one. Powers group from the right, and other signs from the left. */
        public boolean needsBrackets(int place) {
            Operator.Binding inner = operands.get(place).binding();
            return switch (binding()) {
                case ATOM -> false;
                case SIGN -> inner.isLooserThan(Operator.Binding.POWER);
                case POWER -> inner.isLooserThan(place == 0 ? Operator.Binding.ATOM : Operator.Binding.SIGN);
                case SUM, PRODUCT -> inner.isLooserThan(binding()) || (place == 1 && inner == binding());
            };
        }

        @Override
        public String text() {
            // A plain loop keeps the stack shallow, since the longest formula is a tree of 1,000 levels.
            List<String> parts = new ArrayList<>();
            for (int i = 0; i < operands.size(); i++) {
                String part = operands.get(i).text();
                parts.add(needsBrackets(i) ? "(" + part + ")" : part);
            }
            return switch (binding()) {
                case ATOM -> operator.symbol() + "(" + String.join(", ", parts) + ")";
                case SIGN -> operator.symbol() + parts.get(0);
                case SUM -> String.join(" " + operator.symbol() + " ", parts);
                case PRODUCT, POWER -> String.join(operator.symbol(), parts);
            };
        }
    }
}
