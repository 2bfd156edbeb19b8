package harvestfit.report.page;

import harvestfit.data.Names;
import harvestfit.data.Role;
import harvestfit.forecast.Validation;
import harvestfit.management.ReferencePoints;
import harvestfit.management.YieldCurve;
import harvestfit.report.chart.LineStyle;
import harvestfit.report.chart.Plot;
import harvestfit.report.text.JobText;
import harvestfit.report.text.Words;
import harvestfit.result.About;
import harvestfit.result.FitSummary;
import harvestfit.result.Result;
import harvestfit.text.Language;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The charts of the fit, of its check on unseen seasons and of its yield, in any language. One that the result does not allow is empty. */
record JobPlots(Result result, Language language) {
    private static final double HEADROOM = 1.08;

    private String say(String key) {
        return language.say("chart." + key);
    }

    /** The axis of what is forecast. */
    String axis(@Nullable String of) {
        About.Labels labels = result.about().labels();
        return Words.withUnit(
                of == null || labels.target().equals(Role.CATCH.label())
                        ? say("target-" + labels.target())
                        : Names.stem(of),
                labels.target().equals(Role.INDEX.label()) && of != null && !isFirstIndex(of)
                        ? Names.unit(of)
                        : labels.targetUnit());
    }

    private boolean isFirstIndex(String name) {
        return result.about().table().stream()
                .filter(column -> column.role().equals(Role.INDEX.label()))
                .limit(1)
                .allMatch(column -> Names.matches(name, column.name()));
    }

    Optional<Plot> fit() {
        return Optional.ofNullable(result.leastSquares().fit())
                .filter(fit -> !fit.series().isEmpty())
                .map(fit -> {
                    double[] time = Words.each(fit.series(), FitSummary.Season::time);
                    double[] fitted = Words.each(fit.series(), FitSummary.Season::fitted);
                    double[] observed = Words.each(fit.series(), FitSummary.Season::observed);
                    return new Plot(
                            say("fit-title"),
                            language.say("chart.fit-reading", JobText.miss(JobText.fitError(fit), language)),
                            say("season"),
                            true,
                            axis(null),
                            HEADROOM * Math.max(Words.largest(fitted), Words.largest(observed)),
                            List.of(
                                    new Plot.Line(
                                            say(fit.isFiltered() ? "predicted" : "fitted"),
                                            LineStyle.BLUE,
                                            time,
                                            fitted),
                                    new Plot.Points(
                                            say("observed"),
                                            LineStyle.BLACK,
                                            time.length > 40 ? 1.8 : 2.6,
                                            time,
                                            observed)),
                            language::local);
                });
    }

    Optional<Plot> unseen() {
        return Optional.ofNullable(result.forecasts().validation())
                .filter(validation -> !validation.scoredSeasons().isEmpty())
                .map(validation -> {
                    List<Validation.Season> seasons = validation.scoredSeasons();
                    double[] time = Words.each(seasons, Validation.Season::time);
                    List<Plot.Layer> layers = new ArrayList<>();
                    if (time.length > 1 && Arrays.stream(time).distinct().count() == time.length) {
                        layers.add(new Plot.Band(
                                say("range"),
                                time,
                                Words.each(seasons, Validation.Season::lower),
                                Words.each(seasons, Validation.Season::upper)));
                    }
                    double[] lastValues = Words.each(seasons, Validation.Season::lastValue);
                    double[] medians = Words.each(seasons, Validation.Season::median);
                    double[] rivals = Words.each(seasons, Validation.Season::rival);
                    double[] observed = Words.each(seasons, Validation.Season::observed);
                    layers.add(new Plot.Rings(say("last-value"), LineStyle.GREY, 3.2, time, lastValues));
                    if (Words.largest(rivals) > 0) {
                        layers.add(new Plot.Line(say("rival"), LineStyle.ORANGE, time, rivals));
                    }
                    layers.add(new Plot.Rings(say("forecast"), LineStyle.BLUE, 5, time, medians));
                    layers.add(new Plot.Points(say("observed"), LineStyle.BLACK, 2.4, time, observed));
                    return new Plot(
                            say("unseen-title"),
                            say("unseen-reading"),
                            say("season"),
                            true,
                            axis(validation.of()),
                            1.15
                                    * Stream.of(lastValues, medians, rivals, observed)
                                            .mapToDouble(Words::largest)
                                            .max()
                                            .orElse(1),
                            layers,
                            language::local);
                });
    }

    /** Of the least-squares fit, for a result that has no other. */
    Optional<Plot> yieldCurve() {
        YieldCurve curve = result.leastSquares().yieldCurve();
        ReferencePoints points = result.leastSquares().referencePoints();
        if (curve == null || points == null || points.msy() == null || points.stockAtMsy() == null) {
            return Optional.empty();
        }
        double peak = points.msy().estimate();
        Words words = Words.of(result);
        return Optional.of(new Plot(
                say("yield-title"),
                language.say("chart.yield-reading", language.number(peak)),
                Words.withUnit(say("breeders"), words.labels().stockUnit()),
                false,
                Words.withUnit(say("yield"), words.takenUnit()),
                1.1 * Math.max(peak, Math.min(2 * peak, Words.largest(curve.upper()))),
                List.of(
                        new Plot.Band(say("range"), curve.breeders(), curve.lower(), curve.upper()),
                        new Plot.Line(say("yield"), LineStyle.BLUE, curve.breeders(), curve.surplus()),
                        new Plot.Points(
                                "MSY",
                                LineStyle.ORANGE,
                                5,
                                new double[] {points.stockAtMsy().estimate()},
                                new double[] {peak})),
                language::local));
    }

    List<Plot> all() {
        return Stream.of(fit(), unseen(), yieldCurve())
                .flatMap(Optional::stream)
                .toList();
    }
}
