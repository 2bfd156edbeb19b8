package harvestfit.result;

/** The families of models, as far as a result needs to tell them apart. */
public enum FamilyKind {
    HARVEST,
    STOCK_RECRUIT,
    PRODUCTION,
    GEARS,
    HERD;

    /** Whether its stocks are hunted, and not fished. */
    public boolean isGame() {
        return this == HARVEST || this == HERD;
    }
}
