package harvestfit.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Random trees over the names a, b and S, and their values by a calculation that is written apart from harvestfit's. */
public final class RandomFormulas {
    private static final List<String> LEAVES = List.of("a", "b", "S", "2", "0.5", "3e-1", ".25");

    private RandomFormulas() {}

    public static Expression tree(RandomGenerator random, int depth) {
        if (depth == 0 || random.nextInt(6) == 0) {
            String leaf = LEAVES.get(random.nextInt(LEAVES.size()));
            return Character.isLetter(leaf.charAt(0))
                    ? new Expression.Name(leaf, false, Shift.NONE)
                    : new Expression.Literal(leaf);
        }
        Operator operator = Operator.values()[random.nextInt(Operator.values().length)];
        int several = operator.isFunction() ? random.nextInt(2, 4) : 2;
        return new Expression.Operation(
                operator,
                Stream.generate(() -> tree(random, depth - 1))
                        .limit(operator.takesOneOperand() ? 1 : several)
                        .toList());
    }

    public static double value(Expression tree, Map<String, Double> names) {
        if (tree instanceof Expression.Operation operation) {
            double[] x = operation.operands().stream()
                    .mapToDouble(one -> value(one, names))
                    .toArray();
            return switch (operation.operator()) {
                case ADD -> x[0] + x[1];
                case SUBTRACT -> x[0] - x[1];
                case MULTIPLY -> x[0] * x[1];
                case DIVIDE -> x[0] / x[1];
                case NEGATE -> -x[0];
                case POWER -> Math.pow(x[0], x[1]);
                case EXP -> Math.exp(x[0]);
                case LOG -> Math.log(x[0]);
                case SQRT -> Math.sqrt(x[0]);
                case ABS -> Math.abs(x[0]);
                case MIN -> Arrays.stream(x).min().orElseThrow();
                case MAX -> Arrays.stream(x).max().orElseThrow();
            };
        }
        return tree instanceof Expression.Name name ? names.get(name.name()) : Double.parseDouble(tree.text());
    }
}
