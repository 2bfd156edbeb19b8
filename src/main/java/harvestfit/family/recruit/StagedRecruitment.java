package harvestfit.family.recruit;

import harvestfit.data.InputException;
import harvestfit.model.Description;
import harvestfit.model.Diagram;
import harvestfit.model.Domain;
import harvestfit.model.Parameter;
import harvestfit.model.RandomStreams;
import harvestfit.text.Language;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;

/** The curve R(S) = N(T) of a cohort that starts from N(0) = lam S (Perevaryukha 2008, 2021). */
public final class StagedRecruitment implements Recruitment {
    private static final double SPAN = 1e4;
    private static final int REMEMBERED_CURVES = 64;

    private final LifeCycle cycle;
    private final List<Parameter> parameters;
    private final double scale;
    /** The quota plays no part in the curve, so a sweep over it interpolates only once. */
    private final Map<List<Double>, DoubleUnaryOperator> interpolated = new ConcurrentHashMap<>();

    /**
     * @param given the value or start that the config gives each parameter, which sets its size
     * @param scale a plausible number of spawners
     */
    public StagedRecruitment(LifeCycle cycle, Map<String, Double> given, double scale) {
        this.cycle = cycle;
        this.scale = scale;
        List<Parameter> all = new ArrayList<>();
        cycle.meanings.forEach((name, meaning) -> {
            int place = all.size();
            boolean optional = place == cycle.quota || place == cycle.release || place == cycle.releaseTime;
            InputException.require(optional || given.containsKey(name), "cohort.no-value", name, meaning);
            double size = given.getOrDefault(name, 0.0);
            Domain domain = place == cycle.eggs || place == cycle.firstSize || place == cycle.end
                    ? Domain.POSITIVE
                    : Domain.POSITIVE_OR_ZERO;
            Parameter parameter =
                    Parameter.of(name, meaning, optional ? Domain.NON_NEGATIVE : domain, size > 0 ? size : 1);
            all.add(optional ? parameter.heldAt(0) : parameter.shapingAdvice());
        });
        parameters = List.copyOf(all);
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public double[] guess(int attempt, RandomGenerator random) {
        return parameters.stream()
                .mapToDouble(parameter -> RandomStreams.around(parameter.size(), 3, attempt, random))
                .toArray();
    }

    @Override
    public DoubleUnaryOperator at(double[] values) {
        return spawners -> {
            try {
                return new Cohort(cycle, values, Math.max(spawners, scale * 1e-12), false).recruits();
            } catch (MathIllegalStateException | MathIllegalArgumentException e) {
                // Rates too wild to integrate; a search treats the point as impossible.
                return Double.NaN;
            }
        };
    }

    @Override
    public DoubleUnaryOperator quick(double[] values) {
        List<Double> key = IntStream.range(0, parameters.size())
                .filter(i -> i != cycle.quota)
                .mapToObj(i -> values[i])
                .toList();
        if (interpolated.size() > REMEMBERED_CURVES) {
            interpolated.clear();
        }
        return interpolated.computeIfAbsent(
                key, unused -> new InterpolatedCurve(at(values.clone()), scale / SPAN, scale * SPAN));
    }

    @Override
    public void check(double[] held) {
        InputException.require(!Double.isNaN(held[cycle.quota]), "cohort.quota-estimated");
        InputException.require(held[cycle.quota] <= 1, "cohort.quota-above-one", NumberText.exact(held[cycle.quota]));
        cycle.check(held);
    }

    @Override
    public Description describe() {
        return new Description(Text.of("cohort.title"), cycle.equations(), List.of(Text.of("cohort.letters")));
    }

    @Override
    public Map<String, Double> withoutCrowding() {
        return Map.of();
    }

    @Override
    public double scale(double[] values) {
        return scale;
    }

    @Override
    public OptionalDouble quota(double[] values) {
        return OptionalDouble.of(values[cycle.quota]);
    }

    @Override
    public boolean isCostly() {
        return true;
    }

    @Override
    public List<Diagram> exhibits(double[] values) {
        Cohort cohort = new Cohort(cycle, values, scale, true);
        double life = values[cycle.end];
        String ends = Text.joined("cohort.next-age", cohort.switches().stream().map(StagedRecruitment::threeDigits));
        String spawners = threeDigits(scale);
        return List.of(
                new Diagram(
                        Text.of("cohort.number-title"),
                        Text.of("cohort.number-reading", spawners, ends),
                        Text.of("cohort.age-axis"),
                        Text.of("cohort.number-axis"),
                        true,
                        List.of(Diagram.Trace.of(
                                Language.ENGLISH.say("name.trace.number"), 0, life, cohort::numberAt))),
                new Diagram(
                        Text.of("cohort.size-title"),
                        Text.of("cohort.size-reading", spawners),
                        Text.of("cohort.age-axis"),
                        Text.of("cohort.size-axis"),
                        false,
                        List.of(Diagram.Trace.of(Language.ENGLISH.say("name.trace.size"), 0, life, cohort::sizeAt))));
    }

    private static String threeDigits(double value) {
        return NumberText.withDecimalMark(String.format(Locale.ROOT, "%.3g", value));
    }
}
