package harvestfit.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Tool;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Three years of advice on simulated stocks, with a restart between the years. Each quota is checked against a sum that is
 * made here, and against the same years on the command line.
 */
@Tag("browser")
class ThreeYearsPageTest extends OnThePage {
    private static final double[] CATCHES = {
        610.5, 655.2, 702.8, 745.1, 790.6, 820.3, 851.7, 870.4, 866.9, 880.2, 861.5, 842.3, 410.6, 205.4
    };
    private static final double[] INDEX = {
        21.0, 20.1, 20.6, 18.8, 18.1, 16.7, 16.9, 15.0, 13.8, 13.1, 12.2, 11.5, 13.4, 17.2
    };

    private Path lastArchive;
    private Path lastResult;

    /** A counted herd that grows by a quarter a season, with a target so far below it that a limit or the law sets each quota. */
    private static final class Ground {
        final String name;
        final double legalShare;
        final List<Long> counts = new ArrayList<>();
        final List<Long> harvests = new ArrayList<>();

        Ground(String name, long first, double legalShare) {
            this.name = name;
            this.legalShare = legalShare;
            counts.add(first);
            IntStream.range(0, 11).forEach(season -> take(Math.round(0.16 * count())));
        }

        long count() {
            return counts.get(counts.size() - 1);
        }

        void take(long harvest) {
            harvests.add(harvest);
            counts.add(Math.round((1.25 + 0.03 * Math.sin(2 * counts.size())) * (count() - harvest)));
        }

        double recentHarvest() {
            return (harvests.get(harvests.size() - 1) + harvests.get(harvests.size() - 2)) / 2.0;
        }

        /** A rise of 10%, or the legal share of the count if that is less, in whole animals. */
        long quotaAfter(double last) {
            return (long) Math.min(last * 11 / 10, legalShare * count());
        }

        /** Which of the two is less. */
        String limitAfter(double last) {
            return last * 11 / 10 < legalShare * count() ? "rise" : "share-of-count";
        }

        String rows(String before, String after) {
            return IntStream.range(0, counts.size())
                    .mapToObj(t -> before + (2011 + t) + "," + counts.get(t) + ","
                            + (t < harvests.size() ? harvests.get(t) : "") + after + "\n")
                    .collect(Collectors.joining());
        }
    }

    private Path fishery(int seasons) {
        return Tool.write(
                folder,
                "cod-" + (2011 + seasons) + ".csv",
                IntStream.range(0, seasons)
                        .mapToObj(t -> (2011 + t) + "," + CATCHES[t] + "," + INDEX[t] + "\n")
                        .collect(Collectors.joining("", "year,catch,index\n", "")));
    }

    /** The rb rule of ICES. While the index is not below its trigger, the result is within +20% and -30% of the last quota. */
    private static double rb(int seasons, double lastAdvice, double lastQuota) {
        double ratio = Arrays.stream(INDEX, seasons - 2, seasons).average().orElseThrow()
                / Arrays.stream(INDEX, seasons - 5, seasons - 2).average().orElseThrow();
        double trigger = 1.4 * Arrays.stream(INDEX, 0, seasons).min().orElseThrow();
        double safeguard = Math.min(1, INDEX[seasons - 1] / trigger);
        double amount = lastAdvice * ratio * safeguard * 0.5;
        return safeguard < 1 ? amount : Math.max(0.7 * lastQuota, Math.min(1.2 * lastQuota, amount));
    }

    private void nextYear(Path table) throws InterruptedException, IOException {
        restart();
        choose(lastArchive);
        choose(table);
        press("Replace ");
        shown("//*[@id='names'][contains(., '" + table.getFileName() + "')]");
    }

