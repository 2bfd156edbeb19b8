package harvestfit.advice;

import java.util.List;

/** A percentile of the catch at a multiple of Fmsy. */
record ConstantRateRule(double multiple, double percentile) implements HarvestRule {
    static final NamedRule NAMED = new NamedRule(
            Quota.Kind.CONSTANT_RATE,
            List.of(new NamedRule.Value("multiple", 1, 0, 10), new NamedRule.Value("percentile", 0.5, 0.01, 0.99)),
            evidence -> evidence.status().grounds() == Status.Basis.INDEX,
            values -> new ConstantRateRule(values.applyAsDouble("multiple"), values.applyAsDouble("percentile")));

    @Override
    public Proposal propose(Evidence evidence) {
        Prospect next = evidence.next();
        Quantiles atMsyRate = next.over(next::atMsyRate);
        double amount = multiple * atMsyRate.at(percentile);
        return Proposal.of(
                Quota.Kind.CONSTANT_RATE,
                amount,
                evidence.limits().from(evidence.recent(), List.of()),
                List.of(),
                Workings.of(
                        1 - percentile,
                        amount,
                        1,
                        Term.Name.STOCK.is(next.stock()),
                        Term.Name.MSY_RATE.is(atMsyRate.at(0.5) / next.stock()),
                        Term.Name.MULTIPLE.is(multiple),
                        Term.Name.PERCENTILE.is(percentile)));
    }
}
