package harvestfit.report.text;

import harvestfit.advice.Baseline;
import harvestfit.advice.Quota;
import harvestfit.advice.Recent;
import harvestfit.advice.Term;
import harvestfit.text.Language;
import harvestfit.text.NumberText;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Names the amounts that a quota started from, and where each came from. */
record BaselineText(QuotaText text) {
    /** Empty for advice without a catch, and for a result of an older release, which has no baseline. */
    String sentences() {
        String rate = text.result().about().labels().covariates().isEmpty() ? "usual-rate" : "usual-rate-driven";
        boolean ofRate =
                text.quota().derivation().sum().term(Term.Name.USUAL_RATE).isPresent();
        return Words.sentences(starts(), namesRecentCatch() ? "" : meaningOfRecent(), ofRate ? say(rate) : "");
    }

    private boolean namesRecentCatch() {
        Baseline.Use use = text.quota().baseline();
        if (use == null) {
            return false;
        }
        if (use.rule() == null && use.limits().isEmpty()) {
            return !text.quota().isByOwnRule() && !recent().baseline().hasQuota();
        }
        return Stream.concat(Stream.ofNullable(use.rule()), use.limits().stream())
                .anyMatch(start -> start.source() == Baseline.Source.RECENT_CATCH);
    }

    /** The advice is compared with the recent catch even where nothing starts from it, so the reader must be told what it is. */
    private String meaningOfRecent() {
        return recent().mean() > 0 && !recent().implied()
                ? say("recent", named(new Baseline.Start(Baseline.Source.RECENT_CATCH, recent().mean())))
                : "";
    }

    private String starts() {
        Quota quota = text.quota();
        Baseline.Use use = quota.baseline();
        if (use == null || Double.isNaN(quota.recent().base())) {
            return "";
        }
        Baseline.Start rule = use.rule();
        List<Baseline.Start> limits = use.limits();
        if (rule == null && limits.isEmpty() && quota.isByOwnRule()) {
            // Such a rule may have calculated its own starting amount from the catches.
            return "";
        }
        if (rule == null) {
            return limits.isEmpty()
                    ? say("compared", named(recent().baseline().quota(recent().mean())))
                    : Words.sentences(ofLimits(limits), whyNotLastQuota(limits));
        }
        boolean shared = limits.equals(List.of(rule));
        boolean standsIn = rule.source() != Baseline.Source.LAST_ADVICE && multipliesAdvice();
        return Words.sentences(
                say(shared ? "both" : "rule", named(rule)),
                standsIn ? say("stands-in") : "",
                shared || limits.isEmpty() ? "" : ofLimits(limits),
                limits.isEmpty() && multipliesAdvice() ? say("below-trigger") : whyNotLastQuota(limits));
    }

    private Recent recent() {
        return text.quota().recent();
    }

    /** Only the rules that are defined on the last advice have ICES's multiplier in their sum. */
    private boolean multipliesAdvice() {
        return text.quota().derivation().sum().term(Term.Name.MULTIPLIER).isPresent();
    }

    private String ofLimits(List<Baseline.Start> limits) {
        return limits.size() == 1
                ? say("limits", named(limits.get(0)))
                : say("rise-and-cut", named(limits.get(0)), named(limits.get(1)));
    }

    private String whyNotLastQuota(List<Baseline.Start> limits) {
        if (limits.isEmpty()) {
            return "";
        }
        if (!recent().baseline().hasQuota()) {
            return say("no-quota");
        }
        return limits.get(0).source() == Baseline.Source.RECENT_CATCH ? say("untaken") : "";
    }

    private String named(Baseline.Start start) {
        Language language = text.language();
        String amount = text.allowed(NumberText.rounded(start.amount(), 5));
        return switch (start.source()) {
            case LAST_QUOTA -> say("last-quota", amount);
            case LAST_ADVICE, ADOPTED_ADVICE ->
                language.say(
                        "baseline",
                        start.source(),
                        amount,
                        language.season(
                                Objects.requireNonNull(recent().baseline().lastAdviceSeason())));
            case RECENT_CATCH -> recentCatch(amount);
        };
    }

    private String recentCatch(String amount) {
        if (recent().implied()) {
            return say("implied-catch", amount);
        }
        Recent.Period period = recent().period();
        return say(
                period.from() == period.to() ? "last-catch" : "recent-catch",
                amount,
                text.language().label(period.from()),
                text.language().label(period.to()));
    }

    private String say(String key, Object... figures) {
        return text.language().say("baseline." + key, figures);
    }
}
