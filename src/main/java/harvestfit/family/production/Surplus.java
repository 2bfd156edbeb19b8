package harvestfit.family.production;

import harvestfit.data.InputException;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.util.Arrays;

/** The growth of a biomass B towards its capacity K, after Schaefer (1954), Fox (1970), and Pella and Tomlinson (1969). */
public enum Surplus {
    SCHAEFER("r B (1 - B/K)"),
    FOX("r B ln(K/B)"),
    PELLA_TOMLINSON("(r/p) B (1 - (B/K)^p)");
    private final String formula;

    Surplus(String formula) {
        this.formula = formula;
    }

    public static Surplus named(String name) {
        return Arrays.stream(values())
                .filter(curve -> curve.label().equals(name))
                .findFirst()
                .orElseThrow(() -> InputException.unknown(
                        Text.of("curve.noun-production"),
                        name,
                        Arrays.stream(values()).map(Surplus::label).toList()));
    }

    /** The name that --curve takes. */
    public String label() {
        return Names.label(this);
    }

    String formula() {
        return formula;
    }

    /** The factor by which a biomass grows in a season, at a size relative to K. */
    double growth(double r, double relative, double shape) {
        return 1
                + r
                        * switch (this) {
                            case SCHAEFER -> 1 - relative;
                            case FOX -> -Math.log(relative);
                            case PELLA_TOMLINSON -> (1 - Math.pow(relative, shape)) / shape;
                        };
    }

    /** The harvest rate at MSY, for each unit of r. Only Pella and Tomlinson's curve reads the shape p. */
    public double rateAtMsy(double shape) {
        return switch (this) {
            case SCHAEFER -> 0.5;
            case FOX -> 1;
            case PELLA_TOMLINSON -> 1 / (1 + shape);
        };
    }

    /** The same by Pella and Tomlinson's curve, for a filter that already has the logarithm of the size. */
    static double growthAtLog(double r, double logRelative, double shape) {
        return 1 + r * (1 - Math.exp(shape * logRelative)) / shape;
    }
}
