package harvestfit.model;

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
}
