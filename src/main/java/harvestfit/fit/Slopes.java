package harvestfit.fit;

import harvestfit.model.Search;
import java.util.Arrays;

/** The Jacobian of some residuals inside a box, exact where they offer it and else by differences. */
final class Slopes {
    private static final double FORWARD_STEP = 3e-8;
    private static final double CENTRAL_STEP = 4e-6;

    private Slopes() {}

    /** Writes a row for each coordinate. Central differences cost twice as much and are far more precise. */
    static void write(
            Residuals residuals, Coordinates box, double[] point, double[] atPoint, boolean central, double[][] into) {
        if (!residuals.slopes(point, into)) {
            double[] moved = point.clone();
            for (int j = 0; j < point.length; j++) {
                difference(residuals, box, moved, j, atPoint, central, into[j]);
                moved[j] = point[j];
            }
        }
        for (double[] row : into) {
            if (Double.isInfinite(Residuals.sumOfSquares(row, row.length))) {
                Arrays.fill(row, 0);
            }
        }
    }

    private static void difference(
            Residuals residuals,
            Coordinates box,
            double[] moved,
            int j,
            double[] atPoint,
            boolean central,
            double[] into) {
        double centre = moved[j];
        double size =
                switch (box.axis(j).domain()) {
                    case ANY -> Math.max(1e-2, Math.abs(centre));
                    case SIGNED -> Search.within(Math.abs(centre), 1e-2, 1);
                    default -> Math.max(1, Math.abs(centre));
                };
        double step = (central ? CENTRAL_STEP : FORWARD_STEP) * size;
        double high = centre + step <= box.upper[j] ? centre + step : centre - step;
        double low = centre;
        double[] atLow = atPoint;
        if (central && high > centre && centre - step >= box.lower[j]) {
            low = centre - step;
            moved[j] = low;
            atLow = new double[into.length];
            residuals.evaluate(moved, atLow);
        }
        moved[j] = high;
        residuals.evaluate(moved, into);
        for (int i = 0; i < into.length; i++) {
            into[i] = (into[i] - atLow[i]) / (high - low);
        }
    }
}
