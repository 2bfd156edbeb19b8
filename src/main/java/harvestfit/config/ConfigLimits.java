package harvestfit.config;

import harvestfit.advice.Evidence;
import harvestfit.data.InputException;
import harvestfit.data.Limits;
import harvestfit.data.NumberRange;
import harvestfit.data.Role;
import harvestfit.data.Seasons;
import harvestfit.text.Language;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Refuses settings that are misspelt, impossible, or so large that a run would never end. */
public final class ConfigLimits {
    /** The keys that take one of a few words. */
    public static final Map<String, List<String>> CHOICES = Map.ofEntries(
            Map.entry("provenance", List.of("observed", "simulated", "illustrative")),
            Map.entry("data.zeros", List.of("auto", "closed", "true")),
            Map.entry("model.harvest", List.of("rising-share", "constant-share", "effort")),
            Map.entry("model.covariate-on", List.of("crowding", "productivity", "catchability")),
            Map.entry("data.index-zeros", List.of("auto", "gap", "true")),
            Map.entry("data.index-error-scale", List.of("auto", "relative", "percent", "absolute")),
            Map.entry("data.rows", List.of("brood", "return")),
            Map.entry("model.index-of", List.of("stock", "escapement")),
            Map.entry("fit.method", List.of("trajectory", "state-space")),
            Map.entry("forecast.forecaster", List.of("blend", "model")),
            Map.entry("fit.errors", List.of("normal", "lognormal")),
            Map.entry("data.duplicates", List.of("ask", "once", "keep")),
            Map.entry(ConfigLanguage.KEY, Language.codes()),
            Map.entry("fit.priors", List.of("default", "none")));

    private ConfigLimits() {}

    static void check(Config config) {
        oneOf("provenance", config.provenance());
        oneOf(ConfigLanguage.KEY, config.output().language());
        oneOf("forecast.forecaster", config.forecast().forecaster());
        checkModel(config.model());
        if (config.model().hasFormula()) {
            // A formula is parsed before any file is read, so that a fault in it is reported at once.
            Formulas.of(config);
        } else {
            // These limits apply only to the priors of the status. The standard deviation of a prior on a
            // formula's parameter may be in that parameter's unit, and so may have any size.
            config.advice()
                    .priors()
                    .forEach((name, prior) -> between("advice.priors." + name + ".sd", prior.sd(), 0.001, 10));
        }
        checkEffort(config);
        Config.Data data = config.data();
        oneOf("data.duplicates", data.duplicates());
        oneOf("data.zeros", data.zeros());
        oneOf("data.rows", data.rows());
        oneOf("data.index-zeros", data.indexZeros());
        oneOf("data.index-error-scale", data.indexErrorScale());
        checkAdvice(config.advice());
        InputException.require(
                config.supplied().rule() == null
                        || (config.advice().rule() == null
                                && config.advice().ruleValues().isEmpty()),
                "config.two-rules");
        between("data.count-scale", data.countScale(), 1e-9, 1e9);
        between("data.lag", data.lag(), 0, 100);
        InputException.require(
                data.indexErrors().size() <= Math.max(1, data.indices().size()), "config.index-errors");
        InputException.require(
                config.validation().holdout() == null || config.validation().origins() == null,
                "config.holdout-and-origins");
        InputException.require(config.cohort() == null || config.fishery() == null, "config.cohort-and-fishery");
        InputException.require(
                config.dynamics().map().isEmpty() || config.dynamics().map().size() == 2, "config.map");
        checkStrategies(config.strategies());
        Config.Scenarios collapse = config.collapse();
        if (collapse != null) {
            between("collapse.seasons", collapse.seasons(), 1, 1000);
            InputException.require(
                    collapse.starts().size() == 2
                            && collapse.starts().get(0) > 0
                            && collapse.starts().get(1) > collapse.starts().get(0),
                    "config.collapse-starts");
        }
    }

    private static void checkModel(Config.Structure model) {

        oneOf("model.harvest", model.harvest());
        oneOf("model.covariate-on", model.covariateOn());
        oneOf("model.index-of", model.indexOf());
        between("model.spawners-per-recruit", model.spawnersPerRecruit(), 1e-12, 1e12);
        model.agesOrOne().forEach(age -> between("model.ages", age, 1, 20));
        InputException.require(
                !model.agesOrOne().isEmpty()
                        && model.agesOrOne()
                                .equals(model.agesOrOne().stream()
                                        .sorted()
                                        .distinct()
                                        .toList()),
                "config.ages");
    }

