package harvestfit.family.harvest;

import harvestfit.model.Domain;
import harvestfit.model.Parameter;
import harvestfit.model.ParameterList;
import harvestfit.model.SearchSpace;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Searches the least crowding of any fitted season in place of b0, which makes "crowding is never negative" a plain
 * bound, and the stock H at which half is taken in place of A, whose unit changes with s.
 */
final class HarvestSearch implements SearchSpace {
    private static final double HALF_STOCK_RANGE = 3000;

    private final HarvestParameters places;
    private final double[][] covariates;
    private final List<Parameter> axes;
    private final boolean relieved;
    private final boolean leastCrowding;
    private final boolean halfStock;
    private final int[] effects;
    private final int[] contenders;

    HarvestSearch(HarvestParameters places, double[][] covariates, int seasons, List<Parameter> configured) {
        this.places = places;
        this.covariates = covariates;
        effects = IntStream.concat(Arrays.stream(places.effectNow), Arrays.stream(places.effectNext))
                .toArray();
        relieved = places.form.effect() == HarvestForm.Effect.CROWDING
                && Arrays.stream(effects)
                        .anyMatch(place -> configured.get(place).fixed() != 0);
        contenders = relieved ? contenders(covariates, seasons) : new int[0];
        leastCrowding = relieved && isUnbounded(configured.get(places.crowding));
        halfStock = places.intensity != ParameterList.ABSENT && isUnbounded(configured.get(places.intensity));
        List<Parameter> changed = new ArrayList<>(configured);
        if (leastCrowding) {
            changed.set(
                    places.crowding,
                    Parameter.of(
                            "b0", Text.of("meaning.least-crowding"), Domain.NON_NEGATIVE, 1 / places.typicalCatch));
        }
        if (halfStock) {
            changed.set(
                    places.intensity,
                    Parameter.of("A", Text.of("meaning.intensity-from-half"), Domain.POSITIVE, places.typicalCatch)
                            .within(places.typicalCatch / HALF_STOCK_RANGE, places.typicalCatch * HALF_STOCK_RANGE));
        }
        axes = List.copyOf(changed);
    }

    /** The seasons that could be the richest. No effect is negative, so one that another matches in every covariate cannot be. */
    private static int[] contenders(double[][] covariates, int seasons) {
        List<Integer> kept = new ArrayList<>();
        for (int n = 0; n + 1 < seasons; n++) {
            int season = n;
            if (kept.stream().noneMatch(other -> matches(covariates, other, season))) {
                kept.removeIf(other -> matches(covariates, season, other));
                kept.add(season);
            }
        }
        return kept.stream().mapToInt(Integer::intValue).toArray();
    }

    private static boolean matches(double[][] covariates, int season, int other) {
        for (int i = 0; i < covariates[season].length; i++) {
            if (covariates[season][i] < covariates[other][i] || covariates[season + 1][i] < covariates[other + 1][i]) {
                return false;
            }
        }
        return true;
    }

    private static boolean isUnbounded(Parameter parameter) {
        return parameter.isFree() && parameter.lower() == 0 && Double.isInfinite(parameter.upper());
    }

    @Override
    public boolean hasExactSlopes() {
        return leastCrowding || !relieved;
    }

    @Override
    public List<Parameter> axes() {
        return axes;
    }

    @Override
    public void toModel(double[] point) {
        if (halfStock) {
            point[places.intensity] = Math.exp(-point[places.power] * Math.log(point[places.intensity]));
        }
        if (leastCrowding) {
            point[places.crowding] += mostFood(point);
        } else if (relieved) {
            shrinkEffects(point);
        }
        shrink(point, places.ageShares, 1);
    }

    @Override
    public void fromModel(double[] values) {
        if (halfStock) {
            values[places.intensity] = Math.pow(values[places.intensity], -1 / values[places.power]);
        }
        if (leastCrowding) {
            values[places.crowding] = Math.max(0, values[places.crowding] - mostFood(values));
        }
    }

    @Override
    public void toAxisSlopes(double[] values, double[][] slopes) {
        int richest = leastCrowding ? richest(values) : -1;
        for (int i = 0; richest >= 0 && i < places.effectNow.length; i++) {
            addTo(slopes[places.effectNow[i]], slopes[places.crowding], covariates[richest][i]);
            addTo(slopes[places.effectNext[i]], slopes[places.crowding], covariates[richest + 1][i]);
        }
        if (halfStock) {
            double intensity = values[places.intensity];
            double power = values[places.power];
            double logHalf = -Math.log(intensity) / power;
            double[] byIntensity = slopes[places.intensity];
            addTo(slopes[places.power], byIntensity, -intensity * logHalf);
            double byHalf = -power * intensity / Math.exp(logHalf);
            for (int t = 0; t < byIntensity.length; t++) {
                byIntensity[t] *= byHalf;
            }
        }
    }

    private static void addTo(double[] sum, double[] term, double factor) {
        for (int t = 0; t < sum.length; t++) {
            sum[t] += factor * term[t];
        }
    }

    private double mostFood(double[] values) {
        int richest = richest(values);
        return richest < 0 ? 0 : places.food(values, covariates[richest], covariates[richest + 1]);
    }

    /** The fitted season with the most relief from crowding, or -1 where none has any. */
    private int richest(double[] values) {
        int richest = -1;
        double most = 0;
        for (int n : contenders) {
            double food = places.food(values, covariates[n], covariates[n + 1]);
            if (food > most) {
                most = food;
                richest = n;
            }
        }
        return richest;
    }

    /** With b0 held or bounded, the free effects give way so that no season's crowding is negative. */
    private void shrinkEffects(double[] point) {
        double[] heldOnly = point.clone();
        Arrays.stream(effects).filter(place -> axes.get(place).isFree()).forEach(place -> heldOnly[place] = 0);
        double keep = 1;
        for (int n : contenders) {
            double all = places.food(point, covariates[n], covariates[n + 1]);
            double held = places.food(heldOnly, covariates[n], covariates[n + 1]);
            if (all > point[places.crowding] && all > held) {
                keep = Math.min(keep, Math.max(0, (point[places.crowding] - held) / (all - held)));
            }
        }
        for (int place : effects) {
            point[place] *= axes.get(place).isFree() ? keep : 1;
        }
    }

    /** Scales the free ones among some values down so that all of them sum to no more than a total. */
    private void shrink(double[] point, int[] group, double total) {
        double free = 0;
        double room = total;
        for (int place : group) {
            free += axes.get(place).isFree() ? point[place] : 0;
            room -= axes.get(place).isFree() ? 0 : point[place];
        }
        for (int place : group) {
            point[place] *= free > room && axes.get(place).isFree() ? room / free : 1;
        }
    }
}
