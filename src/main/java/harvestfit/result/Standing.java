package harvestfit.result;

import harvestfit.advice.Status;
import harvestfit.fit.Interval;
import harvestfit.management.YieldCurve;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where a stock stands, for a list of many: by its status or, in a report of the first release, by its least-squares fit. What is not known is NaN.
 *
 * @param verdict null where there is none
 * @param urgency higher is more in need of attention
 */
public record Standing(
        Status.@Nullable Verdict verdict,
        Status.Reference reference,
        boolean harvestedHard,
        double urgency,
        double chanceLow,
        double stockRatio,
        double harvestRatio,
        double msy) {
    public static Standing of(Result result) {
        Status status = result.advice().status();
        if (status == null) {
            return ofFit(result);
        }
        Status.Reference reference = Objects.requireNonNullElse(status.reference(), Status.Reference.MSY);
        Herd herd = result.particulars().population();
        boolean aimed = herd != null && !Double.isNaN(herd.aim().target());
        return new Standing(
                herd != null && aimed ? herd.verdict() : status.stock().verdict(),
                aimed ? Status.Reference.TARGET : reference,
                status.isHarvestedHard(),
                status.urgency(),
                status.stock().chanceLow(),
                reference == Status.Reference.LAST_COUNT
                        ? Double.NaN
                        : Interval.estimateOf(status.stock().stockRatio()),
                Interval.estimateOf(status.harvest().harvestRatio()),
                Interval.estimateOf(status.msy()));
    }

    private static Standing ofFit(Result result) {
        LeastSquares fit = result.leastSquares();
        boolean firm = result.judgement().isMsyFirm();
        double msy = firm && fit.referencePoints() != null
                ? Interval.estimateOf(fit.referencePoints().msy())
                : Double.NaN;
        YieldCurve.Status today = firm && result.isFirstReleaseReport() && fit.yieldCurve() != null
                ? fit.yieldCurve().today()
                : null;
        if (today == null) {
            return new Standing(
                    result.isFirstReleaseReport() ? Status.Verdict.UNCERTAIN : null,
                    Status.Reference.MSY,
                    false,
                    0.5,
                    Double.NaN,
                    Double.NaN,
                    Double.NaN,
                    msy);
        }
        return new Standing(
                today.stockRatio() < 1 ? Status.Verdict.LOW : Status.Verdict.SOUND,
                Status.Reference.MSY,
                today.rateRatio() > 1,
                1 / (1 + today.stockRatio()),
                Double.NaN,
                today.stockRatio(),
                today.rateRatio(),
                msy);
    }
}
