package harvestfit.result;

import com.fasterxml.jackson.annotation.JsonProperty;
import harvestfit.advice.Projector;
import harvestfit.fit.Interval;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a working group asks of the advice.
 *
 * @param rules the one that set the quota, and then the others that suit the data
 * @param strategyMatrix Kobe II
 */
public record Review(
        @Nullable List<RuleQuota> rules,
        @Nullable List<Sensitivity> sensitivities,
        @Nullable List<Projector.Chances> strategyMatrix)
        implements Result.Part {
    public static final Review NONE = new Review(null, null, null);

    public record RuleQuota(
            String rule, @JsonProperty("catch") double catchKey, double chanceTooHard) {}

    /**
     * The advice again under one other assumption.
     *
     * @param leftOut the index that it does without, if that is the change
     * @param path the middle stock ratio in each season from {@code firstTime}
     * @param decisive whether it leaves out an index, and that turns the verdict or moves the status by half
     */
    public record Sensitivity(
            String name,
            @Nullable String leftOut,
            @Nullable Interval stockRatio,
            @Nullable Interval harvestRatio,
            @Nullable Interval msy,
            double quota,
            int firstTime,
            double[] path,
            boolean decisive) {}

    public Review with(List<Sensitivity> runs) {
        return new Review(rules, runs.isEmpty() ? null : runs, strategyMatrix);
    }
}
