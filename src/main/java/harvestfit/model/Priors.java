package harvestfit.model;

import java.util.ArrayList;
import java.util.List;

/** Collects the priors of a state-space model, and gives each its place in the array of values. */
public final class Priors {
    /** The names that the user's settings share between models. */
    public static final String RATE = "rate";

    public static final String START = "start";
    public static final String MSY = "msy";
    public static final String UNFISHED = "K";

    /** With {@link #ERROR}: each index has one of its own, under a {@link #numbered} name. */
    public static final String CATCHABILITY = "q";

    public static final String ERROR = "error";

    private final List<Prior> all = new ArrayList<>();

    public Prior add(Prior prior) {
        int place = all.size();
        all.add(new Prior(
                prior.name(),
                prior.meaning(),
                prior.shape(),
                prior.median(),
                prior.sd(),
                prior.least(),
                prior.most(),
                values -> values[place],
                prior.isStated()));
        return all.get(place);
    }

    public Prior add(String name, String meaning, double median, double sd, double least, double most) {
        return add(Prior.of(name, meaning, median, sd, least, most));
    }

    /** MSY is near the mean catch of a developed fishery, and may be far above that of a light one. */
    public static Prior onMsy(double meanCatch) {
        return Prior.of(MSY, "MSY", meanCatch, 0.45, meanCatch / 20, 50 * meanCatch)
                .shaped(Prior.Shape.HEAVY_TAILED);
    }

    /** A positive quantity that has no default prior, and is an unknown only because the user states one for it. */
    public Prior addStated(String name, String meaning) {
        return add(name, meaning, 1, 1, Double.MIN_NORMAL, Double.MAX_VALUE);
    }

    /** The name of the first of several like things, and then name2, name3 and so on. */
    public static String numbered(String name, int place) {
        return place == 0 ? name : name + (place + 1);
    }

    public List<Prior> toList() {
        return List.copyOf(all);
    }
}
