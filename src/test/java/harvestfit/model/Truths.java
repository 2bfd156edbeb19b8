package harvestfit.model;

import static org.assertj.core.api.Assertions.assertThat;

import harvestfit.model.curve.Curve;
import harvestfit.model.curve.Curves;
import harvestfit.text.NumberText;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** Exact series from known values. The equations are written out here, apart from the models that are tested. */
final class Truths {
    private static final int SEASONS = 40;
    private static final double[] FOOD =
            new SplittableRandom(1).ints(SEASONS + 1, 0, 5).asDoubleStream().toArray();
    private static final double[] EFFORT =
            new SplittableRandom(2).doubles(SEASONS, 20, 200).toArray();

    /**
     * @param surplus the steady catch at a number of breeders, at the mean covariate
     * @param columns each in its own unit
     */
    record Truth(String flags, Map<String, Double> values, Map<String, double[]> columns, DoubleUnaryOperator surplus) {
        @Override
        public String toString() {
            return flags;
        }
    }

    private interface Young {
        double of(double breeders, double food, double nextFood);
    }

    private Truths() {}

    static Stream<Truth> all() {
        Map<String, DoubleUnaryOperator> curves = new LinkedHashMap<>();
        curves.put("ricker", s -> 5 * s * Math.exp(-0.02 * s));
        curves.put("beverton-holt", s -> 5 * s / (1 + 0.02 * s));
        curves.put("hassell", s -> 5 * s / Math.pow(1 + 0.02 * s, 2));
        curves.put("shepherd", s -> 5 * s / (1 + Math.pow(0.02 * s, 2)));
        curves.put("hockey-stick", s -> 5 * Math.min(s, 50));
        curves.put("depensatory", s -> 5 * s * Math.exp(-0.02 * s) * s / (s + 2));
        assertThat(curves.keySet())
                .containsExactlyElementsOf(Curves.ALL.stream().map(Curve::name).toList());
        return Stream.of(
                        curves.entrySet().stream().map(curve -> recruits(curve.getKey(), curve.getValue())),
                        Stream.of(
                                production("schaefer", Map.of(), b -> 0.4 * b * (1 - b / 1000)),
                                production("fox", Map.of(), b -> 0.4 * b * Math.log(1000 / b)),
                                production(
                                        "pella-tomlinson",
                                        Map.of("p", 2.0),
                                        b -> 0.2 * b * (1 - Math.pow(b / 1000, 2)))),
                        harvests())
                .flatMap(Function.identity());
    }

    private static double meanFood() {
        return StatUtils.mean(FOOD, 0, SEASONS);
    }

    private static Truth recruits(String name, DoubleUnaryOperator curve) {
        double[] spawners = Search.geometrically(3, 200, SEASONS);
        double[] recruits = IntStream.range(0, SEASONS)
                .mapToDouble(t -> curve.applyAsDouble(spawners[t]) * Math.exp(0.2 * (FOOD[t] - meanFood())))
                .toArray();
        Map<String, Double> values = new HashMap<>(Map.of("a", 5.0, "b", 0.02, "g", 0.2));
        if (name.matches("hassell|shepherd|depensatory")) {
            values.put("c", 2.0);
        }
        return new Truth(
                "--curve " + name + " --covariate food",
                values,
                Map.of("spawners", spawners, "recruits", recruits, "food", FOOD),
                s -> curve.applyAsDouble(s) - s);
    }

    private static Truth production(String name, Map<String, Double> shape, DoubleUnaryOperator growth) {
        double[] catches = new double[SEASONS];
        double[] early = new double[SEASONS];
        double[] late = new double[SEASONS];
        double biomass = 800;
        for (int t = 0; t < SEASONS; t++) {
            double share = t < 22 ? 0.012 * t : 0.05;
            catches[t] = t == 5 ? 0 : biomass * share;
            early[t] = t >= 3 && t < 30 ? 0.01 * biomass : Double.NaN;
            late[t] = t > 15 && t % 2 == 0 ? 3 * biomass : Double.NaN;
            biomass += growth.applyAsDouble(biomass) - catches[t];
        }
        Map<String, Double> values = new HashMap<>(shape);
        values.putAll(Map.of("r", 0.4, "K", 1000.0, "depletion", 0.8));
        return new Truth(
                "--curve " + name + " --index early --index late --free depletion",
                values,
                Map.of("catch", catches, "early", early, "late", late),
                growth);
    }

