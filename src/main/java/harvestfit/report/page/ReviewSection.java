package harvestfit.report.page;

import harvestfit.advice.Projector;
import harvestfit.advice.Status;
import harvestfit.fit.Interval;
import harvestfit.report.text.AdviceText;
import harvestfit.report.text.Words;
import harvestfit.result.Review;
import harvestfit.text.NumberText;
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
                .ifPresent(rules -> section.include(new Section("Other rules").show(rules(rules, words))));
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
                "The quota under each rule that suits these data",
                List.of("Rule", words.takenAxis("quota"), "Chance above Fmsy"),
                rules,
                one -> List.of(
                        ReportTable.Cell.name(one.rule() + (one.equals(rules.get(0)) ? " (the advice)" : "")),
                        quota(one.catchKey()),
                        ReportTable.Cell.percent(one.chanceTooHard())));
    }

    private static Section kobe(List<Projector.Chances> matrix, AdviceText text) {
        String level = Words.of(text.result()).say("ratio.sound");
        return new Section("Fixed catches, season by season (Kobe II)")
                .keep(ReportTable.of(
                        "kobe",
                        "Kobe II",
                        List.of(
                                "Catch",
                                "Season",
                                "Chance stock above its MSY level",
                                "Chance F below Fmsy",
                                "Chance of both"),
                        matrix,
                        one -> List.of(
                                ReportTable.Cell.number(one.catchKey()),
                                ReportTable.Cell.whole(one.time()),
                                ReportTable.Cell.percent(one.chanceSound()),
                                ReportTable.Cell.percent(one.chanceNotHard()),
                                ReportTable.Cell.percent(one.chanceGreen()))))
                .show(grid(
                        "kobe-both",
                        "Probability of both " + level + " and F below Fmsy",
                        matrix,
                        Projector.Chances::chanceGreen,
                        text))
                .keep(grid("kobe-stock", "Chance of " + level, matrix, Projector.Chances::chanceSound, text))
                .keep(grid("kobe-harvest", "Chance of F below Fmsy", matrix, Projector.Chances::chanceNotHard, text));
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
                                Stream.of(Words.of(text.result()).takenAxis("catch")),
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

    private static Section sensitivities(List<Review.Sensitivity> runs, AdviceText text) {
        Status status = text.status();
        List<Status.Season> history = Objects.requireNonNull(status.support().history());
        Words words = Words.of(text.result());
        Review.Sensitivity base = new Review.Sensitivity(
                "the advice",
                null,
                status.stock().stockRatio(),
                status.harvest().harvestRatio(),
                status.msy(),
                text.quota().amount(),
                history.get(0).time(),
                Words.each(history, season -> season.stockRatio().estimate()),
                false);
        String ratio = StatusSection.stockAxis(status, Words.of(text.result()));

        return new Section("What the status depends on")
                .show(ReportTable.of(
                        "sensitivities",
                        "Sensitivity runs",
                        List.of("Run", ratio, "Harvest ratio", "MSY", words.takenAxis("quota")),
                        Stream.concat(Stream.of(base), runs.stream()).toList(),
                        one -> List.of(
                                ReportTable.Cell.text(Words.capital(one.name())
                                        + (one.path().length == 0 ? " (gives no status)" : "")),
                                ReportTable.Cell.number(Interval.estimateOf(one.stockRatio())),
                                ReportTable.Cell.number(Interval.estimateOf(one.harvestRatio())),
                                ReportTable.Cell.number(Interval.estimateOf(one.msy())),
                                quota(one.quota()))));
    }
}
