package harvestfit.report.page;

import harvestfit.data.Names;
import harvestfit.data.NumberText;
import harvestfit.report.chart.Figure;
import harvestfit.report.chart.LineStyle;
import harvestfit.report.text.Words;
import harvestfit.result.About;
import harvestfit.result.Comparison;
import harvestfit.result.FitSummary;
import harvestfit.result.Result;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** The data beside the fit, and which parts of the model the data need. */
public final class FitSection {
    private FitSection() {}

    static Section of(Result result) {
        Section section = new Section("Data and fit");
        FitSummary fit = result.leastSquares().fit();
        if (fit == null || fit.series().isEmpty()) {
            return section;
        }
        Words words = Words.of(result);
        List<FitSummary.Season> series = fit.series();
        double[] time = Words.each(series, FitSummary.Season::time);
        boolean filtered =
                fit.parameters().containsKey("process") || fit.parameters().containsKey("phi");
        double miss = series.stream()
                .mapToDouble(season -> Math.abs(Math.log(season.fitted() / season.observed())))
                .filter(Double::isFinite)
                .average()
                .orElse(0);
        section.show(words.overTime(words.targetAxis())
                .fromZero(false)
                .line(
                        filtered ? "Predicted a season ahead" : "Fitted",
                        LineStyle.BLUE,
                        time,
                        Words.each(series, FitSummary.Season::fitted))
                .points("Observed", LineStyle.BLACK, time, Words.each(series, FitSummary.Season::observed))
                .figure(
                        "Observed and fitted " + words.labels().target(),
                        "On the seasons that it was given, the model is typically off by "
                                + NumberText.percent(Math.exp(miss) - 1) + "."));
        section.show(stock(series, time, words, !result.judgement().isMsyFirm()));
        for (FitSummary.IndexFit index : fit.indices()) {
            section.show(words.overTime(index.name())
                    .fromZero(false)
                    .line("Fitted", LineStyle.BLUE, time, index.fitted())
                    .points("Observed", LineStyle.BLACK, time, index.observed())
                    .figure("Index: " + index.name(), "The line is the fitted stock, scaled to this index."));
        }
        for (About.DataColumn column : result.about().table()) {
            if (column.role().matches("covariate|effort|catch")
                    && !column.role().equals(words.labels().target())) {
                double[] all = IntStream.range(0, column.values().length)
                        .mapToDouble(t -> result.about().firstTime() + t)
                        .toArray();
                section.show(words.overTime(Words.withUnit(column.name(), column.unit()))
                        .fromZero(false)
                        .line(Words.capital(column.name()), LineStyle.BLUE, all, column.values())
                        .figure(
                                Words.capital(column.role())
                                        + (column.name().equalsIgnoreCase(column.role()) ? "" : ": " + column.name()),
                                "The model takes these values as given and exact."));
            }
        }
        List<Comparison> comparisons = result.leastSquares().comparisons();
        return comparisons == null
                ? section
                : section.show(comparisons(comparisons)).say(verdict(comparisons));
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
                "What matters in the fit",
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
        List<Comparison> close =
                all.stream().filter(one -> one.aiccAboveChosen() < 4).toList();
        double[] yields = close.stream()
                .mapToDouble(Comparison::msy)
                .filter(Double::isFinite)
                .toArray();
        if (close.size() > 1 && yields.length > 0) {
            text.add("Among the " + close.size() + " forms that fit about as well or better, MSY "
                    + (yields.length > 1
                            ? "runs from " + Words.range(StatUtils.min(yields), StatUtils.max(yields))
                            : "is " + NumberText.number(yields[0]))
                    + (yields.length < close.size() ? ", or does not exist." : "."));
        }
        return text.toString();
    }
}
