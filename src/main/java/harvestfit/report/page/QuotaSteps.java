package harvestfit.report.page;

import harvestfit.advice.Adjustment;
import harvestfit.advice.Derivation;
import harvestfit.advice.Quota;
import harvestfit.advice.Reason;
import harvestfit.advice.Term;
import harvestfit.advice.Workings;
import harvestfit.report.chart.LineStyle;
import harvestfit.report.chart.Spark;
import harvestfit.report.text.AdviceText;
import harvestfit.report.text.Words;
import harvestfit.text.Language;
import harvestfit.text.Names;
import harvestfit.text.NumberText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How a quota was reached, line by line: the terms of the rule's sum, each adjustment of its catch, and the quota. The terminal, the sheet and the report all show this table. */
public record QuotaSteps(AdviceText text) {
    /** A bar in a document without drawings is at most this many blocks long. */
    private static final int BLOCKS = 14;

    /** The amounts on the way to the quota have at least this many digits, which is one more than a rounded estimate has. */
    private static final int FEWEST_DIGITS = 4;

    private static final int MOST_DIGITS = 8;
    private static final ReportTable.Cell EMPTY = ReportTable.Cell.text("");

    private Language language() {
        return text.language();
    }

    /** With a bar beside each harvest rate. */
    ReportTable table() {
        Quota quota = text.quota();
        Language language = language();
        Workings sum = quota.derivation().sum();
        double stock = sum.value(Term.Name.STOCK);
        Term rate = Term.Name.MIDDLE_RATE.is(quota.amount() / stock);
        double top = Stream.concat(sum.lines().stream(), Stream.of(rate))
                .filter(term -> term.name().style == Term.Style.RATE)
                .mapToDouble(Term::value)
                .max()
                .orElse(1);
        List<List<ReportTable.Cell>> rows = new ArrayList<>();
        labelledTerms().forEach(term -> rows.add(row(term, top)));
        if (Double.isFinite(quota.amount())) {
            rows.addAll(adjustments());
            rows.add(List.of(
                    ReportTable.Cell.name(language.say(quota.isOnEffort() ? "workings.expected" : "workings.quota")),
                    ReportTable.Cell.shown(NumberText.allowed(quota.amount()), quota.amount()),
                    EMPTY));
        }
        Term effort = Term.Name.LIMITED_EFFORT.is(quota.allowance().effort());
        if (sum.term(Term.Name.EFFORT)
                .filter(proposed -> proposed.value() != effort.value())
                .isPresent()) {
            rows.add(row(effort, top));
        }
        if (Double.isFinite(rate.value())) {
            rows.add(List.of(
                    ReportTable.Cell.text(language.say("workings.rate")),
                    ReportTable.Cell.shown(rate.text(language), rate.value()),
                    bar(rate, top, LineStyle.BLUE)));
        }
        String unit = Words.of(text.result()).takenUnit();
        return ReportTable.of(
                "workings",
                language.say(unit.isEmpty() ? "heading.workings" : "heading.workings-in", unit),
                List.of(language.say("workings.step"), language.say("workings.value"), language.say("workings.bar")),
                rows,
                row -> row);
    }

    /** @param top the largest harvest rate in the table, which has the longest bar */
    private List<ReportTable.Cell> row(Term term, double top) {
        return List.of(
                ReportTable.Cell.text(label(term)),
                ReportTable.Cell.shown(term.text(language()), term.value()),
                term.name().style == Term.Style.RATE ? bar(term, top, LineStyle.GREY) : EMPTY);
    }

    /** The terms that have a label, without those that the rule's sentence quotes already. */
    private List<Term> labelledTerms() {
        Derivation derivation = text.quota().derivation();
        String sentence = derivation.sum().template(derivation.rule(), language());
        return derivation.sum().lines().stream()
                .filter(term -> language().has(labelKey(term)) && !term.isQuotedIn(sentence))
                .toList();
    }

    /** The message files may label a term differently in the sum of one rule. */
    private String labelKey(Term term) {
        String key = "term." + Names.label(term.name());
        String ofRule = key + "." + text.quota().derivation().rule();
        return language().has(ofRule) ? ofRule : key;
    }

    private String label(Term term) {
        return language().say(labelKey(term), language().season(text.quota().season()));
    }

    /** The rule's catch, and a row for each step from it. */
    private List<List<ReportTable.Cell>> adjustments() {
        Language language = language();
        int digits = digits();
        DoubleFunction<String> amount = value -> NumberText.withDigits(value, digits);
        double proposed = text.quota().derivation().unlimited();
        List<List<ReportTable.Cell>> rows = new ArrayList<>();
        rows.add(List.of(
                ReportTable.Cell.text(language.say("workings.unlimited")),
                ReportTable.Cell.shown(amount.apply(proposed), proposed),
                EMPTY));
        for (Adjustment step : text.quota().steps()) {
            String change = language.say("workings.change", amount.apply(step.before()), amount.apply(step.after()));
            rows.add(List.of(
                    ReportTable.Cell.text(sentences(step)), ReportTable.Cell.shown(change, step.after()), EMPTY));
        }
        return rows;
    }

    /** The reason for a step, with the figures that it follows from. A result from before those were kept has only the reason. */
    public String sentences(Adjustment step) {
        Language language = language();
        if (step.terms().isEmpty() && step.reason() != Reason.ROUNDING) {
            return language.say("limit", step.reason());
        }
        String main = language.say("adjustment", step.reason());
        Stream<String> further = step.terms().stream()
                .filter(term -> language.has("figure." + Names.label(term.name())))
                .map(term -> language.say("figure", term.name(), term.text(language)));
        return Stream.concat(Stream.of(Term.fill(main, step.terms(), language)), further)
                .collect(Collectors.joining(" "));
    }

    /** The fewest digits at which every step visibly changes the catch, and the quota is shown in full. */
    private int digits() {
        Quota quota = text.quota();
        return IntStream.range(FEWEST_DIGITS, MOST_DIGITS)
                .filter(count -> NumberText.rounded(quota.amount(), count) == quota.amount())
                .filter(count -> quota.steps().stream()
                        .allMatch(step ->
                                NumberText.rounded(step.before(), count) != NumberText.rounded(step.after(), count)))
                .findFirst()
                .orElse(MOST_DIGITS);
    }

    /** The adjustments alone, as the JSON has them, for a spreadsheet. */
    ReportTable file() {
        return ReportTable.of(
                "adjustments",
                language().say("heading.workings"),
                List.of("Reason", "Before", "After", "Explanation"),
                text.quota().steps(),
                step -> List.of(
                        ReportTable.Cell.name(Names.label(step.reason())),
                        ReportTable.Cell.number(step.before()),
                        ReportTable.Cell.number(step.after()),
                        ReportTable.Cell.text(sentences(step))));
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
}
