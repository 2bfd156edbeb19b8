package harvestfit.model.curve;

import harvestfit.data.InputException;
import java.util.List;

/** The curves that a user can name. Adding one here is all the registration that it needs. */
public final class Curves {
    public static final Curve RICKER = new Ricker();
    private static final Curve HASSELL = new Hassell();
    public static final List<Curve> ALL =
            List.of(RICKER, new BevertonHolt(), HASSELL, new Shepherd(), new HockeyStick(), new Depensatory());

    private Curves() {}

    public static Curve named(String name) {
        return ALL.stream()
                .filter(curve -> curve.name().equals(name))
                .findFirst()
                .orElseThrow(() -> InputException.unknown(
                        "curve", name, ALL.stream().map(Curve::name).toList()));
    }

    /** The logarithm of Hassell's f, written so that a blend of 0 gives Ricker's curve and one of 1 Beverton and Holt's (Schnute 1985). */
    public static double blendedLogSurvival(double spawners, double crowding, double blend) {
        return HASSELL.logSurvival(spawners, crowding, 1 / blend);
    }
}
