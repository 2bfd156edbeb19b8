package harvestfit.report.text;

import harvestfit.advice.Evidence;
import harvestfit.advice.Quota;
import harvestfit.advice.Recent;
import harvestfit.advice.Status;
import harvestfit.data.Figures;
import harvestfit.family.FamilyKind;
import harvestfit.fit.Interval;
import harvestfit.forecast.Forecaster;
import harvestfit.result.Result;
import harvestfit.result.Warning;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The quota and the status in a manager's words. Every number comes from those two values. */
public final class AdviceText {
    private final Result result;
    private final Words words;
    private final Quota quota;
    private final Status status;
    private final String season;

    AdviceText(Result result, Quota quota, Status status) {
        this.result = result;
        this.quota = quota;
        this.status = status;
        words = Words.of(result);
        season = Words.season(quota.season());
    }

    Finding quota() {
        Quota.Goal goal = quota.goal();
        Interval escapement = quota.escapement();
        if (goal != null && escapement != null) {
            return escapement(goal, escapement.estimate());
        }
        if (!Double.isNaN(quota.effort())) {
            return effort();
        }
        return finding(
                Words.capital(allow()) + " in " + season + against() + ".",
                recent(),
                quota.reason(),
                bridge(),
                crops());
    }

    private Finding finding(String headline, String... details) {
        return new Finding("Quota", headline, Words.sentences(details));
    }

    private String allow() {
        return quota.catchKey() > 0 ? "allow at most " + words.taken(quota.catchKey()) : "allow no catch";
    }

    private String against() {
        return Double.isNaN(quota.change()) || quota.catchKey() == 0
                ? ""
                : ", " + versus(quota.change()) + (quota.recent().closed() ? " before the closure" : " lately");
    }

    private static String versus(double change) {
        return Quota.Direction.of(change) == Quota.Direction.SAME
                ? "about as much as"
                : Words.change(1 + change) + (change > 2 ? " as" : " than");
    }

    private String recent() {
        Recent recent = quota.recent();
        String lately = !(recent.mean() > 0)
                ? ""
                : recent.implied()
                        ? (quota.goal() == null
                                        ? "The present harvest takes "
                                        : "By the runs and the spawners, recent catches were about ")
                                + words.taken(recent.mean()) + "."
                        : recent.from() == recent.to()
                                ? "The catch of " + Words.season(recent.to()) + " was " + words.taken(recent.mean())
                                        + "."
                                : "The catches of "
                                        + Words.season(recent.from()).replace("season", "seasons") + " and "
                                        + recent.to() + " averaged " + words.taken(recent.mean()) + ".";
        return Words.sentences(
                lately,
                recent.lastQuota() > 0 && quota.catchKey() > 0
                        ? "The advice is " + versus(quota.catchKey() / recent.lastQuota() - 1) + " the last quota of "
                                + words.taken(recent.lastQuota()) + "."
                        : "",
                recent.quotaUntaken() && recent.mean() > 0
                        ? "Only " + Figures.percent(recent.shareTaken())
                                + " of the last quota was caught, so check that it is in the unit of the catches."
                        : "",
                words.labels().stockUnit().isEmpty() && !result.about().file().isEmpty()
                        ? "Amounts are in the file's own unit."
                        : "");
    }

    /** Why the quota goes one way where the status, read alone, would suggest the other. */
    private String bridge() {
        if (status.grounds() != Status.Grounds.INDEX
                || !quota.crops().isEmpty()
                || (quota.limit() == Quota.Limit.RISE && quota.direction() == Quota.Direction.DOWN)
                || (quota.limit() == Quota.Limit.CUT && quota.direction() == Quota.Direction.UP)) {
            return "";
        }
        // The same quota can be a cut from the catch and a rise from the last quota.
        String from = quota.recent().lastQuota() > 0 ? " from the recent catch" : "";
        if (quota.direction() == Quota.Direction.DOWN && status.verdict() != Status.Verdict.LOW) {
            return status.leansHard()
                    ? "The cut" + from
                            + " is needed because the recent harvest was probably more than the stock can keep up."
                    : "The cut" + from + " is a margin for what the data leave open, more than a sign of overharvest.";
        }
        return quota.direction() == Quota.Direction.UP
                        && status.verdict() != Status.Verdict.SOUND
                        && !status.leansHard()
                ? "There is room for a rise" + from + " because the recent harvest was light."
                : "";
    }

