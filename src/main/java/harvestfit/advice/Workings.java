package harvestfit.advice;

import harvestfit.data.Names;
import harvestfit.text.Language;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a rule reached its catch. What it does not use is NaN.
 *
 * @param chanceTooHard that the quota takes a larger share of the stock than MSY does, on the printed distribution
 * @param chanceUnlimited the same for the rule's catch before any limit
 * @param terms the sum line by line; null in a result from before they were kept
 */
public record Workings(
        double caution,
        double byModel,
        double byIndex,
        double trend,
        double discount,
        double chanceTooHard,
        double chanceUnlimited,
        @Nullable List<Term> terms) {
    public static Workings of(Term... terms) {
        return new Workings(
                Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, List.of(terms));
    }

    /** Of a rule that takes a percentile of the draws, times a discount for missed surveys. */
    public static Workings of(double caution, double byModel, double discount, Term... terms) {
        return new Workings(caution, byModel, Double.NaN, 1, discount, Double.NaN, Double.NaN, List.of(terms));
    }

    Workings withChances(double ofQuota, double ofRule) {
        return new Workings(caution, byModel, byIndex, trend, discount, ofQuota, ofRule, terms);
    }

    public Optional<Term> term(Term.Name name) {
        return lines().stream().filter(term -> term.name() == name).findFirst();
    }

    public List<Term> lines() {
        return Objects.requireNonNullElse(terms, List.of());
    }

    /** A rule in one sentence. The message files may have one that quotes its figures, under the name of its first term. */
    public String sentence(Quota.Kind rule, Language language) {
        String key = "rule." + Names.label(rule);
        String sentence = language.say(lines().stream()
                .limit(1)
                .map(first -> key + "." + Names.label(first.name()))
                .filter(language::has)
                .findFirst()
                .orElse(key));
        for (Term term : lines()) {
            sentence = sentence.replace("{" + Names.label(term.name()) + "}", term.text(language));
        }
        return sentence;
    }
}
