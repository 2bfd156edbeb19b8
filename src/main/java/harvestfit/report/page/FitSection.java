package harvestfit.report.page;

import harvestfit.report.chart.Figure;
import harvestfit.report.chart.LineStyle;
import harvestfit.report.text.Words;
import harvestfit.result.Comparison;
import harvestfit.result.FitSummary;
import harvestfit.result.Result;
import harvestfit.text.Language;
import harvestfit.text.Names;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** The data beside the least-squares fit, and which parts of the model the data need. */
public final class FitSection {
    private FitSection() {}

    static Section of(Result result) {
        Section section = new Section("");
        FitSummary fit = result.leastSquares().fit();
        if (fit == null) {
            return section;
        }
        List<Comparison> comparisons = result.leastSquares().comparisons();
        if (comparisons != null && result.hasFormula()) {
            section.show(formulas(comparisons, true), formulas(comparisons, false));
        }
        Words words = Words.of(result);
        double[] time = Words.each(fit.series(), FitSummary.Season::time);
        if (result.leastSquares().recruitCurves() == null) {
            section.show(new JobPlots(result, Language.current()).leastSquares());
        }
        // Where the data do not set MSY they do not set the size of the stock either.
        if (!fit.series().isEmpty()
                && !result.hasPosterior()
                && !words.isOfRecruits()
                && result.judgement().isMsyFirm()) {
            section.show(stock(fit.series(), time, words));
        }
        section.include(CurveSection.of(result)).include(MethodSection.ofFit(result));
        if (comparisons == null) {
            return section;
        }
        // The last two columns hold each form's MSY and its breeders, which are hidden for built-in models because the
        // status states the MSY.
        ReportTable table = comparisons(comparisons);
        return section.show(
                        result.hasFormula()
                                ? table
                                : table.firstColumns(table.headers().size() - 2),
                        table)
                .say(verdict(comparisons));
    }

    /**
     * Each of the user's formulas, under the first form that has it. The table has no rows where there are none.
     *
     * @param typeset whether it is for a page, which shows MathML in place of the text
     */
    static ReportTable formulas(List<Comparison> all, boolean typeset) {
        Map<String, String> forms = new LinkedHashMap<>();
        all.stream()
                .sorted(Comparator.comparing(Comparison::form))
                .forEach(one -> Stream.ofNullable(one.formulas())
                        .flatMap(List::stream)
                        .forEach(formula -> forms.putIfAbsent(formula, one.form())));
        return ReportTable.of(
                "formulas",
                "Your formulas",
                List.of("Form of the model", "Formula"),
                forms.keySet(),
                formula -> List.of(
                        ReportTable.Cell.name(Objects.requireNonNull(forms.get(formula))),
                        typeset
                                ? new ReportTable.Cell("", null, "", null, MathMl.ofFormula(formula), null, formula)
                                : ReportTable.Cell.text(formula)));
    }

    private static Figure stock(List<FitSummary.Season> series, double[] time, Words words) {
        FitSummary.Season last = series.get(series.size() - 1);
        String range = Words.range(last.stockLower(), last.stockUpper());
        return words.overTime(words.stockAxis("stock"))
                .fromZero(false)
                .band(
                        "95% interval",
                        LineStyle.BLUE,
                        0.18,
                        time,
                        Words.each(series, FitSummary.Season::stockLower),
                        Words.each(series, FitSummary.Season::stockUpper))
                .line("Stock before harvest", LineStyle.BLUE, time, Words.each(series, FitSummary.Season::stock))
                .figure(
                        "The stock estimated from the " + words.labels().target(),
                        "This fit estimates the stock of " + Words.season(last.time()) + " at "
                                + words.stock(last.stock())
                                + (range.isEmpty() ? "." : " (95% interval " + range + ")."));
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
                "The model variants (forms) that were compared",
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
        text.add("The least-squares results come from the model variant '" + chosen.form() + "'.");
        all.stream().filter(Comparison::lacksPart).forEach(one -> {
            double gap = one.aiccAboveChosen();
            double ratio = one.holdoutError() / chosen.holdoutError();
            text.add(Words.capital(one.form()) + " the fit is "
                    + (gap > 10 ? "far worse" : Words.graded(gap, -2, 2, "better", "about as good", "worse"))
                    + (Double.isNaN(ratio)
                            ? "."
                            : ", and the last " + one.heldOut() + " seasons, when left out of the fit, are forecast "
                                    + Words.graded(ratio, 0.9, 1.1, "better.", "about as well.", "worse.")));
        });
        return text.toString();
    }
}
