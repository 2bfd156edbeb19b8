package harvestfit.family;

import harvestfit.advice.IndexTrends;
import harvestfit.advice.Recent;
import harvestfit.advice.Status;
import harvestfit.advice.Target;
import harvestfit.advice.constraint.StockCap;
import harvestfit.advice.rule.ModelAndIndexRule;
import harvestfit.advice.rule.NamedRule;
import harvestfit.advice.rule.Policies;
import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.fit.Ensemble;
import harvestfit.fit.Interval;
import harvestfit.fit.Posterior;
import harvestfit.forecast.ForecastProblem;
import harvestfit.model.StateSpaceModel;
import harvestfit.text.Language;
import harvestfit.text.Text;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A family that estimates a status and sets a quota, by a state-space model. The methods that have a body here suit a stock
 * that is harvested every season and followed by an index.
 */
public interface Assessed extends Family {
    /** With fewer values of an index a posterior would hardly differ from its priors. It is a convention: ICES's rules for an index need as many. */
    int FEWEST_VALUES = 5;

    /**
     * @param lead how many seasons after the next the quota is for
     * @param forecast the stock then, with its 80% range, where the checked forecast is of the stock itself
     */
    record Ahead(int lead, @Nullable Interval forecast) {
        public static final Ahead NEXT = new Ahead(0, null);
    }

    /**
     * Seasons count from the first of the series.
     *
     * @param last the last that has data
     * @param next the first whose harvest is still to come
     * @param covariates the season whose covariates act on the next one
     * @param stride the seasons from one step of the population to the next
     */
    record Timing(int last, int next, int covariates, int stride) {}

    /**
     * The model behind the advice. It is asked for only on a basis that has one.
     *
     * @param ahead the season that its draws are for
     */
    StateSpaceModel stateSpace(Series series, Ahead ahead);

    /** The draws that all advice is read from. */
    Ensemble draws(Posterior posterior, Series series);

    /** What the stock is managed to. */
    default Target target() {
        return new Target.MsyLevel();
    }

    /** The rule that sets the quota from that model, those that the user can name, and the caps on all of them. */
    default Policies policies(StockData stock) {
        return new Policies(
                ModelAndIndexRule.policy(!stock.read().has(Role.INDEX)),
                NamedRule.general(),
                List.of(StockCap.TWO_THIRDS));
    }

    /** What a series that is ready for fitting lets the advice rest on. */
    default Status.Basis basis(Series series) {
        int[] values = indices(series).stream()
                .mapToInt(index -> index.present(series.history()).length)
                .toArray();
        if (Arrays.stream(values).max().orElse(0) < 2) {
            return Status.Basis.CATCH_ALONE;
        }
        boolean enough = Arrays.stream(values).sum() >= FEWEST_VALUES + values.length - 1
                && series.history() >= ForecastProblem.FEWEST;
        return enough ? Status.Basis.INDEX : Status.Basis.INDEX_TREND;
    }

    default Timing timing(StockData stock, Series series) {
        return new Timing(series.history() - 1, stock.nextSeason(), stock.nextSeason(), 1);
    }

    /** The series that a rule follows without a model. */
    default IndexTrends trends(StockData stock, Series series) {
        return IndexTrends.of(indices(series), stock.nextSeason());
    }

    /** The harvest that the quota is compared with. */
    default Recent recent(StockData stock, Series series, int lead) {
        return stock.recent().orElseThrow(() -> new InputException(Text.of("error.no-catch")));
    }

    /** Each index or, where there is only effort, the catch for each unit of it. */
    static List<Column> indices(Series series) {
        if (series.has(Role.INDEX) || !series.has(Role.EFFORT)) {
            return series.all(Role.INDEX);
        }
        Column effort = series.get(Role.EFFORT);
        Column catches = series.get(Role.CATCH);
        Column perEffort = catches.with(
                catches.length(),
                t -> effort.at(t) > 0 && !series.isClosed(t) ? catches.at(t) / effort.at(t) : Double.NaN);
        return List.of(
                Column.of(Role.INDEX, Language.ENGLISH.say("name.derived.catch-per-effort"), perEffort.toArray()));
    }
}
