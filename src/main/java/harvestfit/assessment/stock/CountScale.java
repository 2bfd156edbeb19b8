package harvestfit.assessment.stock;

import harvestfit.config.Config;
import harvestfit.data.Agreement;
import harvestfit.data.Column;
import harvestfit.data.Question;
import harvestfit.data.Relations;
import harvestfit.data.Remark;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.data.Units;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds how many units of the catch one unit of a count stands for. The headers suggest it, and the share that would be taken confirms it. */
final class CountScale {
    /** The most that a usual harvest can be, as a multiple of the count. Wild boar bags reach two or three times the spring count. */
    private static final double MOST_TAKEN = 5;

    /** Below this share, a harvest is more likely in another unit than so light. It is a convention. */
    private static final double LEAST_TAKEN = 0.001;

    /** A share counted that is this small is the user's own allowance for a count in thousands. */
    private static final double ALLOWED_FOR = 0.01;

    private static final String KEY = "data.count-scale";

    private CountScale() {}

    static double of(Config config, Series series, Consumer<Remark> told) {
        Double stated = config.data().countScale();
        double seen = Objects.requireNonNullElse(config.advice().shareCounted(), 1.0);
        if (stated != null || seen <= ALLOWED_FOR) {
            return Objects.requireNonNullElse(stated, 1.0);
        }
        Column count = series.get(Role.COUNT);
        Column catches = series.get(Role.CATCH);
        OptionalDouble ofCount = multiple(config, count);
        OptionalDouble ofCatch = multiple(config, catches);
        double named = ofCount.orElse(1) / ofCatch.orElse(1);
        boolean bothNamed = ofCount.isPresent() && ofCatch.isPresent();
        double taken = seen * Relations.medianRatio(catches.toArray(), count.toArray());
        boolean whole = Agreement.step(catches.present(catches.length())) == 1;
        // A very light harvest is believed only if it is of whole animals, and no header points to another unit.
        double least = whole && (bothNamed || named == 1) ? 0 : LEAST_TAKEN;
        List<Double> possible = (bothNamed || Double.isNaN(taken) ? Stream.of(named) : Stream.of(named, 1.0))
                .distinct()
                .filter(scale -> !(taken / scale > MOST_TAKEN || taken / scale < least))
                .toList();
        if (possible.size() != 1) {
            throw question(count, catches, taken, named).stop();
        }
        double scale = possible.get(0);
        if (scale != 1) {
            told.accept(Remark.Kind.NOTE.saying(
                    Text.of("note.count-scale", count.name(), NumberText.number(scale), catches.name())));
        }
        return scale;
    }

    private static OptionalDouble multiple(Config config, Column column) {
        return Units.multiple(column.name(), Captions.unit(config, column.name(), column.role()));
    }

    private static Question question(Column count, Column catches, double taken, double named) {
        boolean larger = named == 1 ? taken > 1 : named > 1;
        double other = larger ? Math.max(named, 1000) : Math.min(named, 0.001);
        return new Question(Text.of("question.count-scale", catches.name(), NumberText.number(taken), count.name()))
                .or(
                        Text.of(
                                "answer.count-scale",
                                larger ? count.name() : catches.name(),
                                NumberText.number(larger ? other : 1 / other)),
                        KEY,
                        larger ? (Object) Math.round(other) : (Object) other)
                .or(Text.of("answer.same-unit"), KEY, 1);
    }
}
