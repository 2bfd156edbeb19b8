package harvestfit.api;

import harvestfit.advice.Prospect;
import harvestfit.advice.Quota.Basis;
import harvestfit.advice.Term;
import harvestfit.data.Column;
import harvestfit.data.InputException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * What a {@link HarvestRule} may read about one stock. The report's table of steps lists each number that the rule reads,
 * apart from whole series, so that a reader can repeat the calculation.
 *
 * <p>If the rule asks for a number that the data do not give, {@link Adviser#advise} fails with a message that names that number. So a rule
 * cannot set a quota from a number that does not exist. A rule for all kinds of data can first call {@link #hasStock} and {@link
 * #hasMsy}. Use an instance only during the call of the rule that received it.
 */
public final class Evidence {
    private final harvestfit.advice.Evidence known;
    private final Prospect next;
    private final Set<Term> terms = new LinkedHashSet<>();
    private boolean readsModel;
    private boolean readsIndex;

    Evidence(harvestfit.advice.Evidence known) {
        this.known = known;
        next = known.next();
    }

    /** Whether a model has estimated the size of the stock. That needs an index, counts, or spawners and recruits. */
    public boolean hasStock() {
        return !Double.isNaN(next.stock());
    }

    /** Whether that model has an MSY, and the stock is assessed against that MSY. A herd has no MSY. */
    public boolean hasMsy() {
        return hasStock() && !Double.isNaN(known.chanceTooHard(0));
    }

    /** The median estimate of the stock before the quota is taken, in the unit of the catch. For salmon it is the run. */
    public double stock() {
        InputException.require(hasStock(), "library.rule.no-stock");
        readsModel = true;
        return listed(Term.Name.STOCK, next.stock());
    }

    /** The median of the stock divided by its level at MSY (B/Bmsy), in the season of the quota. */
    public double stockRatio() {
        requireMsy();
        return listed(Term.Name.STOCK_RATIO, next.over(next::ratio).at(0.5));
    }

    /** The median of the share of the stock that is taken in a season at MSY (Fmsy). */
    public double harvestRateAtMsy() {
        requireMsy();
        return listed(
                Term.Name.MSY_RATE,
                next.over(i -> next.draws().get(i).msy().share()).at(0.5));
    }

    /**
     * A percentile of the catch that the harvest rate for MSY would take in the season of the quota.
     *
     * @param percentile from 0 to 1. At 0.35, the chance that this catch exceeds that rate is 35%
     */
    public double catchAtMsyRate(double percentile) {
        requireMsy();
        InputException.require(percentile > 0 && percentile < 1, "library.rule.percentile", percentile);
        terms.add(Term.Name.PERCENTILE.is(percentile));
        return listed(Term.Name.CATCH_AT_MSY_RATE, next.over(next::atMsyRate).at(percentile));
    }

    private void requireMsy() {
        InputException.require(hasMsy(), "library.rule.no-msy");
        readsModel = true;
    }

    /** The status in the last season with data. */
    public Status status() {
        readsModel |= hasStock();
        return new Status(known.status());
    }

    /** The mean catch of the last two seasons that were open. For spawners and recruits without catches, it is inferred from the runs. */
    public double recentCatch() {
        InputException.require(!Double.isNaN(known.recent().mean()), "library.rule.no-catch");
        return listed(Term.Name.RECENT_CATCH, known.recent().mean());
    }

    /** The quota that was really set for the last season, if the adviser was given it. */
    public OptionalDouble lastQuota() {
        return Status.known(
                listed(Term.Name.LAST_QUOTA, known.recent().baseline().lastQuota()));
    }

    /** The advice of the previous assessment, if the adviser was given one. */
    public OptionalDouble lastAdvice() {
        return Status.known(
                listed(Term.Name.LAST_ADVICE, known.recent().baseline().lastAdvice()));
    }

    /**
     * The catch of each past season, from the first to the last. It is 0 where the season was closed, and NaN where the catch is not known
     * yet. For spawners and recruits every value is NaN, so use {@link #recentCatch} there.
     */
    public double[] catches() {
        return known.catches().toArray();
    }

    /**
     * Each index by its name, with a value or NaN for each of the same seasons as {@link #catches}. A herd has its count here, and salmon
     * have their recruits for each spawner.
     */
    public Map<String, double[]> indices() {
        Map<String, double[]> all = new LinkedHashMap<>();
        for (Column index : known.trends().surveyed()) {
            all.put(
                    index.name(),
                    index.with(known.catches().length(), index::at).toArray());
        }
        readsIndex |= !all.isEmpty();
        return Collections.unmodifiableMap(all);
    }

    private double listed(Term.Name name, double value) {
        terms.addAll(Term.list(name.is(value)));
        return value;
    }

    List<Term> terms() {
        return List.copyOf(terms);
    }

    Basis basis() {
        if (readsModel) {
            return Basis.MODEL;
        }
        return readsIndex ? Basis.INDEX : Basis.CATCH;
    }
}
