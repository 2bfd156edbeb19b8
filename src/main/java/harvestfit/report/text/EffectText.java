package harvestfit.report.text;

import harvestfit.fit.Interval;
import harvestfit.result.CovariateCheck;
import harvestfit.result.CovariateEffect;
import harvestfit.result.Result;
import harvestfit.text.Language;
import harvestfit.text.Names;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What a rich season does to the catch or the count, and whether knowing the covariates helped on unseen seasons. */
public final class EffectText {
    /** A change in the logarithm that is smaller than this is printed as 0%. */
    private static final double NEGLIGIBLE_CHANGE = 0.005;

    private final Result result;

    private EffectText(Result result) {
        this.result = result;
    }

    public static Optional<Finding> finding(Result result) {
        EffectText text = new EffectText(result);
        CovariateEffect effect = result.leastSquares().covariateEffect();
        CovariateCheck check = result.forecasts().covariateCheck();
        if (effect == null) {
            return Optional.ofNullable(check).map(one -> new Finding(topic(), text.helped(one), ""));
        }
        return Optional.of(text.of(effect, check == null ? "" : text.helped(check)));
    }

    private String covariates() {
        return Names.list(result.about().labels().covariates());
    }

    private static String topic() {
        return say("heading");
    }

    /** The season with the larger change comes first. */
    private Finding of(CovariateEffect effect, String helped) {
        List<CovariateEffect.Response> responses = effect.responses().stream()
                .sorted(Comparator.comparingDouble(one -> -size(one)))
                .toList();
        CovariateEffect.Response main = responses.get(0);
        CovariateEffect.Response other = responses.get(1);
        if (size(main) < NEGLIGIBLE_CHANGE) {
            Interval either = main.richOverPoor().joining(other.richOverPoor());
            String none = say(
                    hasRange(either) ? "none-with-range" : "none",
                    effect.richSeason(),
                    effect.poorSeason(),
                    Text.name(result.about().labels().target()),
                    change(either.lower()),
                    change(either.upper()));
            return new Finding(topic(), none, helped);
        }
        return new Finding(
                topic(),
                Words.sentences(
                        say("main", effect.richSeason(), effect.poorSeason(), subject(main), amount(main)),
                        responses.stream()
                                        .map(CovariateEffect.Response::richOverPoor)
                                        .allMatch(EffectText::allowsNone)
                                ? say("unsure")
                                : ""),
                Words.sentences(
                        size(other) < NEGLIGIBLE_CHANGE ? "" : say("other", subject(other), amount(other)),
                        say("start"),
                        helped));
    }

    private static double size(CovariateEffect.Response response) {
        return Math.abs(Math.log(response.richOverPoor().estimate()));
    }

    private static boolean hasRange(Interval ratio) {
        return !Double.isNaN(ratio.lower()) || !Double.isNaN(ratio.upper());
    }

    private static boolean allowsNone(Interval ratio) {
        return hasRange(ratio)
                && !(Math.log(ratio.lower()) >= NEGLIGIBLE_CHANGE)
                && !(Math.log(ratio.upper()) <= -NEGLIGIBLE_CHANGE);
    }

    private String subject(CovariateEffect.Response response) {
        return say("ahead-" + response.seasonsLater() + "."
                + result.about().labels().target());
    }

    private String amount(CovariateEffect.Response response) {
        Interval ratio = response.richOverPoor();
        return say(
                hasRange(ratio) ? "size-with-range" : "size",
                change(ratio.estimate()),
                NumberText.number(response.poor()),
                Words.of(result).target(response.rich()),
                change(ratio.lower()),
                change(ratio.upper()));
    }

    private static String change(double ratio) {
        if (Double.isNaN(ratio)) {
            return say("open");
        }
        long percent = Math.round(100 * (ratio - 1));
        return (percent > 0 ? "+" : "") + NumberText.grouped(BigDecimal.valueOf(percent)) + "%";
    }

    private String helped(CovariateCheck check) {
        return Text.of(
                "effect",
                UnseenText.Verdict.of(check.mae(), check.maeWithout()),
                covariates(),
                FitText.miss(check.mae(), Language.current()),
                FitText.miss(check.maeWithout(), Language.current()));
    }

    private static String say(String key, Object... figures) {
        return Text.of("effect." + key, figures);
    }
}
