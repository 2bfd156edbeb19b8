package harvestfit.assessment.step;

import harvestfit.advice.Allowance;
import harvestfit.advice.Crop;
import harvestfit.advice.EffortRule;
import harvestfit.advice.Evidence;
import harvestfit.advice.GivenRule;
import harvestfit.advice.Outlook;
import harvestfit.advice.Quota;
import harvestfit.advice.Recent;
import harvestfit.advice.Status;
import harvestfit.assessment.stock.BestFit;
import harvestfit.assessment.stock.Stock;
import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.family.Family;
import harvestfit.family.FamilyKind;
import harvestfit.fit.Posterior;
import harvestfit.forecast.Forecaster;
import harvestfit.management.Conditions;
import harvestfit.management.GearMix;
import harvestfit.management.Msy;
import harvestfit.management.Performance;
import harvestfit.model.Population;
import harvestfit.model.Standing;
import harvestfit.result.Warning;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The status and the quota, by whatever the data allow. */
public record AdviceStep(
        Status status,
        Quota quota,
        @Nullable Outlook outlook,
        @Nullable Evidence evidence,
        List<String> notes,
        List<Warning> warnings) {

    public static Status.Grounds grounds(Stock data) {
        if (!data.hasData()
                || (data.shortfall == null && data.mixedUnits == null && data.fitter.estimatesNothing(data.past()))) {
            return Status.Grounds.GIVEN;
        }
        if (data.family.kind() == FamilyKind.STOCK_RECRUIT) {
            return data.mixedUnits == null ? Status.Grounds.RECRUITS : Status.Grounds.MIXED_UNITS;
        }
        return IndexAdvice.grounds(data);
    }

    /** Whether advice on these grounds starts from the forecast, and so must wait for it. */
    public static boolean needsForecast(Status.Grounds grounds) {
        return grounds == Status.Grounds.CATCH_ALONE || grounds == Status.Grounds.RECRUITS;
    }

    /**
     * @param ahead the forecast, where it is needed and the series allows one
     * @param drawn whether a report will draw it
     */
    public static AdviceStep fromData(
            Stock data, Status.Grounds grounds, ForecastStep.@Nullable Outcome ahead, boolean drawn) {
        return switch (grounds) {
            case CATCH_ALONE -> fromCatch(data, ahead);
            case RECRUITS, MIXED_UNITS -> BroodAdvice.run(data, grounds, ahead, drawn);
            default -> IndexAdvice.run(data, grounds, drawn);
        };
    }

    static List<Quota.ForCrop> forecastCrops(Stock data, ForecastStep.@Nullable Outcome ahead) {
        return ahead == null || knowsCrop(data) ? List.of() : ahead.crops();
    }

    private static AdviceStep fromCatch(Stock data, ForecastStep.@Nullable Outcome ahead) {
        Series series = data.prepared;
        Column catches = series.get(Role.CATCH);
        Recent recent = recent(data).orElseThrow();
        List<Forecaster.Point> forecast = ahead == null ? null : ahead.forecast();
        double[] open = IntStream.range(0, series.history())
                .filter(t -> !series.isClosed(t))
                .mapToDouble(catches::at)
                .filter(value -> value > 0)
                .toArray();
        Quota quota = EffortRule.quota(
                series.time(series.history()),
                open,
                forecast == null ? recent.mean() : forecast.get(0).median(),
                forecastCrops(data, ahead),
                recent,
                data.config.advice().care());
        boolean unused =
                data.resilience != null || !data.config.advice().priors().isEmpty();
        return plain(
                Status.unknown(series.time(series.history() - 1), Status.Grounds.CATCH_ALONE),
                quota,
                unused
                        ? List.of(
                                "Resilience and the priors of the status are not used, since catch alone gives no status.")
                        : List.of());
    }

    public static AdviceStep fromParameters(BestFit best, StrategyStep strategies) {
        Stock data = best.data;
        Series series = data.prepared;
        Population population = best.point.population();
        double[] today = best.today();
        int last = series.time(series.history() - 1);
        Status status = standing(best)
                .map(known -> Status.of(last, last, Status.Grounds.GIVEN, List.of(known), Allowance.USUAL))
                .orElse(Status.unknown(last, Status.Grounds.GIVEN));
        Map<String, Performance> results = strategies.results();
        String rule = Objects.requireNonNullElseGet(
                strategies.basis().best(),
                () -> Collections.min(
                                results.entrySet(),
                                Comparator.comparingDouble(
                                        entry -> entry.getValue().collapseRisk()))
                        .getKey());
        ToDoubleFunction<double[]> catchUnder = next -> {
            double[] state = today.clone();
            if (data.hasData()) {
                population.advance(state, population.take(state), series.covariates(series.history() - 1), next);
            }
            return Objects.requireNonNull(strategies.tuned()).take(rule, state, next);
        };
        Quota quota = GivenRule.quota(
                last + 1,
                Objects.requireNonNull(results.get(rule)).rule(),
                catchUnder,
                strategies.basis().replicates() > 1,
                status,
                recent(data).orElseGet(() -> Recent.implied(population.take(today), last, lastQuota(data))),
                data.config.advice().care(),
                nextCrop(data),
                crops(data, catchUnder));
        return plain(status, quota, List.of());
    }

    private static Optional<Standing> standing(BestFit best) {
        GearMix mix = best.data
                .family
                .fleets(best.fit.values())
                .map(Family.Fleets::mix)
                .orElse(null);
        if (mix != null) {
            GearMix.Outcome now = mix.today();
            GearMix.Outcome most = mix.best();
            return Optional.of(new Standing.Known(
                    most.landed(),
                    now.spawningBiomass() / most.spawningBiomass(),
                    now.biomass() > 0
                            ? now.landed() / now.biomass() / (most.landed() / most.biomass())
                            : now.effort() / most.effort()));
        }
        Population population = best.point.population();
        Msy msy = best.point.msy();
        double[] today = best.today();
        double taken = population.take(today);
        // A peak that needs a catch larger than the stock is no level to stand against.
        return !msy.exists() || msy.share() > 1
                ? Optional.empty()
                : Optional.of(new Standing.Known(
                        msy.surplus(),
                        (today[0] - (population.breedsAfterHarvest() ? taken : 0)) / msy.breeders(),
                        taken / today[0] / msy.share()));
    }

    static AdviceStep plain(Status status, Quota quota, List<String> notes) {
        return new AdviceStep(status, quota, null, null, notes, List.of());
    }

    static AdviceStep sampled(
            Stock data, Posterior posterior, Status status, Quota quota, List<String> notes, boolean drawn) {
        Evidence evidence = Evidence.of(posterior, status, data.series().time(0), drawn);
        List<Warning> warnings = evidence.hasEnoughDraws()
                ? List.of()
                : List.of(
                        Warning.Code.FEW_DRAWS.saying(
                                "The status rests on only about " + Math.round(evidence.effectiveDraws())
                                        + " independent draws, so its ranges are rough. See how much another --seed changes them; a prior from what you know of the species would steady them."));
        return new AdviceStep(
                status,
                quota,
                Outlook.of(
                        posterior.stocks(),
                        status,
                        quota,
                        data.config.strategies().catches(),
                        data.seed()),
                evidence,
                notes,
                warnings);
    }

    AdviceStep warning(Warning more) {
        return new AdviceStep(
                status,
                quota,
                outlook,
                evidence,
                notes,
                Stream.concat(warnings.stream(), Stream.of(more)).toList());
    }

    static Optional<Recent> recent(Stock data) {
        Series read = data.read;
        return read.has(Role.CATCH)
                ? Recent.of(read.get(Role.CATCH), read.history(), read.time(0), lastQuota(data))
                : Optional.empty();
    }

    static double lastQuota(Stock data) {
        return Objects.requireNonNullElse(data.config.advice().lastQuota(), Double.NaN);
    }

    private static boolean knowsCrop(Stock data) {
        return Arrays.stream(data.ahead().covariates(data.prepared.history())).allMatch(Double::isFinite);
    }

    /** Next season's covariates, each at its mean unless it is known. */
    static double[] nextCrop(Stock data) {
        double[] next = data.hasData() ? data.ahead().covariates(data.prepared.history()) : new double[0];
        double[] mean = data.prepared.meanCovariates();
        Arrays.setAll(next, i -> Double.isNaN(next[i]) ? mean[i] : next[i]);
        return next;
    }

    /** A poor, the usual and a rich crop, unless there is none or it is known. */
    static List<Crop> crops(Stock data, ToDoubleFunction<double[]> worth) {
        return !data.hasData() || knowsCrop(data)
                ? List.of()
                : Conditions.of(worth, data.environment()).entrySet().stream()
                        .map(one -> new Crop(one.getKey(), data.describe(one.getValue()), one.getValue()))
                        .toList();
    }
}
