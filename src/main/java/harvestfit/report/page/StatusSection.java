package harvestfit.report.page;

import harvestfit.advice.Evidence;
import harvestfit.advice.Status;
import harvestfit.data.Figures;
import harvestfit.data.Names;
import harvestfit.fit.Interval;
import harvestfit.report.chart.Chart;
import harvestfit.report.chart.Figure;
import harvestfit.report.chart.Ink;
import harvestfit.report.text.Words;
import harvestfit.result.Result;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where the stock stands, where the range of that comes from, and what the data added to the priors. */
final class StatusSection {
    private StatusSection() {}

    static Section of(Result result) {
        Section section = new Section("Stock status");
        Evidence evidence = result.evidence();
        Status status = result.status();
        if (evidence == null || status == null) {
            return section;
        }
        Optional.ofNullable(evidence.picture())
                .ifPresent(picture -> section.show(kobe(picture, evidence.quarters(), status)));
        return section.show(estimates(status, Words.of(result)))
                .show(Sheet.of(
                        "doubt",
                        "Where the range comes from",
                        List.of(
                                "Share of the variance",
                                "The data and priors",
                                "The curve's shape",
                                "The model being wrong"),
                        List.of(
                                Map.entry("Stock against its MSY level", evidence.stockDoubt()),
                                Map.entry("MSY", evidence.msyDoubt())),
                        row -> List.of(
                                Sheet.Cell.name(row.getKey()),
                                Sheet.Cell.percent(row.getValue().data()),
                                Sheet.Cell.percent(row.getValue().shape()),
                                Sheet.Cell.percent(row.getValue().modelError()))))
                .say(
                        "No simple model is true, so an error of " + Figures.number(status.allowance())
                                + " is added to the logarithm of the status and of MSY. Without it, the ranges for real stocks hold the official values far too seldom.");
    }

    static Sheet estimates(Status status, Words words) {
        Map<String, @Nullable Interval> rows = new LinkedHashMap<>();
        rows.put("Stock / its level at MSY, " + status.season(), status.stockRatio());
        rows.put("Harvest rate / that at MSY, " + status.harvestSeason(), status.harvestRatio());
        rows.put(Words.withUnit("MSY", words.labels().stockUnit()), status.msy());
        rows.values().removeIf(Objects::isNull);
        return Sheet.of(
                "status", "Status", List.of("Quantity", "Estimate", "95% from", "95% to"), rows.keySet(), name -> {
                    Interval one = Objects.requireNonNull(rows.get(name));
                    return List.of(
                            Sheet.Cell.text(name),
                            Sheet.Cell.number(one.estimate()),
                            Sheet.Cell.number(one.lower()),
                            Sheet.Cell.number(one.upper()));
                });
    }

    /** The axes and the four quarters, each named by a function of its place from the worst to the best. */
    static Chart quarters(double right, double top, IntFunction<String> suffix) {
        return new Chart("Stock / its level at MSY", "Harvest rate / that at MSY")
                .acrossRange(0, right)
                .upRange(0, top)
                .area("Low, harvested hard" + suffix.apply(0), Ink.ORANGE, 0.24, 0, 1, 1, top)
                .area("Low, harvested lightly" + suffix.apply(1), Ink.YELLOW, 0.14, 0, 1, 0, 1)
                .area("High, harvested hard" + suffix.apply(2), Ink.PURPLE, 0.14, 1, right, 1, top)
                .area("High, harvested lightly" + suffix.apply(3), Ink.SKY, 0.25, 1, right, 0, 1);
    }

