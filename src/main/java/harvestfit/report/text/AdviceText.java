package harvestfit.report.text;

import harvestfit.advice.Check;
import harvestfit.advice.ModelChecks;
import harvestfit.advice.Quota;
import harvestfit.advice.Revision;
import harvestfit.advice.Status;
import harvestfit.advice.Workings;
import harvestfit.data.Names;
import harvestfit.data.NumberText;
import harvestfit.fit.Interval;
import harvestfit.model.ModelError;
import harvestfit.result.About;
import harvestfit.result.Result;
import harvestfit.result.Review;
import harvestfit.result.Warning;
import harvestfit.text.Language;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** All the sentences of the advice, in one language. The sheet, the top of the report and the terminal share them. */
public record AdviceText(Result result, Quota quota, Status status, Language language) {
    private static final int MOST_SENTENCES = 3;

    /** The warnings about the data that a sheet has a sentence for, the gravest first. */
    private static final List<Warning.Code> OF_THE_DATA = List.of(
            Warning.Code.UNTRIED_HARVEST,
            Warning.Code.FEW_COUNTS,
            Warning.Code.PULLED_IN,
            Warning.Code.SUDDEN_CHANGE,
            Warning.Code.OLD_SETTING,
            Warning.Code.COLUMN_UNUSED,
            Warning.Code.ODD_VALUE,
            Warning.Code.STALE_INDEX,
            Warning.Code.PART_SEASON,
            Warning.Code.PARTIAL_SUM,
            Warning.Code.DISCARDS_LEFT_OUT,
            Warning.Code.SHORT_SERIES,
            Warning.Code.MISSING_SEASONS,
            Warning.Code.ZERO_CATCH);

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
        return Stream.concat(Stream.ofNullable(result.advice().previous()).map(this::change), Stream.of(trust()))
                .toList();
    }

    private Finding change(Revision old) {
        QuotaText text = ofQuota();
        Interval ratio = status.stockRatio();
        String standing =
                ratio == null || Double.isNaN(old.stockRatio()) || status.reference() == Status.Reference.LAST_COUNT
                        ? ""
                        : language.say(
                                "previous.status",
                                NumberText.percent(old.stockRatio()),
                                language.say(
                                        "verdict", Objects.requireNonNullElse(old.verdict(), Status.Verdict.UNCERTAIN)),
                                NumberText.percent(ratio.estimate()),
                                language.say("verdict", status.verdict()));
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
                        text.allowed(quota.catchKey())),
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
        if (Math.abs(part) < 1e-4 * quota.catchKey()) {
            return "0";
        }
        return (part > 0 ? "+" : "") + language.number(part);
    }

    /** The verdict, and then what is gravest: failed checks, doubts about the data, and lesser findings. */
    public Finding trust() {
        ModelChecks checks = status.checks();
        List<Check> all = checks == null ? List.of() : checks.checklist();
        Function<Check.Status, Stream<String>> findings = level -> all.stream()
                .filter(check -> check.isFinding() && check.status() == level)
                .map(this::finding);
        List<String> dependence = dependences().toList();
        List<String> doubts = Stream.of(
                        Stream.of(language.say("trust.beyond")).filter(sentence -> isBeyondTheData()),
                        Stream.of(language.say("trust.run"))
                                .filter(sentence -> status.grounds() == Status.Basis.RECRUITS && ofJobs().lacksSkill()),
                        OF_THE_DATA.stream()
                                .filter(code ->
                                        result.warnings().stream().anyMatch(one -> one.is(code) && !one.leastSquares()))
                                .map(code -> language.say("warning", code)))
                .flatMap(Function.identity())
                .toList();
        long untested = all.stream().filter(Check::untested).count();
        Check.Status worst = all.stream()
                .map(Check::status)
                .max(Comparator.naturalOrder())
                .filter(one -> one != Check.Status.PASS || (doubts.isEmpty() && dependence.isEmpty()))
                .orElse(Check.Status.CAUTION);
        String none = status.grounds() == Status.Basis.GIVEN ? "trust.given" : "trust.rule";
        return new Finding(
                language.say("heading.trust"),
                all.isEmpty() ? language.say(none) : language.say("trust", worst),
                Stream.of(
                                findings.apply(Check.Status.FAIL).limit(MOST_SENTENCES),
                                dependence.stream(),
                                doubts.stream(),
                                findings.apply(Check.Status.CAUTION),
                                Stream.of(language.say("trust.untested", untested, all.size()))
                                        .filter(sentence -> untested > 0))
                        .flatMap(Function.identity())
                        .limit(MOST_SENTENCES + dependence.size())
                        .collect(Collectors.joining(" ")));
    }

    /** The index whose absence moves the status furthest, if any moves it far. */
    private Stream<String> dependences() {
        double ratio = Interval.estimateOf(status.stockRatio());
        return Stream.ofNullable(result.review().sensitivities())
                .flatMap(List::stream)
                .filter(Review.Sensitivity::decisive)
                .max(Comparator.comparingDouble(
                        run -> Math.abs(Math.log(Interval.estimateOf(run.stockRatio()) / ratio))))
                .map(run -> language.say(
                        "trust.one-index",
                        String.valueOf(run.leftOut()),
                        NumberText.percent(Interval.estimateOf(run.stockRatio()))))
                .stream();
    }

    /** The model's error for spawners grows only as MSY leaves the range of those that were seen. */
    private boolean isBeyondTheData() {
        return status.grounds() == Status.Basis.RECRUITS && status.allowance() > ModelError.USUAL;
    }

    private String finding(Check check) {
        ModelChecks.Retrospective refits =
                Objects.requireNonNull(status.checks()).retrospective();
        if (check.kind() != Check.Kind.RETROSPECTIVE_PATTERN || refits == null) {
            return language.say("check", check.kind());
        }

        return language.say(refits.rho() > 0 ? "check.retrospective-high" : "check.retrospective-low");
    }

    public Finding basis() {
        About about = result.about();

        String model = "basis." + Names.label(status.grounds());
        return new Finding(
                language.say("heading.basis"),
                "",
                Words.sentences(
                        about.file().isEmpty()
                                ? language.say("basis.no-data")
                                : language.say(
                                        "basis.data",
                                        about.file(),
                                        language.label(about.firstTime()),
                                        language.label(status.season())),
                        language.say(
                                language.has(model) && (status.grounds() != Status.Basis.CATCH_ALONE || isOfBag())
                                        ? model
                                        : "basis.none"),
                        language.say(
                                "basis.rule",
                                Objects.requireNonNullElse(quota.workings(), Workings.of())
                                        .sentence(quota.rule(), language)),
                        language.say("basis.version", about.version())));
    }
}
