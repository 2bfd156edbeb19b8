package harvestfit.family.recruit;

import harvestfit.config.Config;
import harvestfit.data.AgeClass;
import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Names;
import harvestfit.data.Question;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.text.Language;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Builds one table of returns by brood year and age, from whichever layout an agency keeps. */
final class SalmonTable {
    /** By how much the correlation of siblings must favour one layout, to overrule a column of recruits. */
    private static final double CLEARLY = 0.25;

    private final Config config;
    private final Series read;
    private final List<String> notes;

    private SalmonTable(Config config, Series read, List<String> notes) {
        this.config = config;
        this.read = read;
        this.notes = notes;
    }

    /** Spawners, covariates and returns by age under their brood year, with the recruits of each brood that is all back. */
    static Series byBrood(Config config, Series read, List<String> notes) {
        return new SalmonTable(config, read, notes).build();
    }

    private Series build() {
        List<Column> classes = ageClasses();
        boolean byYear = isByYear(classes);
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
        List<Integer> ages = config.model().agesOrOne();
        InputException.require(
                config.data().lag() == 0 || columns.isEmpty(),
                "The columns of returns already give the ages. Leave out --lag, and give --rows return if each row is a year of return.");
        if (columns.stream().allMatch(column -> AgeClass.of(column.name()).isPresent())) {
            List<Integer> inHeaders =
                    columns.stream().map(SalmonTable::age).distinct().sorted().toList();
            if (!columns.isEmpty() && config.model().ages() != null && !ages.equals(inHeaders)) {
                notes.add(Language.ENGLISH.say("note.ages-in-headers"));
            }
            return columns;
        }
        InputException.require(
                ages.size() == columns.size(),
                "Cannot tell the ages of "
                        + Names.list(columns.stream().map(Column::name).toList())
                        + ". Name the columns like 1.3 or 'age 4', or give one age for each with --ages.");
        return IntStream.range(0, ages.size())
                .mapToObj(i -> Column.of(
                        Role.RETURNS_AT_AGE,
                        "age " + ages.get(i),
                        columns.get(i).toArray()))
                .toList();
    }

    private boolean isByYear(List<Column> classes) {
        String stated = config.data().rows();
        InputException.require(
                !"brood".equals(stated)
                        || (config.data().lag() == 0 && (read.has(Role.RECRUITS) || !classes.isEmpty())),
                "--rows brood needs each brood's own returns, and no --lag. Name them with --recruits or --returns-at-age, or give --rows return.");
        if (classes.isEmpty()) {
            return config.data().lag() > 0
                    || "return".equals(stated)
                    || (read.has(Role.CATCH) && !read.has(Role.RECRUITS));
        }
        boolean byYear = stated == null ? !looksLikeBroods(classes) : stated.equals("return");
        notes.add(
                byYear
                        ? "Each row was read as a year of return, and its fish were put under their brood years. If the rows are broods, give --rows brood."
                        : "Each row was read as a brood year. If the rows are years of return, give --rows return.");
        return byYear;
    }

    private boolean looksLikeBroods(List<Column> classes) {
        Column youngest = Collections.min(classes, Comparator.comparingInt(SalmonTable::age));
        Column oldest = Collections.max(classes, Comparator.comparingInt(SalmonTable::age));
        boolean unfinished = oldest.lastPresent() < youngest.lastPresent()
                && youngest.lastPresent() < read.get(Role.SPAWNERS).lastPresent();
        boolean named =
                Names.fold(Objects.requireNonNullElse(config.data().time(), "")).contains("brood");
        return named
                || unfinished
                || (read.has(Role.RECRUITS) && !(siblings(classes, 1) > siblings(classes, 0) + CLEARLY));
    }

    /** The mean correlation of each age with the one below it, so many rows before. */
    private static double siblings(List<Column> classes, int lag) {
        return classes.stream()
                .flatMapToDouble(older -> classes.stream()
                        .filter(one -> AgeClass.of(one.name())
                                .equals(AgeClass.of(older.name()).map(AgeClass::younger)))
                        .mapToDouble(younger -> {
                            SimpleRegression line = new SimpleRegression();
                            IntStream.range(0, older.length())
                                    .filter(t -> older.at(t) > 0 && younger.at(t - lag) > 0)
                                    .forEach(t -> line.addData(Math.log(younger.at(t - lag)), Math.log(older.at(t))));
                            return line.getR();
                        }))
                .average()
                .orElse(Double.NaN);
    }

    /** Each year's run, in equal parts for the ages that the user gave. */
    private List<Column> dividedRun() {
        List<Integer> ages = RecruitFamily.statedAges(config);
        Column spawners = read.get(Role.SPAWNERS);
        if (ages.isEmpty()) {
            String fault = "Each row is a year of return, so its run came from the spawners of an earlier year.";
            Question question = new Question(fault + " At what age do the fish return?", List.of());
            for (int age = 2; age <= 6; age++) {
                question = question.or(String.valueOf(age), "data.lag", age);
            }
            throw new InputException(
                    fault
                            + " Give the age at return with --lag 4, or several with --ages 4,5. To assess the catch alone, give --unused \""
                            + spawners.name() + "\".",
                    question);
        }
        Column run = read.has(Role.RECRUITS)
                ? read.get(Role.RECRUITS)
                : spawners.with(
                        read.length(),
                        t -> spawners.at(t) + read.get(Role.CATCH).at(t));
        notes.add(
                (read.has(Role.RECRUITS) ? "" : "The run is the catch and the spawners together. ")
                        + "Each run is paired" + (ages.size() > 1 ? ", in equal parts," : "") + " with the spawners of "
                        + ages.stream().map(String::valueOf).collect(Collectors.joining(" and "))
                        + " seasons before, and listed under that brood year. The first runs have no spawners and are left out.");
        return ages.stream()
                .map(age -> Column.of(
                        Role.RETURNS_AT_AGE,
                        "age " + age,
                        run.with(run.length(), t -> run.at(t) / ages.size()).toArray()))
                .toList();
    }
}
