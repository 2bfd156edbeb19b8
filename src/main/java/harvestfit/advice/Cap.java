package harvestfit.advice;

/** The most that may be taken for one reason, whatever the limits on change say. NaN caps nothing. */
public record Cap(Quota.Limit reason, double most) {}
