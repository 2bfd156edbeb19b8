package harvestfit.family.recruit;

import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.model.Description;
import harvestfit.model.Domain;
import harvestfit.model.Parameter;
import harvestfit.model.ParameterList;
import harvestfit.model.RandomStreams;
import harvestfit.model.curve.Curve;
import harvestfit.text.Text;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;

/** One of the closed-form {@link Curve}s as a stock-recruit relation. */
public final class CurveRecruitment implements Recruitment {
    private static final int GROWTH = 0;
    private static final int CROWDING = 1;

    private final Curve curve;
    private final double[] spawners;
    private final double[] recruits;
    private final double typical;
    private final int shape;
    private final List<Parameter> parameters;

    public CurveRecruitment(Curve curve, Series series) {
        this.curve = curve;
        int[] pairs = series.pairs();
        spawners = pairs.length == 0 ? new double[0] : series.get(Role.SPAWNERS).in(pairs);
        recruits = pairs.length == 0 ? new double[0] : series.get(Role.RECRUITS).in(pairs);
        typical = pairs.length == 0 ? 1 : StatUtils.geometricMean(spawners);
        double usualRecruits = pairs.length == 0 ? 1 : series.get(Role.RECRUITS).typical(series.history());
        ParameterList all = new ParameterList();
        all.add(Parameter.of("a", curve.meaningOfGrowth(), Domain.POSITIVE, usualRecruits / typical)
                .shapingAdvice());
        all.add(Parameter.of("b", Text.of("meaning.crowding"), Domain.NON_NEGATIVE, curve.usualCrowding(typical)));
        shape = curve.shape(typical)
                .map(parameter -> all.add(parameter.shapingAdvice()))
                .orElse(ParameterList.ABSENT);
        parameters = all.toList();
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    /** Draws the crowding and shape, and takes the a that fits the data best with them. */
    @Override
    public double[] guess(int attempt, RandomGenerator random) {
        double[] values = new double[parameters.size()];
        values[GROWTH] = 1;
        values[CROWDING] = RandomStreams.around(curve.usualCrowding(typical), 5, attempt, random);
        if (shape != ParameterList.ABSENT) {
            values[shape] = RandomStreams.around(parameters.get(shape).size(), 4, attempt, random);
        }
        DoubleUnaryOperator unit = at(values);
        DoubleSummaryStatistics logRatios = new DoubleSummaryStatistics();
        for (int i = 0; i < spawners.length; i++) {
            if (recruits[i] > 0) {
                logRatios.accept(Math.log(recruits[i] / unit.applyAsDouble(spawners[i])));
            }
        }
        values[GROWTH] = Math.exp(logRatios.getAverage());
        return values;
    }

    @Override
    public DoubleUnaryOperator at(double[] values) {
        double growth = values[GROWTH];
        double crowding = values[CROWDING];
        double form = ParameterList.read(values, shape);
        return stock -> stock > 0 ? growth * stock * Math.exp(curve.logSurvival(stock, crowding, form)) : 0;
    }

    @Override
    public Description describe() {
        return new Description(
                Text.of("recruit.title", Text.of("curve.in-title." + curve.name())),
                List.of("R = " + curve.formula()),
                List.of());
    }

    @Override
    public Map<String, Double> withoutCrowding() {
        return Map.of("b", 0.0);
    }

    @Override
    public double scale(double[] values) {
        return spawners.length == 0 && values[CROWDING] > 0 ? 1 / values[CROWDING] : typical;
    }
}
