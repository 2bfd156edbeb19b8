package harvestfit.report.text;

import harvestfit.advice.Quota;
import harvestfit.fit.PosteriorFit;
import harvestfit.result.About;
import harvestfit.result.FitSummary;
import harvestfit.result.Result;
import harvestfit.text.Language;
import harvestfit.text.Names;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How closely a model follows the data that it was fitted to. Sentences and charts take their figures from the same lines. */
public record FitText(Result result, Language language) {
    /** The errors of more quantities than this are given as a range. */
    private static final int MOST_LISTED = 3;

    /** The mean absolute error of the logarithm, over the seasons that have both values. */
    public static double logError(double[] observed, double[] fitted) {
        return IntStream.range(0, observed.length)
                .mapToDouble(t -> Math.abs(Math.log(fitted[t] / observed[t])))
                .filter(Double::isFinite)
                .average()
                .orElse(0);
    }

    public static String miss(double logError, Language language) {
        return logError > Math.log(2)
                ? language.say("miss.factor", language.number(NumberText.rounded(Math.exp(logError), 2)))
                : language.say("miss.share", NumberText.percent(Math.expm1(logError)));
    }

    public String miss(PosteriorFit.Line line) {
        return miss(logError(line.observed(), line.fitted()), language);
    }

    /** Each quantity that the least-squares fit follows. It has no band. */
    public List<PosteriorFit.Line> ofLeastSquares() {
        FitSummary fit = result.leastSquares().fit();
        if (fit == null || fit.series().isEmpty()) {
            return List.of();
        }
        String target = result.about().labels().target();
        String first = result.about().input().table().stream()
                .filter(column -> column.role().equals(target))
                .map(About.DataColumn::name)
                .findFirst()
                .orElseGet(() -> Text.name(target));
        double[] none = new double[0];
        return Stream.concat(
                        Stream.of(new PosteriorFit.Line(
                                first,
                                Words.each(fit.series(), FitSummary.Season::observed),
                                Words.each(fit.series(), FitSummary.Season::fitted),
                                none,
                                none)),
                        fit.indices().stream()
                                .map(one ->
                                        new PosteriorFit.Line(one.name(), one.observed(), one.fitted(), none, none)))
                .toList();
    }

    /** The finding on the fit that is shown first. If the advice rests on another model, the finding says so. */
    public Optional<Finding> finding() {
        if (result.leadsWithPosterior()) {
            return Optional.of(ofPosterior());
        }
        FitSummary fit = result.leastSquares().fit();
        List<PosteriorFit.Line> lines = ofLeastSquares();
        if (fit == null || lines.isEmpty()) {
            return Optional.empty();
        }
        int seasons = (int) fit.series().stream()
                .filter(season -> season.observed() > 0 && !Double.isNaN(season.fitted()))
                .count();
        String method = language.say(
                fit.estimatesAnything() ? "fit.method" : "fit.given",
                Text.name(fit.measures().form()));
        String closeness = lines.size() > 1
                ? language.say("fit.several", misses(lines))
                : language.say(
                        "fit.follows", seasons, miss(lines.get(0)), lines.get(0).name());
        if (!result.hasPosterior()) {
            return Optional.of(new Finding(language.say("heading.fit"), closeness, method));
        }
        String other = language.say(runIsForecast() ? "fitted.goal-not-this" : "fitted.not-this", posteriorName());
        return Optional.of(new Finding(language.say("heading.fit"), Words.sentences(closeness, method, other), ""));
    }

    public Finding ofPosterior() {
        List<PosteriorFit.Line> lines = result.posteriorFits();
        return new Finding(
                language.say("heading.fit"),
                Words.sentences(
                        language.say(runIsForecast() ? "fitted.goal" : "fitted.advice", posteriorName()),
                        lines.isEmpty() ? "" : language.say("fitted.closeness", misses(lines)),
                        runIsForecast() ? language.say("fitted.run") : ""),
                "");
    }

    /** A salmon quota may take its run from the forecast, and only its goal from the posterior. */
    private boolean runIsForecast() {
        Quota quota = result.advice().quota();
        return quota != null && quota.usesForecast();
    }

    private String posteriorName() {
        String title =
                Objects.requireNonNull(result.advice().evidence()).model().title();
        return Character.toLowerCase(title.charAt(0)) + title.substring(1);
    }

    private String misses(List<PosteriorFit.Line> lines) {
        Function<PosteriorFit.Line, String> named =
                line -> language.say("miss.of", miss(line), Text.column(Names.stem(line.name())));
        if (lines.size() <= MOST_LISTED) {
            return lines.stream()
                    .map(named)
                    .reduce((first, second) -> language.say("miss.both", first, second))
                    .orElse("");
        }
        Comparator<PosteriorFit.Line> byError =
                Comparator.comparingDouble(line -> logError(line.observed(), line.fitted()));
        return language.say(
                "miss.range",
                named.apply(Collections.min(lines, byError)),
                named.apply(Collections.max(lines, byError)),
                lines.size());
    }
}
