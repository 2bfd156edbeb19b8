package harvestfit.family.harvest;

import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.model.Domain;
import harvestfit.model.HarvestFunction;
import harvestfit.model.Parameter;
import harvestfit.model.ParameterList;
import harvestfit.model.Prior;
import harvestfit.model.formula.Season;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** The parameters of one form of the harvest model, sized to the seasons on which it is fitted, and their places. */
final class HarvestParameters {
    static final Parameter DRIFT = Parameter.of(
                    "drift",
                    "variance of the drifting level, as a multiple of the other random variation",
                    Domain.NON_NEGATIVE,
                    0.2)
            .within(0, 20);

    private static final Parameter GROWTH = Parameter.of(
                    "a", "factor by which a small stock grows in a season", Domain.POSITIVE, 1)
            .within(1, 50)
            .shapingAdvice();
    private static final Parameter POWER = Parameter.of(
                    "s", "how steeply the share taken rises with the stock", Domain.POSITIVE, 1)
            .within(0.3, 3)
            .heldIfShortAt(1);
    private static final Parameter NEGATIVE_POWER =
            Parameter.of("s", "how steeply the share taken changes with the stock; below 0 it falls", Domain.ANY, 1);
    private static final Parameter SHARE = Parameter.of("h", "share of the stock taken", Domain.SHARE, 1)
            .within(0.001, 0.999)
            .shapingAdvice();
    private static final Parameter REACH = Parameter.of(
                    "rho", "share of the stock that hunters can reach", Domain.SHARE, 1)
            .within(0.001, 1)
            .heldAt(1);
    private static final Parameter SURVIVAL = Parameter.of(
                    "survival",
                    "share of the breeders that survive; at 0, any survivors are part of the growth factor a",
                    Domain.SHARE,
                    1)
            .heldAt(0);

    /**
     * The median and deviation of the prior on growth without a hunt, where growth does not have to replace a catch. They were the best of
     * five pairs on the real series of "Animals and their food" in docs/methods/validation.md, when those were fitted as counts.
     */
    private static final double UNHUNTED_GROWTH = 1.5;

    private static final double UNHUNTED_GROWTH_SD = 0.5;

    /** At a bend of 8, the richest tenth of a covariate's range already has over half of its effect. */
    private static final double SHARPEST_BEND = 8;

    private static final Parameter INERTIA = Parameter.of(
                    "inertia", "share of last season's growth rate that carries over", Domain.CORRELATION, 1)
            .within(-0.9, 0.9);

    final HarvestForm form;
    final BagFormulas formulas;
    /** For a stock that is not hunted, the typical count. */
    final double typicalCatch;

    final double typicalEffort;
    final double[] centres;
    final double[] spreads;
    final int growth;
    final int crowding;
    final int[] effectNow;
    final int[] effectNext;
    final int[] bends;
    final int power;
    final int intensity;
    final int firstStock;
    final int shape;
    final int survival;
    final int delayed;
    final int inertia;
    final int share;
    final int halfEffort;
    final int reach;
    final int saturation;
    /** The share that returns at each of the form's ages but the first. */
    final int[] ageShares;
    /** The young of the seasons before the first, newest first. */
    final int[] earlierBroods;

    final int process;
    final int drift;
    final int[] catchability;
    final int[] indexVariance;
    final List<Parameter> list;
    final FoodScale[] scales;

    /** The priors of {@link Shrinkage}; none in a form without it. */
    final List<Prior> shrinkingPriors;

