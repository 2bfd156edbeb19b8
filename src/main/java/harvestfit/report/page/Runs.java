package harvestfit.report.page;

/** Joins the like neighbours in one row of a map, so that it takes few shapes to draw. */
final class Runs {
    interface Painter {
        void paint(int kind, double from, double to);
    }

    private Runs() {}

    /** @param centres of the cells, evenly spaced */
    static void each(int[] kinds, double[] centres, Painter painter) {
        double half = (centres[1] - centres[0]) / 2;
        int start = 0;
        for (int i = 1; i <= kinds.length; i++) {
            if (i == kinds.length || kinds[i] != kinds[start]) {
                painter.paint(kinds[start], centres[start] - half, centres[i - 1] + half);
                start = i;
            }
        }
    }
}
