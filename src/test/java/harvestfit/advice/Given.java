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
        Population herd = SimplePopulation.of(
                (breeders, now, next) -> 1.25 * breeders,
                true,
                new HarvestFunction.ConstantShare(0),
                500,
                500,
                Population.Noise.following(0, 0, 0, 0));
        return new Prospect(
                Collections.nCopies(stocks.length, new Draw(herd, new Msy(100, 400, 500), 500, false, 0)),
                stocks,
                Double.NaN,
                new double[0],
                amount -> Arrays.stream(stocks)
                        .map(stock -> 1.25 * (stock - amount) / 500)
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
                Recent.of(taken, catches.length, 1, Double.NaN, false).orElseThrow(),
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
                Recent.of(one.catches(), one.catches().length(), 1, lastQuota, false)
                        .orElseThrow(),
                one.caution(),
                limits);
    }

    static Evidence withChanceLow(Evidence one, double chance) {
        Status status = new Status(
                1,
                Status.Basis.INDEX,
                null,
                null,
                1,
                null,
                chance,
                0,
                Status.Verdict.of(chance),
                0,
                Status.Reference.MSY,
                null,
                null,
                null,
                null,
                null,
                null);
        return new Evidence(status, one.next(), one.trends(), one.catches(), one.recent(), one.caution(), one.limits());
    }

    public static Proposal.Allowed allowed(HarvestRule rule, Evidence evidence) {
        return rule.propose(evidence).allowed(evidence);
    }
}
