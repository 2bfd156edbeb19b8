package harvestfit.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import harvestfit.model.Prior;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PriorLeverageTest {
    /** A normal prior on a mean has the share of the precision that it supplies. The second parameter has no prior, and is orthogonal to the first. */
    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.2, 5})
    void aPriorDeterminesItsShareOfThePrecision(double sd) {
        double[] data = IntStream.range(0, 40)
                .mapToDouble(row -> 1 + (row % 2 == 0 ? 3 : -3) + (row % 4 < 2 ? 2 : -2))
                .toArray();
        Problem plain = Problem.of(Regression.unbounded(
                new double[] {1, 3}, data, (values, row) -> values[0] + (row % 2 == 0 ? values[1] : -values[1])));
        Problem problem = new Problem(
                plain.model(),
                plain.parameters(),
                List.of(Prior.normal("b0", "", values -> values[0], 1, sd)),
                plain.starts(),
                plain.observed());
        Fit fit = MultiStart.fit(problem, 1, 1, MultiStart.Precision.FULL);
        double ofPrior = 1 / (sd * sd);

        assertThat(PriorLeverage.of(problem, fit.coordinates, fit.solution))
                .isCloseTo(ofPrior / (ofPrior + 40 / 4.0), within(1e-3));
    }
}
