package harvestfit.formula;

import harvestfit.text.Names;

/** The season from which a name takes its value, relative to the season for which the formula is evaluated. */
public enum Shift {
    PREVIOUS(-1),
    NONE(0),
    NEXT(1);

    private final int seasons;

    Shift(int seasons) {
        this.seasons = seasons;
    }

    public int seasons() {
        return seasons;
    }

    /** A name as a formula writes it with this shift, such as next(cones). */
    public String of(String name) {
        return this == NONE ? name : Names.label(this) + "(" + name + ")";
    }
}
