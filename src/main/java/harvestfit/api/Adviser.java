package harvestfit.api;

import harvestfit.config.ConfigKeys;
import harvestfit.config.Supplied;
import harvestfit.data.NumberRange;
import harvestfit.report.files.JsonOutput;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Estimates the status of a stock, and calculates next season's quota.
 *
 * <pre>{@code
 * Assessment assessment = Adviser.standard().withLastQuota(1200).withMaxRise(0.2).advise(hake);
 * }</pre>
 *
 * <p>An option whose value is wrong throws a {@link HarvestfitException} at once. An option that can have no effect on a stock gives the
 * warning {@code setting-unused}. Instances are immutable, so one adviser can serve many stocks and threads.
 */
public final class Adviser {
    /** A share of 5 or more was probably meant as a percentage: a limit on change is seldom below 5%, and one of 500% has no practical effect. */
    private static final double LIKE_A_PERCENTAGE = 5;

    private final Request request;

    private Adviser(Request request) {
        this.request = request.checked();
    }

    /** An adviser with the defaults of the command {@code advise}. The data decide the model and the rule. */
    public static Adviser standard() {
        return new Adviser(Request.EMPTY);
    }

    /** Sets the quota by one of the built-in prescribed rules. */
    public Adviser withRule(PrescribedRule rule) {
        return new Adviser(rule.select(withoutRule()));
    }

    /** Sets the quota by a rule of your own. Any limits on change, the caps of the stock and the rounding are applied after it. */
    public Adviser withRule(HarvestRule rule) {
        OwnRule own = new OwnRule(rule, rule.description());
        return new Adviser(withoutRule().supplying(all -> all.withRule(new Supplied.Rule(own.description(), own))));
    }

    private Request withoutRule() {
        return request.without("advice.rule").without("advice.rule-values").supplying(all -> all.withRule(null));
    }

    /** Sets the caution of the default rules, from 0.5 to 0.99. A higher value gives a smaller quota. The default is 0.75. */
    public Adviser withCaution(double caution) {
        return with("advice.caution", caution);
    }

    /** Sets the most that the quota may rise, as a share below 5. For example, 0.2 allows a rise of 20%. */
    public Adviser withMaxRise(double share) {
        if (share >= LIKE_A_PERCENTAGE) {
            throw request.badInput("library.rise-like-percentage", share);
        }
        return with("advice.max-rise", share);
    }

    /** Sets the most that the quota may fall, as a share: 0.3 allows a cut of 30%. */
    public Adviser withMaxCut(double share) {
        return with("advice.max-cut", share);
    }

    /** Gives the quota that was really set for the last season. The limits on change start from it. Without it, they usually start from the recent catch. */
    public Adviser withLastQuota(double amount) {
        return with("advice.last-quota", amount("library.negative.last-quota", amount));
    }

    /** Gives last season's assessment of the stock. The new advice is compared with it, and a rule can start from its advice. */
    public Adviser withPrevious(Assessment previous) {
        String json = JsonOutput.of(previous.study.assessment().withTable(previous.whole()));
        return new Adviser(request.without("advice.previous").supplying(all -> all.withPrevious(json)));
    }

    /** Gives last season's assessment as the {@code result.json} of its report. */
    public Adviser withPrevious(Path json) {
        return new Adviser(request.supplying(all -> all.withPrevious(null)).with("advice.previous", json));
    }

    /** Says whether the advice of the previous assessment was set as the quota. A {@linkplain #withLastQuota last quota} overrules this. */
    public Adviser withAdopted(boolean adopted) {
        return with("advice.adopted", adopted);
    }

    /** Sets the season that the quota is for. By default it is the first season without a catch. */
    public Adviser withSeason(int season) {
        return with("advice.for-season", season);
    }

    /** Sets the count that a herd should have, in the unit of its count or of its first index. A stock with a target or a floor is assessed as a herd, and not against MSY. */
    public Adviser withTarget(double count) {
        return with("advice.target", amount("library.negative.target", count));
    }

    /** Sets the range in which the count of a herd should lie. */
    public Adviser withTarget(double low, double high) {
        return with(
                "advice.target",
                amount("library.negative.target", low) + "-" + amount("library.negative.target", high));
    }

    /** Sets a count that a herd should not fall below. It overrules the target. */
    public Adviser withFloor(double count) {
        return with("advice.floor", amount("library.negative.floor", count));
    }

    /** Sets the largest share of a herd's last count that the law allows to be taken: 0.2 allows 20%. */
    public Adviser withMaxShare(double share) {
        return with("advice.max-share", amount("library.negative.max-share", share));
    }

    /** Writes a number as text that has only one meaning. The keys of these amounts also accept the name of a column, and text such as "1.200", in which the point could separate thousands. */
    private String amount(String refusal, double value) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw request.badInput(refusal, value);
        }
        return NumberRange.withPlainDecimals(new NumberRange(value, value).text());
    }

    /**
     * Replaces a prior of the model that estimates the status.
     *
     * @param name such as "msy", "rate" or "start". The report lists the priors that a stock has
     * @param sd the standard deviation of the quantity's logarithm
     */
    public Adviser withPrior(String name, double median, double sd) {
        return with(
                ConfigKeys.key(List.of("advice", "priors", name)), new TreeMap<>(Map.of("median", median, "sd", sd)));
    }

    /** Sets the seed of all random draws. The default is 1. */
    public Adviser withSeed(long seed) {
        return with("fit.seed", seed);
    }

    /**
     * Sets any key of a config that has no method of its own, as {@link Harvestfit#with} does.
     *
     * @throws HarvestfitException if there is no such key, or if the value is not one that it takes
     */
    public Adviser with(String key, Object value) {
        return new Adviser(request.with(key, value));
    }

    /**
     * Calculates the status and the quota of a stock.
     *
     * @throws HarvestfitException if the data are bad, or if they do not suit the rule or the options
     */
    public Assessment advise(Stock stock) {
        Study study = Study.read(request.on(stock.request), null);
        return new Assessment(study, study.run(Analysis.ADVISE), Study::report);
    }
}