    private static void checkEffort(Config config) {
        Config.Fitting fit = config.fit();
        oneOf("fit.method", fit.method());
        oneOf("fit.errors", fit.errors());
        oneOf("fit.priors", fit.priors());
        between("fit.starts", fit.starts(), 1, 10_000);
        between("fit.bootstrap", fit.bootstrap(), 0, 100_000);
        between("fit.threads", fit.threads(), 1, 1024);
        between("validation.holdout", config.validation().holdout(), 1, 1000);
        between("validation.origins", config.validation().origins(), 1, 1000);
        between("validation.horizon", config.validation().horizon(), 1, 200);
        between("forecast.horizon", config.forecast().horizon(), 1, 200);
        between("simulate.seasons", config.simulate().seasons(), 1, Limits.SEASONS);
        between("simulate.stocks", config.simulate().stocks(), 1, 100_000);
        between("simulate.noise", config.simulate().noise(), 0, 5);
    }

    private static void checkStrategies(StrategySettings strategies) {
        between("strategies.limit", strategies.limit(), 0.001, 1);
        between("strategies.risk-seasons", strategies.riskSeasons(), 1, 200);
        between("strategies.risk-ceiling", strategies.riskCeiling(), 0, 1);
        between("strategies.replicates", strategies.replicates(), 10, 20_000);
        between("strategies.block", strategies.block(), 1, 1000);
        between("strategies.process-noise", strategies.processNoise(), 0, 5);
        between("strategies.assessment-error", strategies.assessmentError(), 0, 5);
        between("strategies.implementation-error", strategies.implementationError(), 0, 5);
        strategies.catches().forEach(quota -> between("strategies.catches", quota, 0, 1e15));
        strategies.toRules();
    }

    public static void oneOf(String key, @Nullable String value) {
        oneOf(key, value, CHOICES);
    }

    /** For a key whose words are listed elsewhere. */
    public static void oneOf(String key, @Nullable String value, Map<String, List<String>> byKey) {
        List<String> choices = Objects.requireNonNull(byKey.get(key));
        if (value != null && !choices.contains(value)) {
            throw ConfigKeys.notAmong(Text.of("config.unknown-choice", key, value), value, choices);
        }
    }

    private static void between(String key, @Nullable Number value, double least, double most) {
        if (value != null && !(value.doubleValue() >= least && value.doubleValue() <= most)) {
            throw new InputException(Text.of(
                    "config.past-limit",
                    key,
                    Double.isFinite(value.doubleValue()) ? NumberText.exact(value.doubleValue()) : value,
                    NumberText.exact(least),
                    NumberText.exact(most)));
        }
    }

    public static void checkAdvice(AdviceSettings advice) {

        InputException.require(
                advice.sensitivities().stream()
                                .map(AdviceSettings.Variant::name)
                                .filter(name -> !name.isBlank())
                                .distinct()
                                .count()
                        == advice.sensitivities().size(),
                "config.sensitivity-names");
        advice.sensitivities().stream()
                .flatMap(run -> Stream.ofNullable(run.priors()))
                .forEach(priors -> priors.forEach((name, prior) ->
                        between("advice.sensitivities.priors." + name + ".sd", prior.sd(), 0.001, 10)));
        between("advice.caution", advice.caution(), 0.5, Evidence.MOST_CAUTION);
        between("advice.max-rise", advice.maxRise(), 0, 100);
        between("advice.max-cut", advice.maxCut(), 0, 1);
        between("advice.last-quota", NumberRange.number(advice.lastQuota()).orElse(null), 0, 1e15);
        NumberRange.of(advice.target()).ifPresent(range -> {
            between("advice.target", range.low(), 0, 1e15);
            InputException.require(range.low() <= range.high(), "config.target-reversed", range.text());
        });
        between("advice.floor", NumberRange.number(advice.floor()).orElse(null), 0, 1e15);
        between("advice.floor-risk", advice.floorRisk(), 0.01, 0.5);
        InputException.require(!(advice.number(Role.AREA) <= 0), "config.area", String.valueOf(advice.area()));
        advice.division();
        between("advice.interim-catch", advice.interimCatch(), 0, 1e15);
        between("advice.pace", advice.pace(), 0.01, 1);
        between("advice.max-share", NumberRange.number(advice.maxShare()).orElse(null), 0, 1);
        between("advice.share-counted", advice.shareCounted(), 1e-9, 10);
        InputException.require(
                advice.forSeason() == null || Seasons.parse(advice.forSeason()).isPresent(),
                "config.for-season",
                String.valueOf(advice.forSeason()));
    }
}
