package harvestfit.advice;

import harvestfit.data.NumberText;
import harvestfit.text.Language;

/** One line of a rule's sum. The message files label each name, and may quote its value in the rule's sentence. */
public record Term(Name name, double value) {
    public enum Style {
        AMOUNT,
        SHARE,
        FACTOR
    }

    public enum Name {
        WINDOW(Style.FACTOR),
        CATCH_RATIO(Style.SHARE),
        MARGIN(Style.SHARE),
        INDEX_RATIO(Style.FACTOR),
        RECENT_CATCH(Style.AMOUNT),
        PACE(Style.SHARE);

        public final Style style;

        Name(Style style) {
            this.style = style;
        }

        public Term is(double value) {
            return new Term(this, value);
        }
    }

    public String text(Language language) {
        return name.style == Style.SHARE ? NumberText.percent(value) : language.number(value);
    }
}
