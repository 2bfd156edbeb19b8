package harvestfit.report.chart;

/** Okabe and Ito's colours, which colour-blind readers can tell apart, each with its own dashes for grey print. */
public enum LineStyle {
    BLUE("#0072b2", ""),
    ORANGE("#d55e00", "7 4"),
    GREEN("#009e73", "2 3"),
    PURPLE("#cc79a7", "9 3 2 3"),
    YELLOW("#e69f00", "4 4"),
    SKY("#56b4e9", "12 4"),
    BLACK("#1c2530", ""),
    GREY("#8a949e", "4 3"),
    LEMON("#f0e442", "1 3");

    final String colour;
    final String dashes;

    LineStyle(String colour, String dashes) {
        this.colour = colour;
        this.dashes = dashes;
    }

    /** The ink of the n-th of several like things. */
    public static LineStyle nth(int place) {
        return values()[place % values().length];
    }
}
