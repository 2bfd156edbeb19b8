package harvestfit.advice;

import harvestfit.text.Language;
import harvestfit.text.Names;
import harvestfit.text.NumberText;
import java.util.List;
import java.util.stream.Stream;

/** One figure of a rule's sum, or of an adjustment. The message files label each name, or quote its value in a sentence as {name}. */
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
        RECENT_CATCH(Style.EXACT),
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
        WEAK_RUN(Style.EXACT),
        GOAL(Style.EXACT),
        CATCH_AT_MSY_RATE(Style.EXACT),
        TO_LEAVE(Style.EXACT),
        BEFORE_HUNT(Style.EXACT),
        EXPECTED_CATCH(Style.EXACT),
        EFFORT(Style.FACTOR),
        LIMITED_EFFORT(Style.FACTOR),
        LAST_QUOTA(Style.EXACT),
        CHANGE(Style.RATE),
        EXPECTED_CHANGE(Style.FACTOR),
        UNCUT(Style.EXACT),
        WIDENED_FROM(Style.RATE),
        LEVEL(Style.EXACT),
        SHARE_ALLOWED(Style.RATE),
        CHANCE_LOW(Style.SHARE),
        MISSED_SURVEYS(Style.FACTOR),
        SEASONS(Style.FACTOR),
        COUNT(Style.EXACT),
        FLOOR(Style.EXACT),
        RISK(Style.RATE);

        public final Style style;

        Name(Style style) {
            this.style = style;
        }

        public Term is(double value) {
            return new Term(this, value);
        }

        /** A factor, which is NaN where it is 1 and so changes nothing. */
        public Term times(double factor) {
            return is(factor == 1 ? Double.NaN : factor);
        }
    }

    public String text(Language language) {
        return language.during(() -> switch (name.style) {
            case SHARE -> NumberText.percent(value);
            case RATE -> NumberText.number(100 * value) + "%";
            case AMOUNT, FACTOR -> NumberText.number(value);
            case EXACT -> NumberText.allowed(NumberText.rounded(value, 5));
        });
    }

    /** Whether a sentence of the message files quotes this figure. */
    public boolean isQuotedIn(String template) {
        return template.contains(placeholder());
    }

    private String placeholder() {
        return "{" + Names.label(name) + "}";
    }

    /** A sentence with the value of each term that it quotes. */
    public static String fill(String template, List<Term> terms, Language language) {
        String sentence = template;
        for (Term term : terms) {
            sentence = sentence.replace(term.placeholder(), term.text(language));
        }
        return sentence;
    }

    /** The terms that have a finite value. The others do not apply. */
    public static List<Term> list(Term... terms) {
        return Stream.of(terms).filter(term -> Double.isFinite(term.value)).toList();
    }
}
