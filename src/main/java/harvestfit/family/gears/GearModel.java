package harvestfit.family.gears;

import harvestfit.data.InputException;
import harvestfit.data.Series;
import harvestfit.model.Description;
import harvestfit.model.Diagram;
import harvestfit.model.DirectModel;
import harvestfit.model.Domain;
import harvestfit.model.History;
import harvestfit.model.Observed;
import harvestfit.model.Parameter;
import harvestfit.model.Population;
import harvestfit.model.PopulationModel;
import harvestfit.text.Language;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;

/** A {@link Fishery} with its recruitment and today's fleet as parameters. It takes no data. */
public final class GearModel implements DirectModel, PopulationModel {
    private static final int GROWTH = 0;
    private static final int CROWDING = 1;
    private static final int EFFORT = 2;
    private static final int SHARES = 3;

    private final Fishery fishery;
    private final Fishery.Fleet today;
    private final List<Parameter> parameters;

    public GearModel(Fishery fishery, Fishery.Fleet today) {
        this.fishery = fishery;
        this.today = today;
        List<Parameter> all = new ArrayList<>(List.of(
                Parameter.of("a", Text.of("meaning.recruits-per-biomass"), Domain.POSITIVE, 1),
                Parameter.of("b", Text.of("meaning.crowding"), Domain.POSITIVE, 1),
                Parameter.of("U", Text.of("meaning.total-effort"), Domain.NON_NEGATIVE, 1)
                        .heldAt(today.effort())));
        for (int gear = 0; gear + 1 < fishery.gears().size(); gear++) {
            all.add(Parameter.of(
                            shareName(gear),
                            Text.of(
                                    "meaning.gear-share",
                                    fishery.gears().get(gear).name()),
                            Domain.SHARE,
                            1)
                    .heldAt(today.shares()[gear]));
        }
        parameters = List.copyOf(all);
    }

    /** The name of a gear's share: v, v2, v3 and so on. The last gear has the rest. */
    public static String shareName(int gear) {
        return gear == 0 ? "v" : "v" + (gear + 1);
    }

    public Fishery fishery() {
        return fishery;
    }

    public Fishery.Fleet today() {
        return today;
    }

    public Fishery.Fleet fleet(double[] values) {
        double[] shares =
                Arrays.copyOfRange(values, SHARES, SHARES + fishery.gears().size());
        shares[shares.length - 1] = Math.max(0, 1 - StatUtils.sum(shares));
        return new Fishery.Fleet(values[EFFORT], shares);
    }

    /** The recruits at equilibrium; negative where the stock cannot replace itself, which tells a search the way back. */
    public double recruits(double[] values, Fishery.PerRecruit each) {
        double replacement = values[GROWTH] * each.spawning();
        return (replacement > 1 ? Math.log(replacement) / replacement : replacement - 1)
                * values[GROWTH]
                / values[CROWDING];
    }

    @Override
    public void check(double[] held) {
        InputException.require(Arrays.stream(held, SHARES, held.length).sum() <= 1 + 1e-9, "fishery.shares-above-one");
        double replacement = held[GROWTH] * fishery.perRecruit(today.at(0)).spawning();
        InputException.require(!(replacement <= 1), "fishery.no-replacement", NumberText.number(replacement));
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public List<Observed> observed() {
        return List.of();
    }

    @Override
    public double[] guess(int attempt, RandomGenerator random) {
        return parameters.stream().mapToDouble(Parameter::size).toArray();
    }

    @Override
    public DirectModel on(Series series) {
        return this;
    }

    @Override
    public void predict(double[] values, double[][] expected) {
        // Nothing is observed, so there is nothing to predict.
    }

    @Override
    public Population population(double[] values, double[][] states, double sigma) {
        return new AgeClasses(fishery, fleet(values), values[GROWTH], values[CROWDING]);
    }

    @Override
    public History history(double[] values, double[][] states) {
        return History.NONE;
    }

    @Override
    public Map<String, Double> withoutCrowding() {
        return Map.of();
    }

    @Override
    public Description describe() {
        return new Description(
                Text.of("fishery.title", fishery.gears().size()),
                List.of(
                        Text.of("equation.biomass-at-age"), Text.of("equation.fishing-at-age"),
                        Text.of("equation.spawning-biomass"), Text.of("equation.yield-of-ages")),
                List.of(Text.of("fishery.letters"), Text.of("fishery.projections")));
    }

    /** Biomass by age under some named fleets. */
    public Diagram biomassByAge(double[] values, Map<String, Fishery.Fleet> fleets) {
        List<Diagram.Trace> traces = new ArrayList<>();
        fleets.forEach((name, fleet) -> {
            double recruits = Math.max(0, recruits(values, fishery.perRecruit(fleet)));
            traces.add(byAge(name, age -> recruits * fishery.density(fleet, age)));
        });
        return new Diagram(
                Text.of("fishery.biomass-title"),
                Text.of("fishery.biomass-reading"),
                Text.of("fishery.age-axis"),
                Text.of("fishery.biomass-axis"),
                false,
                traces);
    }

    @Override
    public List<Diagram> exhibits(double[] values) {
        Fishery.Biology biology = fishery.biology();
        List<Diagram.Trace> traces = new ArrayList<>();
        fishery.gears().forEach(gear -> traces.add(byAge(gear.name(), gear.selectivity()::at)));
        traces.add(byAge(Language.ENGLISH.say("name.trace.mature"), biology.maturity()::at));
        return List.of(new Diagram(
                Text.of("fishery.selectivity-title"),
                Text.of("fishery.selectivity-reading"),
                Text.of("fishery.age-axis"),
                Text.of("fishery.selectivity-axis"),
                false,
                traces));
    }

    private Diagram.Trace byAge(String name, DoubleUnaryOperator curve) {
        return Diagram.Trace.of(
                name, fishery.biology().youngest(), fishery.biology().oldest() - 1e-9, curve);
    }
}
