package harvestfit.data;

/**
 * A record that only groups some components of another. In JSON its components stand as if they were that one's own, so
 * grouping them does not change the format.
 */
public interface Inline {}