    private static Stream<Truth> harvests() {
        DoubleBinaryOperator rising = (stock, effort) -> 1 - 1 / (1 + 0.05 * Math.pow(stock, 1.1));
        DoubleBinaryOperator crowding = (food, next) -> 0.16 - 0.02 * food - 0.015 * next;
        Map<String, Double> relieved = Map.of("a", 8.0, "b0", 0.16, "b1", 0.02, "b2", 0.015, "Z0", 30.0);
        Young ricker = (x, food, next) -> 8 * x * Math.exp(-crowding.applyAsDouble(food, next) * x);
        return Stream.of(
                harvest("", relieved, Map.of("A", 0.05, "s", 1.1), ricker, rising, 0),
                harvest(
                        "--errors normal --curve beverton-holt",
                        relieved,
                        Map.of("A", 0.05, "s", 1.1),
                        (x, food, next) -> 8 * x / (1 + crowding.applyAsDouble(food, next) * x),
                        rising,
                        0),
                harvest(
                        "--curve hassell",
                        relieved,
                        Map.of("c", 2.0),
                        (x, food, next) -> 8 * x / Math.pow(1 + crowding.applyAsDouble(food, next) * x, 2),
                        rising,
                        0),
                harvest(
                        "--free survival",
                        relieved,
                        Map.of("survival", 0.4),
                        (x, food, next) -> ricker.of(x, food, next) + 0.4 * x,
                        rising,
                        0),
                harvest(
                        "--effort days",
                        relieved,
                        Map.of("m", 80.0),
                        ricker,
                        (stock, effort) -> effort / (80 + effort),
                        0),
                harvest("--harvest constant-share --fix h=0.6", relieved, Map.of(), ricker, (stock, effort) -> 0.6, 0),
                harvest("--ages 1,2", relieved, Map.of("p2", 0.3, "R1", 45.0), ricker, rising, 0.3),
                harvest(
                        "--covariate-on productivity",
                        Map.of("a", 8.0, "b0", 0.08),
                        Map.of("g1", -0.2, "g2", 0.3),
                        (x, food, next) ->
                                8 * x * Math.exp(-0.08 * x - 0.2 * (food - meanFood()) + 0.3 * (next - meanFood())),
                        rising,
                        0));
    }

    private static Truth harvest(
            String flags,
            Map<String, Double> shared,
            Map<String, Double> own,
            Young young,
            DoubleBinaryOperator share,
            double late) {
        double[] catches = new double[SEASONS];
        double stock = 30;
        double earlier = 45;
        for (int t = 0; t < SEASONS; t++) {
            catches[t] = stock * share.applyAsDouble(stock, EFFORT[t]);
            double brood = young.of(stock - catches[t], FOOD[t], FOOD[t + 1]);
            stock = (1 - late) * brood + late * earlier;
            earlier = brood;
        }
        catches[17] = Double.NaN;
        Map<String, Double> values = new HashMap<>(shared);
        values.putAll(own);
        return new Truth(
                flags + " --catch catch --covariate food --method trajectory --priors none",
                values,
                Map.of("catch", catches, "food", FOOD, "days", EFFORT),
                x -> young.of(x, meanFood(), meanFood()) - x);
    }

    /** The table as CSV, with each column multiplied by a factor of its own. */
    static String csv(Truth truth, ToDoubleFunction<String> unit) {
        List<String> names = truth.columns.keySet().stream().sorted().toList();
        return "year," + String.join(",", names) + "\n"
                + IntStream.range(0, SEASONS)
                        .mapToObj(t -> t + ","
                                + names.stream()
                                        .map(name ->
                                                NumberText.exact(truth.columns.get(name)[t] * unit.applyAsDouble(name)))
                                        .collect(Collectors.joining(",")))
                        .collect(Collectors.joining("\n"));
    }
}