    HarvestParameters(HarvestForm form, Series series, boolean filtered) {
        this.form = form;
        int seasons = series.history();
        typicalCatch = series.has(form.observed()) ? series.get(form.observed()).typical(seasons) : 1;
        typicalEffort = series.has(Role.EFFORT) ? series.get(Role.EFFORT).typical(seasons) : 1;
        centres = series.meanCovariates();
        spreads = series.all(Role.COVARIATE).stream()
                .mapToDouble(column -> spread(column, seasons))
                .toArray();
        ParameterList all = new ParameterList();
        formulas = new BagFormulas(form.written(), series);
        formulas.parameters(typicalCatch).forEach(all::add);
        boolean curved = formulas.growth == null;
        growth = all.addIf(curved, GROWTH);
        crowding = all.addIf(curved, perStock("b0", "strength of density dependence", Domain.NON_NEGATIVE));
        effectNow = new int[form.acting(series).size()];
        effectNext = new int[effectNow.length];
        for (int i = 0; i < effectNow.length; i++) {
            String name = series.all(Role.COVARIATE).get(i).name();
            effectNow[i] = all.add(effect(2 * i + 1, "this season's " + name, spreads[i]));
            Parameter later =
                    effect(2 * i + 2, "next season's " + name, spreads[i]).heldIfShortAt(0);
            effectNext[i] = all.add(form.effect() == HarvestForm.Effect.CATCHABILITY ? later.heldAt(0) : later);
        }
        bends = IntStream.range(0, effectNow.length)
                .map(i -> all.addIf(
                        form.shrunken(), bend(i + 1, form.acting(series).get(i))))
                .toArray();
        scales = form.acting(series).stream()
                .map(column -> FoodScale.of(column, seasons))
                .toArray(FoodScale[]::new);
        boolean effort = form.taking() == HarvestForm.Taking.EFFORT;
        power = all.addIf(
                form.followsStock(), form.taking() == HarvestForm.Taking.FALLING_SHARE ? NEGATIVE_POWER : POWER);
        intensity = all.addIf(form.followsStock(), intensity());
        share = all.addIf(form.taking() == HarvestForm.Taking.CONSTANT_SHARE, SHARE);
        halfEffort = all.addIf(effort, halfEffort());
        reach = all.addIf(effort, REACH);
        saturation = all.addIf(effort, saturation());
        firstStock = all.addIf(seasons > 0, stock("Z0", "stock in the first season"));
        shape = form.curve().shape(typicalCatch).map(all::add).orElse(ParameterList.ABSENT);
        survival = all.addIf(curved, SURVIVAL);
        delayed = all.addIf(
                curved && form.delay(),
                perStock("d", "delayed density dependence on last season's breeders", Domain.NON_NEGATIVE));
        inertia = all.addIf(form.hasInertia(), INERTIA);
        ageShares = form.ages().stream()
                .skip(1)
                .mapToInt(age -> all.add(ageShare(age)))
                .toArray();
        earlierBroods = IntStream.range(1, form.oldest())
                .map(back ->
                        all.addIf(seasons > 0, stock("R" + back, "young bred " + back + " before the first season")))
                .toArray();
        process = all.addIf(filtered, process(form.observed()));
        drift = all.addIf(filtered && form.drift(), DRIFT);
        List<Column> indices = filtered ? series.all(Role.INDEX) : List.of();
        catchability = new int[indices.size()];
        indexVariance = new int[indices.size()];
        for (int i = 0; i < indices.size(); i++) {
            catchability[i] = all.add(catchability(i + 1, indices.get(i), seasons));
            indexVariance[i] = all.add(indexVariance(i + 1, indices.get(i)));
        }
        list = all.toList();
        shrinkingPriors = form.shrunken() ? new Shrinkage(this, series).priors() : List.of();
    }

    private Parameter intensity() {
        return perStock(
                "A",
                "hunting intensity: with a larger A, a larger share of the stock is taken",
                Domain.POSITIVE_OR_ZERO);
    }

    private Parameter halfEffort() {
        return Parameter.of(
                        "m",
                        "effort that takes half of the stock that hunters can reach",
                        Domain.POSITIVE,
                        typicalEffort)
                .shapingAdvice();
    }

    private Parameter saturation() {
        return perStock("mu", "how strongly the share taken falls as the stock grows (saturation)", Domain.NON_NEGATIVE)
                .heldAt(0);
    }

    static Parameter process(Role observed) {
        return Parameter.of(
                        "process",
                        "share of the random variation that is in the stock, and not an error in the "
                                + observed.label(),
                        Domain.SHARE,
                        1)
                .within(0.01, 0.99)
                .heldIfShortAt(0.5);
    }

    private static Parameter bend(int number, Column covariate) {
        return Parameter.of("bend" + number, Text.of("food.bend", covariate.name()), Domain.ANY, 3)
                .within(-SHARPEST_BEND, SHARPEST_BEND);
    }

    private Parameter stock(String name, String meaning) {
        return Parameter.of(name, meaning, Domain.POSITIVE, typicalCatch);
    }

    private Parameter perStock(String name, String meaning, Domain domain) {
        return Parameter.of(name, meaning, domain, 1 / typicalCatch);
    }

