package harvestfit.model.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import harvestfit.data.Series;
import harvestfit.formula.Expression;
import harvestfit.formula.Formula;
import harvestfit.formula.RandomFormulas;
import harvestfit.model.HarvestFunction;
import harvestfit.model.Msy;
import harvestfit.model.Population;
import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CompiledFormulaTest {
    private static CompiledFormula compiled(String text) {
        Formula formula = Formula.stored(text);
        Map<Expression.Name, Equation.Meaning> meanings = new HashMap<>();
        formula.uses().stream()
                .map(Formula.Use::name)
                .forEach(name -> meanings.put(
                        name,
                        new Equation.Meaning(
                                name.is("S") ? Equation.Kind.STOCK : Equation.Kind.PARAMETER, name.name())));
        return new CompiledFormula(new Equation(formula, "S", meanings, 0), List.of("a", "b"), Series.of(1, List.of()));
    }

    private static Msy msy(String text) {
        CompiledFormula formula = compiled(text);
        return Msy.of(
                new FormulaPopulation(
                        (stock, earlier, season) -> formula.at(new double[0], stock, earlier, season),
                        true,
                        new HarvestFunction.ConstantShare(0),
                        new double[] {10},
                        10,
                        Population.Noise.assumed(0),
                        "season"),
                new double[0]);
    }

    @Property(tries = 500, seed = "3")
    void itsValueIsThatOfItsTree(@ForAll long seed) {
        Expression tree = RandomFormulas.tree(new SplittableRandom(seed), 4);
        double value = compiled(tree.text()).at(new double[] {1.7, -0.4}, 3, 3, Season.AVERAGE);
        assertThat(Double.valueOf(value))
                .isEqualTo(Double.valueOf(RandomFormulas.value(tree, Map.of("a", 1.7, "b", -0.4, "S", 3.0))));
    }

    @Test
    void evaluatingAllocatesNothing() {
        CompiledFormula formula = compiled("a*S^b*exp(-max(0, b*S))/(1 + sqrt(S))");
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        double[] values = {2, 0.5};
        double sum = formula.at(values, 1, 1, Season.AVERAGE);
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < 10_000; i++) {
            sum += formula.at(values, i, i, Season.AVERAGE);
        }
        // The smallest object has 16 bytes, so one for each call would make 160,000.
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(10_000);
        assertThat(sum).isPositive();
    }

    @Property(tries = 200, seed = "4")
    void aDrawPutsTheCurveThroughThePointInAnyUnitAndKeepsWhatIsGiven(@ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        double unit = Math.pow(10, random.nextDouble(-6, 9));
        StartDraw.Point point = new StartDraw.Point(unit, Season.AVERAGE, 3 * unit);
        for (String text : List.of("a*S*exp(-b*S)", "a*S^b", "S/(a + b*S)", "exp(a + b*log(S))", "a*min(S, b)")) {
            double[] values = FormulaParameters.unset(2);
            StartDraw.fill(compiled(text), values, () -> point, random);
            assertThat(compiled(text).at(values, unit, unit, Season.AVERAGE))
                    .as(text)
                    .isCloseTo(3 * unit, withinPercentage(1e-6));
        }
        double[] given = {6, Double.NaN};
        StartDraw.fill(compiled("a*S/(1 + b*S)"), given, () -> point, random);
        assertThat(given[0]).isEqualTo(6);
        assertThat(given[1]).isCloseTo(1 / unit, withinPercentage(1e-6));
    }

    @Test
    void msyIsThePeakNearTheDataEvenIfTheCurveTurnsUpFarFromThem() {
        // The surplus is S (S - 30) (S - 300) / 9000, whose slope is 0 at (330 - sqrt(81900)) / 3.
        assertThat(msy("S + S*(S - 30)*(S - 300)/9000").breeders())
                .isCloseTo((330 - Math.sqrt(81_900)) / 3, withinPercentage(1e-4));
    }

    @Test
    void aPoleOrAnInterceptGivesNoMsy() {
        assertThat(msy("2*S/(1 - S/47)").surplus()).isInfinite();
        assertThat(msy("2*S").surplus()).isInfinite();
        assertThat(msy("2*S*exp(S/50)").surplus()).isInfinite();
        assertThat(msy("20*S/(S - 3)").surplus()).isNaN();
        assertThat(msy("20 + S/2").surplus()).isNaN();
        assertThat(msy("S/2").surplus()).isZero();
        assertThat(msy("3*min(S, 20)").surplus()).isCloseTo(40, withinPercentage(1e-4));
    }
}
