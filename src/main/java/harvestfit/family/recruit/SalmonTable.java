package harvestfit.family.recruit;

import harvestfit.config.Config;
import harvestfit.data.AgeClass;
import harvestfit.data.Agreement;
import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Question;
import harvestfit.data.Relations;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.data.Units;
import harvestfit.text.Names;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds one table of returns by brood year and age, from whichever layout an agency keeps. */
final class SalmonTable {
    /** Ages that add up to less than this share of their run, or else of its spawners, are a sample. Agencies age a few hundred fish of a run. */
    private static final double SAMPLE = 0.1;

    private final Config config;
    private final Series read;
    private final List<String> notes;

    /** The total of each row's fish, if the table states it. */
    private final @Nullable Column stated;

    private SalmonTable(Config config, Series read, List<String> notes) {
        this.config = config;
        this.read = read.only(role -> role != Role.TOTAL_OF_AGES);
        stated = Stream.of(Role.RECRUITS, Role.TOTAL_OF_AGES)
                .flatMap(role -> read.all(role).stream())
                .findFirst()
                .orElse(null);
        this.notes = notes;
    }

    /** Spawners, covariates and returns by age under their brood year, with the recruits of each brood that is all back. */
    static Series byBrood(Config config, Series read, List<String> notes) {
        return new SalmonTable(config, read, notes).build();
    }

    private Series build() {
        List<Column> given = inFish(ageClasses());
        boolean byYear = new RowMeaning(config, read, given).areYearsOfReturn(notes);
        List<Column> classes = withBlanksAsZeros(byYear ? given : withoutFutureZeros(given), byYear);
        Series fitted = read.only(role -> role != Role.CATCH && role != Role.RETURNS_AT_AGE && role != Role.RECRUITS);
        if (!byYear && classes.isEmpty()) {
            return Series.of(read.time(0), read.only(role -> role != Role.CATCH).columns());
        }
        List<Column> byAge = classes.isEmpty() ? dividedRun() : classes;
        List<Column> ofBrood = !byYear
                ? classes
                : byAge.stream()
                        .map(column -> column.with(column.length(), t -> column.at(t + age(column))))
                        .toList();
        Column total = read.has(Role.RECRUITS) ? read.get(Role.RECRUITS) : Column.of(Role.RECRUITS, "returns");
        // A brood's own total may hold ages too rare for a column.
        Column recruits = total.with(read.length(), t -> {
            double sum = ofBrood.stream().mapToDouble(column -> column.at(t)).sum();
            return !byYear && sum >= 0 && total.at(t) >= 0 ? total.at(t) : sum;
        });
        return Series.of(
                read.time(0),
                Stream.of(
                                fitted.columns(),
                                List.of(recruits),
                                ofBrood.size() > 1 || !classes.isEmpty() ? ofBrood : List.<Column>of())
                        .flatMap(List::stream)
                        .sorted(Comparator.comparing(Column::role))
                        .toList());
    }

    static int age(Column column) {
        return AgeClass.of(column.name()).orElseThrow().years();
    }

    /** Where the headers give no ages, those of {@code --ages} go with the columns in order. */
    private List<Column> ageClasses() {
        List<Column> columns = read.all(Role.RETURNS_AT_AGE);
        List<Integer> ages = RecruitFamily.statedAges(config);
        if (columns.stream().allMatch(column -> AgeClass.of(column.name()).isPresent())) {
            List<Integer> inHeaders =
                    columns.stream().map(SalmonTable::age).distinct().sorted().toList();
            if (!columns.isEmpty() && !ages.isEmpty() && !ages.equals(inHeaders)) {
                notes.add(Text.of("note.ages-in-headers"));
            }
            return columns;
        }
        InputException.require(
                ages.size() == columns.size(),
                "salmon.unknown-ages",
                Names.list(columns.stream().map(Column::name).toList()));
        return IntStream.range(0, ages.size())
                .mapToObj(i -> Column.of(
                        Role.RETURNS_AT_AGE,
                        "age " + ages.get(i),
                        columns.get(i).toArray()))
                .toList();
    }

