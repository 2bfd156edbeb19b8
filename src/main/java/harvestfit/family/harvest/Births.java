package harvestfit.family.harvest;

import harvestfit.model.formula.CompiledFormula;
import harvestfit.model.formula.Season;

/** The young that an escapement leaves in each season of a series, at one set of values. */
interface Births {
    /** @param earlier the escapement of the season before */
    double young(int season, double escapement, double earlier);

    /** Writes the same on the logarithmic scale, with the slopes that a filter needs. */
    void linearise(int season, double escapement, double earlier, Linear into);

    /** A holder that a filter reuses in every season. */
    final class Linear {
        /** The logarithm of the young for each breeder. */
        double logPerBreeder;

        /** Its slope by the logarithm of the escapement. */
        double byEscapement;

        /** Its slope by the logarithm of the earlier escapement. */
        double byEarlier;
    }

    /** By a built-in curve. */
    record ByCurve(Growth growth, double[][] covariates) implements Births {
        @Override
        public double young(int season, double escapement, double earlier) {
            return growth.young(escapement, earlier, growth.food(covariates[season], covariates[season + 1]));
        }

        @Override
        public void linearise(int season, double escapement, double earlier, Linear into) {
            double food = growth.food(covariates[season], covariates[season + 1]);
            into.logPerBreeder = growth.logPerBreeder(escapement, earlier, food);
            into.byEscapement = growth.elasticity(escapement, food);
            into.byEarlier = -growth.delayed * earlier;
        }
    }

    /**
     * By the user's formula. The parameter values are rejected if it is not above 0 in a past season. In a later season such a result is taken as no young.
     *
     * @param history how many seasons are past
     */
    record ByFormula(CompiledFormula formula, double[] values, Season[] seasons, int history) implements Births {
        /** The factor on an escapement over which a slope is measured. */
        private static final double STEP = 1.0001;

        private static final double LOG_STEP = Math.log(STEP);

        @Override
        public double young(int season, double escapement, double earlier) {
            double young = formula.at(values, escapement, earlier, seasons[season]);
            if (young > 0 && Double.isFinite(young)) {
                return young;
            }
            return season + 1 < history ? Double.NaN : 0;
        }

        @Override
        public void linearise(int season, double escapement, double earlier, Linear into) {
            double young = young(season, escapement, earlier);
            into.logPerBreeder = Math.log(young / escapement);
            into.byEscapement =
                    slope(young(season, escapement * STEP, earlier), young(season, escapement / STEP, earlier)) - 1;
            into.byEarlier = earlier == 0
                    ? 0
                    : slope(young(season, escapement, earlier * STEP), young(season, escapement, earlier / STEP));
        }

        private static double slope(double above, double below) {
            return above > 0 && below > 0 ? Math.log(above / below) / (2 * LOG_STEP) : 0;
        }
    }
}