    /** Makes the report on the page and on the command line, checks that their advice is the same, and returns the page's result. */
    private JsonNode report(int season, Path table, String flags) throws InterruptedException, IOException {
        press("Make the report");
        shown("//*[@role='status'][.='The report is ready.']");
        lastArchive = archive(season + ".zip");
        JsonNode page = resultIn(lastArchive);
        Path out = folder.resolve("line-" + season);
        String command = "report {} --out {} --origins 1 " + flags + Tool.QUICK;
        JsonNode line = lastResult == null
                ? Tool.json(command, table, out)
                : Tool.json(command + " --previous {}", table, out, lastResult);
        lastResult = out.resolve("result.json");
        for (JsonNode both : List.of(page, line)) {
            assertThat(stocks(both)).allMatch(stock -> stock.at("/quota/season").asInt() == season);
        }
        for (String part : List.of("/quota", "/previous/quota", "/previous/fromNewSeasons", "/previous/fromSettings")) {
            assertThat(stocks(line).stream().map(stock -> stock.at(part)).toList())
                    .as(part)
                    .isEqualTo(
                            stocks(page).stream().map(stock -> stock.at(part)).toList());
        }
        return page;
    }

    private static List<JsonNode> stocks(JsonNode result) {
        return result.has("stocks") ? result.get("stocks").valueStream().toList() : List.of(result);
    }

    private static double quota(JsonNode result) {
        return Tool.number(result, "/quota/catch");
    }

    @Test
    void aFisheryUnderRbMultipliesItsLastAdviceAndIsLimitedFromTheQuotaThatWasSet() throws Exception {
        choose(fishery(12));
        pick("rule", "ICES rb");
        shown("//input[@id='rule-value-multiplier']");
        double first = quota(report(2023, fishery(12), "--rule rb"));
        double recent = (CATCHES[10] + CATCHES[11]) / 2;
        assertThat(first).isCloseTo(rb(12, recent, recent), withinPercentage(0.01));
        assertThat(sheetOnceItSays("Advice for 2023"))
                .contains(
                        "The rule calculates the quota from the recent catch",
                        "is used in place of the last advice, which is not known");

        nextYear(fishery(13));
        press("Use last year's advice");
        double second = quota(report(2024, fishery(13), "--rule rb --adopted on"));
        assertThat(second).isCloseTo(rb(13, first, first), withinPercentage(0.01));
        assertThat(sheetOnceItSays("Advice for 2024"))
                .contains(
                        "for 2023, which was read from the previous result",
                        "All of the change comes from the new season",
                        "No setting has changed");

        nextYear(fishery(14));
        press("Another quota was set");
        type("last-quota", "210");
        JsonNode third = report(2025, fishery(14), "--rule rb --last-quota 210");
        assertThat(quota(third)).isCloseTo(rb(14, second, 210), withinPercentage(0.01));
        assertThat(third.at("/quota/limit").asText()).isEqualTo("cut");
        assertThat(sheetOnceItSays("Advice for 2025"))
                .contains(
                        "The rule calculates the quota from the last advice",
                        "of the quota are measured from the last quota of 210, as it was entered",
                        "All of the change comes from the new season");
    }

    private Path herd(Ground herd) {
        return Tool.write(folder, "elk-" + herd.counts.size() + ".csv", "year,count,harvest\n" + herd.rows("", ""));
    }

    @Test
    void theReplyOfTheServerDoesNotTakeTheFocusFromTheNextControl() throws Exception {
        Ground herd = new Ground("", 1000, 1);
        choose(herd(herd));
        press("It is a count from before");
        type("target", "100");
        press("Make the report");
        shown("//*[@role='status'][.='The report is ready.']");
        lastArchive = archive("first.zip");
        herd.take(100);
        nextYear(herd(herd));

        // Both actions are in one script, so the server cannot reply between them.
        browser.executeScript(
                "arguments[0].click(); document.getElementById('run').focus();",
                shown("//button[.='No quota was set']"));
        shown("//*[@id='go'][.//*[@id='quota-question'][@hidden]]");
        assertThat(browser.switchTo().activeElement().getDomAttribute("id")).isEqualTo("run");
    }

