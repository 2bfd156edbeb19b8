package harvestfit.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Tool;
import harvestfit.data.Series;
import harvestfit.family.harvest.HarvestForm;
import harvestfit.family.harvest.HarvestModel;
import harvestfit.model.PopulationModel;
import harvestfit.model.Search;
import harvestfit.model.curve.Curves;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The closed-form limits of the salmon model with b = 1 (Last and Frisman 2002). */
class DynamicsTest {
    private static Regime salmon(double a, double late, double power, double intensity) {
        HarvestForm form = new HarvestForm(
                Curves.RICKER,
                HarvestForm.Effect.CROWDING,
                HarvestForm.Taking.RISING_SHARE,
                List.of(1, 2),
                false,
                false,
                true,
                false);
        PopulationModel model = HarvestModel.trajectory(form, Series.of(1, List.of()));
        Map<String, Double> given = Map.of("a", a, "b0", 1.0, "s", power, "A", intensity, "p2", late, "survival", 0.0);
        return new Regime(
                model.population(
                        model.parameters().stream()
                                .mapToDouble(parameter -> given.get(parameter.name()))
                                .toArray(),
                        new double[0][],
                        0),
                new double[0],
                true);
    }

    /** The slope phi at which stability is lost. */
    private static double criticalSlope(double late) {
        return late < 1.0 / 3 ? 1 / (2 * late - 1) : -1 / late;
    }

    @Property(tries = 40, seed = "11")
    void anUnharvestedStockLosesStabilityWhereTheClosedFormSays(@ForAll @DoubleRange(min = 0, max = 0.95) double late) {
        double limit = Math.exp(1 - criticalSlope(late));
        Regime.Equilibrium edge = salmon(limit, late, 1, 0).equilibria().get(0);
        assertThat(edge.stock()).isCloseTo(Math.log(limit), within(1e-9));
        assertThat(edge.multiplier()).isCloseTo(1, within(1e-6));
        assertThat(edge.loss()).isEqualTo(late < 1.0 / 3 ? Regime.Loss.FLIP : Regime.Loss.SPIRAL);
        assertThat(salmon(limit * 0.99, late, 1, 0).equilibria().get(0).stable())
                .isTrue();
        assertThat(salmon(limit * 1.01, late, 1, 0).equilibria().get(0).stable())
                .isFalse();
    }

    @Property(tries = 40, seed = "12")
    void huntersWhoChaseAbundanceTooHardMakeTheStockSwingAtMsy(
            @ForAll @DoubleRange(min = 8, max = 14) double a, @ForAll @DoubleRange(min = 0, max = 0.9) double late) {
        double x = Search.root(at -> a * Math.exp(-at) * (1 - at) - 1, 0, 1);
        double largest = (1 - criticalSlope(late) / (1 - x)) / x;
        DoubleFunction<Regime.Equilibrium> tuned =
                power -> salmon(a, late, power, Math.pow(x / (1 - x), 1 - power)).equilibria().stream()
                        .min(Comparator.comparingDouble(one -> Math.abs(one.breeders() - x)))
                        .orElseThrow();
        assertThat(tuned.apply(largest).stock()).isCloseTo(x / (1 - x), within(1e-7));
        assertThat(tuned.apply(largest * 0.99).stable()).isTrue();
        assertThat(tuned.apply(largest * 1.01).stable()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"0.8, EXTINCTION, 0", "5, EQUILIBRIUM, 1", "10, CYCLE, 2", "13.5, CYCLE, 4", "20, IRREGULAR, 0"})
    void theRickerMapHasItsKnownAttractors(double a, Attractor.Kind kind, int period) {
        Attractor attractor = Attractor.of(salmon(a, 0, 1, 0), new double[] {1.1, 1, 1});
        assertThat(attractor.kind()).isEqualTo(kind);
        assertThat(attractor.period()).isEqualTo(period);
        assertThat(attractor.lyapunov() > 0).isEqualTo(kind == Attractor.Kind.IRREGULAR);
    }

    @Test
    void theLyapunovExponentOfAnEquilibriumIsTheLogOfItsMultiplier() {
        assertThat(Attractor.of(salmon(5, 0, 1, 0), new double[] {1, 1, 1}).lyapunov())
                .isCloseTo(Math.log(Math.log(5) - 1), within(1e-4));
    }

    @Test
    void aThreeCycleCoexistsWithTheEquilibrium() {
        assertThat(Basin.of(salmon(18, 0.5, 1, 0)))
                .extracting(basin -> basin.attractor().period())
                .containsExactlyInAnyOrder(1, 3);
    }

    @Test
    void diagramsShowTheLimit() {
        JsonNode dynamics = Tool.json(
                        "dynamics fit-configs/salmon-ages.toml --fix A=0 --fix p2=0 --bifurcation a=7:8 --map a=2:30 --map p2=0:0.5")
                .get("dynamics");
        assertThat(dynamics.at("/bifurcations/0/stocks/0")).hasSize(1);
        assertThat(dynamics.at("/bifurcations/0/stocks/139")).hasSize(2);
        for (int row : new int[] {0, 47}) {
            double limit = Math.exp(row == 0 ? 2 : 3);
            assertThat(dynamics.at("/stabilityMap/rows/" + row).asText())
                    .matches("s{" + (int) Math.ceil((limit - 2) / 28 * 47) + "}" + (row == 0 ? "f+" : "c+"));
        }
        assertThat(Tool.number(dynamics, "/edge")).isCloseTo(1 - 1 / 11.0, within(1e-4));
    }

    @Test
    void theSturgeonHasAThresholdAndATwoCycle() {
        JsonNode dynamics =
                Tool.json("dynamics fit-configs/sturgeon.toml --fix Z0=20").get("dynamics");
        assertThat(Tool.number(dynamics, "/threshold")).isCloseTo(2.5, within(0.01));
        assertThat(Tool.number(dynamics, "/attractor/lowest")).isCloseTo(16.1, within(0.1));
        assertThat(Tool.number(dynamics, "/attractor/highest")).isCloseTo(150, within(0.2));
        assertThat(dynamics.get("basins").findValuesAsText("kind")).contains("cycle", "extinction");
    }
}
