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
    /**
     * The median and deviation of the prior on growth without a hunt, where growth does not have to replace a catch. They were the best of
     * five pairs on the real series of "Animals and their food" in docs/methods/validation.md, when those were fitted as counts.
     */
    private static final double UNHUNTED_GROWTH = 1.5;

    private static final double UNHUNTED_GROWTH_SD = 0.5;

    /** At a bend of 8, the richest tenth of a covariate's range already has over half of its effect. */
    private static final double SHARPEST_BEND = 8;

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
        growth = all.addIf(curved, UnscaledParameters.growth());
        crowding = all.addIf(curved, perStock("b0", Text.of("meaning.crowding"), Domain.NON_NEGATIVE));
        effectNow = new int[form.acting(series).size()];
        effectNext = new int[effectNow.length];
        for (int i = 0; i < effectNow.length; i++) {
            String name = series.all(Role.COVARIATE).get(i).name();
            effectNow[i] = all.add(effect(2 * i + 1, Text.of("meaning.now", form.effect(), name), spreads[i]));
            Parameter later = effect(2 * i + 2, Text.of("meaning.next", form.effect(), name), spreads[i])
                    .heldIfShortAt(0);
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
        power = all.addIf(form.followsStock(), UnscaledParameters.power(form.taking()));
        intensity = all.addIf(form.followsStock(), intensity());
        share = all.addIf(form.taking() == HarvestForm.Taking.CONSTANT_SHARE, UnscaledParameters.share());
        halfEffort = all.addIf(effort, halfEffort());
        reach = all.addIf(effort, UnscaledParameters.reach());
        saturation = all.addIf(effort, saturation());
        firstStock = all.addIf(seasons > 0, stock("Z0", Text.of("meaning.first-stock")));
        shape = form.curve().shape(typicalCatch).map(all::add).orElse(ParameterList.ABSENT);
        survival = all.addIf(curved, UnscaledParameters.survival());
        delayed = all.addIf(
                curved && form.delay(), perStock("d", Text.of("meaning.delayed-on-breeders"), Domain.NON_NEGATIVE));
        inertia = all.addIf(form.hasInertia(), UnscaledParameters.inertia());
        ageShares = form.ages().stream()
                .skip(1)
                .mapToInt(age -> all.add(ageShare(age)))
                .toArray();
        earlierBroods = IntStream.range(1, form.oldest())
                .map(back -> all.addIf(seasons > 0, stock("R" + back, Text.of("meaning.earlier-brood", back))))
                .toArray();
        process = all.addIf(filtered, UnscaledParameters.process(form.observed()));
        drift = all.addIf(filtered && form.drift(), UnscaledParameters.drift());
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
        return perStock("A", Text.of("meaning.intensity"), Domain.POSITIVE_OR_ZERO);
    }

    private Parameter halfEffort() {
        return Parameter.of("m", Text.of("meaning.half-effort"), Domain.POSITIVE, typicalEffort)
                .shapingAdvice();
    }

    private Parameter saturation() {
        return perStock("mu", Text.of("meaning.saturation"), Domain.NON_NEGATIVE)
                .heldAt(0);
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
        return Parameter.of("p" + age, Text.of("meaning.age-share", age), Domain.SHARE, 1);
    }

    private Parameter catchability(int number, Column index, int seasons) {
        return Parameter.of(
                "q" + number,
                Text.of("meaning.index-per-stock", index.name()),
                Domain.POSITIVE,
                index.typical(seasons) / typicalCatch);
    }

    private static Parameter indexVariance(int number, Column index) {
        return Parameter.of("v" + number, Text.of("meaning.index-variance", index.name()), Domain.POSITIVE, 1)
                .within(0.01, 100)
                .heldIfShortAt(0.5);
    }

    static double spread(Column column, int seasons) {
        double spread = Math.sqrt(StatUtils.variance(column.present(seasons)));
        return spread > 0 ? spread : 1;
    }

    private Parameter effect(int number, String meaning, double spread) {
        return form.effect() == HarvestForm.Effect.CROWDING
                ? Parameter.of("b" + number, meaning, Domain.NON_NEGATIVE, 0.3 / typicalCatch / spread)
                : Parameter.of("g" + number, meaning, Domain.ANY, 0.3 / spread);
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
                    Text.of("meaning.prior-of-intensity"),
                    values -> -Math.log(values[intensity]) / values[power] - logTypical,
                    0,
                    1.5));
        } else if (form.taking() == HarvestForm.Taking.CONSTANT_SHARE) {
            priors.add(Prior.normal(
                    "h", "ln(h / (1 - h))", values -> Math.log(values[share] / (1 - values[share])), 0, 1.5));
        } else if (form.taking() == HarvestForm.Taking.EFFORT) {
            priors.add(Prior.normal(
                    "m",
                    Text.of("meaning.prior-of-half-effort"),
                    values -> Math.log(values[halfEffort] / typicalEffort),
                    0,
                    1.5));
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
