package harvestfit.config;

import harvestfit.text.Names;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a run is told, by a TOML file and by flags. Each component is a key, written in kebab case. One that is null
 * is worked out from the data or the model.
 *
 * @param units the unit of each column, by its name or role, and of the stock
 * @param supplied the only component that is not a key of a config
 */
public record Config(
        int format,
        @Nullable String title,
        String credit,
        String provenance,
        Data data,
        Map<String, String> units,
        Structure model,
        Fitting fit,
        Map<String, ParameterSetting> parameters,
        AdviceSettings advice,
        Checking validation,
        Ahead forecast,
        StrategySettings strategies,
        Sweeps dynamics,
        @Nullable Scenarios collapse,
        Simulate simulate,
        @Nullable CohortSettings cohort,
        @Nullable FisherySettings fishery,
        Output output,
        Supplied supplied) {

    /** The newest format of configs and results that this version reads and writes. */
    public static final int FORMAT = 1;

    /** The files that a run reads, given those that it was started from. */
    public List<Path> inputs(List<Path> sources) {
        return Stream.concat(sources.stream(), data.file().stream().map(Path::of))
                .toList();
    }

    /** Whether there is an earlier result to compare the advice with. */
    public boolean hasPrevious() {
        return advice.previous() != null || supplied.previous() != null;
    }

    /** For one stock of many, whose data do not allow the model that was named for all. */
    public Config withModelLeftOpen() {
        return with("model.family", null)
                .with("model.curve", null)
                .with("model.harvest", null)
                .with("parameters", Map.of());
    }

    /** With the value of one key replaced, such as by that in a stock's own column. */
    public Config with(String key, @Nullable Object value) {
        return RecordBinder.with(this, List.of(key.split("\\.", -1)), value);
    }

    /** The user's settings for each least-squares parameter. A run with a formula estimates no status, so in such a run {@code --prior} applies to a parameter. */
    public Map<String, ParameterSetting> parameterSettings() {
        Map<String, ParameterSetting> all = new LinkedHashMap<>(parameters);
        if (model.hasFormula()) {
            advice.priors()
                    .forEach((name, prior) -> all.put(
                            name, all.getOrDefault(name, ParameterSetting.NONE).with(prior)));
        }
        return all;
    }

    /** The futures that strategies meet. A report on many stocks has fewer, since they would be half of its time. */
    public int replicates() {
        return Objects.requireNonNullElse(strategies.replicates(), data.holdsManyStocks() ? 100 : 400);
    }

    public record Data(
            List<String> file,
            List<String> sheet,
            @Nullable String encoding,
            @Nullable String delimiter,
            @Nullable String decimal,
            List<String> missing,
            List<String> nil,
            @Nullable String time,
            @Nullable String catchKey,
            List<String> covariates,
            List<String> logCovariates,
            @Nullable String effort,
            List<String> indices,
            List<String> indexErrors,
            String indexErrorScale,
            @Nullable String spawners,
            @Nullable String recruits,
            List<String> returnsAtAge,
            List<String> unused,
            List<String> by,
            Map<String, List<String>> where,
            boolean sum,
            String duplicates,
            boolean eachColumn,
            boolean eachRow,
            List<String> closed,
            String zeros,
            String indexZeros,
            int lag,
            @Nullable String rows,
            @Nullable String rival,
            @Nullable String count,
            @Nullable String counted,
            @Nullable Double countScale) {
        /** The column that says when each herd was counted, if that is not given outright. */
        public Optional<String> countedColumn() {
            return Optional.ofNullable(counted).filter(word -> !word.matches("before|after"));
        }

        /** Whether {@code --log-covariate} names the column with this header. */
        public boolean isLogCovariate(String header) {
            return logCovariates.stream()
                    .anyMatch(name -> Names.matches(Names.stem(header), name) || Names.matches(header, name));
        }

        public boolean holdsManyStocks() {
            return !by.isEmpty() || eachColumn;
        }
    }

    /**
     * @param growth the user's formulas for the growth of the stock, which are compared with each other
     * @param take the user's formula for a bag's catch
     */
    public record Structure(
            @Nullable String family,
            @Nullable String curve,
            List<String> growth,
            @Nullable String take,
            @Nullable String harvest,
            @Nullable String covariateOn,
            @Nullable List<Integer> ages,
            @Nullable Boolean delay,
            @Nullable Boolean drift,
            @Nullable Boolean shrinkage,
            String indexOf,
            boolean ar1,
            @Nullable Double spawnersPerRecruit,
            boolean mean) {
        /** Whether the user has written any of the model's equations. */
        public boolean hasFormula() {
            return !growth.isEmpty() || take != null;
        }

        /** The ages at return for a model that needs some. Unless the user gave others, the young join the stock after one season. */
        public List<Integer> agesOrOne() {
            return Objects.requireNonNullElse(ages, List.of(1));
        }
    }

    public record Fitting(
            @Nullable String method,
            String errors,
            String priors,
            @Nullable Integer starts,
            @Nullable Integer bootstrap,
            boolean profile,
            @Nullable Boolean refits,
            long seed,
            @Nullable Integer threads) {

        public boolean logErrors() {
            return errors.equals("lognormal");
        }
    }

    public record Checking(
            @Nullable Integer holdout,
            @Nullable Integer origins,
            @Nullable Integer horizon) {}

    /**
     * @param future values ahead for columns that drive the forecast; the last one given repeats
     * @param forecaster "blend" or "model"
     */
    public record Ahead(
            @Nullable Integer horizon, Map<String, List<Double>> future, List<Scenario> scenarios, String forecaster) {
        /** Whether the population model alone makes the forecast. */
        public boolean byModelAlone() {
            return forecaster.equals("model");
        }

        /** How many seasons are forecast. */
        public int seasons() {
            return Objects.requireNonNullElse(horizon, 3);
        }
    }

    public record Scenario(String name, Map<String, List<Double>> values) {}

    public record Sweeps(List<String> bifurcations, List<String> map) {}

    /** @param starts the least and the largest starting stock */
    public record Scenarios(List<Double> starts, @Nullable Integer seasons) {}

    public record Simulate(@Nullable Integer seasons, double noise, int stocks) {}

    /** @param spawners a plausible number of them, around which the curve is searched */
    public record CohortSettings(
            String growth, List<StageText> stages, @Nullable Double spawners) {}

    /** One stage of a cohort: what ends it, and its losses. */
    public record StageText(@Nullable String until, List<String> losses) {}

    public record Output(@Nullable String dir, boolean json, String language, boolean word) {}
}
