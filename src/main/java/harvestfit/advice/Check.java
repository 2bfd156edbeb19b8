package harvestfit.advice;

import harvestfit.text.Language;

/**
 * One line of the checklist. Logic goes by its kind; the name is for people.
 *
 * @param untested whether there were too few values to make the check. Its status is then a caution, but it found nothing
 */
public record Check(String name, Kind kind, Status status, String finding, boolean untested) {
    public enum Kind {
        CONVERGENCE,
        STARTING_VALUES,
        IDENTIFIABILITY,
        RESIDUALS,
        RETROSPECTIVE_PATTERN,
        FORECAST_SKILL,
        PRIORS,
        PLAUSIBILITY,
        HINDCAST,
        /** Of a user's formula against the built-in models. */
        COMPARISON;

        /** It is English in every language, since scripts pick a check by it. */
        private String title() {
            return Language.ENGLISH.say("name.check", this);
        }
    }

    /** From best to worst. */
    public enum Status {
        PASS,
        CAUTION,
        FAIL;

        static Status of(boolean fails, boolean doubtful) {
            if (fails) {
                return FAIL;
            }
            return doubtful ? CAUTION : PASS;
        }
    }

    public static Check of(Kind kind, boolean fails, boolean doubtful, String finding) {
        return new Check(kind.title(), kind, Status.of(fails, doubtful), finding, false);
    }

    public static Check untested(Kind kind, String why) {
        return new Check(kind.title(), kind, Status.CAUTION, why, true);
    }

    static Check of(Kind kind, Status status, String finding, boolean untested) {
        return new Check(kind.title(), kind, status, finding, untested);
    }

    /** Whether it was made, and did not pass. */
    public boolean isFinding() {
        return !untested && status != Status.PASS;
    }
}
