package harvestfit.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.family.harvest.HarvestForm;
import harvestfit.family.harvest.HarvestModel;
import harvestfit.model.LatentModel;
import harvestfit.model.NoisyProcess;
import harvestfit.model.ParameterList;
import harvestfit.model.curve.Curve;
import harvestfit.model.curve.Curves;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.StatUtils;

class ExactSlopesTest {
    private static final Series SERIES = Series.of(
            1,
            List.of(
                    Column.of(Role.CATCH, "catch", 17, 21, 30, Double.NaN, 11, 40, 43, 10, 15, 39),
                    Column.of(Role.COVARIATE, "cones", 2, 1, 3, 0, 2, 4, 1, 0, 3, 2),
                    Column.of(Role.INDEX, "count", 1, 2, 3, 4, 5, 6, 7, 8, 9, 9)));

    @Property(tries = 40, seed = "9")
    void theTrajectorysSlopesAreThoseOfDifferences(@ForAll long seed, @ForAll boolean logged) {
        HarvestForm form = new HarvestForm(
                Curves.RICKER,
                HarvestForm.Effect.CROWDING,
                HarvestForm.Taking.RISING_SHARE,
                List.of(1),
                false,
                false,
                logged,
                false);
        Problem problem = Problem.of(HarvestModel.trajectory(
                        form, SERIES.with(SERIES.columns().subList(0, 2))))
                .holding(Map.of("survival", Double.NaN));
        Coordinates box = new Coordinates(problem);
        double[] point = box.point(problem.model().guess(1, new SplittableRandom(seed)));
        Arrays.setAll(point, j -> Coordinates.clamp(point[j], box.lower[j] + 0.1, box.upper[j] - 0.1));
        Objective objective = new Objective(problem, box);
        double[][] exact = new double[point.length][objective.size()];
        assertThat(objective.slopes(point, exact)).isTrue();
        for (int j = 0; j < point.length; j++) {
            double[] differences = difference(point, j, objective.size(), objective::evaluate);
            assertThat(exact[j])
                    .containsExactly(differences, within(1e-5 * (1 + Math.sqrt(StatUtils.sumSq(differences)))));
        }
    }

    /** A formula has no slopes in closed form. FormulaEquivalenceTest compares its filter with the built-in one. */
    @Provide
    Arbitrary<HarvestForm.Taking> builtInTakings() {
        return Arbitraries.of(EnumSet.complementOf(EnumSet.of(HarvestForm.Taking.FORMULA)));
    }

    @Property(tries = 100, seed = "10")
    void theFiltersSlopesAreThoseOfDifferences(
            @ForAll long seed,
            @ForAll boolean delay,
            @ForAll boolean drift,
            @ForAll @IntRange(min = 1, max = 3) int oldest,
            @ForAll("builtInTakings") HarvestForm.Taking taking) {
        RandomGenerator random = new SplittableRandom(seed);
        Curve curve = Curves.ALL.get(random.nextInt(4));
        HarvestForm form = new HarvestForm(
                curve,
                HarvestForm.Effect.values()[random.nextInt(2)],
                taking,
                IntStream.rangeClosed(1, oldest).boxed().toList(),
                delay,
                drift,
                random.nextBoolean(),
                random.nextBoolean());
        List<Column> columns = Stream.concat(
                        SERIES.columns().stream(),
                        Stream.of(Column.of(Role.EFFORT, "effort", 5, 6, 7, 5, 6, 7, 5, 6, 7, 5)))
                .toList();
        LatentModel model = (LatentModel) HarvestModel.stateSpace(form, SERIES.with(columns));
        double[] values = model.guess(1, random);
        ParameterList.write(values, ParameterList.placeOf(model.parameters(), "survival"), random.nextInt(2) * 0.3);
        ParameterList.write(values, ParameterList.placeOf(model.parameters(), "mu"), 0.01);
        NoisyProcess process = model.process(values);
        int size = process.size();
        double[] state = random.doubles(size, 2, 3.5).toArray();
        double[] jacobian = new double[size * size];
        process.advance(2, state.clone(), jacobian, new double[size]);
        for (int j = 0; j < size; j++) {
            double[] moved = difference(state, j, size, (from, into) -> {
                System.arraycopy(from, 0, into, 0, size);
                process.advance(2, into, new double[size * size], new double[size]);
            });
            for (int i = 0; i < size; i++) {
                assertThat(jacobian[i * size + j]).isCloseTo(moved[i], within(1e-5));
            }
            for (int quantity : new int[] {0, 1}) {
                double[] gradient = new double[size];
                process.observe(2, quantity, state, gradient);
                assertThat(gradient[j])
                        .isCloseTo(
                                difference(
                                        state,
                                        j,
                                        1,
                                        (from, into) -> into[0] = process.observe(2, quantity, from, new double[size]))[
                                        0],
                                within(1e-5));
            }
        }
    }

    private static double[] difference(double[] point, int j, int size, BiConsumer<double[], double[]> function) {
        double[][] sides = new double[2][size];
        for (int side = 0; side < 2; side++) {
            double[] moved = point.clone();
            moved[j] += side == 0 ? -1e-6 : 1e-6;
            function.accept(moved, sides[side]);
        }
        return IntStream.range(0, size)
                .mapToDouble(i -> (sides[1][i] - sides[0][i]) / 2e-6)
                .toArray();
    }
}
