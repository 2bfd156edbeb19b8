package harvestfit.report.page;

import harvestfit.advice.Goal;
import harvestfit.advice.Revision;
import harvestfit.advice.Status;
import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.fit.Interval;
import harvestfit.report.chart.LineStyle;
import harvestfit.report.chart.Plot;
import harvestfit.report.text.AdviceText;
import harvestfit.report.text.Words;
import harvestfit.result.About;
import harvestfit.result.ForecastBasis;
import harvestfit.result.Herd;
import harvestfit.text.Language;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** The three small charts of the advice: the catch, the stock and the harvest rate. One that the data do not allow is left out. */
final class Overview {
    private static final int SHOWN = 50;

    private final AdviceText text;
    private final Language language;
    private final About about;
    private final List<Status.Season> history;
    private final double[] time;

    private Overview(AdviceText text) {
        this.text = text;
        language = text.language();
        about = text.result().about();
        history = Objects.requireNonNullElse(text.status().support().history(), List.of());
        int end = about.input().table().isEmpty()
                ? about.input().firstTime()
                : Math.min(
                        about.input().firstTime() + about.input().table().get(0).values().length,
                        Math.max(text.status().season() + 1, text.quota().season()));
        time = IntStream.range(Math.max(about.input().firstTime(), end - SHOWN), end)
                .asDoubleStream()
                .toArray();
    }

    static List<Plot> of(AdviceText text) {
        Overview charts = new Overview(text);
        return charts.time.length == 0
                ? List.of()
                : Stream.of(charts.catches(), charts.stock(), charts.harvest())
                        .flatMap(Optional::stream)
                        .toList();
    }

    static Optional<Plot> stockOf(AdviceText text) {
        Overview charts = new Overview(text);
        return charts.time.length == 0 ? Optional.empty() : charts.stock();
    }

    private String say(String key) {
        return language.say("chart." + key);
    }

    private double[] shown(double[] values, int firstTime) {
        return Arrays.stream(time)
                .map(season -> Column.of(Role.INDEX, "", values).at((int) season - firstTime))
                .toArray();
    }

    private Optional<double[]> column(Role role) {
        return about.column(role).map(values -> shown(values, about.input().firstTime()));
    }

    private double[] past(Function<Status.Season, Interval> ratio, ToDoubleFunction<Interval> part, double unit) {
        return shown(
                history.stream()
                        .map(ratio)
                        .mapToDouble(part)
                        .map(value -> unit * value)
                        .toArray(),
                about.input().firstTime());
    }

    private Plot plot(String name, String label, List<Plot.Layer> layers) {
        return new Plot(say(name + "-title"), say(name + "-reading"), say("season"), true, label, layers);
    }

    private Plot.Layer level(String name, double height) {
        return new Plot.Line(
                name, LineStyle.GREY, new double[] {time[0], time[time.length - 1]}, new double[] {height, height});
    }

    /** A table of broods holds no catch, so its returns stand in. */
    private Optional<Plot> catches() {
        Goal goal = text.quota().spawning().goal();
        boolean broods = column(Role.CATCH).isEmpty();
        ForecastBasis basis = text.result().forecasts().forecastBasis();
        double[] runs = basis == null || text.result().particulars().broods() == null ? null : basis.past();
        String ofBroods = runs == null ? "returns" : "runs";
        String name = broods ? ofBroods : "catch";
        boolean average = text.quota().isForAverageRun();
        String ofRun = average ? "average-run" : "run";
        double run = goal == null ? Double.NaN : goal.run().estimate();
        double next = broods ? run : text.quota().amount();
        String unit = broods
                ? Words.of(text.result()).labels().targetUnit()
                : Words.of(text.result()).takenUnit();
        // Recruits in another unit than the run would put it off their scale.
        double[] mark = {broods && !unit.equals(Words.of(text.result()).labels().stockUnit()) ? Double.NaN : next};
        Role taken = broods ? Role.RECRUITS : Role.CATCH;
        Optional<double[]> past =
                runs != null && basis != null ? Optional.of(shown(runs, basis.firstTime())) : column(taken);
        String reading = average ? name + "-average-reading" : name + "-reading";
        return past.map(values -> new Plot(
                say(name + "-title"),
                say(broods && goal == null ? "returns-alone-reading" : reading),
                say("season"),
                true,
                Words.withUnit(say(name), unit),
                List.of(
                        new Plot.Line(say(name), LineStyle.BLACK, time, values),
                        new Plot.Points(
                                say(broods ? ofRun : "quota"),
                                LineStyle.ORANGE,
                                5,
                                new double[] {text.quota().season()},
                                mark))));
    }

