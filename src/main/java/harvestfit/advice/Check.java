package harvestfit.advice;

/** One line of the checklist. Logic goes by its kind; the name is for people. */
public record Check(String name, Kind kind, Status status, String finding) {
    public enum Kind {
        CONVERGENCE("Convergence"),
        STARTING_VALUES("Starting values"),
        IDENTIFIABILITY("Identifiability"),
        RESIDUALS("Residuals"),
        RETROSPECTIVE_PATTERN("Retrospective pattern"),
        FORECAST_SKILL("Forecast skill"),
        PRIORS("What the data add"),
        PLAUSIBILITY("Plausibility"),
        HINDCAST("Hindcast");

        private final String title;

        Kind(String title) {
            this.title = title;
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
        return of(kind, Status.of(fails, doubtful), finding);
    }

    static Check of(Kind kind, Status status, String finding) {
        return new Check(kind.title, kind, status, finding);
    }
}
