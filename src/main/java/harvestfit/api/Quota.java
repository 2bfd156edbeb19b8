package harvestfit.api;

import harvestfit.api.Findings.Estimate;
import harvestfit.report.page.QuotaSteps;
import harvestfit.report.text.AdviceText;
import harvestfit.text.Language;
import harvestfit.text.Names;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The most that should be taken in one season. A rule proposes a catch, and some steps may then change it. */
public final class Quota {
    private final AdviceText text;
    private final Language language;
    private final harvestfit.advice.Quota quota;

    /**
     * A limit, a cap or the rounding, which changed the catch that the rule proposed.
     *
     * @param code the kind of step, such as {@code rise}, {@code cut} or {@code rounding}. The manual lists the codes
     * @param before the catch before the step
     * @param after the catch after it
     * @param explanation the reason in the language of the run, with the figures from which the step can be repeated
     */
    public record Step(String code, double before, double after, String explanation) {}

    Quota(AdviceText text, Language language) {
        this.text = text;
        this.language = language;
        quota = text.quota();
    }

    /** The season that it is for. */
    public int season() {
        return quota.season();
    }

    /**
     * The catch to allow, in the unit of the catches. It is NaN only if spawners and recruits have different units and
     * there are no catches. The advice is then on the {@linkplain #effort effort} alone.
     */
    public double amount() {
        return quota.amount();
    }

    /** The share by which it is above or below the recent catch: -0.2 is 20% below. It is empty if there is no recent catch. */
    public OptionalDouble change() {
        return Status.known(quota.allowance().change());
    }

    /** Where the advice is on effort, the multiple of the present effort to allow. The amount is then the catch that is expected from it. */
    public OptionalDouble effort() {
        return Status.known(quota.allowance().effort());
    }

    /** The spawners to leave, where the quota is set by an escapement goal. */
    public Optional<Estimate> escapement() {
        return Findings.estimate(quota.spawning().escapement());
    }

    /** The chance, from 0 to 1, that it takes a larger share of the stock than MSY does. It is empty without an estimate of MSY. */
    public OptionalDouble chanceTooHard() {
        return Status.known(quota.derivation().sum().chances().chanceTooHard());
    }

    /** The name of the rule, such as {@code hockey-stick}. A {@link HarvestRule} of your own is called {@code own}. */
    public String rule() {
        return quota.derivation().rule();
    }

    /** The rule, and the last limit that changed its catch, in one sentence in the language of the run. */
    public String reason() {
        return quota.derivation().reason();
    }

    /** The catch that the rule proposed, before any step. */
    public double proposed() {
        return quota.derivation().unlimited();
    }

    /** The steps from the proposed catch to the amount, in order. A limit that did not change the catch is not among them. */
    public List<Step> steps() {
        return language.during(() -> {
            QuotaSteps words = new QuotaSteps(text);
            return quota.steps().stream()
                    .map(step ->
                            new Step(Names.label(step.reason()), step.before(), step.after(), words.sentences(step)))
                    .toList();
        });
    }

    /** The amounts of its parts by name, such as bulls and cows. It is empty if the quota is not divided. */
    public Map<String, Double> parts() {
        Map<String, Double> parts = new LinkedHashMap<>();
        quota.divided().forEach(part -> parts.put(part.name(), part.catchKey()));
        return Collections.unmodifiableMap(parts);
    }

    /** Returns the advice in one sentence. */
    @Override
    public String toString() {
        harvestfit.report.text.Finding brief =
                language.during(() -> text.ofQuota().brief());
        return (brief.headline() + " " + brief.detail()).strip();
    }
}
