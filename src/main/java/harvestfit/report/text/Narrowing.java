package harvestfit.report.text;

import harvestfit.advice.PosteriorSummary;
import harvestfit.advice.Status;
import harvestfit.model.Priors;
import harvestfit.result.Result;
import harvestfit.result.Warning;
import org.jspecify.annotations.Nullable;

/** The data that would do most to narrow the advice. */
public final class Narrowing {
    private static final String TOPIC = "To narrow it";

    private Narrowing() {}

    public static Finding of(Result result, Status status) {
        return switch (status.grounds()) {
            case CATCH_ALONE ->
                new Finding(
                        TOPIC,
                        "Keep a yearly count of the stock, or a record of effort.",
                        "Five seasons of either give a first status.");
            case INDEX_TREND ->
                new Finding(TOPIC, "Continue the counts.", "Five of them, with eight seasons of catch, give a status.");
            case MIXED_UNITS ->
                new Finding(
                        TOPIC,
                        "Say how much spawning stock one unit of recruits becomes.",
                        "That is the spawners per recruit without harvest. With it there is a status and an escapement goal.");
            case GIVEN ->
                new Finding(TOPIC, "Check the given parameters.", "The ranges allow only for the model being wrong.");
            case RECRUITS ->
                result.warns(Warning.Code.NO_AGES)
                        ? new Finding(
                                TOPIC,
                                "Give the ages at return, with --ages, or the returns by age.",
                                "Each year's run can then be forecast.")
                        : new Finding(
                                TOPIC,
                                "Count the returns from unusually small and large escapements.",
                                "They show the shape of the curve.");
            case COUNTS ->
                new Finding(TOPIC, "Count every season, in the same way, and renew the quota each time.", "");
            case INDEX ->
                ofIndex(result.advice().evidence(), result.about().kind().modelErrorShrinks());
        };
    }

    /** @param errorShrinks whether the error that is added for the model being wrong shrinks as the data become more informative */
    private static Finding ofIndex(@Nullable PosteriorSummary evidence, boolean errorShrinks) {
        if (!errorShrinks && evidence != null && evidence.stockDoubt().isMostlyTheModel()) {
            return new Finding(
                    TOPIC,
                    "Commission an assessment by age, or a count of the whole stock.",
                    "Most of the range allows for a simple model being wrong, so more seasons would narrow it little.");
        }
        return new Finding(
                TOPIC,
                "Continue the index, or the record of effort, through a clear change in the catch.",
                "How the stock answers shows its size."
                        + (evidence == null || evidence.moved(Priors.RATE)
                                ? ""
                                : " What is known of how fast the species grows (--resilience) would help too."));
    }
}
