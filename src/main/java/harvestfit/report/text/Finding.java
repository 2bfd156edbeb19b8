package harvestfit.report.text;

/** One line of the summary: a short answer, and what qualifies it. */
public record Finding(String topic, String headline, String detail) {
    /** Without its detail. */
    Finding brief() {
        return new Finding(topic, headline, "");
    }
}
