package harvestfit.family.recruit;

import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.model.DirectModel;
import harvestfit.model.History;
import harvestfit.model.Observed;
import harvestfit.model.Population;
import harvestfit.model.PopulationModel;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/** What every model of recruits against spawners shares, whether its curve is built in or is the user's formula. */
public abstract sealed class RecruitModel implements DirectModel, PopulationModel
        permits StockRecruitModel, FormulaRecruitModel {
    final Options options;
    final Series series;

    /** @param spawnersPerRecruit what turns recruits into the spawners' unit; NaN where they share one */
    public record Options(boolean logErrors, double spawnersPerRecruit, boolean mean) {
        String errors() {
            if (!logErrors) {
                return Text.of("recruit.normal");
            }
            return mean ? Text.of("recruit.lognormal-mean") : Text.of("recruit.lognormal-median");
        }

        double conversion() {
            return Double.isNaN(spawnersPerRecruit) ? 1 : spawnersPerRecruit;
        }

        /** The logarithm of the factor from the median curve to the one that yields are taken from. */
        double logMean(double sigma) {
            return mean ? sigma * sigma / 2 : 0;
        }

        /** What turns the fitted recruits into the stock of the next step. */
        double factor(double sigma) {
            return conversion() * Math.exp(logMean(sigma));
        }
    }

    RecruitModel(Options options, Series series) {
        this.options = options;
        this.series = series;
    }

    @Override
    public abstract RecruitModel on(Series longer);

    /** @param correlation that of one step's error with the last */
    abstract Population population(double[] values, double sigma, double correlation);

    @Override
    public Population population(double[] values, double[][] states, double sigma) {
        return population(values, sigma, 0);
    }

    @Override
    public List<Observed> observed() {
        if (!series.has(Role.RECRUITS)) {
            return List.of();
        }
        Column recruits = series.get(Role.RECRUITS);
        Column spawners = series.get(Role.SPAWNERS);
        return List.of(Observed.of(
                recruits.with(recruits.length(), t -> spawners.at(t) > 0 ? recruits.at(t) : Double.NaN),
                options.logErrors));
    }

    /** The constant share that would leave the typical spawners from the typical recruits, or 0 without data. */
    final double presentShare(double sigma) {
        int[] pairs = series.pairs();
        if (pairs.length == 0) {
            return 0;
        }
        Column spawners = series.get(Role.SPAWNERS);
        Column recruits = series.get(Role.RECRUITS);
        double logLeft = Arrays.stream(pairs)
                .filter(t -> recruits.at(t) > 0)
                .mapToDouble(t -> Math.log(spawners.at(t) / recruits.at(t)))
                .average()
                .orElse(0);
        return Math.max(0, 1 - Math.exp(logLeft) / options.factor(sigma));
    }

    @Override
    public History history(double[] values, double[][] states) {
        if (series.history() == 0) {
            return History.NONE;
        }
        double[] spawners = Arrays.copyOf(series.get(Role.SPAWNERS).toArray(), series.history());
        double[] unknown = new double[spawners.length];
        Arrays.fill(unknown, Double.NaN);
        double mostRecruits =
                options.conversion() * StatUtils.max(series.get(Role.RECRUITS).present(series.history()));
        return new History(spawners, spawners, unknown, Math.max(mostRecruits, StatUtils.max(spawners)));
    }

    /** What the letters mean, then what is said of the curve, and then what the fit and the yields assume. */
    final List<String> assumptions(List<String> ofCurve) {
        List<String> notes = new ArrayList<>(List.of(Text.of("recruit.letters")));
        notes.addAll(ofCurve);
        if (series.history() > 0) {
            notes.add(options.errors());
            notes.add(
                    Double.isNaN(options.spawnersPerRecruit)
                            ? Text.of("recruit.one-unit")
                            : Text.of("recruit.conversion", NumberText.inFull(options.spawnersPerRecruit)));
            notes.add(Text.of("recruit.present-share"));
        }
        return notes;
    }
}
