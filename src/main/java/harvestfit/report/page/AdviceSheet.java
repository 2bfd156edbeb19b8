package harvestfit.report.page;

import com.samskivert.mustache.Template;
import harvestfit.advice.Outlook;
import harvestfit.advice.Status;
import harvestfit.data.NumberText;
import harvestfit.report.chart.Figure;
import harvestfit.report.chart.Plot;
import harvestfit.report.text.AdviceText;
import harvestfit.report.text.Finding;
import harvestfit.report.text.Words;
import harvestfit.result.About;
import harvestfit.text.Language;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The two pages that a manager signs, in the order of ICES advice. The template escapes every text that it is given.
 *
 * @param closing what has changed, how far to trust it, and the basis
 * @param report the link to the full report
 */
public record AdviceSheet(
        String language,
        String title,
        String subtitle,
        @Nullable String notice,
        Finding advice,
        List<Plot> plots,
        List<Finding> status,
        ReportTable options,
        String optionsReading,
        List<Finding> closing,
        String report,
        String reportLabel,
        String signature) {
    private static final Template TEMPLATE = Page.template("advice");

    /** So many rows of the user's own catches keep the sheet to two pages. The report has them all. */
    private static final int MOST_OTHERS = 7;

    public static AdviceSheet of(AdviceText text, String report) {
        Language language = text.language();
        About about = text.result().about();
        String notice = "notice." + about.provenance();
        return new AdviceSheet(
                language.code(),
                about.title(),
                language.say("heading.sheet", language.season(text.quota().season())),
                language.has(notice) ? language.say(notice) : null,
                text.ofQuota().finding(),
                Overview.of(text),
                text.ofStatus(),
                options(text, MOST_OTHERS),
                optionsReading(text),
                Stream.concat(text.closing().stream(), Stream.of(text.basis())).toList(),
                report,
                language.say("link.report"),
                language.say("sign"));
    }

    static String optionsReading(AdviceText text) {
        if (text.result().advice().outlook() != null) {
            return text.language()
                    .say("options.reading", text.language().season(text.quota().season()));
        }
        return text.language().say(text.status().grounds() == Status.Basis.GIVEN ? "options.given" : "options.none");
    }

    /** @param others how many rows to show beside those of no harvest, the advice and the recent catch */
    static ReportTable options(AdviceText text, int others) {
        Language language = text.language();
        Outlook outlook = Objects.requireNonNullElse(
                text.result().advice().outlook(), new Outlook("season", new int[0], List.of()));
        int[] horizons = outlook.horizons();
        boolean hasLevel = text.status().reference() != Status.Reference.LAST_COUNT;
        String level =
                switch (text.status().grounds()) {
                    case COUNTS -> "options.below-target";
                    case RECRUITS -> "options.below-spawners";
                    default -> "options.below-msy";
                };
        // Beside the chances of a low stock, that of a fall is given at the middle horizon alone.
        int[] falls = IntStream.range(0, horizons.length)
                .filter(i -> !hasLevel || i == horizons.length / 2)
                .toArray();
        List<String> headers = new ArrayList<>(List.of(
                language.say("options.choice"),
                Words.withUnit(
                        language.say("options.catch"), Words.of(text.result()).takenUnit())));
        Arrays.stream(horizons)
                .filter(steps -> hasLevel)
                .forEach(steps -> headers.add(language.say(level, language.count(steps, outlook.step()))));
        Arrays.stream(falls)
                .forEach(i -> headers.add(language.say("options.falls", language.count(horizons[i], outlook.step()))));
        List<Outlook.Choice> dropped = outlook.options().stream()
                .filter(one -> one.label() == Outlook.Label.OTHER)
                .skip(others)
                .toList();
        return ReportTable.of(
                "options",
                language.say("heading.options"),
                headers,
                outlook.options().stream().filter(one -> !dropped.contains(one)).toList(),
                option -> {
                    double amount = option.catchKey();
                    List<ReportTable.Cell> cells = new ArrayList<>(List.of(
                            ReportTable.Cell.name(
                                    option.label() == Outlook.Label.OTHER
                                            ? ""
                                            : language.say("options", option.label())),
                            ReportTable.Cell.shown(
                                    language.local(
                                            option.label() == Outlook.Label.ADVICE
                                                    ? NumberText.allowed(amount)
                                                    : NumberText.number(amount)),
                                    amount)));
                    Arrays.stream(option.chanceLow())
                            .filter(chance -> hasLevel)
                            .mapToObj(ReportTable.Cell::percent)
                            .forEach(cells::add);
                    Arrays.stream(falls).forEach(i -> cells.add(ReportTable.Cell.percent(option.chanceFalls()[i])));
                    return cells;
                });
    }

    List<Figure> figures() {
        return plots.stream().map(Plot::figure).toList();
    }

    public boolean hasOptions() {
        return !options.rows().isEmpty();
    }

    public String html() {
        return Page.render(TEMPLATE, this);
    }
}
