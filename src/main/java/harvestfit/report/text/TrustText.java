package harvestfit.report.text;

import harvestfit.advice.Check;
import harvestfit.advice.ModelChecks;
import harvestfit.advice.PosteriorSummary;
import harvestfit.advice.Quota;
import harvestfit.advice.Status;
import harvestfit.fit.Interval;
import harvestfit.model.ModelError;
import harvestfit.result.FitSummary;
import harvestfit.result.Result;
import harvestfit.result.Review;
import harvestfit.result.Warning;
import harvestfit.text.Language;
import harvestfit.text.Names;
import harvestfit.text.NumberText;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How far to trust the advice: which checks were run and what they found, and the warnings that could change the decision. */
public record TrustText(Result result, Quota quota, Status status, Language language) {
    /** Every failed check is stated. Warnings are added until the list has this length, so that the sheet fits on two pages. The rest are only counted. */
    private static final int MOST_DOUBTS = 4;

    /** A check or another sentence already says what these warnings do. */
    private static final Set<Warning.Code> SAID_ELSEWHERE = EnumSet.of(
            Warning.Code.FEW_DRAWS,
            Warning.Code.IMPLAUSIBLE,
            Warning.Code.MIXED_UNITS,
            Warning.Code.RESTS_ON_ONE_INDEX);

    /** The verdict on the checks, with the names of those that were run. */
    public Finding finding() {
        Finding brief = brief();
        return new Finding(brief.topic(), brief.headline(), Words.sentences(brief.detail(), checksRun()));
    }

    /** The verdict without the names of the checks, for a page that also holds the checklist. */
    Finding brief() {
        List<String> failed = findings(Check.Status.FAIL).toList();
        List<String> doubts = Stream.of(ofTheModel(), warnings(), findings(Check.Status.CAUTION))
                .flatMap(Function.identity())
                .toList();
        int shown = Math.min(doubts.size(), Math.max(2, MOST_DOUBTS - failed.size()));
        int rest = doubts.size() - shown + Cautions.of(result).minor().size();
        return new Finding(
                language.say("heading.trust"),
                headline(failed.size(), !doubts.isEmpty()),
                Words.sentences(
                        quota.isByOwnRule() ? language.say("trust.own-rule") : "",
                        String.join(" ", failed),
                        String.join(" ", doubts.subList(0, shown)),
                        statedPriors(),
                        rest == 0 ? "" : language.say("trust.more", rest)));
    }

    /** Without a posterior these are the checks of the least-squares fit, which gives a bag its forecast and its MSY. */
    private List<Check> checks() {
        if (status.support().checks() != null) {
            return status.support().checks().checklist();
        }
        return status.grounds() == Status.Basis.CATCH_ALONE ? result.checklist() : List.of();
    }

    private String headline(int failed, boolean doubtful) {
        long run = checks().stream().filter(check -> !check.untested()).count();
        if (status.support().checks() == null) {
            return Words.sentences(
                    language.say(status.grounds() == Status.Basis.GIVEN ? "trust.given" : "trust.rule"),
                    failed == 0 ? "" : language.say("trust.fit-failed", failed, run));
        }
        if (failed > 0) {
            return language.say("trust.fail", failed, run);
        }
        return language.say(doubtful || run < checks().size() ? "trust.caution" : "trust.pass", run);
    }

    private String statedPriors() {
        String priors = Stream.ofNullable(result.advice().evidence())
                .flatMap(evidence -> evidence.priors().stream())
                .filter(PosteriorSummary.Learning::stated)
                .map(one -> language.say(
                        "trust.prior",
                        one.name(),
                        language.number(one.prior().estimate()),
                        language.number(one.prior().lower()),
                        language.number(one.prior().upper())))
                .collect(Collectors.joining("; "));
        return priors.isEmpty() ? "" : language.say("trust.priors", priors);
    }

    private String checksRun() {
        ModelChecks ofModel = status.support().checks();
        return Words.sentences(
                namesOfChecks("trust.checked", check -> !check.untested()),
                namesOfChecks("trust.untested", Check::untested),
                ofModel != null && ofModel.hindcast() == null ? language.say("trust.report-only") : "");
    }

    /** A sentence that lists some of the checks by name. It is empty if none is chosen. */
    private String namesOfChecks(String key, Predicate<Check> chosen) {
        String names = checks().stream()
                .filter(chosen)
                .map(check -> language.say("check-name", check.kind()))
                .collect(Collectors.joining(", "));
        return names.isEmpty() ? "" : language.say(key, names);
    }

    private Stream<String> findings(Check.Status level) {
        return checks().stream()
                .filter(check -> check.isFinding() && check.status() == level)
                .map(this::sentence);
    }

    private String sentence(Check check) {
        if (check.kind() == Check.Kind.RETROSPECTIVE_PATTERN) {
            return language.say(mohnsRho() > 0 ? "check.retrospective-high" : "check.retrospective-low");
        }
        boolean ofFit = status.support().checks() == null;
        return language.say(
                ofFit && language.has("fit-check." + Names.label(check.kind())) ? "fit-check" : "check", check.kind());
    }

    private double mohnsRho() {
        return Optional.ofNullable(status.support().checks())
                .map(ModelChecks::retrospective)
                .map(ModelChecks.Retrospective::rho)
                .or(() -> Optional.ofNullable(result.leastSquares().fit())
                        .map(FitSummary::retrospective)
                        .map(FitSummary.Retrospective::mohnsRho))
                .orElse(Double.NaN);
    }

    private Stream<String> ofTheModel() {
        boolean salmon = status.grounds() == Status.Basis.RECRUITS;
        // The model's error for spawners grows only as MSY leaves the range of those that were seen.
        boolean beyondTheData = salmon && status.support().allowance() > ModelError.USUAL;
        boolean poorRuns = salmon && quota.usesForecast() && new UnseenText(result, language).lacksSkillOneAhead();
        return Stream.of(
                        dependence(),
                        beyondTheData ? language.say("trust.beyond") : "",
                        poorRuns ? language.say("trust.run") : "")
                .filter(sentence -> !sentence.isEmpty());
    }

    /** The index whose absence moves the status furthest, if any moves it far. */
    private String dependence() {
        double ratio = Interval.estimateOf(status.stock().stockRatio());
        return Stream.ofNullable(result.review().sensitivities())
                .flatMap(List::stream)
                .filter(Review.Sensitivity::decisive)
                .max(Comparator.comparingDouble(
                        run -> Math.abs(Math.log(Interval.estimateOf(run.stockRatio()) / ratio))))
                .map(run -> language.say(
                        "trust.one-index",
                        String.valueOf(run.leftOut()),
                        NumberText.percentOf(Interval.estimateOf(run.stockRatio()))))
                .orElse("");
    }

    private Stream<String> warnings() {
        return Cautions.of(result).pressing().stream()
                .filter(warning -> SAID_ELSEWHERE.stream().noneMatch(warning::is))
                .map(Warning::code)
                .distinct()
                .map(code -> language.has("warning." + code)
                        ? language.say("warning." + code)
                        : Names.capital(language.say("brief." + code)) + ".");
    }
}
