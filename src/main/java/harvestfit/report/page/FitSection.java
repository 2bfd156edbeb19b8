package harvestfit.report.page;

import harvestfit.advice.PosteriorSummary;
import harvestfit.data.Names;
import harvestfit.report.chart.Figure;
import harvestfit.report.chart.LineStyle;
import harvestfit.report.text.AdviceText;
import harvestfit.report.text.Words;
import harvestfit.result.About;
import harvestfit.result.Comparison;
import harvestfit.result.FitSummary;
import harvestfit.result.Result;
import harvestfit.text.Language;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The data beside the fit, and which parts of the model the data need. */
public final class FitSection {
    private FitSection() {}

    static Section of(Result result) {
        Section section = new Section("");
        FitSummary fit = result.leastSquares().fit();
        if (fit == null) {
            return result.particulars().population() == null ? section : ofHerd(result);
        }
        Words words = Words.of(result);
        double[] time = Words.each(fit.series(), FitSummary.Season::time);
        new JobPlots(result, Language.ENGLISH).fit().ifPresent(plot -> section.show(plot.large()));
        if (!fit.series().isEmpty() && !result.hasPosterior()) {
            section.show(stock(fit.series(), time, words, !result.judgement().isMsyFirm()));
        }
        for (FitSummary.IndexFit index : fit.indices()) {
            section.show(words.overTime(index.name())
                    .fromZero(false)
                    .line("Fitted", LineStyle.BLUE, time, index.fitted())
                    .points("Observed", LineStyle.BLACK, time, index.observed())
                    .figure("Index: " + index.name(), "The line is the fitted stock, scaled to this index."));
        }
        section.include(CurveSection.of(result)).include(MethodSection.ofFit(result));
        List<Comparison> comparisons = result.leastSquares().comparisons();
        if (comparisons == null) {
            return section;
        }
        // The last two columns hold each form's MSY and its breeders, which would be second answers here.
        ReportTable table = comparisons(comparisons);
        return section.show(table.firstColumns(table.headers().size() - 2), table)
                .say(verdict(comparisons));
    }

    /** A herd has only the model behind its advice. */
    private static Section ofHerd(Result result) {
        Section section = new Section("");
        PosteriorSummary evidence = Objects.requireNonNull(result.advice().evidence());
        AdviceText.of(result, Language.ENGLISH)
                .flatMap(Overview::stockOf)
                .ifPresent(plot -> section.show(plot.large()));
        return section.code(String.join("\n", evidence.model().equations()))
                .say(String.join(" ", evidence.model().assumptions()))
                .show(ReportTable.of(
                        "parameters",
                        "Parameters",
                        List.of("Name", "Estimate", "95% from", "95% to", "Meaning"),
                        evidence.priors(),
                        one -> Stream.of(
                                        Stream.of(ReportTable.Cell.name(one.name())),
                                        ReportTable.Cell.interval(one.posterior()),
                                        Stream.of(ReportTable.Cell.text(one.meaning())))
                                .flatMap(Function.identity())
                                .toList()));
    }

    /** The columns that the model takes as given. */
    static void drivers(Result result, Section section) {
        Words words = Words.of(result);
        for (About.DataColumn column : result.about().table()) {
            if (column.role().matches("covariate|effort")) {
                double[] time = IntStream.range(0, column.values().length)
                        .mapToDouble(t -> result.about().firstTime() + t)
                        .toArray();
                section.show(words.overTime(Words.withUnit(column.name(), column.unit()))
                        .fromZero(false)
                        .line(Words.capital(column.name()), LineStyle.BLUE, time, column.values())
                        .figure(
                                Words.capital(column.role())
                                        + (column.name().equalsIgnoreCase(column.role()) ? "" : ": " + column.name()),
                                "The model takes these values as given and exact."));
            }
        }
    }

    private static Figure stock(List<FitSummary.Season> series, double[] time, Words words, boolean doubtful) {
        boolean counted = words.isOfRecruits();
        double[] stock = Words.each(series, FitSummary.Season::stock);
        double[] upper = Words.each(series, FitSummary.Season::stockUpper);
        FitSummary.Season last = series.get(series.size() - 1);
        String range = Words.range(last.stockLower(), last.stockUpper());
        String reading = "This one fit puts the stock of " + Words.season(last.time()) + " at "
                + words.stock(last.stock()) + (range.isEmpty() ? "." : " (" + range + ").")
                + (doubtful ? " Trust the shape more than the level, which may lie well outside this band." : "");
        return words.overTime(words.stockAxis(counted ? "spawners" : "stock"))
                .fromZero(false)
                .including(time[0], Math.min(Words.largest(upper), 2.5 * Words.largest(stock)))
                .band("95% range", LineStyle.BLUE, 0.18, time, Words.each(series, FitSummary.Season::stockLower), upper)
                .line(counted ? "Spawners" : "Stock before harvest", LineStyle.BLUE, time, stock)
                .figure(
                        counted
                                ? "Spawners"
                                : "The stock behind the " + words.labels().target(),
                        counted ? "The model takes the spawners as counted exactly." : reading);
    }

    public static ReportTable series(FitSummary fit) {
        return ReportTable.of(
                "series",
                "Observed and fitted values",
                List.of("Season", "Observed", "Fitted", "Stock", "Stock lower", "Stock upper", "Residual"),
                fit.series(),
                one -> List.of(
                        ReportTable.Cell.whole(one.time()),
                        ReportTable.Cell.number(one.observed()),
                        ReportTable.Cell.number(one.fitted()),
                        ReportTable.Cell.number(one.stock()),
                        ReportTable.Cell.number(one.stockLower()),
                        ReportTable.Cell.number(one.stockUpper()),
                        ReportTable.Cell.number(one.residual())));
    }

    static ReportTable comparisons(List<Comparison> all) {
        int heldOut = all.get(0).heldOut();
        return ReportTable.of(
                "comparisons",
                "The forms that were compared",
                List.of(
                        "Form of the model",
                        "Role",
                        "Parameters",
                        "AICc above chosen",
                        "Weight",
                        heldOut > 0 ? "Log error on last " + heldOut : "Holdout error",
                        "MSY",
                        "Breeders at MSY"),
                all,
                one -> List.of(
                        ReportTable.Cell.text(one.form()),
                        ReportTable.Cell.text(Names.label(one.role())),
                        ReportTable.Cell.whole(one.parameters()),
                        ReportTable.Cell.fixed(one.aiccAboveChosen(), 1),
                        ReportTable.Cell.percent(one.weight()),
                        ReportTable.Cell.fixed(one.holdoutError(), 3),
                        ReportTable.Cell.number(one.msy()),
                        ReportTable.Cell.number(one.stockAtMsy())));
    }

    static String verdict(List<Comparison> all) {
        Comparison chosen = all.get(0);
        StringJoiner text = new StringJoiner(" ");
        text.add("The least-squares results rest on the form '" + chosen.form()
                + "'. Lower AICc is better, and a gap under 2 means little.");
        all.stream().filter(Comparison::lacksPart).forEach(one -> {
            double gap = one.aiccAboveChosen();
            double ratio = one.holdoutError() / chosen.holdoutError();
            text.add(Words.capital(one.form()) + " the fit is "
                    + (gap > 10 ? "far worse" : Words.graded(gap, -2, 2, "better", "about as good", "worse"))
                    + (Double.isNaN(ratio)
                            ? "."
                            : ", and held-out seasons are forecast "
                                    + Words.graded(ratio, 0.9, 1.1, "better.", "about as well.", "worse.")));
        });
        return text.toString();
    }
}
