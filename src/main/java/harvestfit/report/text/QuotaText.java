package harvestfit.report.text;

import harvestfit.advice.Quota;
import harvestfit.advice.Recent;
import harvestfit.advice.Status;
import harvestfit.advice.Term;
import harvestfit.advice.Workings;
import harvestfit.data.Names;
import harvestfit.data.NumberText;
import harvestfit.result.Result;
import harvestfit.text.Language;
import java.util.Optional;
import java.util.stream.Collectors;

/** The quota in a manager's words. */
public record QuotaText(Result result, Quota quota, Status status, Language language) {
    /** A trend factor below this is why a quota is cut. */
    private static final double FALLING = 0.95;

    public Finding finding() {
        Finding brief = brief();
        return new Finding(brief.topic(), brief.headline(), Words.sentences(brief.detail(), explanation()));
    }

    /** The explanation that follows the sentence on the catch to allow. */
    public String explanation() {
        return Words.sentences(
                change(),
                lastQuota(),
                SalmonText.of(this)
                        .map(salmon -> Words.sentences(salmon.run(), salmon.leeway()))
                        .orElse(""),
                limit(),
                why(),
                cost(),
                parts(),
                interim(),
                odds(),
                ownUnit());
    }

    /** The sentence on the catch to allow, without its explanation. */
    public Finding brief() {
        return new Finding(
                language.say("heading.quota"),
                headline(),
                SalmonText.of(this).map(SalmonText::allowed).orElse(""));
    }

    /** An amount that may be taken, with its unit. */
    public String allowed(double amount) {
        return withUnit(NumberText.allowed(amount));
    }

    public String amount(double amount) {
        return withUnit(NumberText.number(quota.recent().whole() ? Math.round(amount) : amount));
    }

    /** A mean of a few animals keeps its half, or a change from it would not add up. */
    private String mean(double amount) {
        return Quota.Direction.of(Math.round(amount) / amount - 1) == Quota.Direction.SAME
                ? amount(amount)
                : withUnit(NumberText.number(amount));
    }

    private String withUnit(String number) {
        return (language.local(number) + " " + Words.of(result).takenUnit()).strip();
    }

    private String headline() {
        String season = language.season(quota.season());
        String amount = allowed(quota.catchKey());
        Optional<SalmonText> salmon = SalmonText.of(this);
        if (salmon.isPresent()) {
            return salmon.get().headline();
        }
        if (!Double.isNaN(quota.effort())) {
            return language.say(
                    Double.isNaN(quota.catchKey()) ? "effort-only" : "effort",
                    Quota.Direction.of(quota.effort() - 1),
                    amount,
                    season,
                    NumberText.percent(Math.abs(quota.effort() - 1)));
        }
        String some = result.about().family().isGame() ? "quota.game" : "quota.fish";
        return language.say(quota.catchKey() > 0 ? some : "quota.none", amount, season);
    }

    private String against(String group, double base, String shown) {
        double change = quota.catchKey() / base - 1;
        return language.say(group, Quota.Direction.of(change), NumberText.percent(Math.abs(change)), shown);
    }

    private String change() {
        Recent recent = quota.recent();
        if (Double.isNaN(quota.catchKey())) {
            return language.say("effort.no-catch");
        }
        if (!(recent.mean() > 0)) {
            return "";
        }
        if (recent.closed() || quota.catchKey() == 0) {
            return recent.implied() ? "" : language.say("change.closed", "", amount(recent.mean()));
        }
        Optional<Term> cycle = Optional.ofNullable(quota.workings()).flatMap(sum -> sum.term(Term.Name.CYCLE_MEAN));
        if (cycle.isPresent()) {
            return against("cycle", cycle.get().value(), amount(cycle.get().value()));
        }
        Quota.Direction forecast = Quota.Direction.of((1 + quota.change()) / quota.effort() - 1);
        boolean moves = forecast == quota.direction() && forecast != Quota.Direction.SAME && !recent.whole();
        return Words.sentences(
                against("change", recent.mean(), mean(recent.mean())),
                moves ? language.say("effort." + Names.label(forecast) + "-forecast") : "",
                recent.implied() ? language.say("change.implied") : "");
    }

    private String lastQuota() {
        Recent recent = quota.recent();
        return Words.sentences(
                recent.lastQuota() > 0 && quota.catchKey() > 0
                        ? against("last-quota", recent.lastQuota(), allowed(recent.lastQuota()))
                        : "",
                recent.quotaUntaken() && recent.mean() > 0
                        ? language.say("last-quota.untaken", NumberText.percent(recent.shareTaken()))
                        : "");
    }

    private String limit() {
        return quota.limit() == Quota.Limit.NONE ? "" : language.say("limit", quota.limit());
    }

    /** Why the quota goes one way where the status, read alone, would suggest the other. */
    private String why() {
        boolean byLimit =
                quota.limit() == (quota.direction() == Quota.Direction.DOWN ? Quota.Limit.RISE : Quota.Limit.CUT);
        if (quota.rule() != Quota.Kind.MODEL_AND_INDEX
                || quota.limit() == Quota.Limit.STALE_INDEX
                || (quota.limit() == Quota.Limit.LOW_STOCK && quota.direction() == Quota.Direction.UP)
                || !quota.crops().isEmpty()
                || byLimit) {
            return "";
        }
        if (quota.direction() == Quota.Direction.DOWN && status.verdict() != Status.Verdict.LOW) {
            if (status.leansHard()) {
                return language.say("why.hard");
            }
            return language.say(
                    quota.workings() != null && quota.workings().trend() < FALLING ? "why.falling" : "why.margin");
        }
        return quota.direction() == Quota.Direction.UP
                        && status.verdict() != Status.Verdict.SOUND
                        && !status.leansHard()
                ? language.say("why.room")
                : "";
    }

    private String interim() {
        Quota.Interim interim = quota.interim();
        return interim == null
                ? ""
                : language.say("interim", amount(interim.catchKey()), language.season(interim.from()));
    }

    /** What it costs that the limit on a cut holds the quota up. */
    private String cost() {
        Workings sum = quota.workings();
        if (quota.limit() != Quota.Limit.CUT || sum == null) {
            return "";
        }
        return Double.isNaN(sum.chanceUnlimited())
                ? language.say("cost.catch", amount(quota.unlimited()))
                : language.say("cost.chance", amount(quota.unlimited()), NumberText.percent(sum.chanceUnlimited()));
    }

    private String parts() {
        return quota.divided().isEmpty() || quota.catchKey() == 0
                ? ""
                : language.say(
                        "parts",
                        quota.divided().stream()
                                .map(part -> part.name() + " " + language.local(NumberText.allowed(part.catchKey())))
                                .collect(Collectors.joining("; ")));
    }

    private String odds() {
        Workings sum = quota.workings();
        if (sum == null || Double.isNaN(sum.chanceTooHard()) || quota.catchKey() == 0 || quota.goal() != null) {
            return "";
        }
        return Words.sentences(
                result.about().family().isGame() ? "" : language.say("quota.tac"),
                language.say("too-hard", NumberText.percent(sum.chanceTooHard())));
    }

    private String ownUnit() {
        return Words.of(result).takenUnit().isEmpty()
                        && result.hasData()
                        && result.particulars().population() == null
                ? language.say("own-unit")
                : "";
    }
}
