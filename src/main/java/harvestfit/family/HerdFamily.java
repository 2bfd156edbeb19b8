package harvestfit.family;

import harvestfit.advice.Status;
import harvestfit.config.Config;
import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Question;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.model.StateSpaceModel;
import harvestfit.model.herd.HerdModel;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A counted herd. It has only a posterior, since no published estimator stands beside it.
 *
 * @param isCount whether its first index is of animals, so that its scale is known
 */
public record HerdFamily(Config config, boolean isCount) implements Family {
    @Override
    public FamilyKind kind() {
        return FamilyKind.HERD;
    }

    @Override
    public Role target() {
        return Role.INDEX;
    }

    @Override
    public Role measure() {
        return Role.INDEX;
    }

    /** A harvest is set by the count before it, so a later one would give that count away. */
    @Override
    public Set<Role> hidden() {
        return EnumSet.of(Role.INDEX, Role.CATCH);
    }

    @Override
    public String breeders() {
        return "herd";
    }

    @Override
    public List<String> sweeps() {
        return List.of();
    }

    @Override
    public List<Form> forms(Series series) {
        return List.of();
    }

    @Override
    public Status.Grounds grounds(Series series) {
        return Status.Grounds.COUNTS;
    }

    @Override
    public boolean countsAfterHarvest() {
        return "after".equals(config.data().counted());
    }

    /** The count becomes the first index, and the hunters' effort plays no part. */
    @Override
    public Series arrange(Series series, List<String> notes) {
        InputException.require(
                config.model().family() == null,
                "A counted herd has a model of its own. Leave out --model, or name the column with --index alone.");
        Options.allowOnly(
                "herd", config, series, "catch", "count", "index", "index-se", "covariate", "effort", "closed");
        InputException.require(
                series.has(Role.COUNT)
                        || (series.has(Role.INDEX) && config.advice().target() != null),
                "A herd needs a column of counts. Name it with --count, or give --index with --target.");
        if (series.has(Role.COUNT) && config.data().counted() == null) {
            String prompt = "Was '" + series.get(Role.COUNT).name() + "' counted before or after each season's hunt?";
            throw new InputException(
                    prompt + " Say which with --counted before or --counted after.",
                    Question.of(prompt, "data.counted", List.of("before", "after")));
        }
        InputException.require(
                series.has(Role.COUNT)
                        || config.advice().shareCounted() != null
                        || series.get(Role.CATCH).lastAboveZero() >= 0,
                "Nothing has been taken, so the data cannot say how many animals the index stands for. Give --share-counted, the index for each animal.");
        InputException.require(
                series.has(Role.COUNT) || config.advice().maxShare() == null,
                "--max-share is a share of the count, and an index is no count of animals. Name one with --count.");
        if (config.data().counted() == null) {
            notes.add("The index is taken to be from before each season's hunt. If it is not, give --counted after.");
        }
        if (series.has(Role.EFFORT)) {
            notes.add("The effort is not used, since the herd is counted.");
        }
        return Series.of(
                series.time(0),
                Stream.concat(
                                series.all(Role.COUNT).stream()
                                        .map(count -> Column.of(Role.INDEX, count.name(), count.toArray())),
                                series.columns().stream()
                                        .filter(column -> column.role() != Role.COUNT && column.role() != Role.EFFORT))
                        .toList());
    }

    /** The target or, without one, the last count. */
    public double reference(Series series) {
        Column count = series.get(Role.INDEX);
        return config.advice().targetNumber().orElse(count.at(count.lastAboveZero()));
    }

    @Override
    public StateSpaceModel stateSpace(Series series) {
        return stateSpace(series, series.history(), reference(series));
    }

    public StateSpaceModel stateSpace(Series series, int seasons, double reference) {
        double seen = Objects.requireNonNullElse(config.advice().shareCounted(), isCount ? 1 : Double.NaN);
        return new HerdModel(series, seasons, new HerdModel.Settings(countsAfterHarvest(), seen, reference));
    }
}
