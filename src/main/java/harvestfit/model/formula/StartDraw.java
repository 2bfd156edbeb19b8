package harvestfit.model.formula;

import harvestfit.formula.Operator;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * Draws values for a formula's parameters, such that the formula roughly gives a wanted result at one point of the data.
 *
 * <p>The wanted result is passed down the tree. At each operation the operand that can take the fewest values is drawn first,
 * and the other is then solved for. Where nothing is wanted of a part, dimensional analysis sets its size: the terms of a sum
 * are of similar size, and an exponent or the argument of exp is near 1. So the draws follow the units of the data. A value
 * may be drawn positive or negative. The ranges below are round numbers, which FormulaNistTest shows to suffice for NIST's problems.
 */
public final class StartDraw {
    private static final double ANY = Double.NaN;

    /** Formulas are mostly written so that their parameters are positive. */
    private static final double POSITIVE_SHARE = 0.8;

    /** The share of the draws in which a parameter beside a varying term cancels that term somewhere in the data, as in S - m. */
    private static final double CANCELLING_SHARE = 0.3;

    /** The share of the draws of a Java function's parameter that may lie far from its typical value, in case that is in the wrong unit. */
    private static final double FAR_SHARE = 0.3;

    /** A point of the data, and the result that the formula should have there. */
    public record Point(double stock, Season season, double wanted) {}

    private final double[] values;
    private final Supplier<Point> points;
    private final Point point;
    private final RandomGenerator random;
    private long unset;

    private StartDraw(Node root, double[] values, Supplier<Point> points, RandomGenerator random) {
        this.values = values;
        this.points = points;
        this.random = random;
        point = points.get();
        for (int i = 0; i < Math.min(values.length, Long.SIZE); i++) {
            unset |= Double.isNaN(values[i]) ? Node.parametersOf(root) & (1L << i) : 0;
        }
    }

    /**
     * Gives a value to each of a formula's parameters that is NaN, and leaves the others as they are.
     *
     * @param points draws a point of the data
     */
    public static void fill(CompiledFormula formula, double[] values, Supplier<Point> points, RandomGenerator random) {
        StartDraw draw = new StartDraw(formula.root, values, points, random);
        draw.solve(formula.root, draw.point.wanted, 0);
    }

    private boolean isSet(Node node) {
        return (Node.parametersOf(node) & unset) == 0;
    }

    private double valueOf(Node node, Point at) {
        return node.at(values, at.stock, at.stock, at.season);
    }

    private double between(double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    private double sign() {
        return random.nextDouble() < POSITIVE_SHARE ? 1 : -1;
    }

    /**
     * @param wanted the value that the node should have, or {@link #ANY}
     * @param least the least size of the terms, if the node is a sum. Terms may be far larger than their sum
     */
    private void solve(Node node, double wanted, double least) {
        if (isSet(node)) {
            return;
        }
        double target = Double.isFinite(wanted) && wanted != 0 ? wanted : ANY;
        if (node instanceof Node.ParameterValue parameter) {
            values[parameter.place()] = Double.isNaN(target) ? sign() * between(0.2, 5) : target;
            unset &= ~Node.parametersOf(node);
            return;
        }
        if (node instanceof Node.Called called) {
            // For a Java function, only the typical values of the parameters are known.
            for (int i = 0; i < called.arguments().size(); i++) {
                double factor = random.nextDouble() < FAR_SHARE ? between(1e-3, 1e3) : between(0.2, 5);
                solve(called.arguments().get(i), called.function().typical()[i] * factor, 0);
            }
            return;
        }
        Node.Applied applied = (Node.Applied) node;
        Node operand = applied.first();
        switch (applied.operator()) {
            case ADD, SUBTRACT -> sum(applied, target, least);
            case MULTIPLY, DIVIDE -> product(applied, target);
            case POWER -> power(applied, target);
            case MIN, MAX -> extreme(applied, target);
            case NEGATE -> solve(operand, -target, least);
            case EXP -> solve(operand, target > 0 ? Math.log(target) : -sign() * between(0.1, 5), 1);
            case LOG -> solve(operand, Double.isNaN(target) ? between(1.2, 20) : Math.exp(target), 0);
            case SQRT -> solve(operand, target * target, 0);
            case ABS -> solve(operand, sign() * target, 0);
        }
    }

    /** How freely a node can take any value: a lone parameter most freely, and a node without unset parameters not at all. */
    private double freedom(Node node) {
        if (isSet(node)) {
            return 0;
        }
        if (!(node instanceof Node.Applied applied)) {
            return 1;
        }
        double freest = Math.max(freedom(applied.first()), freedom(applied.second()));
        return freest
                * switch (applied.operator()) {
                    case NEGATE -> 1;
                    case MULTIPLY, DIVIDE -> 0.99;
                    case ADD, SUBTRACT -> isSet(applied.first()) || isSet(applied.second()) ? 0.5 : 0.9;
                    default -> 0.4;
                };
    }

    /** Whether the first operand is to be drawn before the second. */
    private boolean firstLeads(Node.Applied node) {
        int order = Double.compare(freedom(node.first()), freedom(node.second()));
        return order == 0 ? random.nextBoolean() : order < 0;
    }

    private void product(Node.Applied node, double target) {
        boolean first = firstLeads(node);
        Node lead = first ? node.first() : node.second();
        solve(lead, ANY, 0);
        double known = valueOf(lead, point);
        double quotient = first ? known / target : target * known;
        solve(
                first ? node.second() : node.first(),
                node.operator() == Operator.MULTIPLY ? target / known : quotient,
                0);
    }

    private void sum(Node.Applied node, double target, double least) {
        boolean first = firstLeads(node);
        Node lead = first ? node.first() : node.second();
        double secondSign = node.operator() == Operator.ADD ? 1 : -1;
        double leadSign = first ? 1 : secondSign;
        double size = Math.copySign(Math.max(Math.abs(target), least), least > 0 ? 1 : target);
        solve(lead, sign() * size * between(0.05, 2), least);
        double known = leadSign * valueOf(lead, point);
        double restSign = first ? secondSign : 1;
        double rest = target - known;
        if (Double.isNaN(target)) {
            double elsewhere = leadSign * valueOf(lead, points.get());
            boolean cancels = elsewhere != known && random.nextDouble() < CANCELLING_SHARE;
            // A subtracted term is usually drawn smaller than the other term, so that the sum stays positive.
            double most = restSign > 0 ? 10 : 1.2;
            rest = cancels ? -elsewhere : restSign * sign() * Math.abs(known) * between(0.1, most);
        }
        solve(first ? node.second() : node.first(), restSign * rest, least);
    }

    private void power(Node.Applied node, double target) {
        if (isSet(node.first())) {
            double exponent = Math.log(target) / Math.log(valueOf(node.first(), point));
            solve(node.second(), Double.isFinite(exponent) ? exponent : sign() * between(0.3, 3), 1);
            return;
        }
        solve(node.second(), sign() * between(0.3, 3), 1);
        solve(node.first(), Math.pow(target, 1 / valueOf(node.second(), point)), 0);
    }

    /** The two operands are drawn near each other, so that each is the least or the greatest somewhere in the data. */
    private void extreme(Node.Applied node, double target) {
        boolean first = firstLeads(node);
        Node lead = first ? node.first() : node.second();
        solve(lead, target * between(0.7, 1.4), 0);
        double known = valueOf(lead, point);
        solve(first ? node.second() : node.first(), (known == 0 ? target : known) * between(0.7, 1.4), 0);
    }
}