    private String crops() {
        List<Quota.ForCrop> crops = quota.crops();
        String food = String.join(" and ", words.labels().covariates());
        if (crops.isEmpty()) {
            return food.isEmpty()
                            || status.grounds() == Status.Grounds.INDEX_TREND
                            || status.grounds() == Status.Grounds.MIXED_UNITS
                    ? ""
                    : "It uses the known " + food + " of " + season + ".";
        }
        if (crops.stream()
                        .map(crop -> Figures.number(crop.catchKey()))
                        .distinct()
                        .count()
                == 1) {
            return "It is the same in a poor, usual or rich season for " + food + ".";
        }
        return (Double.isNaN(quota.effort()) ? "Once the " + food + " can be judged, allow " : "Expect ")
                + crops.stream()
                        .map(crop -> words.taken(crop.catchKey()) + " in a " + crop.name() + " season ("
                                + crop.covariates() + ")")
                        .collect(Collectors.joining(", "))
                + ".";
    }

    private Finding effort() {
        String order =
                switch (Quota.Direction.of(quota.effort() - 1)) {
                    case SAME -> "Hold effort at its present level";
                    case DOWN -> "Cut effort by " + Figures.percent(1 - quota.effort());
                    case UP -> "Raise effort by at most " + Figures.percent(quota.effort() - 1);
                };
        if (Double.isNaN(quota.catchKey())) {
            return finding(
                    order + " in " + season + ".",
                    quota.reason(),
                    "With a column of catches, or the last quota, this would be given as a catch.");
        }
        Quota.Direction forecast = Quota.Direction.of((1 + quota.change()) / quota.effort() - 1);
        boolean moves = forecast == quota.direction() && forecast != Quota.Direction.SAME;
        return finding(
                order + " in " + season + ", for a catch of about " + words.taken(quota.catchKey()) + ".",
                "That is" + against().substring(1)
                        + (moves
                                ? ", since a " + (forecast == Quota.Direction.UP ? "better" : "poorer")
                                        + " season is forecast."
                                : "."),
                recent(),
                quota.reason(),
                crops());
    }

    private Finding escapement(Quota.Goal goal, double toLeave) {
        return finding(
                "Leave " + words.taken(toLeave) + " to spawn in " + season
                        + (quota.catchKey() > 0
                                ? ", and " + allow() + against() + "."
                                : ", and allow no catch until the run is counted."),
                "Any escapement from " + Figures.number(goal.from()) + " to " + words.taken(goal.to())
                        + " does nearly as well.",
                run(goal),
                quota.limit() == Quota.Limit.NONE ? "" : quota.reason(),
                goal.weakRun() - toLeave >= quota.catchKey()
                        ? ""
                        : "The goal comes first: a weak run of " + words.taken(goal.weakRun())
                                + (goal.weakRun() > toLeave
                                        ? " would allow only " + words.taken(goal.weakRun() - toLeave)
                                        : " would not reach it")
                                + ", so open only as counts show a surplus.",
                recent(),
                crops());
    }

    /** A table by brood year forecasts what a brood brings back in all, which is not the run of that same year. */
    private String run(Quota.Goal goal) {
        List<Forecaster.Point> forecast = result.forecast();
        String run = words.taken(goal.run().estimate());
        return forecast != null && forecast.get(0).time() == quota.season()
                ? "The run is put at " + run + ", the return to expect of one brood."
                : "The forecast run is " + run + ".";
    }

    Finding status() {
        Interval ratio = status.stockRatio();
        if (ratio == null) {
            return new Finding(
                    "Stock status",
                    "Uncertain.",
                    switch (status.grounds()) {
                        case CATCH_ALONE ->
                            "Catch alone cannot tell many animals lightly hunted from few hunted hard: on real stocks, a status from it did worse than a coin. So this advice can stop a decline, but does not prove the harvest safe.";
                        case MIXED_UNITS ->
                            "Recruits and spawners are in different units, so the level that yields most cannot be worked out.";
                        case GIVEN ->
                            "At the given parameters there is no level that yields most, or none that a quota could hold.";
                        default -> "There are too few counts to tell how the stock answers to harvest.";
                    });
        }
        String subject = (status.season() == 0 ? "at the start" : "in " + Words.season(status.season())) + " the "
                + (status.grounds() == Status.Grounds.RECRUITS ? "spawning stock" : "stock");
        String chance = Figures.percent(status.chanceLow());
        String headline =
                switch (status.verdict()) {
                    case LOW ->
                        "Low: " + subject + " was probably (" + chance + " chance) below the level that yields most.";
                    case SOUND ->
                        "Sound: " + subject + " was probably (" + Figures.percent(1 - status.chanceLow())
                                + " chance) above the level that yields most.";
                    case UNCERTAIN ->
                        "Uncertain: the chance is " + chance + " that " + subject
                                + " was below the level that yields most.";
                };
        return new Finding(
                "Stock status",
                headline,
                "The best estimate is " + Figures.percent(ratio.estimate()) + " of that level (95% range "
                        + Figures.percent(ratio.lower()) + " to " + Figures.percent(ratio.upper())
                        + "). The chance that the "
                        + (status.grounds() == Status.Grounds.RECRUITS || status.season() == 0
                                ? "recent harvest"
                                : "harvest of " + Words.season(status.harvestSeason()))
                        + " took a larger share than yields most is " + Figures.percent(status.chanceHarvestedHard())
                        + ".");
    }

