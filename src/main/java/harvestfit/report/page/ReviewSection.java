package harvestfit.report.page;

import harvestfit.advice.Projector;
import harvestfit.advice.Status;
import harvestfit.fit.Interval;
import harvestfit.report.text.AdviceText;
import harvestfit.report.text.Words;
import harvestfit.result.Review;
import harvestfit.text.Names;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a working group asks: what other rules would give, the Kobe II table, and what the status depends on. */
final class ReviewSection {
    private ReviewSection() {}

    static Section of(AdviceText text) {
        Review review = text.result().review();
        Words words = Words.of(text.result());
        Section section = new Section("");
        Optional.ofNullable(review.rules())
                .filter(rules -> rules.size() > 1)
                .ifPresent(rules ->
                        section.include(new Section(Text.of("report.heading.other-rules")).show(rules(rules, words))));
        Optional.ofNullable(review.strategyMatrix())
                .map(matrix -> kobe(matrix, text))
                // A salmon catch is set anew for each run, so ten seasons of a fixed one are only written as files.
                .ifPresent(text.status().grounds() == Status.Basis.RECRUITS ? section::keep : section::include);
        Optional.ofNullable(review.sensitivities()).ifPresent(runs -> section.include(sensitivities(runs, text)));
        return section;
    }

    private static ReportTable.Cell quota(double amount) {
        return ReportTable.Cell.shown(NumberText.allowed(amount), amount);
    }

    private static ReportTable rules(List<Review.RuleQuota> rules, Words words) {
        return ReportTable.of(
                "rules",
                Text.of("report.rules.caption"),
                List.of(
                        Text.of("report.rules.rule"),
                        words.takenAxis(Text.of("report.label.quota")),
                        Text.of("report.rules.chance")),
                rules,
                one -> List.of(
                        ReportTable.Cell.name(
                                one.equals(rules.get(0)) ? Text.of("report.rules.advised", one.rule()) : one.rule()),
                        quota(one.catchKey()),
                        ReportTable.Cell.percent(one.chanceTooHard())));
    }

    private static Section kobe(List<Projector.Chances> matrix, AdviceText text) {
        String level = Words.of(text.result()).say("ratio.sound");
        return new Section(Text.of("report.heading.kobe-two"))
                .keep(ReportTable.of(
                        "kobe",
                        Text.of("report.kobe-two.caption"),
                        ReportTable.titles(
                                "report.label.catch",
                                "report.label.season",
                                "report.kobe-two.chance-sound",
                                "report.kobe-two.chance-light",
                                "report.kobe-two.chance-both"),
                        matrix,
                        one -> List.of(
                                ReportTable.Cell.number(one.catchKey()),
                                ReportTable.Cell.whole(one.time()),
                                ReportTable.Cell.percent(one.chanceSound()),
                                ReportTable.Cell.percent(one.chanceNotHard()),
                                ReportTable.Cell.percent(one.chanceGreen()))))
                .show(grid(
                        "kobe-both",
                        Text.of("report.kobe-two.both", level),
                        matrix,
                        Projector.Chances::chanceGreen,
                        text))
                .keep(grid(
                        "kobe-stock",
                        Text.of("report.kobe-two.stock", level),
                        matrix,
                        Projector.Chances::chanceSound,
                        text))
                .keep(grid(
                        "kobe-harvest",
                        Text.of("report.kobe-two.harvest"),
                        matrix,
                        Projector.Chances::chanceNotHard,
                        text));
    }

    private static ReportTable grid(
            String name,
            String caption,
            List<Projector.Chances> matrix,
            ToDoubleFunction<Projector.Chances> chance,
            AdviceText text) {
        Map<Double, List<Projector.Chances>> byCatch = matrix.stream()
                .collect(Collectors.groupingBy(Projector.Chances::catchKey, TreeMap::new, Collectors.toList()));
        return ReportTable.of(
                name,
                caption,
                Stream.concat(
                                Stream.of(Words.of(text.result()).takenAxis(Text.of("report.label.catch"))),
                                matrix.stream()
                                        .map(one -> text.language().label(one.time()))
                                        .distinct())
                        .toList(),
                byCatch.entrySet(),
                row -> Stream.concat(
                                Stream.of(
                                        row.getKey() == text.quota().recent().mean()
                                                        && row.getKey()
                                                                != text.quota().amount()
                                                ? ReportTable.Cell.number(row.getKey())
                                                : quota(row.getKey())),
                                row.getValue().stream().mapToDouble(chance).mapToObj(ReportTable.Cell::percent))
                        .toList());
    }

    private static String name(Review.Sensitivity run) {
        String name = Names.capital(Text.name(run.name()));
        return run.path().length == 0 ? Text.of("report.sensitivities.no-status", name) : name;
    }

    private static Section sensitivities(List<Review.Sensitivity> runs, AdviceText text) {
        Status status = text.status();
        List<Status.Season> history = Objects.requireNonNull(status.support().history());
        Words words = Words.of(text.result());
        Review.Sensitivity base = new Review.Sensitivity(
                Text.of("report.sensitivities.base"),
                null,
                status.stock().stockRatio(),
                status.harvest().harvestRatio(),
                status.msy(),
                text.quota().amount(),
                history.get(0).time(),
                Words.each(history, season -> season.stockRatio().estimate()),
                false);
        String ratio = StatusSection.stockAxis(status, Words.of(text.result()));

        return new Section(Text.of("report.heading.sensitivities"))
                .show(ReportTable.of(
                        "sensitivities",
                        Text.of("report.sensitivities.caption"),
                        List.of(
                                Text.of("report.sensitivities.run"),
                                ratio,
                                Text.of("report.label.harvest-ratio"),
                                "MSY",
                                words.takenAxis(Text.of("report.label.quota"))),
                        Stream.concat(Stream.of(base), runs.stream()).toList(),
                        one -> List.of(
                                ReportTable.Cell.text(name(one)),
                                ReportTable.Cell.number(Interval.estimateOf(one.stockRatio())),
                                ReportTable.Cell.number(Interval.estimateOf(one.harvestRatio())),
                                ReportTable.Cell.number(Interval.estimateOf(one.msy())),
                                quota(one.quota()))));
    }
}
