package harvestfit.report.text;

import harvestfit.advice.Revision;
import harvestfit.advice.Status;
import harvestfit.fit.Interval;
import harvestfit.result.Warning;
import harvestfit.text.Language;
import harvestfit.text.NumberText;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What has changed since the last advice, and why. A cause that has no part in the change is not named. */
record RevisionText(Revision old, QuotaText text) {
    /** A part below this share of the quota is a floating-point error, and is not reported. */
    private static final double NEGLIGIBLE = 1e-6;

    /** The number of seasons that fit in one line of the sheet. */
    private static final int MOST_LISTED = 8;

    /** @param key that of its words in the message files */
    private record Cause(String key, double part) {}

    private Language language() {
        return text.language();
    }

    Finding finding() {
        Language language = language();
        if (Double.isNaN(old.quota())) {
            return new Finding(language.say("heading.change"), language.say("previous.no-quota"), standing());
        }
        if (text.result().warns(Warning.Code.PREVIOUS_UNUSED)) {
            return new Finding(language.say("heading.change"), language.say("previous.unused"), "");
        }
        return new Finding(
                language.say("heading.change"),
                language.say(
                        "previous.quota",
                        text.allowed(old.quota()),
                        language.season(old.season()),
                        text.allowed(text.quota().amount())),
                Words.sentences(causes(), revised(), settings(), standing()));
    }

    private String standing() {
        Status status = text.status();
        Interval ratio = status.stock().stockRatio();
        if (ratio == null || Double.isNaN(old.stockRatio()) || status.reference() == Status.Reference.LAST_COUNT) {
            return "";
        }
        return language()
                .say(
                        "previous.status",
                        NumberText.percentOf(old.stockRatio()),
                        language().say("verdict", Objects.requireNonNullElse(old.verdict(), Status.Verdict.UNCERTAIN)),
                        NumberText.percentOf(ratio.estimate()),
                        language().say("verdict", status.stock().verdict()));
    }

    private String causes() {
        Language language = language();
        if (Double.isNaN(old.fromNewSeasons() + old.fromRevisedData() + old.fromSettings())) {
            return language.say("previous.no-causes");
        }
        double least = NEGLIGIBLE * Math.max(old.quota(), text.quota().amount());
        List<Cause> causes = Stream.of(
                        new Cause("cause.new-seasons", old.fromNewSeasons()),
                        new Cause("cause.revised-data", old.fromRevisedData()),
                        new Cause(thirdCause(), old.fromSettings()))
                .filter(cause -> Math.abs(cause.part) > least)
                .toList();
        if (causes.size() < 2) {
            return causes.isEmpty() ? "" : language.say("previous.one-cause", language.say(causes.get(0).key));
        }
        return language.say(
                "previous.causes",
                causes.stream()
                        .map(cause -> language.say(
                                "previous.part",
                                (cause.part > 0 ? "+" : "") + language.number(cause.part),
                                language.say(cause.key)))
                        .collect(Collectors.joining("; ")));
    }

    /** The cause of a difference between the last advice and that of today's settings on the same table. */
    private String thirdCause() {
        List<Revision.Setting> changed = old.changedSettings();
        if (changed == null) {
            return "cause.unrecorded";
        }
        if (changed.isEmpty()) {
            return "cause.other";
        }
        return old.version().equals(text.result().about().run().version())
                ? "cause.settings"
                : "cause.settings-or-version";
    }

    private String revised() {
        List<String> seasons = Objects.requireNonNullElse(old.revisedSeasons(), List.<Integer>of()).stream()
                .map(language()::label)
                .toList();
        if (seasons.size() > MOST_LISTED) {
            return language()
                    .say("previous.many-revised", seasons.size(), seasons.get(0), seasons.get(seasons.size() - 1));
        }
        return seasons.isEmpty() ? "" : language().say("previous.revised", String.join(", ", seasons));
    }

    private String settings() {
        List<Revision.Setting> changed = old.changedSettings();
        if (changed == null) {
            return "";
        }
        return changed.isEmpty()
                ? language().say("previous.same-settings")
                : language().say("previous.settings", new SettingText(language()).of(changed));
    }
}
