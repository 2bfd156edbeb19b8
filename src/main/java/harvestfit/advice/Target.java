package harvestfit.advice;

import harvestfit.data.NumberRange;
import harvestfit.model.Search;
import org.jspecify.annotations.Nullable;

/** The size at which a stock is meant to be. Numbers are in the unit of its count. */
public sealed interface Target {
    /** What the status is measured against. */
    Status.Reference reference();

    /** The level that gives the maximum sustainable yield, which the model estimates. */
    record MsyLevel() implements Target {
        @Override
        public Status.Reference reference() {
            return Status.Reference.MSY;
        }
    }

    /** A target for a stock that is counted. */
    sealed interface Counted extends Target {
        /** The least size that meets it, or NaN where the user set none. */
        double low();

        /** The largest size that meets it, or NaN where the user set none. */
        double high();

        /** The size to aim for from a present one. */
        default double nearest(double size) {
            return Search.within(size, low(), high());
        }

        /** A ratio to a target of 0 does not exist, so the last count is used instead. */
        @Override
        default Status.Reference reference() {
            return low() > 0 ? Status.Reference.TARGET : Status.Reference.LAST_COUNT;
        }

        /** From the text of {@code --target}, which is null where the user gave none. */
        static Counted of(@Nullable String text) {
            return NumberRange.of(text)
                    .<Counted>map(ends ->
                            ends.low() == ends.high() ? new Level(ends.low()) : new Range(ends.low(), ends.high()))
                    .orElseGet(Steady::new);
        }
    }

    /** One number. */
    record Level(double size) implements Counted {
        @Override
        public double low() {
            return size;
        }

        @Override
        public double high() {
            return size;
        }
    }

    /** Any number in a range, inside which the stock is held level. */
    record Range(double low, double high) implements Counted {}

    /** No number was set, so the stock is held at its present size. */
    record Steady() implements Counted {
        @Override
        public double low() {
            return Double.NaN;
        }

        @Override
        public double high() {
            return Double.NaN;
        }

        @Override
        public double nearest(double size) {
            return size;
        }
    }
}
