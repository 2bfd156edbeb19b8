package harvestfit.api;

import harvestfit.fit.Interval;
import harvestfit.management.ReferencePoints;
import harvestfit.text.Names;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a run of {@link Harvestfit} found. The most used parts have methods of their own, and {@link #json()} has them all. */
public final class Findings extends Result {
    private final harvestfit.result.Result result;

    /** A value with its 95% interval. An end that the data do not set is NaN. */
    public record Estimate(double value, double lower, double upper) {
        static Estimate of(Interval interval) {
            return new Estimate(interval.estimate(), interval.lower(), interval.upper());
        }
    }

    /**
     * Where the stock stands in its last season. What the data cannot tell is empty, or NaN.
     *
     * @param verdict "low", "sound" or "uncertain"
     */
    public record StockStatus(
            int season,
            String verdict,
            double chanceLow,
            double chanceHarvestedHard,
            Optional<Estimate> stockRatio,
            Optional<Estimate> harvestRatio,
            Optional<Estimate> msy) {}

    /**
     * The most to take in a season. What does not apply is empty, or NaN.
     *
     * @param basis "model", "index" or "catch"
     * @param change the share above or below the recent catch
     * @param effort the multiple of present effort, where there is no index
     */
    public record Advice(
            int season,
            String basis,
            double allowedCatch,
            double change,
            double effort,
            Optional<Estimate> escapement,
            String rule,
            String reason) {}

    /** @param again makes the same analysis, for a report in another language */
    Findings(Study study, harvestfit.result.Result result, Function<Study, harvestfit.result.Result> again) {
        super(
                study,
                () -> result,
                asked -> result.about().run().isWordedIn(asked.language()) ? result : again.apply(asked));
        this.result = result;
    }

    /** The status and the quota with all their details, from {@code advise} or {@code report}. */
    public Optional<Assessment> assessment() {
        return Optional.ofNullable(result.advice().quota()).map(quota -> new Assessment(study, result, report));
    }

    /** The check on unseen seasons, from {@code validate} or {@code report}. */
    public Optional<Validation> validation() {
        return Optional.ofNullable(result.forecasts().validation()).map(check -> new Validation(study, result, report));
    }

    /** The status, from {@code advise} or {@code report}. */
    public Optional<StockStatus> status() {
        return Optional.ofNullable(result.advice().status())
                .map(status -> new StockStatus(
                        status.season(),
                        Names.label(status.stock().verdict()),
                        status.stock().chanceLow(),
                        status.harvest().chanceHarvestedHard(),
                        estimate(status.stock().stockRatio()),
                        estimate(status.harvest().harvestRatio()),
                        estimate(status.msy())));
    }

    /** Next season's quota, from {@code advise} or {@code report}. */
    public Optional<Advice> quota() {
        return Optional.ofNullable(result.advice().quota())
                .map(quota -> new Advice(
                        quota.season(),
                        Names.label(quota.derivation().basis()),
                        quota.amount(),
                        quota.allowance().change(),
                        quota.allowance().effort(),
                        estimate(quota.spawning().escapement()),
                        quota.derivation().rule(),
                        quota.derivation().reason()));
    }

    /**
     * A counted herd. Without a target, that and its chance are NaN.
     *
     * @param size at the last count, in its unit
     * @param growth the factor by which it would grow in a season without a hunt
     * @param steadyHarvest the harvest that would hold it level
     */
    public record CountedHerd(
            Estimate size, Estimate growth, Estimate steadyHarvest, double target, double chanceBelowTarget) {}

    /** The herd, from {@code advise} or {@code report} with a count or a target. */
    public Optional<CountedHerd> population() {
        return population(result);
    }

    static Optional<CountedHerd> population(harvestfit.result.Result result) {
        return Optional.ofNullable(result.particulars().population())
                .map(herd -> new CountedHerd(
                        estimate(herd.size()).orElseThrow(),
                        estimate(herd.growth()).orElseThrow(),
                        estimate(herd.steadyHarvest()).orElseThrow(),
                        herd.aim().target(),
                        herd.aim().chanceBelowTarget()));
    }

    static Optional<Estimate> estimate(@Nullable Interval interval) {
        return Optional.ofNullable(interval).map(Estimate::of);
    }

    /** The parameters by name; empty where the run made no fit of its own. */
    public Map<String, Estimate> parameters() {
        Map<String, Estimate> all = new LinkedHashMap<>();
        Optional.ofNullable(result.leastSquares().fit())
                .ifPresent(fit -> fit.parameters()
                        .forEach((name, one) -> all.put(name, new Estimate(one.estimate(), one.lower(), one.upper()))));
        return Collections.unmodifiableMap(all);
    }

    /** The MSY of the least-squares fit, where it has one. That to advise from is in {@link #status()}. */
    public Optional<Estimate> msy() {
        return Optional.ofNullable(result.leastSquares().referencePoints())
                .map(ReferencePoints::msy)
                .map(msy -> new Estimate(msy.estimate(), msy.lower(), msy.upper()));
    }

    /** The median forecast by season; empty where none was asked for. */
    public Map<Integer, Estimate> forecast() {
        Map<Integer, Estimate> all = new LinkedHashMap<>();
        Stream.ofNullable(result.forecasts().forecast())
                .flatMap(List::stream)
                .forEach(point -> all.put(point.time(), new Estimate(point.median(), point.lower(), point.upper())));
        return Collections.unmodifiableMap(all);
    }

    /** The codes of the warnings, such as {@code poorly-identified}. */
    public List<String> warningCodes() {
        return result.warnings().stream()
                .map(harvestfit.result.Warning::code)
                .distinct()
                .toList();
    }
}
