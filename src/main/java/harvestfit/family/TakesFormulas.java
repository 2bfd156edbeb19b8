package harvestfit.family;

import harvestfit.data.Series;
import java.util.List;

/** A family whose built-in curves can give way to the user's formulas. {@link FormulaFamily} then stands in its place. */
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
