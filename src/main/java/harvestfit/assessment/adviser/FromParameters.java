package harvestfit.assessment.adviser;

import harvestfit.advice.Prospect;
import harvestfit.advice.Scenario;
import harvestfit.advice.Status;
import harvestfit.assessment.step.StrategyStep;
import harvestfit.assessment.stock.BestFit;
import harvestfit.assessment.stock.Stock;
import harvestfit.data.Series;
import harvestfit.family.HasFleets;
import harvestfit.management.GearMix;
import harvestfit.model.Msy;
import harvestfit.model.Population;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Where the user gives every parameter, the one population that they make is taken to be the stock. */
record FromParameters(Stock stock, BestFit best, StrategyStep strategies, QuotaSeason when, double interimCatch)
        implements Knowledge {
    @Override
    public Prospect prospect() {
        Series series = stock.ahead();
        double[] next = series.covariates(series.history() + when.lead());
        Arrays.setAll(next, i -> Double.isNaN(next[i]) ? best.environment.mean()[i] : next[i]);
        return under(next);
    }

    @Override
    public List<Scenario> scenarios() {
        return Knowledge.scenarios(stock, this::under, Prospect::expected);
    }

    /** The catch of the best strategy or, where none is safe, of that with the least risk. */
    private Prospect under(double[] next) {
        String rule = Objects.requireNonNullElseGet(
                strategies.basis().best(),
                () -> Collections.min(
                                strategies.results().entrySet(),
                                Comparator.comparingDouble(
                                        entry -> entry.getValue().collapseRisk()))
                        .getKey());
        Population population = best.point.population();
        double[] state = best.today();
        if (stock.hasData()) {
            population.advance(
                    state,
                    population.take(state),
                    stock.ahead().covariates(stock.series().history() - 1),
                    next);
        }
        IntStream.range(0, when.lead()).forEach(season -> population.advance(state, interimCatch, next, next));
        return Prospect.of(strategies.tuned().take(rule, state, next));
    }

    @Override
    public Status status() {
        int season = when.next() - 1;
        GearMix mix = stock.family
                .as(HasFleets.class)
                .map(one -> one.fleets(best.fit.values()).mix())
                .orElse(null);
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
                ? Status.unknown(season, Status.Basis.GIVEN)
                : Status.given(season, msy.surplus(), breeders / msy.breeders(), taken / size / msy.share());
    }
}
