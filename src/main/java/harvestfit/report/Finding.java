package harvestfit.report;

/** One line of the summary: a short answer, and what qualifies it. */
record Finding(String topic, String headline, String detail) {}
