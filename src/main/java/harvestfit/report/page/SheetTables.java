package harvestfit.report.page;

import harvestfit.advice.Outlook;
import harvestfit.advice.Quota;
import harvestfit.advice.Status;
import harvestfit.fit.Interval;
import harvestfit.report.text.AdviceText;
import harvestfit.report.text.Words;
import harvestfit.result.FitSummary;
import harvestfit.text.Language;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The small tables of the advice, in its language. One that does not apply has no rows. */
record SheetTables(AdviceText text) {

    private Language language() {
        return text.language();
    }

    private ReportTable.Cell allowed(double amount) {
        return ReportTable.Cell.shown(NumberText.allowed(amount), amount);
    }

    private String catchHeader() {
        return Words.withUnit(
                language().say("options.catch"), Words.of(text.result()).takenUnit());
    }

    /** The catch under each value of next season's covariates. */
    ReportTable scenarios() {
        Language language = language();
        return ReportTable.of(
                "crops",
                language.say(
                        "heading.scenarios",
                        String.join(", ", text.result().about().labels().covariates())),
                List.of(language.say("scenario.kind"), language.say("scenario.assumes"), catchHeader()),
                text.quota().crops(),
                one -> List.of(
                        ReportTable.Cell.name(language.say("scenario." + one.name())),
                        ReportTable.Cell.text(withLocalNumbers(one.covariates())),
                        allowed(one.catchKey())));
    }

    /** A list such as "cones 1.5, snow 1,200" may have been stored in a language that writes numbers with other marks. */
    private String withLocalNumbers(String covariates) {
        Language stored = Language.of(
                Objects.requireNonNullElse(text.result().about().run().language(), Language.ENGLISH.code()));
        String group = stored.say("number.group");
        String decimal = stored.say("number.decimal");
        return Pattern.compile("(?<= )-?\\d+([" + group + "]\\d{3})*([" + decimal + "]\\d+)?(?=(e-?\\d+)?([,;] |$))")
                .matcher(covariates)
                .replaceAll(value -> NumberText.grouped(
                        new BigDecimal(value.group().replace(group, "").replace(decimal, "."))));
    }

    /** The estimated coefficients of a bag's model, side by side. */
    ReportTable coefficients() {
        Language language = language();
        FitSummary fit = text.result().leastSquares().fit();
        Map<String, FitSummary.Estimate> free =
                new LinkedHashMap<>(fit == null || !text.isOfBag() ? Map.of() : fit.parameters());
        free.values().removeIf(FitSummary.Estimate::fixed);
        List<Map.Entry<String, ToDoubleFunction<FitSummary.Estimate>>> lines = List.of(
                Map.entry("estimate", FitSummary.Estimate::estimate),
                Map.entry("lower", FitSummary.Estimate::lower),
                Map.entry("upper", FitSummary.Estimate::upper));
        return ReportTable.of(
                "coefficients",
                language.say("heading.coefficients"),
                Stream.concat(Stream.of(language.say("coefficient.name")), free.keySet().stream())
                        .toList(),
                free.isEmpty() ? List.of() : lines,
                line -> Stream.concat(
                                Stream.of(ReportTable.Cell.name(language.say("coefficient." + line.getKey()))),
                                free.values().stream()
                                        .mapToDouble(line.getValue())
                                        .mapToObj(value -> ReportTable.Cell.shown(
                                                Double.isFinite(value)
                                                        ? language.number(value)
                                                        : language.say("coefficient.open"),
                                                value)))
                        .toList());
    }

    String optionsReading() {
        if (text.result().advice().outlook() != null) {
            return language()
                    .say("options.reading", language().season(text.quota().season()));
        }
        return "";
    }

    /** Where a table of options stands. */
    enum Place {
        PAGE,
        /** A terminal is narrow, so the headers there are short. */
        TERMINAL,
        FILE
    }

    /** @param others how many rows to show beside those of no harvest, the advice and the recent catch */
    ReportTable options(int others, Place place) {
        Language language = language();
        boolean brief = place == Place.TERMINAL;
        Outlook outlook = Objects.requireNonNullElse(
                text.result().advice().outlook(), new Outlook("season", new int[0], List.of()));
        int[] horizons = outlook.horizons();
        boolean hasLevel = text.status().reference() != Status.Reference.LAST_COUNT;
        String group = brief ? "brief-options." : "options.";
        IntFunction<String> after =
                i -> brief ? String.valueOf(horizons[i]) : language.say("options.after." + outlook.step(), horizons[i]);
        // Beside the chances of a low stock, that of a fall is given at the middle horizon alone.
        int[] lows = IntStream.range(0, hasLevel ? horizons.length : 0).toArray();
        int[] falls = IntStream.range(0, horizons.length)
                .filter(i -> !hasLevel || i == horizons.length / 2)
                .toArray();
        List<String> headers = new ArrayList<>(
                List.of(language.say("options.choice"), brief ? language.say("options.catch") : catchHeader()));
        Arrays.stream(lows).forEach(i -> headers.add(language.say(group + "below", after.apply(i))));
        Arrays.stream(falls).forEach(i -> headers.add(language.say(group + "falls", after.apply(i))));
        List<Outlook.Choice> dropped = outlook.options().stream()
                .filter(one -> one.label() == Outlook.Label.OTHER)
                .skip(others)
                .toList();
        return ReportTable.of(
                "options",
                brief
                        ? language.say("brief-options.caption", Text.name(outlook.step()))
                        : language.say("heading.options"),
                headers,
                outlook.options().stream().filter(one -> !dropped.contains(one)).toList(),
                option -> {
                    List<ReportTable.Cell> cells = new ArrayList<>(List.of(
                            ReportTable.Cell.name(label(option, place == Place.FILE)),
                            option.label() == Outlook.Label.RECENT_CATCH
                                    ? taken(option.catchKey())
                                    : allowed(option.catchKey())));
                    Arrays.stream(lows).forEach(i -> cells.add(ReportTable.Cell.percent(option.chanceLow()[i])));
                    Arrays.stream(falls).forEach(i -> cells.add(ReportTable.Cell.percent(option.chanceFalls()[i])));
                    return cells;
                });
    }

    /** @param forFile whether it is for the CSV file, in which scripts find the advice by its usual name */
    private String label(Outlook.Choice option, boolean forFile) {
        Quota quota = text.quota();
        Interval surplus = quota.spawning().surplus();
        if (surplus != null && option.label() == Outlook.Label.OTHER) {
            boolean expected = Math.abs(option.catchKey() / surplus.estimate() - 1) < 0.01;
            return expected
                    ? language().say("options.expected-surplus")
                    : language()
                            .say(
                                    "options.surplus",
                                    language()
                                            .number(option.catchKey()
                                                    + Interval.estimateOf(
                                                            quota.spawning().escapement())));
        }
        if (surplus != null && option.label() == Outlook.Label.ADVICE && !forFile && !quota.isHeldUp()) {
            return language().say(quota.isForAverageRun() ? "options.average-run" : "options.careful");
        }
        double share = option.catchKey() / text.quota().amount();
        return option.label() == Outlook.Label.OTHER && Double.isFinite(share)
                ? language().say("options.share", NumberText.percent(share))
                : language().say("options", option.label());
    }

    /** A catch that was taken, which is rounded to the nearest and not down. */
    private ReportTable.Cell taken(double amount) {
        return ReportTable.Cell.shown(
                text.language().number(text.quota().recent().whole() ? Math.round(amount) : amount), amount);
    }
}
