package harvestfit.advice;

/**
 * The quota's season at one value of its covariates, such as a poor crop.
 *
 * @param described those values, in words
 */
public record Scenario(String name, String described, Prospect prospect) {}
