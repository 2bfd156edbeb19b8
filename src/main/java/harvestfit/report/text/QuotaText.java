package harvestfit.report.text;

import harvestfit.advice.Quota;
import harvestfit.advice.Reason;
import harvestfit.advice.Recent;
import harvestfit.advice.Status;
import harvestfit.advice.Term;
import harvestfit.advice.Workings;
import harvestfit.result.Result;
import harvestfit.text.Language;
import harvestfit.text.Names;
import harvestfit.text.NumberText;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
                quota.isOnEffort() && Double.isFinite(quota.amount()) ? language.say("effort.not-a-limit") : "",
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
        return (number + " " + Words.of(result).takenUnit()).strip();
    }

    private String headline() {
        String season = language.season(quota.season());
        String amount = allowed(quota.amount());
        Optional<SalmonText> salmon = SalmonText.of(this);
        if (salmon.isPresent()) {
            return salmon.get().headline();
        }
        if (quota.isOnEffort()) {
            return language.say(
                    Double.isNaN(quota.amount()) ? "effort-only" : "effort",
                    Quota.Direction.of(quota.allowance().effort() - 1),
                    amount,
                    season,
                    NumberText.percent(Math.abs(quota.allowance().effort() - 1)));
        }

        return language.say(quota.amount() > 0 ? "quota.some" : "quota.none", amount, season);
    }

    private String against(String group, double base, String shown) {
        double change = quota.amount() / base - 1;
        return language.say(group, Quota.Direction.of(change), NumberText.percent(Math.abs(change)), shown);
    }

    private String change() {
        Recent recent = quota.recent();
        if (Double.isNaN(quota.amount())) {
            return language.say("effort.no-catch");
        }
        // A change in percent from less than one animal a season would mislead.
        if (!(recent.mean() > 0) || (recent.whole() && recent.mean() < 1)) {
            return "";
        }
        if (recent.period().closed() || quota.amount() == 0) {
            return recent.implied() ? "" : language.say("change.closed", "", amount(recent.mean()));
        }
        Optional<Term> cycle = quota.derivation().sum().term(Term.Name.CYCLE_MEAN);
        if (cycle.isPresent()) {
            return against("cycle", cycle.get().value(), amount(cycle.get().value()));
        }
        Quota.Direction forecast = Quota.Direction.of(
                (1 + quota.allowance().change()) / quota.allowance().effort() - 1);
        boolean moves = forecast == quota.direction() && forecast != Quota.Direction.SAME && !recent.whole();
        return Words.sentences(
                against("change", recent.mean(), mean(recent.mean())),
                moves ? language.say("effort." + Names.label(forecast) + "-forecast") : "",
                recent.implied() ? language.say("change.implied") : "");
    }

    private String lastQuota() {
        Recent recent = quota.recent();
        double last = recent.baseline().lastQuota();
        return Words.sentences(
                last > 0 && quota.amount() > 0 ? against("last-quota", last, allowed(last)) : "",
                recent.quotaUntaken() && recent.mean() > 0
                        ? language.say("last-quota.untaken", NumberText.percent(recent.shareTaken()))
                        : "");
    }

    /** A sentence on the last limit that acted. If the limit on a cut leaves the quota above the rule's catch, a sentence on that limit comes first. */
    private String limit() {
        return Stream.of(
                        quota.isHeldUp() ? Reason.CUT : Reason.NONE,
                        quota.derivation().limit())
                .filter(reason -> reason != Reason.NONE)
                .distinct()
                .map(reason -> language.say("limit", reason))
                .collect(Collectors.joining(" "));
    }

    /** Why the quota of the default rule rises or falls, where the status alone would suggest the opposite. */
    private String why() {
        Workings.Factors factors = quota.derivation().sum().factors();
        if (Double.isNaN(factors.byIndex()) || !quota.crops().isEmpty() || isExplainedByLimit()) {
            return "";
        }
        Status.Verdict verdict = status.stock().verdict();
        if (quota.direction() == Quota.Direction.DOWN && verdict != Status.Verdict.LOW) {
            if (status.leansHard()) {
                return language.say("why.hard");
            }
            return language.say(factors.trend() < FALLING ? "why.falling" : "why.margin");
        }
        boolean hasRoom =
                quota.direction() == Quota.Direction.UP && verdict != Status.Verdict.SOUND && !status.leansHard();
        return hasRoom ? language.say("why.room") : "";
    }

    /** Whether the last limit, and not the rule, accounts for the way that the quota goes. */
    private boolean isExplainedByLimit() {
        return switch (quota.derivation().limit()) {
            case STALE_INDEX -> true;
            case LOW_STOCK, CUT -> quota.direction() == Quota.Direction.UP;
            case RISE -> quota.direction() == Quota.Direction.DOWN;
            default -> quota.isHeldUp() && quota.direction() == Quota.Direction.UP;
        };
    }

    private String interim() {
        Quota.Interim interim = quota.interim();
        return interim == null
                ? ""
                : language.say("interim", amount(interim.catchKey()), language.season(interim.from()));
    }

    /** What it costs that the limit on a cut holds the quota up. */
    private String cost() {
        Workings sum = quota.derivation().workings();
        if (!quota.isHeldUp() || sum == null) {
            return "";
        }
        return Double.isNaN(sum.chances().chanceUnlimited())
                ? language.say("cost.catch", amount(quota.derivation().unlimited()))
                : language.say(
                        "cost.chance",
                        amount(quota.derivation().unlimited()),
                        NumberText.percent(sum.chances().chanceUnlimited()));
    }

    private String parts() {
        if (quota.divided().isEmpty() || quota.amount() == 0) {
            return "";
        }
        List<String> unmet = PartText.unmetFloors(quota);
        return Words.sentences(
                language.say(
                        "parts",
                        quota.divided().stream()
                                .map(part -> PartText.name(part) + " " + NumberText.allowed(part.catchKey()))
                                .collect(Collectors.joining("; "))),
                unmet.isEmpty() ? "" : language.say("split.unmet", String.join("; ", unmet)));
    }

    private String odds() {
        Workings sum = quota.derivation().sum();
        if (Double.isNaN(sum.chances().chanceTooHard())
                || quota.amount() == 0
                || quota.spawning().goal() != null) {
            return "";
        }
        return Words.sentences(
                result.about().kind().game() ? "" : language.say("quota.tac"),
                language.say("too-hard", NumberText.percent(sum.chances().chanceTooHard())));
    }

    private String ownUnit() {
        return Words.of(result).takenUnit().isEmpty() && result.hasData() && status.isAgainstMsy()
                ? language.say("own-unit")
                : "";
    }
}
