package harvestfit.model.formula;

import harvestfit.data.Column;
import harvestfit.data.Series;
import harvestfit.formula.Expression;
import harvestfit.formula.Operator;
import harvestfit.formula.Shift;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.apache.commons.math3.stat.StatUtils;

/** An equation made ready for one series. It is immutable, so threads may share it. */
public final class CompiledFormula {
    private static final Node IGNORED = new Node.Constant(0);

    final Node root;
    private final Equation equation;
    private final List<Node.ColumnValue> columns = new ArrayList<>();

    /** The largest subexpressions that contain only columns and numbers. */
    private final List<Node> ofData = new ArrayList<>();

    /**
     * @param parameters the names of the model's first parameters, which include all of the equation's
     * @param series the series whose past seasons give the mean of each column
     */
    public CompiledFormula(Equation equation, List<String> parameters, Series series) {
        this.equation = equation;
        root = compile(equation.formula().tree(), parameters, series);
    }

    private Node compile(Expression part, List<String> parameters, Series series) {
        if (part instanceof Expression.Literal number) {
            return new Node.Constant(number.value());
        }
        if (part instanceof Expression.Name name) {
            Equation.Meaning meaning = equation.meaning(name);
            return switch (meaning.kind()) {
                case STOCK -> new Node.StockValue(name.shift() == Shift.PREVIOUS);
                case PARAMETER -> new Node.ParameterValue(parameters.indexOf(meaning.name()));
                case COLUMN, SEASON -> column(meaning, name.shift(), series);
            };
        }
        if (part instanceof Expression.Call call) {
            return new Node.Called(
                    Objects.requireNonNull(call.function()),
                    call.arguments().stream()
                            .map(argument -> compile(argument, parameters, series))
                            .toList());
        }
        Expression.Operation operation = (Expression.Operation) part;
        Node all = compile(operation.operands().get(0), parameters, series);
        if (operation.operator().takesOneOperand()) {
            return Node.Applied.of(operation.operator(), all, IGNORED);
        }
        for (Expression operand :
                operation.operands().subList(1, operation.operands().size())) {
            Node next = compile(operand, parameters, series);
            if (all.isData() != next.isData()) {
                ofData.add(all.isData() ? all : next);
            }
            all = Node.Applied.of(operation.operator(), all, next);
        }
        return all;
    }

    private Node column(Equation.Meaning meaning, Shift shift, Series series) {
        List<Column> all = Season.columns(series);
        if (meaning.kind() == Equation.Kind.SEASON) {
            Node year = new Node.ColumnValue(all.size(), shift, series.time(0) + (series.history() - 1) / 2.0);
            return Node.Applied.of(Operator.SUBTRACT, year, new Node.Constant(equation.seasonsLater()));
        }
        int place = all.stream().map(Column::name).toList().indexOf(meaning.name());
        columns.add(
                new Node.ColumnValue(place, shift, StatUtils.mean(all.get(place).present(series.history()))));
        return columns.get(columns.size() - 1);
    }

    public Equation equation() {
        return equation;
    }

    /** @param earlier the stock of the season before */
    public double at(double[] values, double stock, double earlier, Season season) {
        return root.at(values, stock, earlier, season);
    }

    /** Whether a season has a value for every column that the formula reads. */
    public boolean isKnown(Season season) {
        return columns.stream().allMatch(column -> column.isKnown(season));
    }

    /** The seasons of a series, checked by {@link #requireFiniteData}. */
    public Season[] seasons(Series series) {
        Season[] seasons = Season.all(series);
        requireFiniteData(series, seasons);
        return seasons;
    }

    /** Refuses the formula if a part that depends only on the columns is not finite in some season, as with log(0). */
    public void requireFiniteData(Series series, Season[] seasons) {
        double[] none = new double[0];
        requireDefined(
                series,
                seasons.length,
                t -> ofData.stream().allMatch(part -> Double.isFinite(part.at(none, 0, 0, seasons[t]))),
                "not-finite");
    }

    /**
     * Refuses the formula if it has no usable value in some of the first seasons, and names them.
     *
     * @param key that of the message
     */
    public void requireDefined(Series series, int seasons, IntPredicate isDefined, String key) {
        String undefined = series.times(seasons, isDefined.negate());
        if (!undefined.isEmpty()) {
            throw equation.formula().fault(key, undefined);
        }
    }
}
