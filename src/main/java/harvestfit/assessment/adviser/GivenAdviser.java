package harvestfit.assessment.adviser;

import harvestfit.advice.GivenRule;
import harvestfit.advice.Quota;
import harvestfit.advice.Recent;
import harvestfit.advice.Status;
import harvestfit.assessment.step.Analyses;
import harvestfit.assessment.step.StrategyStep;
import harvestfit.assessment.stock.BestFit;
import harvestfit.assessment.stock.Stock;
import harvestfit.data.Series;
import harvestfit.family.Family;
import harvestfit.management.GearMix;
import harvestfit.management.Performance;
import harvestfit.model.Msy;
import harvestfit.model.Population;
import harvestfit.result.Advice;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Advice where the user gives every parameter. */
record GivenAdviser(Stock stock) implements Adviser {
    @Override
    public Outcome advise(Analyses analyses, boolean report) {
        BestFit best = analyses.bestFit();
        StrategyStep strategies = analyses.strategiesOfFit();
        Series series = stock.ahead();
        Population population = best.point.population();
        int last = series.time(series.history() - 1);
        Status status = status(best, last);
        Recent recent =
                stock.recent().orElseGet(() -> Recent.implied(population.take(best.today()), last, stock.lastQuota()));
        QuotaSeason when = QuotaSeason.of(stock, last + 1, recent);
        Map<String, Performance> results = strategies.results();
        String rule = Objects.requireNonNullElseGet(
                strategies.basis().best(),
                () -> Collections.min(
                                results.entrySet(),
                                Comparator.comparingDouble(
                                        entry -> entry.getValue().collapseRisk()))
                        .getKey());
        ToDoubleFunction<double[]> catchUnder = next -> {
            double[] state = best.today();
            if (stock.hasData()) {
                population.advance(state, population.take(state), series.covariates(series.history() - 1), next);
            }
            IntStream.range(0, when.lead())
                    .forEach(season -> population.advance(state, when.interimCatch(), next, next));
            return strategies.tuned().take(rule, state, next);
        };
        int season = series.history() + when.lead();
        double[] next = series.covariates(season);
        Arrays.setAll(next, i -> Double.isNaN(next[i]) ? best.environment.mean()[i] : next[i]);
        Quota quota = GivenRule.quota(
                when.season(),
                Objects.requireNonNull(results.get(rule)).rule(),
                catchUnder,
                strategies.basis().replicates() > 1,
                status,
                recent,
                stock.config.advice().control(),
                next,
                QuotaSeason.crops(stock, season, catchUnder));
        return new Outcome(Advice.of(when.stamp(quota), status), null, List.of(), List.of());
    }

    private Status status(BestFit best, int season) {
        GearMix mix =
                stock.family.fleets(best.fit.values()).map(Family.Fleets::mix).orElse(null);
        if (mix != null) {
            GearMix.Outcome now = mix.today();
            GearMix.Outcome most = mix.best();
            return Status.given(
                    season,
                    most.landed(),
                    now.spawningBiomass() / most.spawningBiomass(),
                    now.biomass() > 0
                            ? now.landed() / now.biomass() / (most.landed() / most.biomass())
                            : now.effort() / most.effort());
        }
        Population population = best.point.population();
        Msy msy = best.point.msy();
        double size = best.today()[Population.STOCK];
        double taken = population.take(best.today());
        double breeders = population.breedsAfterHarvest() ? size - taken : size;
        // A peak that needs a catch larger than the stock is no level to stand against.
        return !msy.exists() || msy.share() > 1
                ? Status.unknown(season, Status.Grounds.GIVEN)
                : Status.given(season, msy.surplus(), breeders / msy.breeders(), taken / size / msy.share());
    }
}
