package harvestfit.advice;

import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.model.Draw;
import harvestfit.model.HarvestFunction;
import harvestfit.model.Msy;
import harvestfit.model.Population;
import harvestfit.model.SimplePopulation;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;

/** Evidence that is made by hand, for the tests of the rules. */
public final class Given {
    private Given() {}

    /** Draws with these stocks, each with an MSY of 100 at a stock of 500. Next season's stock is what the catch leaves. */
    public static Prospect draws(double... stocks) {
        return drawsIn(1, stocks);
    }

    /** The same where every amount is multiplied by a unit. */
    static Prospect drawsIn(double unit, double... stocks) {
        double level = 500 * unit;
        Population herd = SimplePopulation.of(
                (breeders, now, next) -> 1.25 * breeders,
                true,
                new HarvestFunction.ConstantShare(0),
                level,
                level,
                Population.Noise.following(0, 0, 0, 0));
        return new Prospect(
                Collections.nCopies(
                        stocks.length, new Draw(herd, new Msy(100 * unit, 400 * unit, level), level, false, 0)),
                stocks,
                Double.NaN,
                new double[0],
                amount -> Arrays.stream(stocks)
                        .map(stock -> 1.25 * (stock - amount) / level)
                        .toArray(),
                null);
    }

    public static double[] level(int seasons, double value) {
        return DoubleStream.generate(() -> value).limit(seasons).toArray();
    }

    public static Evidence evidence(Prospect next, double[] catches, double... index) {
        Column taken = Column.of(Role.CATCH, "catch", catches);
        return new Evidence(
                Status.unknown(catches.length, Status.Basis.INDEX),
                next,
                IndexTrends.of(List.of(Column.of(Role.INDEX, "index", index)), catches.length),
                taken,
                Recent.of(taken, catches.length, 1, false).orElseThrow(),
                Evidence.USUAL_CAUTION,
                ChangeLimits.NONE);
    }

    /** With the user's own last quota and limits. */
    public static Evidence with(Evidence one, double lastQuota, ChangeLimits limits) {
        return new Evidence(
                one.status(),
                one.next(),
                one.trends(),
                one.catches(),
                Recent.of(one.catches(), one.catches().length(), 1, false)
                        .orElseThrow()
                        .after(Baseline.NONE.withQuota(lastQuota, false)),
                one.caution(),
                limits);
    }

    public static Evidence withChanceLow(Evidence one, double chance) {
        Status unknown = one.status();
        Status status = new Status(
                unknown.season(),
                unknown.grounds(),
                unknown.reference(),
                new Status.Size(null, chance, Status.Verdict.of(chance), null, null),
                unknown.harvest(),
                null,
                unknown.support());
        return new Evidence(status, one.next(), one.trends(), one.catches(), one.recent(), one.caution(), one.limits());
    }

    /** For a stock that food drives, with the catch that is expected of it at the usual harvest rate. */
    public static Evidence expecting(Evidence one, double expected) {
        Prospect next = one.next();
        return one.under(
                new Prospect(next.draws(), next.stocks(), expected, next.meanCovariates(), next.after(), null));
    }

    /** A quota, and the last constraint that changed it. */
    public record Outcome(double quota, Reason limit) {}

    public static Outcome outcome(Policy policy, Evidence evidence) {
        Decision decision = policy.decide(evidence);
        return new Outcome(decision.amount(), decision.limit());
    }

    /** What some constraints make of a proposed catch. */
    public static Decision decision(double proposed, Evidence evidence, Constraint... constraints) {
        return Policy.of(any -> Proposal.of("given", Quota.Basis.MODEL, proposed, Workings.of()), constraints)
                .decide(evidence);
    }
}
