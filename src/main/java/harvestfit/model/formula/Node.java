package harvestfit.model.formula;

import harvestfit.formula.JavaFunction;
import harvestfit.formula.Operator;
import harvestfit.formula.Shift;
import java.util.Arrays;
import java.util.List;

/** A part of a formula whose names have become places in arrays, so that evaluating it looks nothing up and allocates nothing. */
sealed interface Node {
    /**
     * @param values those of the model's parameters
     * @param earlier the stock of the season before
     */
    double at(double[] values, double stock, double earlier, Season season);

    /** Whether its value follows from the columns alone. */
    default boolean isData() {
        return false;
    }

    record Constant(double value) implements Node {
        @Override
        public double at(double[] values, double stock, double earlier, Season season) {
            return value;
        }

        @Override
        public boolean isData() {
            return true;
        }
    }

    record ParameterValue(int place) implements Node {
        @Override
        public double at(double[] values, double stock, double earlier, Season season) {
            return values[place];
        }
    }

    record StockValue(boolean previous) implements Node {
        @Override
        public double at(double[] values, double stock, double earlier, Season season) {
            return previous ? earlier : stock;
        }
    }

    /** @param place in a row of a {@link Season} */
    record ColumnValue(int place, Shift shift, double mean) implements Node {
        @Override
        public double at(double[] values, double stock, double earlier, Season season) {
            return isKnown(season) ? season.row(shift)[place] : mean;
        }

        boolean isKnown(Season season) {
            double[] row = season.row(shift);
            return place < row.length && !Double.isNaN(row[place]);
        }

        @Override
        public boolean isData() {
            return true;
        }
    }

    /**
     * @param second a constant that is ignored, for an operator that takes one operand
     * @param parameters a bit for the place of each parameter within it
     */
    record Applied(Operator operator, Node first, Node second, long parameters, boolean isData) implements Node {
        static Applied of(Operator operator, Node first, Node second) {
            return new Applied(
                    operator,
                    first,
                    second,
                    parametersOf(first) | parametersOf(second),
                    first.isData() && second.isData());
        }

        @Override
        public double at(double[] values, double stock, double earlier, Season season) {
            return operator.apply(first.at(values, stock, earlier, season), second.at(values, stock, earlier, season));
        }
    }

    /** A call of a program's own function. Unlike the other nodes it allocates an array, so that threads can share it. */
    record Called(JavaFunction function, List<Node> arguments) implements Node {
        @Override
        public double at(double[] values, double stock, double earlier, Season season) {
            double[] given = new double[arguments.size()];
            Arrays.setAll(given, i -> arguments.get(i).at(values, stock, earlier, season));
            return function.body().applyAsDouble(given);
        }
    }

    /** A bit for the place of each parameter within a node. A model has at most two formulas of 30 parameters, so a long holds them. */
    static long parametersOf(Node node) {
        if (node instanceof ParameterValue parameter) {
            return 1L << parameter.place;
        }
        if (node instanceof Called called) {
            return called.arguments.stream().mapToLong(Node::parametersOf).reduce(0, (some, more) -> some | more);
        }
        return node instanceof Applied applied ? applied.parameters : 0;
    }
}
