package harvestfit.forecast;

/** The ways of forecasting that are scored side by side. */
public enum Method {
    MODEL("model", 0.45),
    AUTOREGRESSION("autoregression", 0.3),
    RANDOM_FOREST("random-forest", 0.2),
    LAST_VALUE("last-value", 0.04),
    MEAN("mean", 0.01),
    /** Only where there are returns by age. It sees fish that the others do not, so it starts with most of the weight. */
    SIBLINGS("sibling-regression", 2);

    /** The name of the combination of all of them. */
    public static final String COMBINED = "forecast";

    private final String label;
    private final double priorWeight;

    Method(String label, double priorWeight) {
        this.label = label;
        this.priorWeight = priorWeight;
    }

    public String label() {
        return label;
    }

    /** Its weight before any season has tested it. */
    double priorWeight() {
        return priorWeight;
    }
}
