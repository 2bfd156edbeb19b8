package harvestfit.report;

import harvestfit.assessment.result.About;
import harvestfit.assessment.result.Result;
import harvestfit.data.Figures;
import harvestfit.forecast.Method;
import harvestfit.report.chart.Chart;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** The phrases that several parts of a report share, in the terms of one stock. */
record Words(About.Labels labels) {
    static Words of(Result result) {
        return new Words(result.about().labels());
    }

    static String capital(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** A year stands alone, while a season that is only numbered needs its noun. */
    static String season(int time) {
        return (time < 1000 ? "season " : "") + time;
    }

    static String withUnit(String noun, String unit) {
        return capital(noun) + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    static String range(double lower, double upper) {
        if (Double.isFinite(lower) && Double.isFinite(upper)) {
            return Figures.number(lower) + " to " + Figures.number(upper);
        }
        return Double.isFinite(lower)
                ? Figures.number(lower) + " or more, with no upper limit"
                : Double.isFinite(upper) ? "up to " + Figures.number(upper) : "";
    }

    /** Such as "12% more" or "about the same". */
    static String change(double ratio) {
        return Math.abs(ratio - 1) < 0.005
                ? "about as much"
                : ratio > 3
                        ? Figures.number(ratio) + " times as much"
                        : Figures.percent(Math.abs(ratio - 1)) + (ratio > 1 ? " more" : " less");
    }

    static <T> double[] each(List<T> items, ToDoubleFunction<T> part) {
        return items.stream().mapToDouble(part).toArray();
    }

    static double largest(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).max().orElse(0);
    }

    /** The method names of the JSON, as a reader would say them. */
    static String method(String name) {
        return name.equals(Method.COMBINED)
                ? "Combined forecast"
                : name.equals(Method.MODEL.label()) ? "Population model" : capital(name.replace('-', ' '));
    }

    String timeAxis() {
        return capital(labels.time());
    }

    String targetAxis() {
        return withUnit(labels.target(), labels.targetUnit());
    }

    String stockAxis(String noun) {
        return withUnit(noun, labels.stockUnit());
    }

    String target(double value) {
        return (Figures.number(value) + " " + labels.targetUnit()).strip();
    }

    String stock(double value) {
        return (Figures.number(value) + " " + labels.stockUnit()).strip();
    }

    /** The stock that breeds, without jargon. */
    String breeding() {
        return labels.breeders().equals("escapement")
                ? "stock left to breed"
                : labels.breeders().equals("spawners") ? "spawning stock" : labels.breeders();
    }

    Chart overTime(String upLabel) {
        return new Chart(timeAxis(), upLabel).overYears();
    }
}
