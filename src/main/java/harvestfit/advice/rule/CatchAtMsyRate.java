package harvestfit.advice.rule;

import harvestfit.advice.Evidence;
import harvestfit.advice.Proposal;
import harvestfit.advice.Prospect;
import harvestfit.advice.Quantiles;
import harvestfit.advice.Quota;
import harvestfit.advice.Status;
import harvestfit.advice.Term;
import harvestfit.advice.Workings;
import java.util.stream.Stream;

/** A percentile, over the draws, of the catch at Fmsy. The rules hockey-stick and constant-rate take a multiple of it. */
record CatchAtMsyRate(Prospect next, double percentile) {
    static boolean suits(Evidence evidence) {
        return evidence.status().grounds() == Status.Basis.INDEX;
    }

    /** @param ofFactor the terms that explain the factor */
    Proposal times(String rule, double factor, Term... ofFactor) {
        Quantiles catches = next.over(next::atMsyRate);
        double stock = next.stock();
        double amount = factor * catches.at(percentile);
        Stream<Term> ofCatch = Stream.of(
                Term.Name.STOCK.is(stock),
                Term.Name.MSY_RATE.is(catches.at(0.5) / stock),
                Term.Name.PERCENTILE.is(percentile),
                Term.Name.CATCH_AT_MSY_RATE.is(catches.at(percentile)));
        return Proposal.of(
                rule,
                Quota.Basis.MODEL,
                amount,
                Workings.of(
                        Workings.Factors.ofDraws(1 - percentile, amount, 1),
                        Stream.concat(ofCatch, Stream.of(ofFactor)).toArray(Term[]::new)));
    }
}
