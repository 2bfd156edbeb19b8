package harvestfit.report.page;

import harvestfit.assessment.stock.Task;
import harvestfit.management.StrategyBasis;
import harvestfit.report.text.AdviceText;
import harvestfit.report.text.Finding;
import harvestfit.report.text.JobText;
import harvestfit.report.text.Summary;
import harvestfit.report.text.Words;
import harvestfit.result.Comparison;
import harvestfit.result.FitSummary;
import harvestfit.result.Result;
import harvestfit.text.Language;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A result as plain text, with the tables that its command is about. */
public final class TerminalText {
    private static final int WIDTH = 100;
    private static final int TOPIC_WIDTH = 20;
    private static final int LABEL_WIDTH = 70;

    private final StringBuilder text = new StringBuilder();

    private TerminalText() {}

    public static String of(Result result, Set<Task> tasks) {
        TerminalText out = new TerminalText();
        out.text
                .append(plain(result.about().heading().title()))
                .append('\n')
                .append(plain(subtitle(result)))
                .append('\n');
        Optional.ofNullable(notice(result.about().heading().provenance()))
                .ifPresent(notice -> out.text.append(notice).append('\n'));
        out.text.append('\n');
        out.findings(Summary.of(result));
        if (!tasks.contains(Task.REPORT)) {
            tasks.forEach(task -> out.details(result, task));
        }
        return out.text.toString();
    }

    /** The column of topics widens to hold the longest, so that all the sentences start in line in any language. */
    private void findings(List<Finding> findings) {
        int width = findings.stream()
                .mapToInt(finding -> finding.topic().length() + 2)
                .reduce(TOPIC_WIDTH, Math::max);
        findings.forEach(finding ->
                wrap(pad(finding.topic(), width, false), Words.sentences(finding.headline(), finding.detail())));
    }

    static String subtitle(Result result) {
        FitSummary fit = result.leastSquares().fit();
        List<FitSummary.Season> series = fit == null ? List.of() : fit.series();
        String title = (result.advice().evidence() == null || !result.leadsWithPosterior()
                        ? result.about().model()
                        : result.advice().evidence().model())
                .title();
        return series.isEmpty()
                ? title
                : Text.of(
                        "terminal.subtitle",
                        title,
                        series.get(0).time(),
                        series.get(series.size() - 1).time());
    }

    public static @Nullable String notice(String provenance) {
        return Language.current().has("notice." + provenance) ? Text.of("notice." + provenance) : null;
    }

