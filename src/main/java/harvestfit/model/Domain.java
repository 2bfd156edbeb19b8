package harvestfit.model;

import harvestfit.text.Text;
import org.apache.commons.math3.util.FastMath;

/** The values that a parameter can take, and the scale on which a search moves evenly through them. */
public enum Domain {
    POSITIVE("domain.above-zero", 0, Double.POSITIVE_INFINITY),
    /** Searched by its logarithm, but may be held at 0. */
    POSITIVE_OR_ZERO("domain.zero-or-more", 0, Double.POSITIVE_INFINITY),
    /** Searched evenly near 0, where its optimum may lie, and by its logarithm far from it. */
    NON_NEGATIVE("domain.zero-or-more", 0, Double.POSITIVE_INFINITY),
    SHARE("domain.share", 0, 1),
    CORRELATION("domain.correlation", -0.99, 0.99),
    /** Of either sign and of unknown magnitude. It is searched on a linear scale near 0, and on a logarithmic scale far from 0. */
    SIGNED("domain.finite", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
    ANY("domain.finite", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    private final String key;
    private final double least;
    private final double most;

    Domain(String key, double least, double most) {
        this.key = key;
        this.least = least;
        this.most = most;
    }

    public String wording() {
        return Text.of(key);
    }

    public double least() {
        return least;
    }

    public double most() {
        return most;
    }

    public boolean contains(double value) {
        return Double.isFinite(value) && value >= least && value <= most && (this != POSITIVE || value > 0);
    }

    public boolean isLogarithmic() {
        return this == POSITIVE || this == POSITIVE_OR_ZERO;
    }

    /** The search coordinate of a value that is measured in its parameter's size. */
    public double toSearch(double value) {
        return switch (this) {
            case POSITIVE, POSITIVE_OR_ZERO -> Math.log(value);
            case NON_NEGATIVE -> Math.log(1 + value);
            case SIGNED -> asinh(value);
            default -> value;
        };
    }

    /** The slope of {@link #fromSearch}. */
    public double slope(double coordinate) {
        return switch (this) {
            case POSITIVE, POSITIVE_OR_ZERO, NON_NEGATIVE -> Math.exp(coordinate);
            case SIGNED -> Math.cosh(coordinate);
            default -> 1;
        };
    }

    public double fromSearch(double coordinate) {
        return switch (this) {
            case POSITIVE, POSITIVE_OR_ZERO -> Math.exp(coordinate);
            case NON_NEGATIVE -> Math.exp(coordinate) - 1;
            case SIGNED -> Math.sinh(coordinate);
            default -> coordinate;
        };
    }

    /** The library's function squares its argument, which overflows where the logarithm alone is exact. */
    private static double asinh(double value) {
        return Math.abs(value) > 1e100 ? Math.copySign(Math.log(2 * Math.abs(value)), value) : FastMath.asinh(value);
    }
}