    Optional<Finding> sustainable() {
        Evidence evidence = result.evidence();
        return Optional.ofNullable(status.msy())
                .map(msy -> new Finding(
                        "Sustainable yield",
                        "About " + words.taken(msy.estimate()) + " a season at best (95% range "
                                + Figures.number(msy.lower()) + " to " + words.taken(msy.upper()) + ").",
                        Words.sentences(
                                words.labels().covariates().isEmpty()
                                        ? ""
                                        : "That is at average "
                                                + String.join(
                                                        " and ", words.labels().covariates()) + ".",
                                aboveYield(msy.estimate()),
                                evidence == null || evidence.moved("msy")
                                        ? ""
                                        : "The data hardly moved this from what was assumed beforehand.")));
    }

    private String aboveYield(double msy) {
        if (!(quota.catchKey() > msy)) {
            return "";
        }
        return quota.catchKey() > quota.unlimited()
                ? "The quota is above it because the limit on a cut holds it up, and cannot stay so."
                : "The quota is above it only while the stock is large, and will not stay so.";
    }

    Finding narrowing() {
        Evidence evidence = result.evidence();
        String topic = "To narrow it";
        return switch (status.grounds()) {
            case CATCH_ALONE ->
                new Finding(
                        topic,
                        "Keep a yearly count of the stock, or a record of effort.",
                        "Five seasons of either give a first status, and a quota that rests on the stock itself.");
            case INDEX_TREND ->
                new Finding(
                        topic, "Keep the counts going.", "Five of them, with eight seasons of catch, give a status.");
            case MIXED_UNITS ->
                new Finding(
                        topic,
                        "Say how much spawning stock one unit of recruits becomes.",
                        "That is the spawners per recruit without harvest. With it there is a status and an escapement goal.");
            case GIVEN ->
                new Finding(
                        topic,
                        "Check the given parameters.",
                        "Nothing was estimated, so the ranges allow only for the model being wrong.");
            case RECRUITS ->
                new Finding(
                        topic,
                        "Count the returns from unusually small and large escapements.",
                        "They show the curve's shape, which broods of the usual size cannot.");
            case INDEX ->
                evidence != null && evidence.stockDoubt().isMostlyTheModel()
                        ? new Finding(
                                topic,
                                "Commission an assessment by age, or a count of the whole stock.",
                                "Most of the range allows for a simple model being wrong, so more seasons of catch and index would narrow it little.")
                        : new Finding(
                                topic,
                                "Keep the " + (words.family() == FamilyKind.HARVEST ? "records" : "index")
                                        + " going through a clear change in the catch.",
                                "How the stock answers to it shows its size."
                                        + (evidence == null || evidence.moved("rate")
                                                ? ""
                                                : " The data say little of how fast it grows, so what is known of the species' resilience counts too."));
        };
    }

    /** The doubts about the data themselves, which bear on the quota. */
    Optional<Finding> cautions() {
        List<String> doubts = Stream.of(
                        Warning.Code.MISSING_SEASONS,
                        Warning.Code.ZERO_CATCH,
                        Warning.Code.MISSING_COVARIATE,
                        Warning.Code.FEW_DRAWS,
                        Warning.Code.NO_FIT)
                .filter(result::warns)
                .map(Words::warning)
                .toList();
        return doubts.isEmpty()
                ? Optional.empty()
                : Optional.of(new Finding(
                        "Check first",
                        Words.capital(String.join("; ", doubts)) + ".",
                        "The warnings say what was assumed."));
    }
}
