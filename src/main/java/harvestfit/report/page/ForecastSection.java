package harvestfit.report.page;

import harvestfit.forecast.Forecaster;
import harvestfit.report.chart.Chart;
import harvestfit.report.chart.LineStyle;
import harvestfit.report.text.JobText;
import harvestfit.report.text.Words;
import harvestfit.result.About;
import harvestfit.result.ForecastBasis;
import harvestfit.result.Result;
import harvestfit.text.Language;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The seasons ahead, and scenarios for them. */
final class ForecastSection {
    private static final int SHOWN_PAST = 25;

    private ForecastSection() {}

    static Section of(Result result) {
        Section section = new Section("The forecast");
        List<Forecaster.Point> plain = result.forecasts().forecast();
        ForecastBasis basis = result.forecasts().forecastBasis();
        if (plain == null || plain.isEmpty() || basis == null) {
            return section;
        }
        JobText jobs = JobText.of(result, Language.current());
        jobs.forecast().ifPresent(section::say);
        if (JobText.isUseless(plain.get(0))) {
            return section.keep(table(plain)).keep(scenarioTable(basis));
        }
        // Where the next count is stated under the quota, that is the forecast which is drawn.
        boolean underQuota = result.particulars().statesNextCount();
        List<Forecaster.Point> forecast = basis.scenarios().stream()
                .filter(one -> underQuota && one.kind() == ForecastBasis.Kind.ADVISED_QUOTA)
                .map(ForecastBasis.Scenario::forecast)
                .findFirst()
                .orElse(plain);
        String axis = new JobPlots(result, jobs.language()).axis(basis.of());
        Words words = Words.of(result);
        Forecaster.Point end = forecast.get(forecast.size() - 1);
        section.show(fan(result.about(), basis, forecast, words.overTime(axis))
                .figure(
                        "The next " + NumberText.count(forecast.size(), "season")
                                + (underQuota ? ", under the quota" : ""),
                        "For " + jobs.language().season(end.time()) + " the median forecast is "
                                + NumberText.number(end.median()) + ", with an 80% interval of "
                                + Words.range(end.lower80(), end.upper80()) + "."));

        if (underQuota) {
            section.keep(table(plain)).say(Text.of("forecast-under-quota"));
        } else {
            section.show(table(plain).fold()).say(basis.drivers());
        }
        section.showOnly(ForecastMembers.table(result))
                .say(ForecastMembers.reading(result))
                .include(
                        ForecastMembers.leadingForm(basis, result.leastSquares().fit()));
        boolean own = basis.scenarios().stream().anyMatch(one -> one.kind() == ForecastBasis.Kind.OWN);
        if (!basis.crops().isEmpty() && !underQuota) {
            return section.show(scenarioTable(basis));
        }
        // The table of catch options already says what the quota and the recent catch would do.
        return own || !result.hasPosterior()
                ? section.show(scenarioTable(basis).fold())
                : section.keep(scenarioTable(basis));
    }

    /** The last seasons that were observed, and the forecast with its ranges. */
    private static Chart fan(About about, ForecastBasis basis, List<Forecaster.Point> forecast, Chart chart) {
        double[] past = basis.past();
        int firstTime = past == null ? about.input().firstTime() : basis.firstTime();
        double[] observed = past != null
                ? past
                : about.input().table().stream()
                        .filter(column -> column.role().equals(about.labels().target()))
                        .findFirst()
                        .map(About.DataColumn::values)
                        .orElse(new double[0]);
        int seasons = Math.min(observed.length, forecast.get(0).time() - firstTime);
        int from = Math.max(0, seasons - Math.max(SHOWN_PAST, 2 * forecast.size()));
        // The fan opens from the last value, where there is one.
        double anchor = seasons > 0 && observed[seasons - 1] > 0 ? observed[seasons - 1] : Double.NaN;
        Function<ToDoubleFunction<Forecaster.Point>, double[]> fan = part -> DoubleStream.concat(
                        DoubleStream.of(anchor), forecast.stream().mapToDouble(part))
                .toArray();
        double[] time = DoubleStream.concat(
                        DoubleStream.of(forecast.get(0).time() - 1.0),
                        forecast.stream().mapToDouble(Forecaster.Point::time))
                .toArray();
        return chart.fromZero(false)
                .band(
                        "95% interval",
                        LineStyle.BLUE,
                        0.14,
                        time,
                        fan.apply(Forecaster.Point::lower),
                        fan.apply(Forecaster.Point::upper))
                .band(
                        "80% interval",
                        LineStyle.BLUE,
                        0.28,
                        time,
                        fan.apply(Forecaster.Point::lower80),
                        fan.apply(Forecaster.Point::upper80))
                .line(
                        "Observed",
                        LineStyle.BLACK,
                        IntStream.range(from, seasons)
                                .mapToDouble(t -> firstTime + t)
                                .toArray(),
                        Arrays.copyOfRange(observed, from, seasons))
                .line("Forecast", LineStyle.BLUE, time, fan.apply(Forecaster.Point::median));
    }

    static ReportTable table(List<Forecaster.Point> forecast) {
        return ReportTable.of(
                "forecast",
                "The forecast with its 80% and 95% intervals",
                List.of("Season", "Median", "80% from", "80% to", "95% from", "95% to"),
                forecast,
                one -> List.of(
                        ReportTable.Cell.whole(one.time()),
                        ReportTable.Cell.number(one.median()),
                        ReportTable.Cell.number(one.lower80()),
                        ReportTable.Cell.number(one.upper80()),
                        ReportTable.Cell.number(one.lower()),
                        ReportTable.Cell.number(one.upper())));
    }

    static ReportTable scenarioTable(ForecastBasis basis) {
        Stream<String> seasons = basis.scenarios().stream()
                .limit(1)
                .flatMap(one -> one.forecast().stream())
                .map(point -> String.valueOf(point.time()));
        return ReportTable.of(
                "scenarios",
                "Median forecast in each scenario",
                Stream.concat(Stream.of("Scenario", "Assumes"), seasons).toList(),
                basis.scenarios(),
                one -> Stream.concat(
                                Stream.of(ReportTable.Cell.name(one.name()), ReportTable.Cell.text(one.description())),
                                one.forecast().stream().map(point -> ReportTable.Cell.number(point.median())))
                        .toList());
    }
}
