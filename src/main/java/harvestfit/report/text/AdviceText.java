package harvestfit.report.text;

import harvestfit.advice.Quota;
import harvestfit.advice.Revision;
import harvestfit.advice.Status;
import harvestfit.data.Names;
import harvestfit.data.NumberText;
import harvestfit.fit.Interval;
import harvestfit.result.About;
import harvestfit.result.Result;
import harvestfit.text.Language;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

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
                        Stream.ofNullable(result.advice().previous()).map(this::change), Stream.of(trust().finding()))
                .toList();
    }

    private Finding change(Revision old) {
        QuotaText text = ofQuota();
        Interval ratio = status.stock().stockRatio();
        String standing =
                ratio == null || Double.isNaN(old.stockRatio()) || status.reference() == Status.Reference.LAST_COUNT
                        ? ""
                        : language.say(
                                "previous.status",
                                NumberText.percentOf(old.stockRatio()),
                                language.say(
                                        "verdict", Objects.requireNonNullElse(old.verdict(), Status.Verdict.UNCERTAIN)),
                                NumberText.percentOf(ratio.estimate()),
                                language.say("verdict", status.stock().verdict()));
        if (Double.isNaN(old.quota())) {
            return new Finding(language.say("heading.change"), language.say("previous.no-quota"), standing);
        }
        double[] causes = {old.fromNewSeasons(), old.fromRevisedData(), old.fromSettings()};
        return new Finding(
                language.say("heading.change"),
                language.say(
                        "previous.quota",
                        text.allowed(old.quota()),
                        language.season(old.season()),
                        text.allowed(quota.amount())),
                Words.sentences(
                        standing,
                        Double.isNaN(StatUtils.sum(causes))
                                ? language.say("previous.no-causes")
                                : language.say(
                                        "previous.causes",
                                        Arrays.stream(causes)
                                                .mapToObj(this::signed)
                                                .toArray())));
    }

    private String signed(double part) {
        if (Math.abs(part) < 1e-4 * quota.amount()) {
            return "0";
        }
        return (part > 0 ? "+" : "") + language.number(part);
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
