package harvestfit.report.page;

import harvestfit.data.Figures;
import harvestfit.forecast.Forecaster;
import harvestfit.report.chart.Chart;
import harvestfit.report.chart.Figure;
import harvestfit.report.chart.Ink;
import harvestfit.report.text.Words;
import harvestfit.result.FitSummary;
import harvestfit.result.ForecastBasis;
import harvestfit.result.Result;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** The seasons ahead, and scenarios for them. */
final class ForecastSection {
    private static final int SHOWN_PAST = 25;

    private ForecastSection() {}

    static Section of(Result result) {
        Section section = new Section("Forecast");
        List<Forecaster.Point> forecast = result.forecast();
        ForecastBasis basis = result.forecastBasis();
        if (forecast == null || basis == null || result.fit() == null) {
            return section;
        }
        Words words = Words.of(result);
        List<FitSummary.Season> series = result.fit().series();
        List<FitSummary.Season> past =
                series.subList(Math.max(0, series.size() - Math.max(SHOWN_PAST, 2 * forecast.size())), series.size());
        FitSummary.Season last = past.get(past.size() - 1);
        // The fan opens from the last value, where there is one.
        double anchor = last.observed() > 0 ? last.observed() : Double.NaN;
        Function<ToDoubleFunction<Forecaster.Point>, double[]> fan = part -> DoubleStream.concat(
                        DoubleStream.of(anchor), forecast.stream().mapToDouble(part))
                .toArray();
        double[] time = DoubleStream.concat(
                        DoubleStream.of(last.time()), forecast.stream().mapToDouble(Forecaster.Point::time))
                .toArray();
        Forecaster.Point end = forecast.get(forecast.size() - 1);
        section.show(words.overTime(words.targetAxis())
                .fromZero(false)
                .including(end.time(), Math.min(end.upper(), 1.3 * Words.largest(fan.apply(Forecaster.Point::upper80))))
                .band(
                        "95% range",
                        Ink.BLUE, 0.14, time, fan.apply(Forecaster.Point::lower), fan.apply(Forecaster.Point::upper))
                .band(
                        "80% range",
                        Ink.BLUE,
                        0.28,
                        time,
                        fan.apply(Forecaster.Point::lower80),
                        fan.apply(Forecaster.Point::upper80))
                .line(
                        "Observed",
                        Ink.BLACK,
                        Words.each(past, FitSummary.Season::time),
                        Words.each(past, FitSummary.Season::observed))
                .line("Forecast", Ink.BLUE, time, fan.apply(Forecaster.Point::median))
                .figure(
                        "The next " + Figures.count(forecast.size(), "season"),
                        "For " + Words.season(end.time()) + " the middle forecast is " + words.target(end.median())
                                + ", with an 80% range of " + Words.range(end.lower80(), end.upper80()) + "."));
        if (!basis.scenarios().isEmpty()) {
            section.show(scenarios(basis, words));
        }
        section.show(table(forecast)).say(basis.drivers() + " " + weights(basis));
        return section.show(scenarioTable(basis));
    }

    private static Figure scenarios(ForecastBasis basis, Words words) {
        Chart chart = words.overTime(words.targetAxis()).fromZero(false);
        for (int i = 0; i < basis.scenarios().size(); i++) {
            ForecastBasis.Scenario scenario = basis.scenarios().get(i);
            double[] time = Words.each(scenario.forecast(), Forecaster.Point::time);
            double[] median = Words.each(scenario.forecast(), Forecaster.Point::median);
            String name = Words.capital(scenario.name());
            chart.marked(name, Ink.nth(i), 3, time, median, at -> name).line(name, Ink.nth(i), time, median);
        }
        double[] ends = Words.each(
                basis.scenarios(),
                scenario ->
                        scenario.forecast().get(scenario.forecast().size() - 1).median());
        return chart.figure(
                "Scenarios",
                "By the last season the middle forecasts run from " + Figures.number(StatUtils.min(ends)) + " to "
                        + words.target(StatUtils.max(ends)) + ".");
    }

    static String weights(ForecastBasis basis) {
        Function<Map<String, Double>, Stream<Map.Entry<String, Double>>> ranked = weights -> weights.entrySet().stream()
                .filter(entry -> entry.getValue() >= 0.005)
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed());
        return "The forecast weighs "
                + ranked.apply(basis.weights())
                        .map(entry -> Words.method(entry.getKey()).toLowerCase(Locale.ROOT) + " "
                                + Figures.percent(entry.getValue()))
                        .collect(Collectors.joining(", "))
                + ", by their errors in earlier seasons and, from catch alone, by how clear a cycle is."
                + (basis.modelForms().size() < 2
                        ? ""
                        : " The population model averages these forms by AICc: "
                                + ranked.apply(basis.modelForms())
                                        .map(entry -> entry.getKey() + " (" + Figures.percent(entry.getValue()) + ")")
                                        .collect(Collectors.joining("; "))
                                + ".");
    }

    static Sheet table(List<Forecaster.Point> forecast) {
        return Sheet.of(
                "forecast",
                "Forecast and its ranges",
                List.of("Season", "Median", "80% from", "80% to", "95% from", "95% to"),
                forecast,
                one -> List.of(
                        Sheet.Cell.whole(one.time()),
                        Sheet.Cell.number(one.median()),
                        Sheet.Cell.number(one.lower80()),
                        Sheet.Cell.number(one.upper80()),
                        Sheet.Cell.number(one.lower()),
                        Sheet.Cell.number(one.upper())));
    }

    static Sheet scenarioTable(ForecastBasis basis) {
        Stream<String> seasons = basis.scenarios().stream()
                .limit(1)
                .flatMap(one -> one.forecast().stream())
                .map(point -> String.valueOf(point.time()));
        return Sheet.of(
                "scenarios",
                "Median forecast in each scenario",
                Stream.concat(Stream.of("Scenario", "Assumes"), seasons).toList(),
                basis.scenarios(),
                one -> Stream.concat(
                                Stream.of(Sheet.Cell.name(one.name()), Sheet.Cell.text(one.description())),
                                one.forecast().stream().map(point -> Sheet.Cell.number(point.median())))
                        .toList());
    }
}
