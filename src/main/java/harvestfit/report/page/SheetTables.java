package harvestfit.report.page;

import harvestfit.advice.Outlook;
import harvestfit.advice.Quota;
import harvestfit.advice.Status;
import harvestfit.advice.Term;
import harvestfit.advice.Workings;
import harvestfit.data.NumberText;
import harvestfit.fit.Interval;
import harvestfit.report.chart.LineStyle;
import harvestfit.report.chart.Spark;
import harvestfit.report.text.AdviceText;
import harvestfit.report.text.Words;
import harvestfit.result.FitSummary;
import harvestfit.text.Language;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The small tables of the advice, in its language. One that does not apply has no rows. */
record SheetTables(AdviceText text) {
    /** A bar in a document without drawings is so many blocks long. */
    private static final int BLOCKS = 14;

    private Language language() {
        return text.language();
    }

    private ReportTable.Cell allowed(double amount) {
        return ReportTable.Cell.shown(language().local(NumberText.allowed(amount)), amount);
    }

    private String catchHeader() {
        return Words.withUnit(
                language().say("options.catch"), Words.of(text.result()).takenUnit());
    }

    /** The rule's sum line by line, with a bar for each harvest rate. */
    ReportTable workings() {
        Quota quota = text.quota();
        Workings sum = Objects.requireNonNullElse(quota.workings(), Workings.of());
        Language language = language();
        boolean shown = quota.goal() == null
                && Double.isNaN(quota.effort())
                && sum.lines().size() > 1;
        double stock = sum.term(Term.Name.STOCK).map(Term::value).orElse(Double.NaN);
        Term rate = Term.Name.MIDDLE_RATE.is(quota.catchKey() / stock);
        double top = Stream.concat(sum.lines().stream(), Stream.of(rate))
                .filter(term -> term.name().style == Term.Style.RATE)
                .mapToDouble(Term::value)
                .max()
                .orElse(1);
        List<List<ReportTable.Cell>> rows = new ArrayList<>();
        sum.lines().stream()
                .filter(term -> shown)
                .forEach(term -> rows.add(List.of(
                        ReportTable.Cell.text(language.say("term", term.name(), language.season(quota.season()))),
                        ReportTable.Cell.shown(term.text(language), term.value()),
                        term.name().style == Term.Style.RATE
                                ? bar(term, top, LineStyle.GREY)
                                : ReportTable.Cell.text(""))));
        if (quota.limit() != Quota.Limit.NONE) {
            rows.add(List.of(
                    ReportTable.Cell.text(language.say("workings.unlimited")),
                    ReportTable.Cell.shown(
                            language.local(NumberText.allowed(
                                    NumberText.rounded(quota.unlimited(), quota.basis() == Quota.Basis.INDEX ? 5 : 3))),
                            quota.unlimited()),
                    ReportTable.Cell.text("")));
        }
        rows.add(List.of(
                ReportTable.Cell.name(language.say("workings.quota")),
                allowed(quota.catchKey()),
                ReportTable.Cell.text("")));
        if (Double.isFinite(rate.value())) {
            rows.add(List.of(
                    ReportTable.Cell.text(language.say("workings.rate")),
                    ReportTable.Cell.shown(rate.text(language), rate.value()),
                    bar(rate, top, LineStyle.BLUE)));
        }
        return ReportTable.of(
                "workings",
                language.say("heading.workings"),
                List.of(language.say("workings.step"), language.say("workings.value"), language.say("workings.bar")),
                shown ? rows : List.of(),
                row -> row);
    }

    private ReportTable.Cell bar(Term rate, double top, LineStyle style) {
        return new ReportTable.Cell(
                "",
                null,
                "",
                null,
                Spark.bar(rate.text(language()), style, rate.value() / top),
                null,
                "\u2588".repeat((int) Math.round(BLOCKS * rate.value() / top)));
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
                        ReportTable.Cell.text(one.covariates()
                                .replaceAll("(?<=\\d)\\.(?=\\d+(,|$))", language.say("number.decimal"))),
                        allowed(one.catchKey())));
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
        String level =
                switch (text.status().grounds()) {
                    case COUNTS -> "below-target";
                    case RECRUITS -> "below-spawners";
                    default -> "below-msy";
                };
        IntFunction<String> after =
                i -> brief ? String.valueOf(horizons[i]) : language.count(horizons[i], outlook.step());
        // Beside the chances of a low stock, that of a fall is given at the middle horizon alone.
        int[] lows = IntStream.range(0, hasLevel ? horizons.length : 0).toArray();
        int[] falls = IntStream.range(0, horizons.length)
                .filter(i -> !hasLevel || i == horizons.length / 2)
                .toArray();
        List<String> headers = new ArrayList<>(
                List.of(language.say("options.choice"), brief ? language.say("options.catch") : catchHeader()));
        Arrays.stream(lows).forEach(i -> headers.add(language.say(group + level, after.apply(i))));
        Arrays.stream(falls).forEach(i -> headers.add(language.say(group + "falls", after.apply(i))));
        List<Outlook.Choice> dropped = outlook.options().stream()
                .filter(one -> one.label() == Outlook.Label.OTHER)
                .skip(others)
                .toList();
        return ReportTable.of(
                "options",
                brief ? language.say("brief-options.caption", outlook.step()) : language.say("heading.options"),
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
        Interval surplus = quota.surplus();
        if (surplus != null && option.label() == Outlook.Label.OTHER) {
            boolean expected = Math.abs(option.catchKey() / surplus.estimate() - 1) < 0.01;
            return expected
                    ? language().say("options.expected-surplus")
                    : language()
                            .say(
                                    "options.surplus",
                                    language().number(option.catchKey() + Interval.estimateOf(quota.escapement())));
        }
        if (surplus != null && option.label() == Outlook.Label.ADVICE && !forFile) {
            return language().say(quota.isForAverageRun() ? "options.average-run" : "options.careful");
        }
        double share = option.catchKey() / text.quota().catchKey();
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
