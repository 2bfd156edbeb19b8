package harvestfit.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Tool;
import harvestfit.family.production.Surplus;
import harvestfit.model.curve.Curves;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;

/** Each built-in curve, typed as a formula, gives the same fit and the same MSY. */
class FormulaEquivalenceTest {
    private record Typed(String curve, String formula, DoubleUnaryOperator truth) {}

    /** The true curves are in units of the stock's size. */
    private static final List<Typed> OF_RECRUITS = List.of(
            new Typed("ricker", "a*S*exp(-b*S)", s -> 5 * s * Math.exp(-s)),
            new Typed("beverton-holt", "a*S/(1 + b*S)", s -> 5 * s / (1 + s)),
            new Typed("hassell", "a*S/(1 + b*S)^c", s -> 5 * s / Math.pow(1 + s, 2)),
            new Typed("shepherd", "a*S/(1 + (b*S)^c)", s -> 5 * s / (1 + s * s)),
            new Typed("hockey-stick", "a*min(S, 1/b)", s -> 5 * Math.min(s, 1)),
            new Typed("depensatory", "a*S*exp(-b*S)*S/(S + c)", s -> 8 * s * Math.exp(-s) * s / (s + 0.3)),
            new Typed("gompertz", "a*S^(1 - b)", s -> 3 * Math.sqrt(s)));

    private static final List<Typed> OF_BIOMASS = List.of(
            new Typed("schaefer", "r*B*(1 - B/K)", b -> 0.5 * b * (1 - b)),
            new Typed("fox", "r*B*log(K/B)", b -> -0.3 * b * Math.log(b)),
            new Typed("pella-tomlinson", "r/p*B*(1 - (B/K)^p)", b -> 0.4 * b * (1 - b * b)));

    private Path folder;

    @BeforeProperty
    void makeFolder() throws IOException {
        folder = Files.createTempDirectory("formulas");
    }

    @AfterProperty
    void removeFolder() throws IOException {
        Files.deleteIfExists(folder.resolve("simulated.csv"));
        Files.delete(folder);
    }

    private void assertSame(Typed typed, String table, String flags) {
        Path file = Tool.write(folder, "simulated.csv", table);
        JsonNode builtIn = Tool.json("fit {} --curve " + typed.curve + flags + Tool.QUICK, file);
        JsonNode formula = Tool.json("fit {} --growth {}" + flags + Tool.QUICK, file, typed.formula);
        List<String> pointers = new ArrayList<>(List.of("/fit/aicc"));
        formula.at("/fit/parameters")
                .fieldNames()
                .forEachRemaining(name -> pointers.add("/fit/parameters/" + name + "/estimate"));
        // The built-in Gompertz curve is given no MSY, whatever its estimates.
        if (!typed.curve.equals("gompertz")) {
            pointers.addAll(List.of("/referencePoints/msy/estimate", "/referencePoints/stockAtMsy/estimate"));
        }
        assertThat(Tool.number(formula, "/fit/rss"))
                .as(typed.curve)
                .isCloseTo(Tool.number(builtIn, "/fit/rss"), withinPercentage(0.001));
        assertThat(pointers)
                .allSatisfy(pointer -> assertThat(Tool.number(formula, pointer))
                        .as(typed.curve + pointer)
                        .isCloseTo(Tool.number(builtIn, pointer), withinPercentage(0.1)));
    }

    @Example
    void everyBuiltInCurveIsListed() {
        assertThat(OF_RECRUITS).extracting(Typed::curve).containsExactlyElementsOf(Curves.names());
        assertThat(OF_BIOMASS)
                .extracting(Typed::curve)
                .containsExactlyElementsOf(
                        Arrays.stream(Surplus.values()).map(Surplus::label).toList());
    }

    @Property(tries = 6, seed = "5", shrinking = ShrinkingMode.OFF)
    void forSpawnersAndRecruitsInAnyUnit(@ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        double unit = Math.pow(10, random.nextDouble(-1, 7));
        for (Typed typed : OF_RECRUITS) {
            StringBuilder table = new StringBuilder("year,spawners,recruits\n");
            for (int year = 1981; year <= 2020; year++) {
                double spawners = Math.exp(random.nextDouble(-2.5, 1.3));
                double recruits = typed.truth.applyAsDouble(spawners) * Math.exp(0.08 * random.nextGaussian());
                table.append(year + "," + unit * spawners + "," + unit * recruits + "\n");
            }
            assertSame(typed, table.toString(), random.nextBoolean() ? "" : " --ar1");
        }
    }

    @Property(tries = 6, seed = "6", shrinking = ShrinkingMode.OFF)
    void forACatchWithAnIndexInAnyUnit(@ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        double unit = Math.pow(10, random.nextDouble(0, 7));
        for (Typed typed : OF_BIOMASS) {
            StringBuilder table = new StringBuilder("year,catch,index\n");
            double biomass = 1;
            for (int t = 0; t < 35; t++) {
                double taken = biomass * (t < 20 ? 0.025 * (t + 1) : 0.08);
                table.append((1981 + t) + "," + unit * taken + "," + biomass * Math.exp(0.03 * random.nextGaussian())
                        + "\n");
                biomass += typed.truth.applyAsDouble(biomass) - taken;
            }
            assertSame(typed, table.toString(), "");
        }
    }

    /** The filter takes the slopes of a formula by differences, and those of the built-in parts in closed form. */
    @Example
    void forABagByTheStateSpaceMethod() {
        String flags = "fit datasets/lynx-hare.csv --catch lynx --priors none --drift off --fix process=0.6 --fix Z0=60"
                + Tool.QUICK;
        JsonNode builtIn = Tool.json(flags + " --delay on --fix b0=0.001 --fix s=1 --fix A=0.02");
        JsonNode typed = Tool.json(flags + " --growth a*S*exp(-0.001*S-d*previous(S)) --take Z*Z/(50+Z)");
        for (String pointer : List.of(
                "/fit/aicc",
                "/fit/parameters/a/estimate",
                "/fit/parameters/d/estimate",
                "/fit/parameters/d/se",
                "/referencePoints/msy/estimate")) {
            assertThat(Tool.number(typed, pointer))
                    .as(pointer)
                    .isCloseTo(Tool.number(builtIn, pointer), withinPercentage(0.1));
        }
    }
}