    private List<Plot.Layer> estimate(Function<Status.Season, Interval> ratio, double unit) {
        return new ArrayList<>(List.of(
                new Plot.Band(
                        say("range"), time, past(ratio, Interval::lower, unit), past(ratio, Interval::upper, unit)),
                new Plot.Line(say("estimate"), LineStyle.BLUE, time, past(ratio, Interval::estimate, unit))));
    }

    private Optional<Plot> stock() {
        Optional<double[]> spawners = column(Role.SPAWNERS);
        if (spawners.isPresent()) {
            return spawners.map(this::escapement);
        }
        if (history.isEmpty()) {
            return Optional.empty();
        }
        Herd herd = text.result().particulars().population();
        double unit = herd == null
                ? 1
                : herd.size().estimate()
                        / Objects.requireNonNull(text.status().stock().stockRatio())
                                .estimate();
        List<Plot.Layer> layers = estimate(Status.Season::stockRatio, unit);
        Revision old = text.result().advice().previous();
        if (old != null && old.path().length > 0 && text.status().reference() != Status.Reference.LAST_COUNT) {
            layers.add(new Plot.Line(
                    say("before"),
                    LineStyle.ORANGE,
                    time,
                    Arrays.stream(shown(old.path(), old.firstTime()))
                            .map(ratio -> unit * ratio)
                            .toArray()));
        }
        double[] line = past(Status.Season::stockRatio, Interval::estimate, unit);
        about.input().table().stream()
                .filter(column -> column.role().equals(Role.INDEX.label()))
                .map(column -> shown(column.values(), about.input().firstTime()))
                .forEach(index -> layers.add(new Plot.Points(
                        say("surveys"),
                        LineStyle.BLACK,
                        2,
                        time,
                        herd != null && index.length > 0 && layers.stream().noneMatch(Plot.Points.class::isInstance)
                                ? index
                                : scaled(index, line))));
        if (herd == null) {
            layers.add(level("Bmsy", 1));
            return Optional.of(plot("stock", "B/Bmsy", layers));
        }
        DoubleStream.of(herd.aim().target(), herd.aim().targetTop())
                .filter(Double::isFinite)
                .distinct()
                .forEach(target -> layers.add(level(say("target"), target)));
        return Optional.of(plot(
                "herd",
                Words.withUnit(say("herd"), Words.of(text.result()).labels().targetUnit()),
                layers));
    }

    /** An index on the scale of the stock, by the median of their ratios. */
    private static double[] scaled(double[] index, double[] stock) {
        double factor = StatUtils.percentile(
                IntStream.range(0, index.length)
                        .mapToDouble(t -> stock[t] / index[t])
                        .filter(Double::isFinite)
                        .toArray(),
                50);
        return Arrays.stream(index).map(value -> factor * value).toArray();
    }

    private Plot escapement(double[] spawners) {
        List<Plot.Layer> layers =
                new ArrayList<>(List.of(new Plot.Line(say("spawners"), LineStyle.BLACK, time, spawners)));
        Interval goal = text.quota().spawning().escapement();
        if (goal != null) {
            layers.add(level(say("goal"), goal.estimate()));
        }
        Revision old = text.result().advice().previous();
        Interval ratio = text.status().stock().stockRatio();
        if (old != null && ratio != null && goal != null) {
            // The spawners are counted, so what has been revised is their level at MSY.
            double[] before = shown(old.path(), old.firstTime());
            IntStream.range(0, time.length)
                    .mapToDouble(t -> spawners[t] / before[t])
                    .filter(Double::isFinite)
                    .reduce((earlier, later) -> later)
                    .ifPresent(level -> layers.add(new Plot.Line(
                            say("before"),
                            LineStyle.ORANGE,
                            time,
                            Arrays.stream(time).map(season -> level).toArray())));
        }
        return plot(
                goal == null ? "spawners-alone" : "spawners",
                Words.withUnit(say("spawners"), Words.of(text.result()).labels().stockUnit()),
                layers);
    }

    private Optional<Plot> harvest() {
        if (history.isEmpty()) {
            return Optional.empty();
        }

        List<Plot.Layer> layers = estimate(Status.Season::harvestRatio, 1);
        if (text.status().isAgainstMsy()) {
            layers.add(level("Fmsy", 1));
            return Optional.of(plot("harvest", "F/Fmsy", layers));
        }
        layers.add(level(say("level"), 1));
        return Optional.of(plot("steady", say("steady"), layers));
    }
}
