package harvestfit.family.recruit;

import harvestfit.config.Config;
import harvestfit.data.AgeClass;
import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Question;
import harvestfit.data.Relations;
import harvestfit.data.Role;
import harvestfit.data.Seasons;
import harvestfit.data.Series;
import harvestfit.data.Vocabulary;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Decides whether the rows of a salmon table are broods or years of return.
 *
 * @param classes the returns of each age, in fish
 */
record RowMeaning(Config config, Series read, List<Column> classes) {
    /** By how much the correlation of siblings must favour one layout, to count as evidence for it. */
    private static final double CLEARLY = 0.25;

    /** A run may be estimated apart from its escapement, so it counts as too small only below this share of it. */
    private static final double TOO_SMALL = 0.9;

    boolean areYearsOfReturn(List<String> notes) {
        String stated = config.data().rows();
        boolean lagged = config.data().lag() > 0;
        InputException.require(
                !"brood".equals(stated) || (!lagged && (read.has(Role.RECRUITS) || !classes.isEmpty())),
                "salmon.rows-need-returns");
        if (stated == null && !lagged && runIsCatchAndSpawners()) {
            notes.add(Text.of("note.run-is-sum"));
            return true;
        }
        if (classes.isEmpty()) {
            return lagged || "return".equals(stated) || (read.has(Role.CATCH) && !read.has(Role.RECRUITS));
        }
        boolean byYear = lagged || (stated == null ? judged() : stated.equals("return"));
        notes.add(byYear ? Text.of("salmon.read-as-returns") : Text.of("salmon.read-as-broods"));
        return byYear;
    }

    /** The fish that return in one year are caught or spawn in that year. A brood's recruits have no such tie to its row. */
    private boolean runIsCatchAndSpawners() {
        return (read.has(Role.RECRUITS) || !classes.isEmpty())
                && read.has(Role.CATCH)
                && Relations.isSum(
                        read.has(Role.RECRUITS) ? read.get(Role.RECRUITS).toArray() : sumOfAges(),
                        List.of(
                                read.get(Role.CATCH).toArray(),
                                read.get(Role.SPAWNERS).toArray()));
    }

    /** A header that says what the rows are decides. Otherwise the shape of the table does, unless its numbers contradict it. */
    private boolean judged() {
        String header = Objects.requireNonNullElse(config.data().time(), "");
        if (Seasons.isOfBroods(header) || Vocabulary.RETURN_YEAR.isIn(Names.inWords(header))) {
            return !Seasons.isOfBroods(header);
        }
        double lead = siblings(1) - siblings(0);
        boolean likeYears = lead > CLEARLY;
        boolean likeBroods = lead < -CLEARLY || hasRunsBelowTheirSpawners();
        boolean unfinished = endsUnfinished();
        if (unfinished ? likeYears : likeBroods && !read.has(Role.RECRUITS)) {
            throw new Question(Text.of("question.rows"))
                    .or(Text.of("salmon.answer-broods"), "data.rows", "brood")
                    .or(Text.of("salmon.answer-returns"), "data.rows", "return")
                    .stop();
        }
        return !unfinished && (likeYears || !read.has(Role.RECRUITS));
    }

    /** The last broods lack their oldest fish, and then all of them. */
    private boolean endsUnfinished() {
        Column youngest = Collections.min(classes, Comparator.comparingInt(SalmonTable::age));
        Column oldest = Collections.max(classes, Comparator.comparingInt(SalmonTable::age));
        return oldest.lastPresent() < youngest.lastPresent()
                && youngest.lastPresent() < read.get(Role.SPAWNERS).lastPresent();
    }

    /** The spawners of a year are a part of its run, so they cannot exceed it. A brood may well return fewer fish than its parents. */
    private boolean hasRunsBelowTheirSpawners() {
        Column spawners = read.get(Role.SPAWNERS);
        double[] runs = sumOfAges();
        return Relations.medianRatio(runs, spawners.toArray()) > 1
                && IntStream.range(0, runs.length)
                                .filter(t -> runs[t] < TOO_SMALL * spawners.at(t))
                                .count()
                        > 1;
    }

    private double[] sumOfAges() {
        return IntStream.range(0, read.length())
                .mapToDouble(t -> classes.stream().mapToDouble(one -> one.at(t)).sum())
                .toArray();
    }

    /** The mean correlation of each age with the one below it, so many rows before. */
    private double siblings(int lag) {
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
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