    private static Parameter ageShare(int age) {
        return Parameter.of("p" + age, "share that returns at age " + age, Domain.SHARE, 1);
    }

    private Parameter catchability(int number, Column index, int seasons) {
        return Parameter.of(
                "q" + number,
                index.name() + " per unit of stock",
                Domain.POSITIVE,
                index.typical(seasons) / typicalCatch);
    }

    private static Parameter indexVariance(int number, Column index) {
        return Parameter.of(
                        "v" + number,
                        "error variance of " + index.name() + ", as a multiple of the other random variation",
                        Domain.POSITIVE,
                        1)
                .within(0.01, 100)
                .heldIfShortAt(0.5);
    }

    static double spread(Column column, int seasons) {
        double spread = Math.sqrt(StatUtils.variance(column.present(seasons)));
        return spread > 0 ? spread : 1;
    }

    private Parameter effect(int number, String covariate, double spread) {
        String effect = form.effect() == HarvestForm.Effect.CATCHABILITY
                ? "effect on catchability of "
                : "effect on growth of ";
        return form.effect() == HarvestForm.Effect.CROWDING
                ? Parameter.of(
                        "b" + number,
                        "reduction of density dependence by " + covariate,
                        Domain.NON_NEGATIVE,
                        0.3 / typicalCatch / spread)
                : Parameter.of("g" + number, effect + covariate, Domain.ANY, 0.3 / spread);
    }

    /** How much the covariates of two seasons take off the crowding, or add to the logarithm of growth uncentred. */
    double food(double[] values, double[] now, double[] next) {
        double food = 0;
        for (int i = 0; i < effectNow.length; i++) {
            food += values[effectNow[i]] * scaled(values, i, now[i])
                    + values[effectNext[i]] * scaled(values, i, next[i]);
        }
        return food;
    }

    private double scaled(double[] values, int covariate, double value) {
        return form.shrunken() ? scales[covariate].at(value, values[bends[covariate]]) : value;
    }

    /** The harvest rule; an effort rule is set to the typical effort. */
    HarvestFunction rule(double[] values) {
        return switch (form.taking()) {
            case RISING_SHARE, FALLING_SHARE ->
                new HarvestFunction.RisingShare(Math.log(values[intensity]), values[power]);
            case CONSTANT_SHARE -> new HarvestFunction.ConstantShare(values[share]);
            case EFFORT ->
                new HarvestFunction.ByEffort(typicalEffort, values[halfEffort], values[reach], values[saturation]);
            case FORMULA -> formulas.rule(values, Season.AVERAGE);
            case NONE -> new HarvestFunction.ConstantShare(0);
        };
    }

    /** Weak priors that keep the fit off the ridges along which catch alone says nothing. */
    List<Prior> priors() {
        List<Prior> priors = new ArrayList<>();
        if (growth != ParameterList.ABSENT) {
            priors.add(
                    form.isUnhunted()
                            ? Prior.onLog("a", growth, UNHUNTED_GROWTH, UNHUNTED_GROWTH_SD)
                            : Prior.onLog("a", growth, 4, 1));
        }
        if (form.followsStock()) {
            double logTypical = Math.log(typicalCatch);
            priors.add(Prior.onLog("s", power, 1, 0.5));
            priors.add(Prior.normal(
                    "A",
                    "ln(H / typical catch), where H is the stock of which half is taken",
                    values -> -Math.log(values[intensity]) / values[power] - logTypical,
                    0,
                    1.5));
        } else if (form.taking() == HarvestForm.Taking.CONSTANT_SHARE) {
            priors.add(Prior.normal(
                    "h", "ln(h / (1 - h))", values -> Math.log(values[share] / (1 - values[share])), 0, 1.5));
        } else if (form.taking() == HarvestForm.Taking.EFFORT) {
            priors.add(Prior.normal(
                    "m", "ln(m / typical effort)", values -> Math.log(values[halfEffort] / typicalEffort), 0, 1.5));
        }
        for (int brood : earlierBroods) {
            if (brood != ParameterList.ABSENT) {
                String name = list.get(brood).name();
                priors.add(Prior.normal(
                        name, "ln(" + name + " / Z0)", values -> Math.log(values[brood] / values[firstStock]), 0, 1.5));
            }
        }
        priors.addAll(shrinkingPriors);
        return priors;
    }
}
