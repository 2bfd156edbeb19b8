package harvestfit.model;

import java.util.function.DoubleUnaryOperator;

/** How the share of the stock that is taken follows from the stock and from one setting, such as the effort. */
public sealed interface HarvestFunction {
    double setting();

    HarvestFunction withSetting(double setting);

    /** The setting that takes a share of a stock, or NaN where none can. */
    double settingFor(double stock, double share);

    /** The logarithm of catch over escapement. */
    double logOdds(double logStock);

    /** The slope of {@link #logOdds} by the logarithm of the stock. */
    double oddsSlope(double logStock);

    /** The same rule for a stock that is counted in units so many times smaller. */
    HarvestFunction scaled(double factor);

    /** The same rule where the animals are so many times easier to take. */
    default HarvestFunction eased(double factor) {
        return withSetting(factor * setting());
    }

    default double share(double stock) {
        return stock > 0 ? 1 / (1 + Math.exp(-logOdds(Math.log(stock)))) : 0;
    }

    /** Escapement Z / (1 + A Z^s): hunters work harder when game is plentiful. */
    record RisingShare(double logIntensity, double power) implements HarvestFunction {
        @Override
        public double setting() {
            return Math.exp(logIntensity);
        }

        @Override
        public HarvestFunction withSetting(double intensity) {
            return new RisingShare(Math.log(intensity), power);
        }

        @Override
        public double settingFor(double stock, double share) {
            return share / (1 - share) / Math.pow(stock, power);
        }

        @Override
        public double logOdds(double logStock) {
            return logIntensity + power * logStock;
        }

        @Override
        public double oddsSlope(double logStock) {
            return power;
        }

        @Override
        public HarvestFunction scaled(double factor) {
            return new RisingShare(logIntensity - power * Math.log(factor), power);
        }
    }

    /** The same share of any stock. */
    record ConstantShare(double setting) implements HarvestFunction {
        @Override
        public HarvestFunction eased(double factor) {
            return new ConstantShare(factor * setting / (1 - setting + factor * setting));
        }

        @Override
        public HarvestFunction withSetting(double share) {
            return new ConstantShare(share);
        }

        @Override
        public double settingFor(double stock, double share) {
            return share;
        }

        @Override
        public double logOdds(double logStock) {
            return Math.log(setting / (1 - setting));
        }

        @Override
        public double oddsSlope(double logStock) {
            return 0;
        }

        @Override
        public HarvestFunction scaled(double factor) {
            return this;
        }

        @Override
        public double share(double stock) {
            return setting;
        }
    }

    /** Catch rho f Z / ((m + f)(1 + mu Z)) at the effort f, which is the setting. */
    record ByEffort(double setting, double halfEffort, double reach, double saturation) implements HarvestFunction {
        @Override
        public HarvestFunction withSetting(double effort) {
            return new ByEffort(effort, halfEffort, reach, saturation);
        }

        @Override
        public double settingFor(double stock, double share) {
            double needed = share * (1 + saturation * stock) / reach;
            return needed < 1 ? halfEffort * needed / (1 - needed) : Double.NaN;
        }

        @Override
        public double logOdds(double logStock) {
            double share = share(saturation == 0 ? 1 : Math.exp(logStock));
            return Math.log(share / (1 - share));
        }

        @Override
        public double oddsSlope(double logStock) {
            if (saturation == 0) {
                return 0;
            }
            double stock = Math.exp(logStock);
            return -saturation * stock / (1 + saturation * stock) / (1 - share(stock));
        }

        @Override
        public HarvestFunction scaled(double factor) {
            return new ByEffort(setting, halfEffort, reach, saturation / factor);
        }

        @Override
        public double share(double stock) {
            return reach * setting / ((halfEffort + setting) * (1 + saturation * stock));
        }
    }

    /**
     * The catch that a user's formula gives, held between 0 and the stock.
     *
     * @param setting a factor on the odds of being taken, which is 1 for the formula itself
     */
    record ByFormula(DoubleUnaryOperator taken, double setting) implements HarvestFunction {
        /** The share taken is kept this far from 0 and from 1, so that the catch and the escapement have logarithms. */
        private static final double MARGIN = 1e-9;

        /** The step in the logarithm of the stock over which a slope is measured. */
        private static final double STEP = 1e-4;

        @Override
        public HarvestFunction withSetting(double factor) {
            return new ByFormula(taken, factor);
        }

        @Override
        public double settingFor(double stock, double share) {
            return share / (1 - share) / odds(stock);
        }

        private double odds(double stock) {
            double share = taken.applyAsDouble(stock) / stock;
            double held = Double.isFinite(share) ? Search.within(share, MARGIN, 1 - MARGIN) : Double.NaN;
            return held / (1 - held);
        }

        @Override
        public double logOdds(double logStock) {
            return Math.log(setting * odds(Math.exp(logStock)));
        }

        @Override
        public double oddsSlope(double logStock) {
            return Math.log(odds(Math.exp(logStock + STEP)) / odds(Math.exp(logStock - STEP))) / (2 * STEP);
        }

        @Override
        public HarvestFunction scaled(double factor) {
            return new ByFormula(stock -> factor * taken.applyAsDouble(stock / factor), setting);
        }

        /** Nothing is taken from a stock for which the formula has no value. */
        @Override
        public double share(double stock) {
            double odds = setting * odds(stock);
            return odds > 0 ? odds / (1 + odds) : 0;
        }
    }
}
