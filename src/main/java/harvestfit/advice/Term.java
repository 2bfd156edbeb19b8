package harvestfit.advice;

import harvestfit.data.NumberText;
import harvestfit.text.Language;

/** One line of a rule's sum. The message files label each name, and may quote its value in the rule's sentence. */
public record Term(Name name, double value) {
    public enum Style {
        AMOUNT,
        SHARE,
        RATE,
        FACTOR,
        /** With digits enough to repeat the sum. */
        EXACT
    }

    public enum Name {
        WINDOW(Style.FACTOR),
        CYCLE(Style.FACTOR),
        CYCLE_MEAN(Style.AMOUNT),
        CATCH_RATIO(Style.SHARE),
        MARGIN(Style.SHARE),
        INDEX_RATIO(Style.FACTOR),
        RECENT_CATCH(Style.AMOUNT),
        PACE(Style.SHARE),
        STOCK(Style.AMOUNT),
        USUAL_RATE(Style.RATE),
        CAREFUL_RATE(Style.RATE),
        MIDDLE_RATE(Style.RATE),
        TREND(Style.FACTOR),
        DISCOUNT(Style.FACTOR),
        TREND_RULE_CATCH(Style.AMOUNT),
        MODEL_WEIGHT(Style.SHARE),
        MSY_RATE(Style.RATE),
        STOCK_RATIO(Style.FACTOR),
        TRIGGER(Style.FACTOR),
        LIMIT(Style.FACTOR),
        REDUCTION(Style.FACTOR),
        MULTIPLE(Style.FACTOR),
        PERCENTILE(Style.SHARE),
        LAST_ADVICE(Style.EXACT),
        INDEX_A(Style.EXACT),
        INDEX_B(Style.EXACT),
        RATIO_R(Style.EXACT),
        LENGTH_F(Style.EXACT),
        LAST_INDEX(Style.EXACT),
        INDEX_TRIGGER(Style.EXACT),
        SAFEGUARD_B(Style.EXACT),
        MULTIPLIER(Style.EXACT),
        RUN(Style.AMOUNT),
        AVERAGE_RUN(Style.AMOUNT),
        WEAK_RUN(Style.AMOUNT),
        GOAL(Style.AMOUNT);

        public final Style style;

        Name(Style style) {
            this.style = style;
        }

        public Term is(double value) {
            return new Term(this, value);
        }
    }

    public String text(Language language) {
        return language.local(
                switch (name.style) {
                    case SHARE -> NumberText.percent(value);
                    case RATE -> NumberText.number(100 * value) + "%";
                    case AMOUNT, FACTOR -> NumberText.number(value);
                    case EXACT -> NumberText.allowed(NumberText.rounded(value, 5));
                });
    }
}
