package harvestfit.management;

import harvestfit.model.Population;
import java.util.List;

/**
 * A harvest rule as steps, each of which holds until its trigger. The last holds for ever.
 *
 * @param closeEvery every so many seasons one is closed; 0 for never
 */
public record Rule(String name, List<Step> steps, int closeEvery) {
    public enum Control {
        /** Take a share of the stock. */
        SHARE,
        /** Take a fixed catch. */
        CATCH,
        /** Take all above a stock. */
        ESCAPEMENT
    }

    /**
     * @param seasons how long it lasts at most
     * @param catchBelow it ends once the catch falls to this share of its record
     * @param stockBelow it ends once the stock falls below this
     */
    public record Step(Control control, double amount, int seasons, double catchBelow, double stockBelow) {
        public static Step always(Control control, double amount) {
            return new Step(control, amount, Integer.MAX_VALUE, -1, -1);
        }

        double take(double stock) {
            return switch (control) {
                case SHARE -> amount * stock;
                case CATCH -> amount;
                case ESCAPEMENT -> stock < amount ? 0 : stock - amount;
            };
        }
    }

    public static Rule of(String name, Control control, double amount) {
        return new Rule(name, List.of(Step.always(control, amount)), 0);
    }

    /** The rule from its first step on. */
    public CatchSetter start() {
        return new Progress();
    }

    private final class Progress implements CatchSetter {
        private int step;
        private int inStep;
        private int season;
        private double record;

        @Override
        public double take(Population population, double[] state, double estimate, double[] covariates) {
            while (step + 1 < steps.size()
                    && (inStep >= steps.get(step).seasons || estimate < steps.get(step).stockBelow)) {
                next();
            }
            season++;
            inStep++;
            if (closeEvery > 0 && season % closeEvery == 0) {
                return 0;
            }
            double wanted = steps.get(step).take(estimate);
            if (step + 1 == steps.size()) {
                return wanted;
            }
            double caught = Math.min(wanted, state[0]);
            record = Math.max(record, caught);
            if (caught <= steps.get(step).catchBelow * record) {
                next();
            }
            return wanted;
        }

        private void next() {
            step++;
            inStep = 0;
        }
    }
}
