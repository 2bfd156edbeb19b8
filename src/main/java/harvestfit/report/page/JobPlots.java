package harvestfit.report.page;

import harvestfit.data.Role;
import harvestfit.data.Units;
import harvestfit.fit.Interval;
import harvestfit.fit.PosteriorFit;
import harvestfit.forecast.TrackRecord;
import harvestfit.forecast.Validation;
import harvestfit.management.ReferencePoints;
import harvestfit.management.YieldCurve;
import harvestfit.report.chart.LineStyle;
import harvestfit.report.chart.Plot;
import harvestfit.report.text.FitText;
import harvestfit.report.text.JobText;
import harvestfit.report.text.UnseenText;
import harvestfit.report.text.Words;
import harvestfit.result.About;
import harvestfit.result.FitSummary;
import harvestfit.result.Result;
import harvestfit.text.Language;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The charts of the fit, of its check on unseen seasons and of its yield, in any language. One that the result does not allow is empty. */
record JobPlots(Result result, Language language) {
    /** The yield curve is drawn as 0 below this share of MSY, so that its ends cannot stretch a logarithmic axis. */
    private static final double NEGLIGIBLE_YIELD = 0.02;

    JobPlots {
        language = Words.language(result, language);
    }

    private String say(String key) {
        return language.say("chart." + key);
    }

    /** The axis of what is forecast. */
    String axis(@Nullable String of) {
        About.Labels labels = result.about().labels();
        return Words.withUnit(
                of == null || labels.target().equals(Role.CATCH.label())
                        ? say("target-" + labels.target())
                        : Names.stem(new JobText(result, language).quantity(of)),
                labels.target().equals(Role.INDEX.label()) && of != null && !isFirstIndex(of)
                        ? Units.of(of)
                        : labels.targetUnit());
    }

    private boolean isFirstIndex(String name) {
        return result.about().input().table().stream()
                .filter(column -> column.role().equals(Role.INDEX.label()))
                .limit(1)
                .allMatch(column -> Names.matches(name, column.name()));
    }

    /** One for each quantity that the least-squares fit follows. */
    List<Plot> leastSquares() {
        FitSummary fit = result.leastSquares().fit();
        String label = say(fit != null && fit.isFiltered() ? "predicted" : "fitted");
        return fits(new FitText(result, language).ofLeastSquares(), label);
    }

    /** One for each quantity that the model behind the advice follows. */
    List<Plot> posterior() {
        return fits(result.posteriorFits(), say("fitted"));
    }

    private List<Plot> fits(List<PosteriorFit.Line> lines, String label) {
        return lines.stream()
                .map(line -> {
                    String name = Names.stem(line.name());
                    // An index is drawn over its own seasons, since it may cover few of those of the catch.
                    int[] seen = IntStream.range(0, line.observed().length)
                            .filter(t -> !Double.isNaN(line.observed()[t]))
                            .toArray();
                    int from = seen.length == 0 ? 0 : seen[0];
                    int to = seen.length == 0 ? line.observed().length : seen[seen.length - 1] + 1;
                    UnaryOperator<double[]> part = all -> Arrays.copyOfRange(all, from, to);
                    double[] time = IntStream.range(from, to)
                            .mapToDouble(t -> result.about().input().firstTime() + t)
                            .toArray();
                    List<Plot.Layer> layers = new ArrayList<>();
                    if (line.lower().length > 0) {
                        layers.add(new Plot.Band(
                                say("observation-range"), time, part.apply(line.lower()), part.apply(line.upper())));
                    }
                    layers.add(new Plot.Line(label, LineStyle.BLUE, time, part.apply(line.fitted())));
                    layers.add(new Plot.Points(
                            say("observed"),
                            LineStyle.BLACK,
                            time.length > 40 ? 1.8 : 2.6,
                            time,
                            part.apply(line.observed())));
                    return new Plot(
                            lines.size() == 1
                                    ? say("fit-title")
                                    : language.say("chart.fit-title-of", Text.column(name)),
                            language.say("chart.fit-reading", new FitText(result, language).miss(line)),
                            say("season"),
                            true,
                            lines.size() == 1 && line.lower().length == 0
                                    ? axis(null)
                                    : Words.withUnit(Text.column(name), unitOf(name)),
                            layers);
                })
                .toList();
    }

    private String unitOf(String name) {
        return result.about().input().table().stream()
                .filter(column -> column.name().equals(name))
                .map(About.DataColumn::unit)
                .findFirst()
                .orElse("");
    }

    Optional<Plot> unseen() {
        return Optional.ofNullable(result.forecasts().validation())
                .filter(validation -> !validation.scoredSeasons().isEmpty())
                .map(this::unseen);
    }

