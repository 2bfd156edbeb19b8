package harvestfit.family.recruit;

import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.data.Units;
import harvestfit.forecast.ForecastProblem;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Tells when recruits and spawners are not counted alike, so that one cannot be taken from the other. */
final class MixedUnits {
    /** No stock keeps up so many recruits for each spawner, or so few. Sixty real salmon stocks lie between 1 and 4.4. */
    private static final double MOST = 10;

    private static final double FEWEST = 0.2;
    private static final int LONG_GENERATION = 6;

    private MixedUnits() {}

    /** Why they cannot be subtracted, and what would help; empty where they can. */
    static Optional<String> conflict(Series series, String ofSpawners, String ofRecruits) {
        int[] pairs = series.pairs();
        double ratio = Math.exp(Arrays.stream(pairs)
                .filter(t -> series.get(Role.RECRUITS).at(t) > 0)
                .mapToDouble(t -> Math.log(series.get(Role.RECRUITS).at(t)
                        / series.get(Role.SPAWNERS).at(t)))
                .average()
                .orElse(0));
        boolean stated = !ofSpawners.isBlank() && !ofRecruits.isBlank();
        boolean alike =
                stated ? Units.plain(ofSpawners).equals(Units.plain(ofRecruits)) : ratio <= MOST && ratio >= FEWEST;
        if (alike && !neverReplaced(series, pairs)) {
            return Optional.empty();
        }
        String counted = Text.of(alike ? "recruit.never-replaced" : "recruit.too-many", NumberText.number(ratio));
        String cause = stated && !alike ? Text.of("recruit.stated-units", ofRecruits, ofSpawners) : counted;
        return Optional.of(cause + " " + Text.of("recruit.mixed-units"));
    }

    /** Broods that clearly fail to replace their parents would shrink the spawners by as much in each generation. */
    private static boolean neverReplaced(Series series, int[] pairs) {
        SummaryStatistics replacement = new SummaryStatistics();
        SimpleRegression trend = new SimpleRegression();
        Column recruits = series.get(Role.RECRUITS).withZerosRaised();
        for (int t : pairs) {
            double spawners = series.get(Role.SPAWNERS).at(t);
            replacement.addValue(Math.log(recruits.at(t) / spawners));
            trend.addData(t, Math.log(spawners));
        }
        double most = replacement.getMean() + 2 * replacement.getStandardDeviation() / Math.sqrt(pairs.length);
        return pairs.length >= ForecastProblem.FEWEST
                && most < 0
                && LONG_GENERATION * trend.getSlope() > replacement.getMean() / 2;
    }
}
