package harvestfit.report.page;

import harvestfit.advice.PosteriorSummary;
import harvestfit.advice.Quota;
import harvestfit.fit.Interval;
import harvestfit.report.chart.Chart;
import harvestfit.report.chart.Figure;
import harvestfit.report.chart.LineStyle;
import harvestfit.report.chart.Spark;
import harvestfit.report.text.AdviceText;
import harvestfit.report.text.FitText;
import harvestfit.report.text.Words;
import harvestfit.result.BroodCurve;
import harvestfit.result.Result;
import harvestfit.text.Language;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The model behind the status and the quota: its fit to the data, its equations, and its priors beside its posterior. */
final class PosteriorSection {
    private PosteriorSection() {}

    static Section of(Result result) {
        PosteriorSummary evidence = result.advice().evidence();
        Section section = new Section(result.leadsWithPosterior() ? "" : Text.of("report.heading.posterior"));
        if (evidence == null) {
            return section;
        }
        if (!result.leadsWithPosterior()) {
            section.say(new FitText(result, Language.current()).ofPosterior());
        }
        charts(result, section);
        List<String> unmoved = evidence.priors().stream()
                .filter(one -> !one.moved())
                .map(PosteriorSummary.Learning::name)
                .toList();
        section.equations(evidence.model())
                .show(parameters(evidence), priors(evidence))
                .say(Words.sentences(
                        Text.of("posterior.method", evidence.draws(), Math.round(evidence.effectiveDraws())),
                        unmoved.isEmpty()
                                ? Text.of("posterior.all-moved")
                                : Text.of("posterior.unmoved", String.join(", ", unmoved))));
        return result.leastSquares().fit() == null ? section.keep(parameterFile(evidence)) : section;
    }

    private static void charts(Result result, Section section) {
        List<BroodCurve> curves = result.particulars().broodCurves();
        if (curves != null) {
            curves.forEach(curve -> section.show(curve(curve, curves.size() > 1, result)));
        } else if (result.posteriorFits().isEmpty() && result.particulars().statesNextCount()) {
            AdviceText.of(result, Language.current())
                    .flatMap(Overview::stockOf)
                    .ifPresent(plot -> section.show(plot.large()));
        } else {
            section.show(new JobPlots(result, Language.current()).posterior());
        }
    }

    private static Figure curve(BroodCurve curve, boolean ofOneLine, Result result) {
        Words words = Words.of(result);
        double most = Words.largest(curve.spawners());
        Chart chart = new Chart(
                        words.stockAxis(Text.of("report.label.spawners")),
                        words.stockAxis(Text.of("report.label.recruits")))
                .fromZero(false)
                .acrossRange(0, most)
                .band(
                        Text.of("report.curve.interval"),
                        LineStyle.BLUE,
                        0.16,
                        curve.spawners(),
                        curve.lower(),
                        curve.upper())
                .guide(Text.of("report.curve.replacement"), LineStyle.GREY, new double[] {0, most}, new double[] {
                    0, most
                })
                .line(Text.of("report.label.fitted"), LineStyle.BLUE, curve.spawners(), curve.median())
                .rings(
                        Text.of("report.label.observed"),
                        LineStyle.BLACK,
                        3,
                        curve.observed().x(),
                        curve.observed().y());
        Quota quota = result.advice().quota();
        if (quota != null && !ofOneLine) {
            chart.upright(
                    Text.of("report.curve.goal"),
                    LineStyle.ORANGE,
                    Interval.estimateOf(quota.spawning().escapement()));
        }
        return chart.figure(
                ofOneLine ? Text.of("report.curve.title-of-line", curve.firstTime()) : Text.of("report.curve.title"),
                Text.of("report.curve.reading-of-one"));
    }

    private static ReportTable parameters(PosteriorSummary evidence) {
        Stream<List<ReportTable.Cell>> sampled = evidence.priors().stream()
                .map(one -> List.of(
                        ReportTable.Cell.name(one.name()),
                        ReportTable.Cell.withRange(one.prior()),
                        ReportTable.Cell.withRange(one.posterior()),
                        densities(one),
                        ReportTable.Cell.text(
                                one.stated() ? Text.of("report.posterior.own-prior", one.meaning()) : one.meaning())));
        Stream<List<ReportTable.Cell>> derived =
                Optional.ofNullable(evidence.picture())
                        .map(PosteriorSummary.Picture::derived)
                        .orElse(List.of())
                        .stream()
                        .map(one -> List.of(
                                ReportTable.Cell.name(one.name()),
                                ReportTable.Cell.shown(Text.of("report.posterior.derived"), Double.NaN),
                                ReportTable.Cell.withRange(one.posterior()),
                                ReportTable.Cell.text(""),
                                ReportTable.Cell.text(one.meaning())));
        return ReportTable.of(
                "posterior",
                Text.of("report.posterior.caption"),
                ReportTable.titles(
                        "report.label.name",
                        "report.posterior.prior",
                        "report.posterior.posterior",
                        "report.posterior.densities",
                        "report.label.meaning"),
                Stream.concat(sampled, derived).toList(),
                row -> row);
    }

    private static ReportTable.Cell densities(PosteriorSummary.Learning one) {
        PosteriorSummary.Densities curves = one.curves();
        String markup = curves == null
                ? null
                : Spark.densities(
                        Text.of("report.posterior.densities-of", one.name()), curves.prior(), curves.posterior());
        return new ReportTable.Cell("", null, "", null, markup, null, "");
    }

    private static ReportTable priors(PosteriorSummary evidence) {
        return ReportTable.of(
                "status-priors",
                Text.of("report.status-priors.caption"),
                ReportTable.titles(
                        "report.label.name",
                        "report.label.meaning",
                        "report.status-priors.shape",
                        "report.status-priors.prior",
                        "report.label.from-95",
                        "report.label.to-95",
                        "report.status-priors.posterior",
                        "report.status-priors.from",
                        "report.status-priors.to",
                        "report.status-priors.moved"),
                evidence.priors(),
                one -> Stream.of(
                                Stream.of(
                                        ReportTable.Cell.name(one.name()),
                                        ReportTable.Cell.text(one.meaning()),
                                        ReportTable.Cell.text(Names.label(one.kind()))),
                                Stream.of(one.prior(), one.posterior()).flatMap(ReportTable.Cell::interval),
                                Stream.of(ReportTable.Cell.text(
                                        Text.of(one.moved() ? "report.cell.yes" : "report.cell.no"))))
                        .flatMap(Function.identity())
                        .toList());
    }

    /** Where there is no least-squares fit, the file of parameters holds the posterior. */
    private static ReportTable parameterFile(PosteriorSummary evidence) {
        return ReportTable.of(
                "parameters",
                Text.of("report.parameters.caption"),
                ReportTable.titles(
                        "report.label.name",
                        "report.label.estimate",
                        "report.label.from-95",
                        "report.label.to-95",
                        "report.label.meaning"),
                evidence.priors(),
                one -> Stream.of(
                                Stream.of(ReportTable.Cell.name(one.name())),
                                ReportTable.Cell.interval(one.posterior()),
                                Stream.of(ReportTable.Cell.text(one.meaning())))
                        .flatMap(Function.identity())
                        .toList());
    }
}
