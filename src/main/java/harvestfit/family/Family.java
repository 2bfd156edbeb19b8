package harvestfit.family;

import harvestfit.data.Series;
import java.util.List;
import java.util.Optional;

/**
 * A family of models, which least squares can fit and whose fits can forecast. That is all that a family must do. It takes
 * on a further role by implementing its interface: {@link Assessed}, {@link CarriesPriors}, {@link HasParticulars},
 * {@link ForecastsOwnSeries}, {@link ForecastsByPosterior}, {@link HasGenerations}, {@link HasFleets} or
 * {@link TakesFormulas}.
 */
public interface Family {
    Traits traits();

    /** Puts a series as read into the shape that the family fits, and refuses one that it cannot. */
    Series prepare(Series read, List<String> notes);

    /** The forms that least squares fits, the simplest first. */
    List<Form> forms(Series series);

    /** A series as it was known after its first seasons. */
    default Series known(Series series, int seasons) {
        return series.upTo(seasons, traits().columns().hidden());
    }

    /** This family in a further role, if it has that role. */
    default <T extends Family> Optional<T> as(Class<T> role) {
        return Optional.of(this).filter(role::isInstance).map(role::cast);
    }
}
