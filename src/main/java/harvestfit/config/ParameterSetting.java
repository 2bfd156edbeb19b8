package harvestfit.config;

import harvestfit.data.InputException;
import harvestfit.model.Domain;
import harvestfit.model.Parameter;
import harvestfit.model.Prior;
import harvestfit.text.NumberText;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a config says of one parameter. A bare number means {@code fixed}, and any other key frees it. */
public record ParameterSetting(
        @Nullable Double fixed,
        @Nullable Double start,
        @Nullable Double lower,
        @Nullable Double upper,
        @Nullable PriorSetting prior,
        @Nullable Boolean free) {

    static final ParameterSetting NONE = new ParameterSetting(null, null, null, null, null, null);

    /** With a prior that is lognormal if its median is above 0, and otherwise normal. */
    ParameterSetting with(AdviceSettings.StatedPrior stated) {
        PriorSetting own = stated.median() > 0
                ? new PriorSetting(stated.median(), null, stated.sd())
                : new PriorSetting(null, stated.median(), stated.sd());
        return new ParameterSetting(fixed, start, lower, upper, own, free);
    }

    /** The user's starting value, or NaN. For a formula's parameter without one, the median or mean of its prior is used. */
    public double startOf(Parameter parameter) {
        Stream<Double> ofPrior = prior == null || !parameter.isOfFormula()
                ? Stream.empty()
                : Stream.concat(Stream.ofNullable(prior.median), Stream.ofNullable(prior.mean));
        return Stream.concat(Stream.ofNullable(start), ofPrior).findFirst().orElse(Double.NaN);
    }

    /** A median makes the prior lognormal, with {@code sd} on the logarithm; a mean makes it normal. */
    public record PriorSetting(
            @Nullable Double median, @Nullable Double mean, double sd) {}

    /** The model's parameter as the user bounds or holds it. */
    public Parameter applyTo(Parameter parameter) {
        Domain domain = parameter.domain();
        String key = "parameters." + parameter.name();
        Stream.of(fixed, start)
                .filter(Objects::nonNull)
                .forEach(value -> InputException.require(
                        domain.contains(value),
                        value < 0 ? "config.parameter.negative" : "config.parameter.outside",
                        key,
                        NumberText.exact(value),
                        domain.wording()));
        double least = lower == null ? parameter.lower() : lower;
        double most = upper == null ? parameter.upper() : upper;
        InputException.require(
                least >= domain.least() && most <= domain.most(), "config.parameter.bounds", key, domain.wording());
        InputException.require(least < most, "config.parameter.empty-bounds", key, least, most);
        InputException.require(
                fixed != null || start == null || (start >= least && start <= most),
                "config.parameter.start",
                key,
                least,
                most);
        InputException.require(fixed != null || !Boolean.FALSE.equals(free), "config.parameter.no-value", key);
        return parameter
                .within(least, most)
                .heldAt(fixed == null ? Double.NaN : fixed)
                .heldIfShortAt(Double.NaN);
    }

    public Optional<Prior> priorOn(String name, int place) {
        if (prior == null) {
            return Optional.empty();
        }
        Double median = prior.median;
        Double mean = prior.mean;
        InputException.require(
                (median == null) != (mean == null) && prior.sd > 0 && (median == null || median > 0),
                "config.parameter.prior",
                name);
        return Optional.of(
                median != null
                        ? Prior.onLog(name, place, median, prior.sd)
                        : Prior.normal(name, name, values -> values[place], Objects.requireNonNull(mean), prior.sd));
    }
}
