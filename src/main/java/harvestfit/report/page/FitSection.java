package harvestfit.report.page;

import harvestfit.report.chart.Figure;
import harvestfit.report.chart.LineStyle;
import harvestfit.report.text.Words;
import harvestfit.result.Comparison;
import harvestfit.result.FitSummary;
import harvestfit.result.Result;
import harvestfit.text.Language;
import harvestfit.text.Names;
import harvestfit.text.Text;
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
                Text.of("report.formulas.caption"),
                ReportTable.titles("report.label.form", "report.formulas.formula"),
                forms.keySet(),
                formula -> List.of(
                        ReportTable.Cell.name(Text.name(Objects.requireNonNull(forms.get(formula)))),
                        typeset
                                ? new ReportTable.Cell("", null, "", null, MathMl.ofFormula(formula), null, formula)
                                : ReportTable.Cell.text(formula)));
    }

    private static Figure stock(List<FitSummary.Season> series, double[] time, Words words) {
        FitSummary.Season last = series.get(series.size() - 1);
        String range = Words.range(last.stockLower(), last.stockUpper());
        Language language = words.language(Language.current());
        return words.overTime(words.stockAxis(language.say("report.axis.stock")))
                .fromZero(false)
                .band(
                        Text.of("report.label.interval-95"),
                        LineStyle.BLUE,
                        0.18,
                        time,
                        Words.each(series, FitSummary.Season::stockLower),
                        Words.each(series, FitSummary.Season::stockUpper))
                .line(
                        language.say("report.fit.before-harvest"),
                        LineStyle.BLUE,
                        time,
                        Words.each(series, FitSummary.Season::stock))
                .figure(
                        language.say("report.fit.stock-from." + words.labels().target()),
                        language.say(
                                range.isEmpty() ? "report.fit.stock" : "report.fit.stock-in-range",
                                Words.season(last.time()),
                                words.stock(last.stock()),
                                range));
    }

    public static ReportTable series(FitSummary fit) {
        return ReportTable.of(
                "series",
                Text.of("report.series.caption"),
                ReportTable.titles(
                        "report.label.season",
                        "report.label.observed",
                        "report.label.fitted",
                        "report.axis.stock",
                        "report.series.stock-lower",
                        "report.series.stock-upper",
                        "report.label.residual"),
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
                Text.of("report.comparisons.caption"),
                List.of(
                        Text.of("report.label.form"),
                        Text.of("report.comparisons.role"),
                        Text.of("report.comparisons.parameters"),
                        Text.of("report.comparisons.aicc"),
                        Text.of("report.label.weight"),
                        heldOut > 0
                                ? Text.of("report.comparisons.error-on-last", heldOut)
                                : Text.of("report.comparisons.holdout-error"),
                        "MSY",
                        Text.of("report.comparisons.breeders")),
                all,
                one -> List.of(
                        ReportTable.Cell.text(Text.name(one.form())),
                        ReportTable.Cell.text(Text.of("report.comparisons.role", one.role())),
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
        text.add(Text.of("report.verdict.chosen", Text.name(chosen.form())));
        all.stream().filter(Comparison::lacksPart).forEach(one -> text.add(contrast(one, chosen)));
        return text.toString();
    }

    /** How a form that lacks one part fits and forecasts, beside the chosen one. */
    private static String contrast(Comparison one, Comparison chosen) {
        String form = Names.capital(Text.name(one.form()));
        double gap = one.aiccAboveChosen();
        String fits = Text.of(
                gap > 10
                        ? "report.verdict.far-worse"
                        : Words.graded(
                                gap, -2, 2, "report.verdict.better", "report.verdict.as-good", "report.verdict.worse"));
        double ratio = one.holdoutError() / chosen.holdoutError();
        if (Double.isNaN(ratio)) {
            return Text.of("report.verdict.fit", form, fits);
        }
        String forecasts = Text.of(Words.graded(
                ratio, 0.9, 1.1, "report.verdict.better", "report.verdict.as-well", "report.verdict.worse"));
        return Text.of("report.verdict.fit-and-forecast", form, fits, one.heldOut(), forecasts);
    }
}
