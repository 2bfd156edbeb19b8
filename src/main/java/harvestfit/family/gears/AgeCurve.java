package harvestfit.family.gears;

import harvestfit.data.InputException;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;

/** A quantity by age, in pieces. Each piece holds below its end, from the end of the one before. */
public record AgeCurve(String name, List<Piece> pieces) {
    public record Piece(double until, DoubleUnaryOperator value) {}

    public AgeCurve {
        InputException.require(!pieces.isEmpty(), "fishery.empty-curve", name);
        for (int i = 1; i < pieces.size(); i++) {
            InputException.require(pieces.get(i).until > pieces.get(i - 1).until, "fishery.pieces-out-of-order", name);
        }
    }

    /** limit (1 - exp(-rate (t - t0)))^power. */
    public static DoubleUnaryOperator vonBertalanffy(double limit, double rate, double t0, double power) {
        return age -> limit * Math.pow(Math.max(0, 1 - Math.exp(-rate * (age - t0))), power);
    }

    /** 1 / (1 + exp(-(t - half) / width)). */
    public static DoubleUnaryOperator logistic(double half, double width) {
        return age -> 1 / (1 + Math.exp(-(age - half) / width));
    }

    /** 1 at its peak, falling like a normal curve with its own width on each side. */
    public static DoubleUnaryOperator dome(double peak, double left, double right) {
        return age -> Math.exp(-Math.pow((age - peak) / (age < peak ? left : right), 2) / 2);
    }

    /** With the constant first. */
    public static DoubleUnaryOperator polynomial(double... coefficients) {
        return new PolynomialFunction(coefficients)::value;
    }

    /** The value at an age, which must be covered and not negative. */
    double at(double age) {
        for (Piece piece : pieces) {
            if (age < piece.until) {
                double value = piece.value.applyAsDouble(age);
                if (!(value >= 0 && Double.isFinite(value))) {
                    throw new InputException(Text.of(
                            value < 0 ? "fishery.negative" : "fishery.not-a-number", name, NumberText.fixed(age, 2)));
                }
                return value;
            }
        }
        throw new InputException(Text.of(
                "fishery.ends-early", name, NumberText.fixed(pieces.get(pieces.size() - 1).until, 2)));
    }
}
