package harvestfit.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What only some families report.
 *
 * @param population a counted herd
 * @param lines where salmon return in lines that differ
 * @param broods the brood table that was built from runs by year
 * @param broodCurves the stock-recruit curve behind the advice, for each line
 */
public record Particulars(
        @Nullable Herd population,
        @Nullable List<SalmonLine> lines,
        @Nullable BroodTable broods,
        @Nullable List<BroodCurve> broodCurves)
        implements Result.Part {
    public static final Particulars NONE = new Particulars(null, null, null, null);

    /** Whether the advice states the next count under its quota, which is then shown instead of the forecast. */
    public boolean statesNextCount() {
        return population != null;
    }
}
