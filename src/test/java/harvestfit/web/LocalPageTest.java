package harvestfit.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import harvestfit.Stocks;
import harvestfit.Tool;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The local page in headless Chromium. */
@Tag("browser")
class LocalPageTest extends OnThePage {
    private static final String DROP = """
            const data = new DataTransfer();
            data.items.add(new File([Uint8Array.from(atob(arguments[0]), letter => letter.charCodeAt(0))], 'Улов 2020.xlsx'));
            document.getElementById('drop').dispatchEvent(new DragEvent('drop', {dataTransfer: data, bubbles: true, cancelable: true}));
            """;

    /** A title, a merged header over two columns, a flagged value, a total, and a second sheet of numbers. */
    private static byte[] messyWorkbook() throws IOException {
        Stocks.Fishery stock = Stocks.twoWay(1, 1);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("Fishery");
            Worksheet prices = book.newWorksheet("Prices");
            sheet.value(0, 0, "Simulated landings");
            IntStream.range(0, 4)
                    .forEach(i -> sheet.value(
                            2,
                            i,
                            List.of("Year", "Landings", "", "Trawl <b>counts</b>")
                                    .get(i)));
            sheet.range(2, 1, 2, 2).merge();
            sheet.value(3, 1, "North");
            sheet.value(3, 2, "South");
            for (int t = 0; t < 30; t++) {
                sheet.value(4 + t, 0, 1991 + t);
                sheet.value(4 + t, 1, Math.round(0.7 * stock.catches()[t]) + (t == 29 ? " p" : ""));
                sheet.value(4 + t, 2, 0.3 * stock.catches()[t]);
                sheet.value(4 + t, 3, stock.index()[t]);
                prices.value(t, 0, t);
            }
            sheet.value(34, 0, "Total");
        }
        return bytes.toByteArray();
    }

    @Test
    void aDroppedWorkbookLeadsThroughQuestionsToAnArchiveThatTheCommandLineRepeats() throws Exception {

        browser.executeScript(DROP, Base64.getEncoder().encodeToString(messyWorkbook()));
        press("Fishery");
        press("Their sum");
        shown("//select[@aria-label='What Trawl <b>counts</b> holds']/option[@value='indices']/..")
                .sendKeys("Index");
        shown("//figure/h3[.='Trawl <b>counts</b>']");
        shown("//input[@aria-label='Unit of Landings North + Landings South']").sendKeys("t", Keys.TAB);
        shown("//button[@id='run']");
        shown("//input[@id='last-quota']").sendKeys("200");
        press("Make the report");
        browser.switchTo().frame(shown("//iframe"));
        assertThat(shown("//main").getText())
                .contains("Allow at most 320 t in 2021", "60% more than the last quota of 200 t");
        press("The full report");
        shown("//figure[h3='Yield curve']//button[.='Save SVG']");
        browser.switchTo().defaultContent();
        press("Download");
        await(() -> Files.exists(downloads.resolve("harvestfit-report.zip")));
        try (ZipFile zip =
                new ZipFile(downloads.resolve("harvestfit-report.zip").toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Files.createDirectories(downloads.resolve(entry.getName()).getParent());
                Files.copy(zip.getInputStream(entry), downloads.resolve(entry.getName()));
            }
        }
        JsonNode page = new ObjectMapper()
                .readTree(downloads.resolve("report/result.json").toFile());
        JsonNode line = Tool.json("report {} --out {}", downloads.resolve("harvestfit.toml"), folder.resolve("again"));
        Stream.of(page, line).forEach(result -> result.withObject("/about").remove("command"));
        assertThat(page.at("/quota/basis").asText()).isEqualTo("model");
        assertThat(line).isEqualTo(page);
        assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
        assertThat(browser.findElements(By.cssSelector("input, select, textarea, button, iframe")).stream()
                        .filter(WebElement::isDisplayed))
                .allMatch(control -> !control.getAccessibleName().isBlank());
    }

    @Test
    void aWrongFileIsCorrectedAndNextYearsAdviceIsComparedWithItsArchive() throws Exception {

        String nextYear = "year,catch,index\n" + Stocks.twoWay(1, 0.5).rows("");
        String thisYear = nextYear.substring(0, nextYear.indexOf("\n2020,"));
        choose("cod.csv", thisYear.replace("\n1995,", "\n1995,x"));
        shown("//legend[contains(., 'not a usable number')]");
        choose("cod.csv", thisYear);
        press("Replace cod.csv");
        shown("//*[contains(text(), 'read as the index')]");
        press("More settings");
        assertThat(browser.findElements(By.cssSelector("#ages, #future, #max-share")))
                .isEmpty();
        shown("//input[@id='title']").sendKeys("Bay cod");
        shown("//input[@id='max-rise']").sendKeys("-1");
        press("Make the report");
        assertThat(shown("//*[@role='alert'][contains(., 'Largest rise of the quota')]")
                        .getText())
                .doesNotContain("max-rise");
        shown("//input[@id='max-rise'][@aria-invalid='true']").sendKeys(Keys.chord(Keys.CONTROL, "a"), "0.1");
        press("Make the report");
        assertThat(sheetOnceItSays("Advice for 2020")).contains("Bay cod", "10% more than the recent catch");

        browser.navigate().refresh();
        sheetOnceItSays("Advice for 2020");
        shown("//select[@id='language']/option[@value='ru']/..").sendKeys(Keys.END);
        sheetOnceItSays("Рекомендация на сезон 2020");
        press("Сохранить для Word");
        await(() -> Files.exists(downloads.resolve("advice.docx")));
        press("Скачайте архив");
        Path archive = downloaded("2020.zip");

        restart();
        choose(archive);
        shown("//*[@id='carried'][contains(., 'будет сопоставлена с прежней')]");
        assertThat(shown("//input[@id='last-quota']/ancestor::section")
                        .findElement(By.id("max-rise"))
                        .getDomProperty("value"))
                .isEqualTo("0,1");
        choose("cod 2020.csv", nextYear);
        press("Заменить им cod.csv");
        shown("//*[@id='names'][contains(., 'cod 2020.csv')]");
        press("Составить отчёт");
        sheetOnceItSays("Рекомендация на сезон 2021");
        shown("//select[@id='language']").sendKeys(Keys.HOME);
        assertThat(sheetOnceItSays("Advice for 2021"))
                .contains(
                        "Bay cod",
                        "Since last advice",
                        "for 2020, and is now",
                        "All of the change comes from the new season",
                        "No setting has changed");
    }

    @Test
    void aColumnThatIsCalledACountLeadsToAHerdsQuota() throws Exception {
        choose("elk.csv", "year,elk,harvest\n" + Stocks.herd(1, 1000, 0.2, ""));
        shown("//select[@aria-label='What elk holds']").sendKeys("Count");
        press("It is a count from before");
        shown("//input[@id='target']").sendKeys("700");
        press("Make the report");
        assertThat(sheetOnceItSays("Advice for 2015")).contains("above its target of 700");
    }

    @Test
    void pastedStocksAreAskedAboutAndListedAndALostConnectionIsExplained() throws Exception {
        press("Paste a table");
        browser.executeScript(
                "document.getElementById('pasted').value = arguments[0]",
                ("river,year,catch,index\n" + Stocks.twoWay(1, 0.3).rows("Ash,")
                                + Stocks.twoWay(2, 1.8).rows("Elm,"))
                        .replace(',', '\t'));
        press("Use this table");
        press("Each ");
        press("Make the report");
        browser.switchTo().frame(shown("//iframe"));
        press("Elm");
        assertThat(shown("//*[@id='summary']").getText()).contains("Low:");
        browser.switchTo().defaultContent();
        server.close();
        press("Make the report");
        shown("//*[@role='alert'][contains(., 'connection to harvestfit was lost')]");
    }

    @Test
    void anExampleCanBeStoppedAndRunAgain() throws Exception {
        press("Try an example");
        press("Canada lynx");
        press("Make the report");
        shown("//*[@role='status'][.='Working.']");
        press("Stop");
        shown("//*[@role='status'][.='The run was stopped.']");
        press("Make the report");
        shown("//*[@role='status'][.='The report is ready.']");
    }
}