    /** Where several forecasts were made of one season, each origin's are joined by a line, and their ranges are left to the table. */
    private Plot unseen(Validation validation) {
        List<Validation.Season> seasons = validation.scoredSeasons();
        UnseenText text = new UnseenText(result, language);
        double[] time = Words.each(seasons, Validation.Season::time);
        boolean once = Arrays.stream(time).distinct().count() == time.length;
        String forecast = say(text.blind().isPresent() ? "forecast-known" : "forecast");
        List<Plot.Layer> layers = new ArrayList<>();
        if (once && time.length > 1) {
            layers.add(new Plot.Band(
                    say("range"),
                    time,
                    Words.each(seasons, Validation.Season::lower),
                    Words.each(seasons, Validation.Season::upper)));
        }
        layers.add(new Plot.Rings(
                say("last-value"), LineStyle.GREY, 3.2, time, Words.each(seasons, Validation.Season::lastValue)));
        double[] rivals = Words.each(seasons, Validation.Season::rival);
        if (Words.largest(rivals) > 0) {
            layers.add(new Plot.Rings(say("rival"), LineStyle.GREEN, 4, time, rivals));
        }
        if (once) {
            text.blind()
                    .map(TrackRecord::seasons)
                    .ifPresent(blind -> layers.add(new Plot.Line(
                            say("forecast-blind"),
                            LineStyle.ORANGE,
                            time,
                            Words.each(blind, Validation.Season::median))));
            layers.add(
                    new Plot.Rings(forecast, LineStyle.BLUE, 5, time, Words.each(seasons, Validation.Season::median)));
        } else {
            seasons.stream()
                    .collect(Collectors.groupingBy(Validation.Season::origin, TreeMap::new, Collectors.toList()))
                    .values()
                    .forEach(path -> layers.add(new Plot.Line(
                            forecast,
                            LineStyle.BLUE,
                            Words.each(path, Validation.Season::time),
                            Words.each(path, Validation.Season::median))));
        }
        layers.add(new Plot.Points(
                say("observed"), LineStyle.BLACK, 2.4, time, Words.each(seasons, Validation.Season::observed)));
        return new Plot(
                say("unseen-title"),
                Words.sentences(
                        say(once ? "unseen-reading" : "unseen-paths-reading"),
                        text.blind().isPresent() ? language.say("chart.unseen-known", text.unknown()) : ""),
                say("season"),
                true,
                axis(validation.of()),
                layers);
    }

    /**
     * Of the least-squares fit, for a result that has no other. Its band is the range of MSY that the text gives. A band
     * round the curve would be narrower, since it would leave out the fits that peak at far larger stocks.
     */
    Optional<Plot> yieldCurve() {
        YieldCurve curve = result.leastSquares().yieldCurve();
        ReferencePoints points = result.leastSquares().referencePoints();
        if (curve == null
                || points == null
                || points.msy() == null
                || points.stockAtMsy() == null
                || points.outOfReach()) {
            return Optional.empty();
        }
        Interval msy = points.msy();
        Words words = Words.of(result);
        boolean open = Double.isNaN(msy.upper());
        double upper = open ? Double.POSITIVE_INFINITY : msy.upper();
        double[] yields = Arrays.stream(curve.surplus())
                .map(value -> value < NEGLIGIBLE_YIELD * msy.estimate() ? 0 : value)
                .toArray();
        List<Plot.Layer> layers = new ArrayList<>();
        if (Double.isFinite(msy.lower())) {
            layers.add(new Plot.Band(
                    say(open ? "msy-open" : "msy-range"),
                    new double[] {0, Words.largest(curve.breeders())},
                    new double[] {msy.lower(), msy.lower()},
                    new double[] {upper, upper}));
        }
        layers.add(new Plot.Line(say("yield"), LineStyle.BLUE, curve.breeders(), yields));
        layers.add(new Plot.Points(
                "MSY", LineStyle.ORANGE, 5, new double[] {points.stockAtMsy().estimate()}, new double[] {msy.estimate()
                }));
        return Optional.of(new Plot(
                say("yield-title"),
                language.say(
                        open ? "chart.yield-open-reading" : "chart.yield-reading",
                        words.taken(msy.estimate(), language)),
                Words.withUnit(say("breeders"), words.labels().stockUnit()),
                false,
                Words.withUnit(say("yield"), words.takenUnit()),
                layers));
    }

    List<Plot> all() {
        return Stream.of(leastSquares().stream().findFirst(), unseen(), yieldCurve())
                .flatMap(Optional::stream)
                .toList();
    }
}
