package harvestfit.family.harvest;

import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.formula.Shift;
import harvestfit.model.curve.Curve;
import harvestfit.model.curve.Curves;
import harvestfit.model.formula.Equation;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The parts of which a harvest model is made.
 *
 * @param ages the ages at which the young join the stock, ascending
 * @param delay whether last season's breeders crowd too
 * @param drift whether the level of the catch wanders
 * @param indexOfEscapement whether indices follow the escapement, not the stock before harvest
 * @param shrunken whether it has the priors of {@link Shrinkage}, a {@link FoodScale} for each covariate and, with a delay, inertia
 */
public record HarvestForm(
        Curve curve,
        Effect effect,
        Taking taking,
        List<Integer> ages,
        boolean delay,
        boolean drift,
        boolean logErrors,
        boolean indexOfEscapement,
        boolean shrunken,
        Written written) {
    /** One without shrinkage, and without any formula of the user's. */
    public HarvestForm(
            Curve curve,
            Effect effect,
            Taking taking,
            List<Integer> ages,
            boolean delay,
            boolean drift,
            boolean logErrors,
            boolean indexOfEscapement) {
        this(curve, effect, taking, ages, delay, drift, logErrors, indexOfEscapement, false, Written.NOTHING);
    }

    /**
     * The parts that the user wrote.
     *
     * @param covariates how many covariates, counted from the first, may act through the built-in equations. The rest act only where a formula names them
     */
    public record Written(
            @Nullable Equation growth, @Nullable Equation take, int covariates) {
        static final Written NOTHING = new Written(null, null, Integer.MAX_VALUE);

        List<Equation> all() {
            return Stream.concat(Stream.ofNullable(growth), Stream.ofNullable(take))
                    .toList();
        }
    }

    /** The covariates that have effects in the built-in equations. */
    List<Column> acting(Series series) {
        return series.all(Role.COVARIATE).stream().limit(written.covariates).toList();
    }

    /** What the covariates act on. */
    public enum Effect {
        CROWDING,
        PRODUCTIVITY,
        /** How easily the animals are taken, as when poor food brings them to the hunter. */
        CATCHABILITY
    }

    /** What sets the share of the stock that is taken. */
    public enum Taking {
        RISING_SHARE,
        /** The same equation with an exponent of 0 or less, which only the user can set. */
        FALLING_SHARE,
        CONSTANT_SHARE,
        EFFORT,
        FORMULA,
        /** There is no hunt, and the stock is counted. */
        NONE
    }

    boolean isUnhunted() {
        return taking == Taking.NONE;
    }

    /** The role of the column that the model explains first. */
    Role observed() {
        return isUnhunted() ? Role.COUNT : Role.CATCH;
    }

    /** Whether the odds of being taken are a power of the stock, with the parameters A and s. */
    boolean followsStock() {
        return taking == Taking.RISING_SHARE || taking == Taking.FALLING_SHARE;
    }

    /** Inertia needs last season's escapement, which only a form with a delay keeps. */
    boolean hasInertia() {
        return shrunken && delay;
    }

    int oldest() {
        return ages.get(ages.size() - 1);
    }

    public HarvestForm with(Effect other, boolean delayed, boolean drifting) {
        return new HarvestForm(
                curve, other, taking, ages, delayed, drifting, logErrors, indexOfEscapement, shrunken, written);
    }

    public HarvestForm with(Taking other) {
        return new HarvestForm(
                curve, effect, other, ages, delay, drift, logErrors, indexOfEscapement, shrunken, written);
    }

    /** With the user's formulas in place of the parts that they stand for. A formula for growth has a delay if it reads previous(S). */
    HarvestForm with(Written parts) {
        Taking taken = parts.take == null ? taking : Taking.FORMULA;
        return parts.growth == null
                ? new HarvestForm(
                        curve, effect, taken, ages, delay, drift, logErrors, indexOfEscapement, shrunken, parts)
                : new HarvestForm(
                        Curves.RICKER,
                        Effect.CROWDING,
                        taken,
                        ages,
                        parts.growth.reads(Equation.Kind.STOCK, Shift.PREVIOUS),
                        drift,
                        logErrors,
                        indexOfEscapement,
                        shrunken,
                        parts);
    }
}