    @Test
    void aHerdKeepsItsSettingsAndRisesFromTheQuotaThatWasSet() throws Exception {
        String flags = "--count count --counted before --target 100 --max-rise 0.1";
        Ground herd = new Ground("", 1000, 1);
        choose(herd(herd));
        press("It is a count from before");
        type("target", "100");
        press("More settings");
        type("max-rise", "10%");
        long first = herd.quotaAfter(herd.recentHarvest());
        assertThat(quota(report(2022, herd(herd), flags))).isEqualTo(first);

        herd.take(first - 20);
        nextYear(herd(herd));
        press("Use last year's advice, " + first);
        long second = herd.quotaAfter(first);
        assertThat(quota(report(2023, herd(herd), flags + " --adopted on"))).isEqualTo(second);
        assertThat(sheetOnceItSays("Advice for 2023"))
                .contains("its target of 100", "was confirmed as the quota that was set", "No setting has changed");

        herd.take(second - 50);
        nextYear(herd(herd));
        press("Another quota was set");
        type("last-quota", String.valueOf(second - 40));
        assertThat(quota(report(2024, herd(herd), flags + " --last-quota " + (second - 40))))
                .isEqualTo(herd.quotaAfter(second - 40));
        assertThat(sheetOnceItSays("Advice for 2024"))
                .contains(
                        "The advised quota was " + second + " for 2023", "All of the change comes from the new season");
    }

    /** @param set the quotas that were really set, for a further column, or none */
    private Path region(List<Ground> grounds, List<Long> set) {
        return Tool.write(
                folder,
                "grounds-" + grounds.get(0).counts.size() + ".csv",
                "ground,year,count,harvest,share" + (set.isEmpty() ? "" : ",licences") + "\n"
                        + IntStream.range(0, grounds.size())
                                .mapToObj(i -> grounds.get(i)
                                        .rows(
                                                grounds.get(i).name + ",",
                                                "," + grounds.get(i).legalShare
                                                        + (set.isEmpty() ? "" : "," + set.get(i))))
                                .collect(Collectors.joining()));
    }

    private List<Long> checkRegion(
            int season, List<Ground> grounds, List<? extends Number> last, Path table, String flags)
            throws InterruptedException, IOException {
        List<Long> expected = IntStream.range(0, grounds.size())
                .mapToObj(i -> grounds.get(i).quotaAfter(last.get(i).doubleValue()))
                .toList();
        JsonNode result = report(
                season,
                table,
                "--by ground --count count --counted before --target 50 --max-rise 0.1 --max-share share " + flags);
        assertThat(stocks(result).stream().map(stock -> (long) quota(stock))).isEqualTo(expected);
        assertThat(stocks(result).stream().map(stock -> stock.at("/quota/limit").asText()))
                .containsExactly(IntStream.range(0, grounds.size())
                        .mapToObj(i -> grounds.get(i).limitAfter(last.get(i).doubleValue()))
                        .toArray(String[]::new));
        return expected;
    }

    @Test
    void aRegionNeedsOneArchiveAndOneTableAndItsDocumentShowsTheChangeOfEachGround() throws Exception {
        List<Ground> grounds =
                List.of(new Ground("Alder", 1000, 0.5), new Ground("Birch", 600, 0.5), new Ground("Cedar", 800, 0.125));
        Path table = region(grounds, List.of());
        choose(table);
        press("Each ");
        press("It is a count from before");
        type("target", "50");
        press("More settings");
        type("max-rise", "10%");
        type("max-share", "share");
        List<Long> first = checkRegion(
                2022, grounds, grounds.stream().map(Ground::recentHarvest).toList(), table, "");

        IntStream.range(0, 3).forEach(i -> grounds.get(i).take(first.get(i)));
        table = region(grounds, List.of());
        nextYear(table);
        press("Use last year's advice for each stock");
        List<Long> second = checkRegion(2023, grounds, first, table, "--adopted on");
        String document = savedForWord("summary.docx");
        assertThat(document).contains("Last advice", "Change from last advice", "The last advice is that for 2022");
        for (int i = 0; i < 3; i++) {
            // The cells are the last quota, the take and its share of that quota; the quota; and the last advice and
            // the change.
            assertThat(document)
                    .containsSubsequence(
                            grounds.get(i).name,
                            "%d%1$d100".formatted(first.get(i)),
                            String.valueOf(second.get(i)),
                            "%d%+d".formatted(first.get(i), second.get(i) - first.get(i)));
        }

        List<Long> set = second.stream().map(advice -> advice - 3).toList();
        IntStream.range(0, 3).forEach(i -> grounds.get(i).take(set.get(i)));
        table = region(grounds, set);
        nextYear(table);
        press("The quotas are in a column");
        type("last-quota", "licences");
        checkRegion(2024, grounds, set, table, "--last-quota licences");
    }
}
