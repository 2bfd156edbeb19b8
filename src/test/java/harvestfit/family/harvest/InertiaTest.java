package harvestfit.family.harvest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.model.Population;
import harvestfit.model.curve.Curves;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The filter and the population map each have their own code for inertia, so both are compared with the manual's equation. */
class InertiaTest {
    private static final double[] NO_FOOD = {};
    private static final Map<String, Double> VALUES = Map.of(
            "a",
            4.0,
            "b0",
            0.02,
            "d",
            0.01,
            "s",
            1.2,
            "A",
            0.01,
            "Z0",
            50.0,
            "survival",
            0.2,
            "inertia",
            0.4,
            "process",
            0.7);

    private final HarvestStateSpace model = (HarvestStateSpace) HarvestModel.stateSpace(
            new HarvestForm(
                    Curves.RICKER,
                    HarvestForm.Effect.CROWDING,
                    HarvestForm.Taking.RISING_SHARE,
                    List.of(1),
                    true,
                    false,
                    true,
                    false,
                    true,
                    HarvestForm.Written.NOTHING),
            Series.of(1, List.of(Column.of(Role.CATCH, "catch", new double[] {20, 30, 25}))));
    private final double[] values = model.parameters().stream()
            .mapToDouble(one -> VALUES.get(one.name()))
            .toArray();

    private double[] advanced(double[] state, double[] jacobian) {
        double[] next = state.clone();
        model.process(values).advance(0, next, jacobian, new double[2]);
        return next;
    }

    private Population population(double[] state) {
        return model.population(values, new double[][] {state, state, state}, 0);
    }

    @Test
    void theFilterAndTheMapBothFollowTheEquation() {
        double left = 60 / (1 + 0.01 * Math.pow(60, 1.2));
        double grown = 4 * left * Math.exp(-0.02 * left - 0.01 * 15) + 0.2 * left;
        double expected = Math.pow(grown, 0.6) * Math.pow(left * 60 / 15, 0.4);
        double[] logs = {Math.log(60), Math.log(15)};
        Population population = population(logs);
        double[] state = population.today();
        population.advance(state, population.take(state), NO_FOOD, NO_FOOD);

        assertThat(Math.exp(advanced(logs, new double[4])[0])).isCloseTo(expected, within(1e-9));
        assertThat(state[Population.STOCK]).isCloseTo(expected, within(1e-9));
    }

    @Test
    void theFiltersSlopesAreThoseOfItsStep() {
        double[] state = {Math.log(60), Math.log(15)};
        double[] jacobian = new double[4];
        double[] next = advanced(state, jacobian);
        for (int column = 0; column < 2; column++) {
            double[] moved = state.clone();
            moved[column] += 1e-7;
            double[] other = advanced(moved, new double[4]);
            for (int row = 0; row < 2; row++) {
                assertThat(jacobian[2 * row + column]).isCloseTo((other[row] - next[row]) / 1e-7, within(1e-5));
            }
        }
    }

    @Test
    void anEquilibriumOfTheModelWithoutInertiaStaysOne() {
        Population population = population(new double[] {Math.log(60), Math.log(15)});
        double stock = 4 * 18 * Math.exp(-0.03 * 18) + 0.2 * 18;
        double[] state = {stock, 18};
        population.advance(state, stock - 18, NO_FOOD, NO_FOOD);

        assertThat(state).containsExactly(new double[] {stock, 18}, within(1e-9));
    }
}
