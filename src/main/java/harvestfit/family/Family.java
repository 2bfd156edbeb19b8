package harvestfit.family;

import harvestfit.advice.HarvestRule;
import harvestfit.advice.IndexTrends;
import harvestfit.advice.ModelAndIndexRule;
import harvestfit.advice.NamedRule;
import harvestfit.advice.Projector;
import harvestfit.advice.Prospect;
import harvestfit.advice.Quota;
import harvestfit.advice.Recent;
import harvestfit.advice.Status;
import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.fit.Ensemble;
import harvestfit.fit.Interval;
import harvestfit.fit.Posterior;
import harvestfit.forecast.ForecastProblem;
import harvestfit.forecast.Forecaster;
import harvestfit.management.GearMix;
import harvestfit.model.Diagram;
import harvestfit.model.Prior;
import harvestfit.model.StateSpaceModel;
import harvestfit.result.FamilyKind;
import harvestfit.result.Particulars;
import harvestfit.result.Warning;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A family of models, as far as an assessment needs to tell one from another. */
public interface Family {
    /** With fewer values of an index a posterior would be little but its priors. */
    int FEWEST_VALUES = 5;

    /** The role of the column that is explained and forecast. */
    Role target();

    /** The roles whose later values a validation hides. */
    default Set<Role> hidden() {
        return EnumSet.of(target());
    }

    /** The word for the stock that breeds. */
    String breeders();

    /** Puts a series as read into the shape that the family fits, and refuses one that it cannot. */
    Series arrange(Series series, List<String> notes);

    /** The forms to fit, the simplest first. */
    List<Form> forms(Series series);

    /** The parameters over which dynamics are shown unless the user names others: the first alone, and both as a map. */
    List<String> sweeps();

    FamilyKind kind();

    /** Whether its stocks are hunted, and not fished. */
    default boolean isGame() {
        return false;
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

    /** Each index or, where there is only effort, the catch for each unit of it. */
    static List<Column> indices(Series series) {
        if (series.has(Role.INDEX) || !series.has(Role.EFFORT)) {
            return series.all(Role.INDEX);
        }
        Column effort = series.get(Role.EFFORT);
        Column catches = series.get(Role.CATCH);
        return List.of(Column.of(
                Role.INDEX,
                "catch per effort",
                catches.with(
                                catches.length(),
                                t -> effort.at(t) > 0 && !series.isClosed(t)
                                        ? catches.at(t) / effort.at(t)
                                        : Double.NaN)
                        .toArray()));
    }

    /**
     * The model behind the advice. It is asked for only on a basis that has one.
     *
     * @param ahead the season that its draws are for
     */
    default StateSpaceModel stateSpace(Series series, Ahead ahead) {
        throw new IllegalStateException("This family has no state-space model.");
    }

    /** The prior of that model which a least-squares parameter sets, given its value and the deviation of its logarithm. */
    default Optional<Prior> carryOver(String parameter, double value, double sd, Map<String, Prior> priors) {
        return Optional.empty();
    }

    /** The role that must have some values above 0 for there to be any advice. */
    default Role measure() {
        return Role.CATCH;
    }

    /** The ages at which recruits come back, where those are what is forecast and the user has said. */
    default List<Integer> agesAtReturn() {
        return List.of();
    }

    /** Whether the indices are taken after each season's harvest, so that one cannot be in before that catch is. */
    default boolean countsAfterHarvest() {
        return false;
    }

    /** The best fleet, for a family whose yield depends on a mix of gears and not on the breeders alone. */
    default Optional<Fleets> fleets(double[] values) {
        return Optional.empty();
    }

    record Fleets(GearMix mix, Diagram biomass) {}

    /**
     * @param lead how many seasons after the next the quota is for
     * @param forecast the stock then, with its 80% range, where the checked forecast is of the stock itself
     */
    record Ahead(int lead, @Nullable Interval forecast) {
        public static final Ahead NEXT = new Ahead(0, null);
    }

    /** The stock in the quota's season by the checked forecast, for a family whose forecast is of the stock itself. */
    default Optional<Interval> forecastStock(Series series, int lead, Supplier<List<Forecaster.Point>> forecast) {
        return Optional.empty();
    }

    /**
     * What is forecast and validated, where that is not the series as it is fitted.
     *
     * @param next the first season to show a forecast for
     */
    record Forecasted(Family family, Series series, int next) {}

    /** The forecast under a catch by the draws that set the quota, for a family whose advice states that figure too. */
    default Optional<List<Forecaster.Point>> projected(List<Projector.Season> path) {
        return Optional.empty();
    }

    default Optional<Forecasted> forecasted(Series series) {
        return Optional.empty();
    }

    /** A series as it was known after its first seasons. */
    default Series known(Series series, int seasons) {
        return series.upTo(seasons, hidden());
    }

    /** That model over more seasons than it learns from, for a family that has no least-squares form to forecast with. */
    default StateSpaceModel stateSpaceOver(Series series, int seasons) {
        throw new IllegalStateException("This family forecasts with its forms.");
    }

    /** The rule that sets the quota from that model, unless the user names another. */
    default HarvestRule rule(StockData stock) {
        return new ModelAndIndexRule(!stock.read().has(Role.INDEX));
    }

    /** What the status is measured against. */
    default Status.Reference reference() {
        return Status.Reference.MSY;
    }

    /** The series that a rule follows without a model. */
    default IndexTrends trends(StockData stock, Series series) {
        return IndexTrends.of(indices(series), stock.nextSeason());
    }

    /**
     * Seasons count from the first of the series.
     *
     * @param last the last that the data speak of
     * @param next the first whose harvest is still to come
     * @param covariates that whose covariates act on the next
     * @param stride the seasons from one step of the population to the next
     */
    record Timing(int last, int next, int covariates, int stride) {}

    default Timing timing(StockData stock, Series series) {
        return new Timing(series.history() - 1, stock.nextSeason(), stock.nextSeason(), 1);
    }

    /** The harvest that the quota is compared with. */
    default Recent recent(StockData stock, Series series, int lead) {
        return stock.recent()
                .orElseThrow(
                        () -> new InputException(
                                "Every catch is 0, so nothing sets the size of the stock. Check the column that --catch names. If the index counts animals, give --counted before or --counted after."));
    }

    /** The draws that all advice is read from. */
    default Ensemble draws(Posterior posterior, Series series) {
        return posterior.ensemble();
    }

    /** What only this family reports, with its warnings. */
    default Particulars particulars(Advised advised, Consumer<Warning> warn) {
        return Particulars.NONE;
    }

    /**
     * A stock whose quota has been set from a posterior.
     *
     * @param report whether what only a report shows is wanted too
     */
    record Advised(
            StockData stock,
            Quota quota,
            Posterior posterior,
            Ensemble draws,
            Prospect next,
            Series series,
            boolean report) {}

    /** The rules of its own that the user can name. */
    default List<NamedRule> namedRules(StockData stock) {
        return List.of();
    }

    /** Why recruits and spawners cannot be subtracted, if they cannot. */
    default Optional<String> unitConflict(Series series, Function<Role, String> units) {
        return Optional.empty();
    }

    /** The parameters that divide the noise. They end on a bound whenever one kind is too small to see, which is no fault. */
    default Set<String> noiseShares() {
        return Set.of();
    }

    /** The parameters of a filter that set how one season's error bears on the next, as those of an ARMA model do. */
    default Set<String> memories() {
        return Set.of();
    }

    /** The flags that turn a part of its draws off. */
    default Set<String> switches() {
        return Set.of();
    }
}
