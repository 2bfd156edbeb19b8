package harvestfit.api;

import harvestfit.data.InputException;
import harvestfit.data.Names;
import harvestfit.fit.Interval;
import harvestfit.management.ReferencePoints;
import harvestfit.report.files.JsonOutput;
import harvestfit.report.files.OutputFolder;
import harvestfit.report.files.ReportFiles;
import harvestfit.report.files.SheetFiles;
import harvestfit.result.Result;
import harvestfit.result.Warning;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a run found. The most used parts have methods of their own, and {@link #json()} has them all. */
public final class Findings {
    private final Result result;
    private final List<Path> inputs;
    private final SheetFiles sheets;

    /** A value with its 95% interval. An end that the data do not set is NaN. */
    public record Estimate(double value, double lower, double upper) {}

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

    Findings(Result result, List<Path> inputs, SheetFiles sheets) {
        this.sheets = sheets;
        this.result = result;
        this.inputs = inputs;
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
        return Optional.ofNullable(result.particulars().population())
                .map(herd -> new CountedHerd(
                        estimate(herd.size()).orElseThrow(),
                        estimate(herd.growth()).orElseThrow(),
                        estimate(herd.steadyHarvest()).orElseThrow(),
                        herd.aim().target(),
                        herd.aim().chanceBelowTarget()));
    }

    private static Optional<Estimate> estimate(@Nullable Interval interval) {
        return Optional.ofNullable(interval).map(known -> new Estimate(known.estimate(), known.lower(), known.upper()));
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
        return result.warnings().stream().map(Warning::code).distinct().toList();
    }

    /** The whole result, as {@code result.json} holds it. */
    public String json() {
        return JsonOutput.of(result);
    }

    /** Writes the report's files into a folder, and returns the path of its page. */
    public Path writeReport(Path folder) {
        try (OutputFolder output = new OutputFolder(folder, inputs)) {
            ReportFiles.write(result, output, sheets);
            output.commit();
            return output.page();
        } catch (InputException e) {
            throw new HarvestfitException(e);
        }
    }
}
