package harvestfit.result;

/** One line of the checklist. Logic goes by its kind; the name is for people. */
public record Check(String name, Kind kind, Status status, String finding) {
    public enum Kind {
        CONVERGENCE("Convergence"),
        STARTING_VALUES("Starting values"),
        IDENTIFIABILITY("Identifiability"),
        RESIDUALS("Residuals"),
        RETROSPECTIVE_PATTERN("Retrospective pattern"),
        FORECAST_SKILL("Forecast skill");

        private final String title;

        Kind(String title) {
            this.title = title;
        }
    }

    /** From best to worst. */
    public enum Status {
        PASS,
        CAUTION,
        FAIL
    }

    public static Check of(Kind kind, boolean fails, boolean doubtful, String finding) {
        return new Check(kind.title, kind, fails ? Status.FAIL : doubtful ? Status.CAUTION : Status.PASS, finding);
    }
}
