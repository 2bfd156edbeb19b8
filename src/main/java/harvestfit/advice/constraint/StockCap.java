package harvestfit.advice.constraint;

import harvestfit.advice.Bound;
import harvestfit.advice.Constraint;
import harvestfit.advice.Evidence;
import harvestfit.advice.Reason;
import harvestfit.advice.Rounding;
import harvestfit.advice.Term;
import java.util.Optional;

/** The quota is at most a share of the estimated stock, whatever the rule and the limits on change. It needs a model of that stock. */
public record StockCap(Reason reason, double share) implements Constraint {
    /** On simulated fast breeders Fmsy was overestimated, and a quota without this cap could take nearly the whole stock. With it, the stock must be overestimated by half for that to happen. */
    public static final StockCap TWO_THIRDS = new StockCap(Reason.SHARE_OF_STOCK, 2.0 / 3);

    /** For a stock that is counted, and of which more than two thirds may have to be taken to reach a target. */
    public static final StockCap WHOLE = new StockCap(Reason.WHOLE_STOCK, 1);

    @Override
    public Optional<Bound> bound(Evidence evidence) {
        double stock = evidence.next().stock();
        return Bound.atMost(reason, share * stock, Rounding.Precision.ESTIMATE, Term.list(Term.Name.STOCK.is(stock)));
    }
}
