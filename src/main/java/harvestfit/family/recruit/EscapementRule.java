package harvestfit.family.recruit;

import harvestfit.advice.Evidence;
import harvestfit.advice.HarvestRule;
import harvestfit.advice.NamedRule;
import harvestfit.advice.Proposal;
import harvestfit.advice.Prospect;
import harvestfit.advice.Quantiles;
import harvestfit.advice.Quota;
import harvestfit.advice.Status;
import harvestfit.advice.Term;
import harvestfit.advice.Workings;
import harvestfit.fit.Interval;
import harvestfit.model.ModelError;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Take what a careful estimate of the run has above the escapement goal. Without the ages at return no run can be
 * forecast, and the catch is that for an average run.
 *
 * @param goal the agency's, or NaN for the estimated one
 */
record EscapementRule(double goal, boolean agesKnown) implements HarvestRule {
    static NamedRule named(boolean agesKnown) {
        return new NamedRule(
                Quota.Kind.ESCAPEMENT_GOAL,
                List.of(new NamedRule.Value("goal", Double.NaN, 0, 1e15)),
                evidence -> evidence.status().grounds() == Status.Basis.RECRUITS,
                values -> new EscapementRule(values.applyAsDouble("goal"), agesKnown));
    }

    @Override
    public Proposal propose(Evidence evidence) {
        EscapementGoal estimated =
                new EscapementGoal(evidence.next().draws(), evidence.next().meanCovariates());
        double toLeave = Double.isNaN(goal) ? estimated.escapement().estimate() : goal;
        Quantiles runs = Quantiles.of(evidence.next().stocks());
        Interval run = Objects.requireNonNullElseGet(
                evidence.next().forecast(), () -> new Interval(runs.at(0.5), runs.at(0.1), runs.at(0.9)));
        double caution = agesKnown ? evidence.caution() : 0.5;
        double weak = run.estimate() * Math.exp(-ModelError.score(caution) * spread(run));
        double above = Math.max(0, weak - toLeave);
        List<Term> terms = new ArrayList<>(
                List.of(Term.Name.RUN.is(run.estimate()), Term.Name.WEAK_RUN.is(weak), Term.Name.GOAL.is(toLeave)));
        if (!agesKnown) {
            // The report chooses its description of the rule by the name of the first term.
            terms.add(0, Term.Name.AVERAGE_RUN.is(run.estimate()));
        }
        return Proposal.of(
                        Quota.Kind.ESCAPEMENT_GOAL,
                        above,
                        evidence.limits().from(evidence.recent(), List.of()),
                        List.of(),
                        Workings.of(caution, above, 1, terms.toArray(Term[]::new)))
                .leaving(estimated.beside(toLeave, run, weak, source(evidence.next())));
    }

    private Quota.RunSource source(Prospect next) {
        if (!agesKnown) {
            return Quota.RunSource.AVERAGE;
        }
        return next.forecast() == null ? Quota.RunSource.MODEL : Quota.RunSource.FORECAST;
    }

    /** The standard deviation of a run's logarithm, from the lower end of its 80% range. */
    static double spread(Interval run) {
        return Math.log(run.estimate() / run.lower()) / ModelError.score(0.9);
    }
}
