package harvestfit.report.page;

import harvestfit.management.GearMix;
import harvestfit.report.chart.Chart;
import harvestfit.report.chart.Figure;
import harvestfit.report.chart.LineStyle;
import harvestfit.report.text.LongRun;
import harvestfit.report.text.Words;
import harvestfit.result.Result;
import harvestfit.text.Names;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The best effort and mix of gears, beside today's fleet. */
final class GearSection {
    private static final double[] BANDS = {0, 0.25, 0.5, 0.7, 0.85, 0.95};

    private GearSection() {}

    static Section of(Result result) {
        Section section = new Section(Text.of("fleet.heading"));
        GearMix mix = result.leastSquares().gears();
        if (mix == null) {
            return section;
        }
        return section.show(mix.gears().size() > 1 ? map(mix) : curve(mix))
                .show(table(mix))
                .say(LongRun.gain(mix));
    }

    private static Figure curve(GearMix mix) {
        String objective = Text.of("fleet.objective." + mix.objective());
        return marks(
                        new Chart(Text.of("fleet.total-effort"), objective)
                                .fromZero(false)
                                .line(objective, LineStyle.BLUE, mix.efforts(), mix.map()[0]),
                        mix,
                        fleet -> fleet.gain(mix.objective()))
                .figure(Text.of("fleet.curve." + mix.objective()), Text.of("fleet.curve-reading"));
    }

    private static Figure map(GearMix mix) {
        double[] efforts = mix.efforts();
        double[] shares = mix.firstShares();
        double most = Arrays.stream(mix.map()).mapToDouble(Words::largest).max().orElse(1);
        Chart chart = new Chart(
                        Text.of("fleet.total-effort"),
                        Names.capital(Text.of("fleet.gear-share", mix.gears().get(0))))
                .acrossRange(0, Words.largest(efforts))
                .upRange(0, 1);
        IntFunction<String> name = band -> band + 1 < BANDS.length
                ? Words.range(BANDS[band] * most, BANDS[band + 1] * most)
                : Text.of("fleet.top-band", NumberText.number(BANDS[band] * most));
        IntToDoubleFunction opacity = band -> (4 + 15 * band) / 100.0;
        IntStream.range(0, BANDS.length)
                .forEach(band -> chart.key(name.apply(band), LineStyle.BLUE, opacity.applyAsDouble(band)));
        for (int row = 0; row < shares.length; row++) {
            int[] bands = Arrays.stream(mix.map()[row])
                    .mapToInt(value -> (int) Arrays.stream(BANDS)
                                    .filter(edge -> value >= edge * most)
                                    .count()
                            - 1)
                    .toArray();
            double height = shares[row];
            Runs.each(
                    bands,
                    efforts,
                    (band, from, to) -> chart.area(
                            name.apply(band),
                            LineStyle.BLUE,
                            opacity.applyAsDouble(band),
                            from,
                            to,
                            height - shares[1] / 2,
                            height + shares[1] / 2));
        }
        return marks(chart, mix, fleet -> fleet.shares()[0])
                .figure(
                        Text.of("fleet.map." + mix.objective()),
                        Text.of("fleet.map-reading." + mix.objective(), LongRun.shares(mix, mix.best())));
    }

    private static Chart marks(Chart chart, GearMix mix, ToDoubleFunction<GearMix.Outcome> height) {
        return chart.upright(Text.of("fleet.effort-cap"), LineStyle.GREY, mix.effortCap())
                .mark(Text.of("fleet.best"), LineStyle.ORANGE, mix.best().effort(), height.applyAsDouble(mix.best()))
                .mark(Text.of("fleet.today"), LineStyle.BLACK, mix.today().effort(), height.applyAsDouble(mix.today()));
    }

    static ReportTable table(GearMix mix) {
        return ReportTable.of(
                "fleets",
                Text.of("fleet.table"),
                ReportTable.titles(
                        "fleet.column.fleet",
                        "fleet.column.effort",
                        "fleet.column.shares",
                        "fleet.column.yield",
                        "fleet.column.value",
                        "fleet.column.priced-biomass",
                        "fleet.spawning-biomass"),
                List.of(
                        Map.entry(Text.of("fleet.row.best"), mix.best()),
                        Map.entry(Text.of("fleet.row.best-at-todays-mix"), mix.bestAtTodaysMix()),
                        Map.entry(Text.of("fleet.row.today"), mix.today())),
                entry -> List.of(
                        ReportTable.Cell.name(entry.getKey()),
                        ReportTable.Cell.number(entry.getValue().effort()),
                        ReportTable.Cell.text(LongRun.shares(mix, entry.getValue())),
                        ReportTable.Cell.number(entry.getValue().landed()),
                        ReportTable.Cell.number(entry.getValue().value()),
                        ReportTable.Cell.number(entry.getValue().biomass()),
                        ReportTable.Cell.number(entry.getValue().spawningBiomass())));
    }
}