    private static Figure kobe(Evidence.Picture picture, Evidence.Quarters quarters, Status status) {
        Interval stock = Objects.requireNonNull(status.stockRatio());
        Interval harvest = Objects.requireNonNull(status.harvestRatio());
        double[] chances = {
            quarters.lowAndHard(), quarters.lowAndLight(), quarters.soundAndHard(), quarters.soundAndLight()
        };
        Chart chart = quarters(
                        Math.max(2, 1.15 * Math.max(stock.upper(), Words.largest(picture.pastStock()))),
                        Math.max(2, 1.15 * Math.max(harvest.upper(), Words.largest(picture.pastHarvest()))),
                        i -> ": " + Figures.percent(chances[i]))
                .dots("Where it may be", Ink.BLUE, picture.cloudStock(), picture.cloudHarvest());
        if (status.grounds() == Status.Grounds.INDEX) {
            chart.guide("Season to season", Ink.BLACK, picture.pastStock(), picture.pastHarvest())
                    .marked(
                            "Past seasons",
                            Ink.BLACK,
                            2,
                            picture.pastStock(),
                            picture.pastHarvest(),
                            t -> String.valueOf(picture.firstTime() + t));
        }
        return chart.mark("Best estimate, " + status.season(), Ink.ORANGE, stock.estimate(), harvest.estimate())
                .figure(
                        "Stock and harvest against MSY (Kobe plot)",
                        "Each blue dot is one way that things may stand; the chance of both a low stock and a hard harvest is "
                                + Figures.percent(quarters.lowAndHard()) + ".");
    }

    static Section priors(Result result) {
        Section section = new Section("What the status assumes");
        Evidence evidence = result.evidence();
        if (evidence == null) {
            return section;
        }
        List<String> unmoved = evidence.priors().stream()
                .filter(one -> !one.moved())
                .map(Evidence.Learning::meaning)
                .toList();
        section.code(String.join("\n", evidence.model().equations()))
                .say(String.join(" ", evidence.model().assumptions())
                        + " Levenberg-Marquardt finds the posterior's peaks, and sequential Monte Carlo then gives "
                        + evidence.draws() + " draws, worth about " + Math.round(evidence.effectiveDraws())
                        + " independent ones.")
                .say(
                        unmoved.isEmpty()
                                ? "The data moved every prior."
                                : "The data did not move these, so they are assumptions and not findings: "
                                        + String.join("; ", unmoved) + ".");
        for (Evidence.Learning one : evidence.priors()) {
            Optional.ofNullable(one.curves())
                    .ifPresent(curves -> section.show(new Chart(Words.capital(one.meaning()), "Relative chance")
                            .acrossLogarithmic(one.logarithmic())
                            .upRange(0, 1.05)
                            .guide("Prior", Ink.GREY, curves.values(), curves.prior())
                            .guide("Posterior", Ink.BLUE, curves.values(), curves.posterior())
                            .figure(
                                    "Prior and posterior: " + one.name(),
                                    one.moved()
                                            ? "The data moved it from " + range(one.prior()) + " to "
                                                    + range(one.posterior()) + "."
                                            : "The data left it near its prior of " + range(one.prior()) + ".")));
        }
        return section.show(Sheet.of(
                        "status-priors",
                        "The priors of the status",
                        List.of(
                                "Name",
                                "Meaning",
                                "Shape",
                                "Prior",
                                "95% from",
                                "95% to",
                                "Posterior",
                                "from",
                                "to",
                                "Moved"),
                        evidence.priors(),
                        one -> Stream.of(
                                        Stream.of(
                                                Sheet.Cell.name(one.name()),
                                                Sheet.Cell.text(one.meaning()),
                                                Sheet.Cell.text(Names.label(one.kind()))),
                                        Stream.of(one.prior(), one.posterior())
                                                .flatMap(range ->
                                                        Stream.of(range.estimate(), range.lower(), range.upper()))
                                                .map(Sheet.Cell::number),
                                        Stream.of(Sheet.Cell.text(one.moved() ? "yes" : "no")))
                                .flatMap(Function.identity())
                                .toList())
                .fold());
    }

    private static String range(Interval interval) {
        return Figures.number(interval.estimate()) + " (" + Words.range(interval.lower(), interval.upper()) + ")";
    }
}