    /** Columns of ages are shares of the row's fish if they add up to 1 or to 100, or if they count only a sample of its run. */
    private List<Column> inFish(List<Column> classes) {
        if (classes.isEmpty()) {
            return classes;
        }
        OptionalDouble whole =
                Relations.wholeOfShares(classes.stream().map(Column::toArray).toList());
        double[] sums = IntStream.range(0, read.length())
                .mapToDouble(t -> classes.stream().mapToDouble(one -> one.at(t)).reduce(Double.NaN, Agreement::plus))
                .toArray();
        boolean hasTotal = read.has(Role.RECRUITS) || read.has(Role.CATCH);
        Column fish = read.get(read.has(Role.RECRUITS) ? Role.RECRUITS : Role.SPAWNERS);
        boolean sampled = hasTotal && classes.size() > 1 && Relations.medianRatio(sums, fish.toArray()) < SAMPLE;
        if (whole.isEmpty() && !sampled) {
            return classes;
        }
        String names = Names.list(classes.stream().map(Column::name).toList());
        InputException.require(hasTotal, "error.age-shares", names);
        Column total = run();
        notes.add(
                whole.isPresent()
                        ? Text.of("note.age-shares", names, NumberText.number(whole.getAsDouble()))
                        : Text.of("note.age-samples", names));
        return classes.stream()
                .map(share -> share.with(share.length(), t -> total.at(t) * share.at(t) / whole.orElse(sums[t])))
                .toList();
    }

    /** The fish of each row: its recruits, or else its catch and its spawners together. */
    private Column run() {
        if (read.has(Role.RECRUITS)) {
            return read.get(Role.RECRUITS);
        }
        Column spawners = read.get(Role.SPAWNERS);
        Column catches = read.get(Role.CATCH);
        InputException.require(
                Units.multiple(spawners.name(), "").orElse(1)
                                == Units.multiple(catches.name(), "").orElse(1)
                        || Units.of(spawners.name()).isEmpty()
                        || Units.of(catches.name()).isEmpty(),
                "error.run-units",
                catches.name(),
                spawners.name());
        return spawners.with(read.length(), t -> spawners.at(t) + catches.at(t));
    }

    /** A 0 is no count of fish that are due after the last year in which any returned or spawned. */
    private List<Column> withoutFutureZeros(List<Column> classes) {
        if (classes.isEmpty()) {
            return classes;
        }
        int lastYear = classes.stream()
                .mapToInt(one -> one.lastAboveZero() + age(one))
                .reduce(read.get(Role.SPAWNERS).lastPresent(), Math::max);
        BiPredicate<Column, Integer> future = (one, t) -> one.at(t) == 0 && t + age(one) > lastYear;
        String broods = read.times(read.length(), t -> classes.stream().anyMatch(one -> future.test(one, t)));
        if (!broods.isEmpty()) {
            notes.add(Text.of("note.future-zeros", broods));
        }
        return classes.stream()
                .map(one -> one.with(one.length(), t -> future.test(one, t) ? Double.NaN : one.at(t)))
                .toList();
    }

    /** A blank age is 0 where the other ages make up the row's stated total, unless fish of that age have yet to return. */
    private List<Column> withBlanksAsZeros(List<Column> classes, boolean byYear) {
        Column total = stated;
        if (classes.isEmpty() || total == null) {
            return classes;
        }
        int lastReturn = classes.stream()
                .mapToInt(one -> one.lastPresent() + age(one))
                .max()
                .orElseThrow();
        IntPredicate madeUp = t -> Agreement.withSum(
                        new double[] {total.at(t)},
                        classes.stream().map(one -> new double[] {one.at(t)}).toList())
                .isRough();
        BiPredicate<Column, Integer> zero =
                (one, t) -> Double.isNaN(one.at(t)) && (byYear || t + age(one) <= lastReturn) && madeUp.test(t);
        String seasons = read.times(t -> classes.stream().anyMatch(one -> zero.test(one, t)));
        if (!seasons.isEmpty()) {
            notes.add(Text.of("note.blank-ages", seasons, total.name()));
        }
        return classes.stream()
                .map(one -> one.with(one.length(), t -> zero.test(one, t) ? 0 : one.at(t)))
                .toList();
    }

    /** Each year's run, in equal parts for the ages that the user gave. */
    private List<Column> dividedRun() {
        List<Integer> ages = RecruitFamily.statedAges(config);
        Column spawners = read.get(Role.SPAWNERS);
        if (ages.isEmpty()) {
            String fault = Text.of("salmon.earlier-spawners");
            Question question = new Question(fault + " " + Text.of("salmon.ask-age"));
            for (int age = 2; age <= 6; age++) {
                question = question.or(String.valueOf(age), "model.ages", String.valueOf(age));
            }
            question = question.orSeveral(Text.of("salmon.answer-ticked-ages"), ", ");
            throw new InputException(fault + " " + Text.of("salmon.give-ages", spawners.name()), question);
        }
        Column run = run();
        String lags = Text.joined("series.and", ages.stream().map(String::valueOf));
        notes.add((read.has(Role.RECRUITS) ? "" : Text.of("salmon.run-is-sum") + " ")
                + Text.of(ages.size() > 1 ? "salmon.paired-in-parts" : "salmon.paired", lags));
        return ages.stream()
                .map(age -> Column.of(
                        Role.RETURNS_AT_AGE,
                        "age " + age,
                        run.with(run.length(), t -> run.at(t) / ages.size()).toArray()))
                .toList();
    }
}
