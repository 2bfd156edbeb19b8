package harvestfit.report.page;

import harvestfit.report.chart.Chart;
import harvestfit.report.chart.Figure;
import harvestfit.report.chart.LineStyle;
import harvestfit.report.text.Words;
import harvestfit.text.Language;
import java.util.List;
import java.util.Optional;

/** One chart with a point for each of many stocks: their status or, where that is not known, their trend and their advice. */
record StocksChart(List<StockRow> rows, Language language) {
    private String say(String key, Object... figures) {
        return language.say("list." + key, figures);
    }

    Optional<Figure> figure() {
        List<StockRow> placed = rows.stream()
                .filter(row -> Double.isFinite(
                        row.position().stockRatio() + row.position().harvestRatio()))
                .toList();
        if (placed.isEmpty()) {
            return rows.stream()
                            .noneMatch(row -> Double.isFinite(row.course().trend()
                                    + row.ofQuota(quota -> quota.allowance().change())))
                    ? Optional.empty()
                    : Optional.of(new Chart(say("trend-axis"), say("change-axis"))
                            .level(say("no-change"), LineStyle.GREY, 0)
                            .marked(
                                    say("stock"),
                                    LineStyle.BLUE,
                                    4,
                                    Words.each(rows, row -> 100 * row.course().trend()),
                                    Words.each(
                                            rows,
                                            row -> 100
                                                    * row.ofQuota(quota ->
                                                            quota.allowance().change())),
                                    i -> rows.get(i).links().name())
                            .figure(say("all-stocks"), say("trend-reading")));
        }
        double[] stock = Words.each(placed, row -> Math.min(4, row.position().stockRatio()));
        double[] harvest = Words.each(placed, row -> Math.min(4, row.position().harvestRatio()));
        return Optional.of(StatusSection.quarters(
                        Math.max(2, 1.05 * Words.largest(stock)),
                        Math.max(2, 1.05 * Words.largest(harvest)),
                        i -> "",
                        language)
                .marked(
                        say("stock"),
                        LineStyle.BLUE,
                        4,
                        stock,
                        harvest,
                        i -> placed.get(i).links().name())
                .figure(say("all-stocks"), say("kobe-reading", placed.size())));
    }
}
