package harvestfit.assessment.result;

/** One line of the checklist. */
public record Check(String name, Status status, String finding) {
    /** The name of the check on whether the data bound the advice. */
    public static final String IDENTIFIABILITY = "Identifiability";

    public enum Status {
        PASS,
        CAUTION,
        FAIL
    }
}
