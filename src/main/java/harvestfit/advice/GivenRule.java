package harvestfit.advice;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/** Where the user gives every parameter: the catch of the best tuned rule. */
public final class GivenRule {
    private GivenRule() {}

    /**
     * @param rule the best one, in words
     * @param catchUnder what it takes next season, given that season's covariates
     * @param noisy whether the rules were tuned under any noise
     */
    public static Quota quota(
            int season,
            String rule,
            ToDoubleFunction<double[]> catchUnder,
            boolean noisy,
            Status status,
            Recent recent,
            HarvestControlRule control,
            double[] next,
            List<Crop> crops) {
        DoubleFunction<HarvestControlRule.Limited> limited = amount -> control.limit(
                amount, recent, status.verdict() == Status.Verdict.LOW ? Quota.Limit.LOW_STOCK : Quota.Limit.NONE, 1);
        double wanted = catchUnder.applyAsDouble(next);
        return Quota.of(
                        season,
                        Quota.Kind.BEST_TUNED_RULE,
                        wanted,
                        limited.apply(wanted),
                        recent,
                        "It follows the best rule for the given parameters (" + rule + ")"
                                + (noisy ? "" : ", tuned without noise and so without any margin"))
                .with(
                        Double.NaN,
                        crops.stream()
                                .map(crop -> crop.allowing(limited.apply(catchUnder.applyAsDouble(crop.covariates()))
                                        .amount()))
                                .toList(),
                        null);
    }
}
