package harvestfit.report.text;

import harvestfit.advice.PosteriorSummary;
import harvestfit.advice.Status;
import harvestfit.model.Priors;
import harvestfit.result.Result;
import harvestfit.result.Warning;
import org.jspecify.annotations.Nullable;

/** The data that would do most to narrow the advice. */
public final class Narrowing {
    private static final String TOPIC = "Most useful data";

    private Narrowing() {}

    public static Finding of(Result result, Status status) {
        return switch (status.grounds()) {
            case CATCH_ALONE ->
                new Finding(
                        TOPIC,
                        "To improve the advice, count the stock every season, or record the effort.",
                        "With five seasons of either, the status of the stock can be estimated.");
            case INDEX_TREND ->
                new Finding(
                        TOPIC,
                        "To improve the advice, continue the counts.",
                        "With five counts and eight seasons of catches, the status of the stock can be estimated.");
            case MIXED_UNITS ->
                new Finding(
                        TOPIC,
                        "To improve the advice, give --spawners-per-recruit.",
                        "That is the spawning stock that one unit of recruits becomes without harvest. With it, the status and an escapement goal can be estimated.");
            case GIVEN ->
                new Finding(
                        TOPIC,
                        "Check the given parameters.",
                        "The intervals allow for error in the model, but not for error in those values.");
            case RECRUITS ->
                result.warns(Warning.Code.NO_AGES)
                        ? new Finding(
                                TOPIC,
                                "To improve the advice, give the ages at return with --ages, or the returns by age.",
                                "Each year's run can then be forecast.")
                        : new Finding(
                                TOPIC,
                                "To improve the advice, count the returns from unusually small and large escapements.",
                                "They carry the most information on the shape of the stock-recruit curve.");
            case COUNTS ->
                new Finding(
                        TOPIC,
                        "To improve the advice, count the herd every season by the same method, and update the quota each time.",
                        "");
            case INDEX ->
                ofIndex(result.advice().evidence(), result.about().kind().modelErrorShrinks());
        };
    }

    /** @param errorShrinks whether the error that is added for the model being wrong shrinks as the data become more informative */
    private static Finding ofIndex(@Nullable PosteriorSummary evidence, boolean errorShrinks) {
        if (!errorShrinks && evidence != null && evidence.stockDoubt().isMostlyTheModel()) {
            return new Finding(
                    TOPIC,
                    "To improve the advice, obtain an age-structured assessment, or a count of the whole stock.",
                    "Most of the width of the interval allows for error in a simple model, so more seasons would narrow it little.");
        }
        return new Finding(
                TOPIC,
                "To improve the advice, continue the index or the record of effort through a period in which the catch changes clearly.",
                "The response of the index to a larger or smaller catch shows how large the stock is."
                        + (evidence == null || evidence.moved(Priors.RATE)
                                ? ""
                                : " A prior on how fast the species can grow (--resilience) would help too."));
    }
}
