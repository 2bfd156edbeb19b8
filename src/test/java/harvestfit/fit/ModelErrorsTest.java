package harvestfit.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import harvestfit.model.ModelError;
import harvestfit.model.Prior;
import harvestfit.model.Priors;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class ModelErrorsTest {
    private static final ModelError[] FREE = IntStream.range(0, 2000)
            .mapToObj(i -> ModelError.of(i, ModelError.Spread.of(0.4)))
            .toArray(ModelError[]::new);

    private static Prior stated(String name, double sd) {
        return Prior.of(name, "", 1, 1, 0.1, 10).stated(1, sd);
    }

    private static double sd(ModelError[] errors, ToDoubleFunction<ModelError> factor) {
        return Math.sqrt(StatUtils.variance(
                Arrays.stream(errors).mapToDouble(factor).map(Math::log).toArray()));
    }

    /** Precisions add: 1 / 0.4^2 + 1 / 0.3^2 is 1 / 0.24^2. */
    @Test
    void aStatedPriorNarrowsTheErrorInItsQuantityByBayesRuleAndLeavesTheOther() {
        ModelError[] errors = ModelErrors.within(List.of(stated(Priors.MSY, 0.3)), FREE);
        assertThat(sd(errors, ModelError::onMsy)).isCloseTo(0.24, within(0.005));
        assertThat(sd(errors, ModelError::onStock)).isCloseTo(0.4, within(0.005));
    }

    @Test
    void aSecondPriorDoesNotUndoTheFirst() {
        ModelError[] errors =
                ModelErrors.within(List.of(stated(Priors.UNFISHED, 0.01), stated(Priors.CATCHABILITY, 0.01)), FREE);
        assertThat(sd(errors, ModelError::onMsy)).isLessThan(0.011);
        assertThat(sd(errors, error -> error.onStock() * error.onMsy())).isLessThan(0.011);
    }

    @Test
    void defaultPriorsAndPriorsOnARateChangeNothing() {
        assertThat(ModelErrors.within(
                        List.of(Prior.of(Priors.MSY, "", 1, 0.01, 0.1, 10), stated(Priors.RATE, 0.01)), FREE))
                .isEqualTo(FREE);
    }
}
