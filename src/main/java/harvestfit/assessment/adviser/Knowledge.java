package harvestfit.assessment.adviser;

import harvestfit.advice.Prospect;
import harvestfit.advice.Quota;
import harvestfit.advice.Scenario;
import harvestfit.advice.Status;
import harvestfit.assessment.stock.Stock;
import harvestfit.management.Conditions;
import harvestfit.result.Advice;
import harvestfit.result.Particulars;
import harvestfit.result.Review;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** What is known of a stock now and in the quota's season: from a posterior, from given parameters, or from its catches alone. */
sealed interface Knowledge permits FromPosterior, FromParameters, FromCatches {
    Status status();

    Prospect prospect();

    /** The season under poor, usual and rich covariates. It is asked for only where those are not known yet. */
    List<Scenario> scenarios();

    /** All that follows from a quota. */
    default Adviser.Outcome outcome(Quota quota, RuleChoice rules) {
        return new Adviser.Outcome(
                Advice.of(quota, status()), Particulars.NONE, Review.NONE, null, List.of(), List.of());
    }

    /** @param worth how well the stock does in a season */
    static List<Scenario> scenarios(Stock stock, Function<double[], Prospect> under, ToDoubleFunction<Prospect> worth) {
        return Conditions.of(covariates -> worth.applyAsDouble(under.apply(covariates)), stock.environment())
                .entrySet()
                .stream()
                .map(one -> new Scenario(one.getKey(), stock.describe(one.getValue()), under.apply(one.getValue())))
                .toList();
    }
}
