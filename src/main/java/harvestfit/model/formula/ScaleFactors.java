package harvestfit.model.formula;

import harvestfit.formula.Operator;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;

/**
 * Finds the parameters that multiply an exponential or a power with another parameter in its exponent, as a does in
 * a exp(g year) and in a S^c. Such a factor changes by many orders of magnitude with a modest change in the other.
 */
final class ScaleFactors {
    private ScaleFactors() {}

    /** A bit for the place of each. */
    static long of(Node root) {
        long found = 0;
        Deque<Node> left = new ArrayDeque<>(List.of(root));
        while (!left.isEmpty()) {
            List<Node> factors = factors(left.pop());
            boolean exponential = factors.stream().anyMatch(ScaleFactors::hasFittedExponent);
            for (Node factor : factors) {
                if (factor instanceof Node.Applied applied) {
                    left.addAll(List.of(applied.first(), applied.second()));
                } else if (exponential) {
                    found |= Node.parametersOf(factor);
                }
            }
        }
        return found;
    }

    /** The parts that are multiplied or divided in a node, or the node itself if it is no product. */
    private static List<Node> factors(Node node) {
        List<Node> factors = new ArrayList<>();
        Deque<Node> left = new ArrayDeque<>(List.of(node));
        while (!left.isEmpty()) {
            Node next = left.pop();
            if (next instanceof Node.Applied applied
                    && EnumSet.of(Operator.MULTIPLY, Operator.DIVIDE, Operator.NEGATE)
                            .contains(applied.operator())) {
                left.addAll(List.of(applied.first(), applied.second()));
            } else {
                factors.add(next);
            }
        }
        return factors;
    }

    private static boolean hasFittedExponent(Node node) {
        return node instanceof Node.Applied applied
                && ((applied.operator() == Operator.EXP && applied.parameters() != 0)
                        || (applied.operator() == Operator.POWER && Node.parametersOf(applied.second()) != 0));
    }
}
