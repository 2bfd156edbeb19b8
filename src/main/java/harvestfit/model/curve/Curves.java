package harvestfit.model.curve;

import harvestfit.data.InputException;
import harvestfit.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The curves that a user can name. Adding one here is all the registration that it needs. */
public final class Curves {
    public static final Curve RICKER = new Ricker();
    private static final Curve HASSELL = new Hassell();
    /** It only forecasts, and so never competes with the others to be the best fit. */
    public static final Curve GOMPERTZ = new Gompertz();

    public static final List<Curve> ALL =
            List.of(RICKER, new BevertonHolt(), HASSELL, new Shepherd(), new HockeyStick(), new Depensatory());

    private Curves() {}

    /** Every name that --curve takes for these. */
    public static List<String> names() {
        return selectable().map(Curve::name).toList();
    }

    private static Stream<Curve> selectable() {
        return Stream.concat(ALL.stream(), Stream.of(GOMPERTZ));
    }

    /** Empty for a name that is not one of these curves, and for none. */
    public static Optional<Curve> find(@Nullable String name) {
        return selectable().filter(curve -> curve.name().equals(name)).findFirst();
    }

    public static Curve named(String name) {
        return find(name).orElseThrow(() -> InputException.unknown(Text.of("curve.noun"), name, names()));
    }

    /** The logarithm of Hassell's f, written so that a blend of 0 gives Ricker's curve and one of 1 Beverton and Holt's (Schnute 1985). */
    public static double blendedLogSurvival(double spawners, double crowding, double blend) {
        return HASSELL.logSurvival(spawners, crowding, 1 / blend);
    }
}
