package harvestfit.model;

/** A stock against its MSY. */
public interface Standing {
    double msy();

    /** In the last season, over its level at MSY. */
    double stockRatio();

    /** In the last open season, over the rate at MSY. */
    double harvestRatio();

    record Known(double msy, double stockRatio, double harvestRatio) implements Standing {}
}
