package harvestfit.advice;

import harvestfit.data.Inline;
import harvestfit.text.Language;
import harvestfit.text.Names;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a rule reached its catch. What it does not use is NaN.
 *
 * @param terms the sum line by line; null in a result from before they were kept
 * @param ownRule the description of a rule that a program wrote in Java, whose terms are the figures that it read; null for a built-in rule
 */
public record Workings(
        Factors factors,
        Chances chances,
        @Nullable List<Term> terms,
        @Nullable String ownRule) {

    /**
     * The figures that the rules which read the draws have in common.
     *
     * @param byModel the catch that the share {@code caution} of the draws allow
     * @param byIndex the catch at the usual harvest rate
     * @param trend with {@code discount}: factors for the trend of the index, and for missed surveys
     */
    public record Factors(double caution, double byModel, double byIndex, double trend, double discount)
            implements Inline {
        static final Factors NONE = new Factors(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

        /** Of a rule that takes a percentile of the draws, times a discount for missed surveys. */
        public static Factors ofDraws(double caution, double byModel, double discount) {
            return new Factors(caution, byModel, Double.NaN, 1, discount);
        }
    }

    /**
     * @param chanceTooHard that the quota takes a larger share of the stock than MSY does, on the printed distribution
     * @param chanceUnlimited the same for the rule's catch before any limit
     */
    public record Chances(double chanceTooHard, double chanceUnlimited) implements Inline {}

    public static Workings of(Term... terms) {
        return of(Factors.NONE, terms);
    }

    /** A term without a finite value does not apply, and is left out. */
    public static Workings of(Factors factors, Term... terms) {
        return new Workings(factors, new Chances(Double.NaN, Double.NaN), Term.list(terms), null);
    }

    public static Workings ofOwnRule(String description, List<Term> terms) {
        return new Workings(Factors.NONE, new Chances(Double.NaN, Double.NaN), terms, description);
    }

    Workings with(Chances known) {
        return new Workings(factors, known, terms, ownRule);
    }

    public Optional<Term> term(Term.Name name) {
        return lines().stream().filter(term -> term.name() == name).findFirst();
    }

    /** The value of a term, or NaN if the rule has no such term. */
    public double value(Term.Name name) {
        return term(name).map(Term::value).orElse(Double.NaN);
    }

    public List<Term> lines() {
        return Objects.requireNonNullElse(terms, List.of());
    }

    /** A rule in one sentence. */
    public String sentence(String rule, Language language) {
        return Term.fill(template(rule, language), lines(), language).replace("{description}", String.valueOf(ownRule));
    }

    /** The sentence before its figures are filled in. The message files may have one for a sum that has a particular term. */
    public String template(String rule, Language language) {
        String key = "rule." + rule;
        return language.say(lines().stream()
                .map(term -> key + "." + Names.label(term.name()))
                .filter(language::has)
                .findFirst()
                .orElse(key));
    }
}
