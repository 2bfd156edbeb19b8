package harvestfit.model.curve;

import harvestfit.data.InputException;
import java.util.List;

/** The curves that a user can name. Adding one here is all the registration that it needs. */
public final class Curves {
    public static final Curve RICKER = new Ricker();
    public static final List<Curve> ALL =
            List.of(RICKER, new BevertonHolt(), new Hassell(), new Shepherd(), new HockeyStick(), new Depensatory());

    private Curves() {}

    public static Curve named(String name) {
        return ALL.stream()
                .filter(curve -> curve.name().equals(name))
                .findFirst()
                .orElseThrow(() -> InputException.unknown(
                        "curve", name, ALL.stream().map(Curve::name).toList()));
    }
}
