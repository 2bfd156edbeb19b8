package harvestfit.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Stocks;
import harvestfit.Tool;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;

/** No file, setting or report leaves the page without a notice. */
@Tag("browser")
class NothingLostPageTest extends OnThePage {
    /** Each drop is a list of files, and all the drops happen before the server has answered the first. */
    private static final String DROPS = """
            for (const files of arguments[0]) {
              const data = new DataTransfer();
              files.forEach(([name, bytes]) => data.items.add(new File([Uint8Array.from(atob(bytes), letter => letter.charCodeAt(0))], name)));
              document.getElementById('drop').dispatchEvent(new DragEvent('drop', {dataTransfer: data, bubbles: true, cancelable: true}));
            }
            """;

    private static List<String> encoded(Path file) throws IOException {
        return List.of(file.getFileName().toString(), Base64.getEncoder().encodeToString(Files.readAllBytes(file)));
    }

    /** Too short for a model, so that a run is quick. */
    private static String level(String headers, int seasons) {
        return IntStream.range(0, seasons)
                .mapToObj(t -> (2015 + t) + "," + (1000 + 10 * t) + "," + (10 + t % 2) + "\n")
                .collect(Collectors.joining("", headers + "\n", ""));
    }

    private Path reported(String name) throws InterruptedException, IOException {
        press("Make the report");
        shown("//*[@role='status'][.='The report is ready.']");
        return archive(name);
    }

    @Test
    void anExamplesArchiveAndANewerTableGiveTheSameAdviceInAnyOrderAndAtAnySpeed() throws Exception {
        press("Try an example");
        press("A counted deer herd");
        Path archive = reported("deer.zip");
        JsonNode old = resultIn(archive);
        int season = old.at("/quota/season").asInt();
        String rows = Files.readString(Path.of("datasets/herd-simulated.csv"), StandardCharsets.UTF_8);
        assertThat(rows).startsWith("year,count,harvest").endsWith(",\n");
        Path table = Tool.write(folder, "newer.csv", rows.strip() + "400\n" + (season + 1) + ",1900,\n");
        double expected =
                Tool.number(Tool.json("advise {} --count count --counted before --target 1500", table), "/quota/catch");

        List<String> zip = encoded(archive);
        List<String> csv = encoded(table);
        List<List<List<List<String>>>> ways = List.of(
                List.of(List.of(zip), List.of(csv)), List.of(List.of(csv), List.of(zip)), List.of(List.of(csv, zip)));
        for (List<List<List<String>>> drops : ways) {
            for (boolean waits : drops.size() > 1 ? List.of(true, false) : List.of(false)) {
                restart();
                shown("//input[@id='files']");
                if (waits) {
                    browser.executeScript(DROPS, drops.subList(0, 1));
                    shown("//*[@id='check-title']");
                }
                browser.executeScript(DROPS, drops.subList(waits ? 1 : 0, drops.size()));
                press("Replace herd-simulated.csv");
                shown("//*[@id='names'][contains(., 'newer.csv')][contains(., 'previous-result')]");
                JsonNode result = resultIn(reported(drops.hashCode() + "-" + waits + ".zip"));
                assertThat(Tool.number(result, "/quota/catch")).isEqualTo(expected);
                assertThat(result.at("/previous/quota")).isEqualTo(old.at("/quota/catch"));
                assertThat(sheetOnceItSays("Advice for " + (season + 1)))
                        .contains("its target of 1,500", "No setting has changed");
            }
        }
    }

    @Test
    void aReplacedTableKeepsItsUnitUnderNewHeadersAndSaysThatTheLastQuotaWasCleared() throws Exception {
        choose("cod.csv", level("year,catch,index", 5));
        shown("//input[@aria-label='Unit of catch']").sendKeys("kg\t");
        type("last-quota", "1,200");
        choose("cod.csv", level("Jahr,Menge,Zahl", 6));
        press("It is a new version of cod.csv");
        assertThat(shown("//*[@id='carried'][contains(., 'Menge')]").getText())
                .contains(
                        "The unit 'kg' of the old column 'catch' is now used for 'Menge'",
                        "so they were removed: 'Last quota' (1200)");
        assertThat(shown("//input[@aria-label='Unit of Menge']").getDomProperty("value"))
                .isEqualTo("kg");
        assertThat(valueOf("last-quota")).isEmpty();
        press("Make the report");
        assertThat(sheetOnceItSays("Advice for 2021")).contains(" kg in 2021").doesNotContain("1,200");
    }

    @Test
    void theEarlierSheetStaysInViewAfterStopAndAfterAFailure() throws Exception {
        choose("cod.csv", level("year,catch,index", 5));
        press("Make the report");
        String sheet = sheetOnceItSays("Advice for 2020");
        assertThat(browser.findElement(By.id("earlier")).isDisplayed()).isFalse();

        choose("cod.csv", "year,catch,index\n" + Stocks.twoWay(1, 1).rows(""));
        press("Replace cod.csv");
        shown("//*[@id='stale']");
        press("Make the report");
        press("Stop");
        shown("//*[@id='earlier'][contains(., 'This is the earlier report. The new run was stopped')]");
        browser.navigate().refresh();
        shown("//h2[.='4. The earlier advice']");
        assertThat(sheetOnceItSays("Advice for 2020")).isEqualTo(sheet);

        press("More settings");
        type("growth", "B+r*sqrt(-1-B)");
        press("Make the report");
        shown("//*[@id='earlier'][contains(., 'The new run failed')]");
        assertThat(sheetOnceItSays("Advice for 2020")).isEqualTo(sheet);
        assertThat(savedForWord("advice.docx")).contains("Advice for 2020");
    }
}
