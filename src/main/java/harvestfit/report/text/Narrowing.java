package harvestfit.report.text;

import harvestfit.advice.PosteriorSummary;
import harvestfit.advice.Status;
import harvestfit.model.Priors;
import harvestfit.result.Result;
import harvestfit.result.Warning;
import harvestfit.text.Text;
import org.jspecify.annotations.Nullable;

/** The data that would do most to narrow the advice. */
public final class Narrowing {
    private Narrowing() {}

    public static Finding of(Result result, Status status) {
        return switch (status.grounds()) {
            case CATCH_ALONE -> finding("narrowing.catch-alone");
            case INDEX_TREND -> finding("narrowing.index-trend");
            case MIXED_UNITS -> finding("narrowing.mixed-units");
            case GIVEN -> finding("narrowing.given");
            case RECRUITS -> finding(result.warns(Warning.Code.NO_AGES) ? "narrowing.no-ages" : "narrowing.recruits");
            case COUNTS -> new Finding(topic(), Text.of("narrowing.counts"), "");
            case INDEX ->
                ofIndex(result.advice().evidence(), result.about().kind().modelErrorShrinks());
        };
    }

    /** @param errorShrinks whether the error that is added for the model being wrong shrinks as the data become more informative */
    private static Finding ofIndex(@Nullable PosteriorSummary evidence, boolean errorShrinks) {
        if (!errorShrinks && evidence != null && evidence.stockDoubt().isMostlyTheModel()) {
            return finding("narrowing.simple-model");
        }
        return new Finding(
                topic(),
                Text.of("narrowing.index"),
                Words.sentences(
                        Text.of("narrowing.index-why"),
                        evidence == null || evidence.moved(Priors.RATE) ? "" : Text.of("narrowing.resilience")));
    }

    /** What to do, and the reason, whose key ends in "-why". */
    private static Finding finding(String key) {
        return new Finding(topic(), Text.of(key), Text.of(key + "-why"));
    }

    private static String topic() {
        return Text.of("narrowing.topic");
    }
}