    /** A user's text without the control characters that a terminal would obey. */
    public static String plain(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\n]]", " ");
    }

    private void details(Result result, Task task) {
        Words words = Words.of(result);
        switch (task) {
            case FIT ->
                Optional.ofNullable(result.leastSquares().fit()).ifPresent(fit -> {
                    text.append('\n');
                    result.about()
                            .model()
                            .equations()
                            .forEach(line ->
                                    text.append("  ").append(plain(line)).append('\n'));
                    table(MethodSection.parameters(fit))
                            .say(MethodSection.estimator(fit))
                            .comparisons(result)
                            .table(Sections.checklist("checklist", result.checklist()));
                });
            case VALIDATE ->
                Optional.ofNullable(result.forecasts().validation())
                        .ifPresent(checked -> table(ValidationSection.seasons(checked, result))
                                .table(ValidationSection.scores(checked, name -> true))
                                .say(ValidationSection.design(checked, result))
                                .members(result));
            case FORECAST -> {
                Optional.ofNullable(result.forecasts().forecast())
                        .filter(forecast -> forecast.stream().limit(1).noneMatch(JobText::isUseless))
                        .ifPresent(forecast -> table(ForecastSection.table(forecast)));
                Optional.ofNullable(result.forecasts().forecastBasis())
                        .ifPresent(basis -> table(ForecastSection.scenarioTable(basis))
                                .say(basis.drivers())
                                .members(result));
            }
            case MSY -> {
                Optional.ofNullable(result.leastSquares().referencePoints())
                        .ifPresent(points -> table(YieldSection.table(result, points)));
                Optional.ofNullable(result.leastSquares().yieldCurve())
                        .ifPresent(curve -> table(YieldSection.conditions(curve, words)));
                Optional.ofNullable(result.leastSquares().gears()).ifPresent(mix -> table(GearSection.table(mix)));
                comparisons(result).say(String.join(" ", result.about().model().assumptions()));
            }
            case STRATEGIES -> {
                Optional.ofNullable(result.rules().strategies())
                        .ifPresent(strategies -> table(StrategySection.shown(strategies, result)));
                Optional.ofNullable(result.rules().advice())
                        .ifPresent(advice -> say(StrategySection.basis(advice, words))
                                .table(StrategySection.escapements(advice, words)));
                Optional.ofNullable(result.rules().advice())
                        .filter(StrategyBasis::hasNoise)
                        .ifPresent(advice -> table(StrategySection.decisions(advice)));
                Optional.ofNullable(result.leastSquares().collapse())
                        .ifPresent(collapse -> table(CollapseSection.table(collapse)));
            }
            case DYNAMICS ->
                Optional.ofNullable(result.leastSquares().dynamics())
                        .ifPresent(dynamics -> table(DynamicsSection.equilibria(dynamics))
                                .table(DynamicsSection.basins(dynamics))
                                .say(String.join(" ", DynamicsSection.sentences(dynamics, result)) + " "
                                        + Text.of("terminal.diagrams")));
            case ADVISE ->
                AdviceText.of(result, Language.current())
                        .filter(advice -> result.hasData())
                        .ifPresent(this::advice);
            case REPORT -> throw new IllegalArgumentException("A report's details are on its page.");
        }
    }

    private void advice(AdviceText advice) {
        SheetTables tables = new SheetTables(advice);
        say(advice.quota().derivation().sentence(advice.language()))
                .table(new QuotaSteps(advice).table().firstColumns(2))
                .say(advice.baseline())
                .table(tables.scenarios())
                .table(tables.options(Integer.MAX_VALUE, SheetTables.Place.TERMINAL))
                .say(tables.optionsReading());
    }

    private TerminalText members(Result result) {
        return table(ForecastMembers.table(result)).say(ForecastMembers.reading(result));
    }

    private TerminalText comparisons(Result result) {
        List<Comparison> all = result.leastSquares().comparisons();
        return all == null
                ? this
                : table(FitSection.formulas(all, false))
                        .table(FitSection.comparisons(all))
                        .say(FitSection.verdict(all));
    }

    public static String of(ReportTable sheet) {
        return new TerminalText().table(sheet).text.toString();
    }

    private TerminalText say(String paragraph) {
        if (!paragraph.isBlank()) {
            text.append('\n');
            wrap("", paragraph.strip());
        }
        return this;
    }

    private void wrap(String lead, String paragraph) {
        String lines = String.join("\n" + " ".repeat(lead.length()), wrapped(paragraph, WIDTH - lead.length()));
        text.append((lead + lines).stripTrailing()).append('\n');
    }

    /** Divides a paragraph into lines. It does so only at spaces, so that no flag or value is divided. */
    public static List<String> wrapped(String paragraph, int width) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        for (String word : plain(paragraph).split(" ", -1)) {
            if (!line.isEmpty() && line.length() + word.length() > width) {
                lines.add(line.toString().stripTrailing());
                line = new StringBuilder();
            }
            line.append(word).append(' ');
        }
        lines.add(line.toString().stripTrailing());
        return lines;
    }

    /** Long texts go last, so that the numbers stay in line when a terminal wraps. */
    private TerminalText table(ReportTable whole) {
        if (whole.rows().isEmpty()) {
            return this;
        }
        ReportTable sheet = whole.withoutEmptyColumns();
        List<List<ReportTable.Cell>> rows = Stream.concat(
                        Stream.of(sheet.heads()),
                        sheet.rows().stream().map(ReportTable.Row::cells).flatMap(TerminalText::lines))
                .toList();
        int[] widths = IntStream.range(0, sheet.headers().size())
                .map(i -> rows.stream()
                        .mapToInt(row -> row.get(i).text().length())
                        .max()
                        .orElse(0))
                .toArray();
        List<Integer> order = IntStream.range(0, widths.length)
                .boxed()
                .sorted(Comparator.comparing(i -> i > 0 && widths[i] > 40))
                .toList();
        text.append('\n').append(plain(sheet.caption())).append('\n');
        for (List<ReportTable.Cell> row : rows) {
            text.append(plain(order.stream()
                                    .map(i -> pad(
                                            row.get(i).text(),
                                            widths[i],
                                            row.get(i).style().equals("number")))
                                    .collect(Collectors.joining("  ", "  ", "")))
                            .stripTrailing())
                    .append('\n');
        }
        return say(Objects.requireNonNullElse(sheet.legend(), ""));
    }

    /** A row whose first cell is a long text takes several lines, and its other cells stand on the last of them. */
    private static Stream<List<ReportTable.Cell>> lines(List<ReportTable.Cell> row) {
        if (row.get(0).text().length() <= LABEL_WIDTH) {
            return Stream.of(row);
        }
        List<String> parts = wrapped(row.get(0).text(), LABEL_WIDTH - 2);
        return IntStream.range(0, parts.size()).mapToObj(line -> {
            List<ReportTable.Cell> cells = new ArrayList<>(
                    line == parts.size() - 1 ? row : Collections.nCopies(row.size(), ReportTable.Cell.text("")));
            cells.set(0, ReportTable.Cell.text((line == 0 ? "" : "  ") + parts.get(line)));
            return cells;
        });
    }

    private static String pad(String cell, int width, boolean right) {
        String space = " ".repeat(Math.max(0, width - cell.length()));
        return right ? space + cell : cell + space;
    }
}
