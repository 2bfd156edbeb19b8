package harvestfit.family;

import harvestfit.data.Series;
import java.util.List;

/** A family whose built-in curves can be replaced by the user's formulas. {@link FormulaFamily} then wraps it. */
public interface TakesFormulas extends Family {
    /** The letter by which a formula for growth names the stock. */
    String stockLetter();

    /** The forms that least squares fits in place of those of {@link #forms}. */
    List<Form> formulaForms(Equations equations, Series series);

    /** A series without the observations that some formula cannot predict. Every form is fitted to this, so that their AICc can be compared. */
    default Series predictable(Equations equations, Series series) {
        return series;
    }
}
