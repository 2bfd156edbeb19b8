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
        Section section = new Section(Text.of("report.heading.forecast"));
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
                        Text.of(
                                underQuota ? "report.forecast.title-under-quota" : "report.forecast.title",
                                forecast.size()),
                        Text.of(
                                "report.forecast.reading",
                                jobs.language().season(end.time()),
                                NumberText.number(end.median()),
                                Words.range(end.lower80(), end.upper80()))));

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
                        Text.of("report.label.interval-95"),
                        LineStyle.BLUE,
                        0.14,
                        time,
                        fan.apply(Forecaster.Point::lower),
                        fan.apply(Forecaster.Point::upper))
                .band(
                        Text.of("report.label.interval-80"),
                        LineStyle.BLUE,
                        0.28,
                        time,
                        fan.apply(Forecaster.Point::lower80),
                        fan.apply(Forecaster.Point::upper80))
                .line(
                        Text.of("report.label.observed"),
                        LineStyle.BLACK,
                        IntStream.range(from, seasons)
                                .mapToDouble(t -> firstTime + t)
                                .toArray(),
                        Arrays.copyOfRange(observed, from, seasons))
                .line(Text.of("report.label.forecast"), LineStyle.BLUE, time, fan.apply(Forecaster.Point::median));
    }

    static ReportTable table(List<Forecaster.Point> forecast) {
        return ReportTable.of(
                "forecast",
                Text.of("report.forecast.caption"),
                ReportTable.titles(
                        "report.label.season",
                        "report.forecast.median",
                        "report.label.from-80",
                        "report.label.to-80",
                        "report.label.from-95",
                        "report.label.to-95"),
                forecast,
                one -> List.of(
                        ReportTable.Cell.whole(one.time()),
                        ReportTable.Cell.number(one.median()),
                        ReportTable.Cell.number(one.lower80()),
                        ReportTable.Cell.number(one.upper80()),
                        ReportTable.Cell.number(one.lower()),
                        ReportTable.Cell.number(one.upper())));
    }

    /** The user's own scenario keeps the name that the user gave it. */
    private static String name(ForecastBasis.Scenario scenario) {
        return scenario.kind() == ForecastBasis.Kind.OWN ? scenario.name() : Text.name(scenario.name());
    }

    static ReportTable scenarioTable(ForecastBasis basis) {
        Stream<String> seasons = basis.scenarios().stream()
                .limit(1)
                .flatMap(one -> one.forecast().stream())
                .map(point -> String.valueOf(point.time()));
        return ReportTable.of(
                "scenarios",
                Text.of("report.scenarios.caption"),
                Stream.concat(Stream.of(Text.of("report.label.scenario"), Text.of("report.scenarios.assumes")), seasons)
                        .toList(),
                basis.scenarios(),
                one -> Stream.concat(
                                Stream.of(ReportTable.Cell.name(name(one)), ReportTable.Cell.text(one.description())),
                                one.forecast().stream().map(point -> ReportTable.Cell.number(point.median())))
                        .toList());
    }
}
