package harvestfit.report.text;

import harvestfit.data.Role;
import harvestfit.report.chart.Chart;
import harvestfit.result.About;
import harvestfit.result.FamilyKind;
import harvestfit.result.Result;
import harvestfit.text.Language;
import harvestfit.text.Names;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The phrases that several parts of a report share, in the terms of one stock. */
public record Words(About.Labels labels, FamilyKind kind) {
    public static Words of(Result result) {
        About.Labels given = result.about().labels();
        return new Words(
                new About.Labels(
                        given.time(),
                        given.target(),
                        Text.unit(given.targetUnit()),
                        Text.unit(given.stockUnit()),
                        given.breeders(),
                        given.covariates(),
                        given.splitSeasons(),
                        given.areaUnit()),
                result.about().kind());
    }

    /** A year stands alone, while a season that is only numbered needs its noun. */
    public static String season(int time) {
        return Language.current().season(time);
    }

    public static String withUnit(String noun, String unit) {
        return Names.capital(noun) + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    public static String range(double lower, double upper) {
        if (Double.isFinite(lower) && Double.isFinite(upper)) {
            return Text.of("range.between", NumberText.number(lower), NumberText.number(upper));
        }
        if (Double.isFinite(lower)) {
            return Text.of("range.from", NumberText.number(lower));
        }
        return Double.isFinite(upper) ? Text.of("range.up-to", NumberText.number(upper)) : "";
    }

    /** Such as "12% more" or "about as much". */
    static String change(double ratio) {
        if (Math.abs(ratio - 1) < 0.005) {
            return Text.of("how-much.same");
        }
        if (ratio > 3) {
            return Text.of("how-much.times", NumberText.number(ratio));
        }
        return Text.of(ratio > 1 ? "how-much.more" : "how-much.less", NumberText.percent(Math.abs(ratio - 1)));
    }

    public static <T> double[] each(List<T> items, ToDoubleFunction<T> part) {
        return items.stream().mapToDouble(part).toArray();
    }

    public static double largest(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).max().orElse(0);
    }

    /** The method names of the JSON, as a reader would say them. */
    public static String method(String name) {
        String key = "forecast-method." + name;
        return Language.current().has(key) ? Text.of(key) : Names.capital(name.replace('-', ' '));
    }

    String timeAxis() {
        return Names.capital(Text.name(labels.time()));
    }

    public String targetAxis() {
        return withUnit(Text.name(labels.target()), labels.targetUnit());
    }

    /** The unit of a ground's area, or the empty string. */
    public String areaUnit() {
        return Objects.requireNonNullElse(labels.areaUnit(), "");
    }

    /** The unit of what is counted, or the empty string. */
    public String countUnit() {
        return labels.targetUnit();
    }

    /** Such as "per km2"; empty where the unit of the area is not known. */
    public String densityUnit(Language language) {
        return areaUnit().isEmpty()
                ? ""
                : language.say("herd.per-area", countUnit(), areaUnit()).strip();
    }

    public String stockAxis(String noun) {
        return withUnit(noun, labels.stockUnit());
    }

    public String target(double value) {
        return (NumberText.number(value) + " " + labels.targetUnit()).strip();
    }

    public String stock(double value) {
        return (NumberText.number(value) + " " + labels.stockUnit()).strip();
    }

    /** The stock that breeds, without jargon. */
    public String breeding() {
        return say("breeding");
    }

    /** A phrase of the message files, as it is worded for this stock's family. */
    public String say(String key) {
        return language(Language.current()).say(key);
    }

    /** A language as it speaks of this stock. */
    public Language language(Language plain) {
        return plain.about(kind.family(), kind.game(), labels.splitSeasons());
    }

    /** The names of the covariates, joined by "and"; empty where there are none. */
    public String covariates() {
        return Text.joined("series.and", labels.covariates().stream());
    }

    public boolean isOfRecruits() {
        return labels.explains(Role.RECRUITS);
    }

    public Chart overTime(String upLabel) {
        return new Chart(timeAxis(), upLabel).overYears();
    }

    /** Those that are not empty, as one paragraph. */
    public static String sentences(String... parts) {
        return Arrays.stream(parts).filter(part -> !part.isBlank()).collect(Collectors.joining(" "));
    }

    /** The unit of what is caught. Where the catch is what is fitted, it may have a word of its own, such as pelts. */
    public String takenUnit() {
        return labels.explains(Role.CATCH) && !labels.targetUnit().isEmpty() ? labels.targetUnit() : labels.stockUnit();
    }

    /** An amount that is caught, such as a yield, with its unit. */
    public String taken(double value) {
        return (NumberText.number(value) + " " + takenUnit()).strip();
    }

    /** An amount that is caught, with its unit, in a given language. */
    public String taken(double value, Language language) {
        return sentences(language.number(value), takenUnit());
    }

    public String takenAxis(String noun) {
        return withUnit(noun, takenUnit());
    }

    /** One of three words, for a value below a range, within it, or above it. */
    public static String graded(double value, double from, double to, String below, String within, String above) {
        if (value < from) {
            return below;
        }
        return value > to ? above : within;
    }

    /** A language as it speaks of one stock. */
    public static Language language(Result result, Language language) {
        return of(result).language(language);
    }
}
