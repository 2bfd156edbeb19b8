package harvestfit.report.text;

import harvestfit.advice.Quota;
import harvestfit.advice.Status;
import harvestfit.result.About;
import harvestfit.result.Result;
import harvestfit.text.Language;
import harvestfit.text.Names;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** All the sentences of the advice, in one language. The sheet, the top of the report and the terminal share them. */
public record AdviceText(Result result, Quota quota, Status status, Language language) {

    /** Empty for a result without advice. */
    public static Optional<AdviceText> of(Result result, Language language) {
        Quota quota = result.advice().quota();
        Status status = result.advice().status();
        return quota == null || status == null
                ? Optional.empty()
                : Optional.of(new AdviceText(result, quota, status, Words.language(result, language)));
    }

    public QuotaText ofQuota() {
        return new QuotaText(result, quota, status, language);
    }

    public Optional<Finding> sustainable() {
        return new StatusText(result, ofQuota(), status, language).sustainable();
    }

    /** The first of {@link #ofStatus}, as short as a summary needs it. */
    Finding briefStatus() {
        return new StatusText(result, ofQuota(), status, language).brief();
    }

    public List<Finding> ofStatus() {
        return new StatusText(result, ofQuota(), status, language).findings();
    }

    public JobText ofJobs() {
        return new JobText(result, language);
    }

    /** Whether it is advice on a bag, which rests on no status but may show the least-squares fit. */
    public boolean isOfBag() {
        return status.grounds() == Status.Basis.CATCH_ALONE
                && result.leastSquares().fit() != null;
    }

    /** What has changed, if there is earlier advice, and how far to trust this. */
    public List<Finding> closing() {
        return Stream.concat(
                        Stream.ofNullable(result.advice().previous())
                                .map(old -> new RevisionText(old, ofQuota()).finding()),
                        Stream.of(trust().finding()))
                .toList();
    }

    /** What the rule and the limits on change started from. */
    public String baseline() {
        return new BaselineText(ofQuota()).sentences();
    }

    public TrustText trust() {
        return new TrustText(result, quota, status, language);
    }

    public Finding basis() {
        About about = result.about();

        String model = "basis." + Names.label(status.grounds());
        return new Finding(
                language.say("heading.basis"),
                "",
                Words.sentences(
                        language.say(
                                "basis.data",
                                about.input().file(),
                                language.label(about.input().firstTime()),
                                language.label(status.season())),
                        language.say(
                                language.has(model) && (status.grounds() != Status.Basis.CATCH_ALONE || isOfBag())
                                        ? model
                                        : "basis.none"),
                        language.say("basis.rule", quota.derivation().sentence(language)),
                        language.say("basis.version", about.run().version())));
    }
}
