package harvestfit.web;

import static org.assertj.core.api.Assertions.assertThat;

import harvestfit.Stocks;
import java.net.URI;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;

/** Whatever is shown or saved belongs to the run in the address. */
@Tag("browser")
class RunTest extends OnThePage {
    /** Too short for a model, so that a run is quick. The rule gives 91% of the catch. */
    private static String level(int taken, int seasons) {
        return "year,catch,index\n"
                + IntStream.range(0, seasons)
                        .mapToObj(t -> (2015 + t) + "," + taken + ",10\n")
                        .collect(Collectors.joining());
    }

    private void report(String says) throws InterruptedException {
        press("Make the report");
        sheetOnceItSays(says);
    }

    private void assertShownAndSaved(String quota) throws Exception {
        sheetOnceItSays("at most " + quota + " ");
        assertThat(savedForWord("advice.docx")).contains("at most " + quota + " ");
    }

    @Test
    void backReloadAndASecondTabShowAndSaveTheRunInTheirAddress() throws Exception {
        choose("cod.csv", level(100, 5));
        report("at most 90 ");
        String first = browser.getCurrentUrl();
        choose("cod.csv", level(1000, 5));
        press("Replace cod.csv");
        shown("//*[@id='stale']");
        assertShownAndSaved("90");
        report("at most 909 ");
        assertThat(browser.findElement(By.id("stale")).isDisplayed()).isFalse();
        browser.navigate().back();
        assertShownAndSaved("90");
        browser.navigate().forward();
        browser.navigate().refresh();
        assertShownAndSaved("909");
        browser.switchTo().newWindow(WindowType.TAB).get(first);
        assertShownAndSaved("90");
    }

    @Test
    void aRunOutlivesAReloadAndATableThatIsReplacedWhileItWorks() throws Exception {
        choose("cod.csv", "year,catch,index\n" + Stocks.twoWay(1, 1).rows(""));
        press("Make the report");
        shown("//button[@id='stop']");
        browser.navigate().refresh();
        shown("//*[@id='names'][contains(., 'cod.csv')]");
        choose("cod.csv", level(100, 5));
        press("Replace cod.csv");
        sheetOnceItSays("Advice for 2021");
        shown("//*[@id='stale']");
        assertThat(savedForWord("advice.docx")).contains("Advice for 2021");
    }

    @Test
    void nextYearTheOldLastQuotaIsDroppedAndLastYearsAdviceIsOffered() throws Exception {
        choose("cod.csv", level(100, 5));
        type("last-quota", "50");
        report("at most 80 ");
        press("Download the archive");
        await(() -> downloads.resolve("harvestfit-report.zip").toFile().length() > 0);
        press("Start again");
        browser.findElement(By.id("files"))
                .sendKeys(downloads.resolve("harvestfit-report.zip").toString());
        shown("//*[@id='carried'][contains(., 'compared with the last')]");
        choose("cod.csv", level(100, 6));
        press("Replace cod.csv");
        shown("//*[@id='carried'][contains(., 'the old table, so they were removed')]");
        press("Use last year's advice, 80,");
        shown("//select[@id='adopted']");
        report("Advice for 2021");
        assertThat(sheetOnceItSays("at most 90 ")).contains("the last quota of 80");
    }

    @Test
    void aFailedStepLosesNothingAndShowsNothingStale() throws Exception {
        choose("cod.csv", level(100, 5));
        type("last-quota", "95");
        choose("photos.zip", "not an archive");
        shown("//*[@role='alert'][contains(., 'not a whole archive')]");
        assertThat(shown("//input[@id='last-quota']").getDomProperty("value")).isEqualTo("95");
        type("last-quota", "plenty");
        shown("//input[@id='last-quota'][@aria-invalid='true']");
        browser.navigate().refresh();
        shown("//input[@id='last-quota'][@aria-invalid='true']");
        type("last-quota", "95");
        choose("cod.csv", "");
        press("Replace cod.csv");
        shown("//*[@role='alert'][contains(., 'cod.csv')]");
        assertThat(browser.findElements(By.cssSelector("#charts figure"))).isEmpty();
        assertThat(browser.findElement(By.id("run")).isEnabled()).isFalse();
    }

    @Test
    void answersAboutAReplacedTableDoNotBlockItsCorrection() throws Exception {
        choose("cod.csv", level(100, 5).replace("index", "skipper log").replace("2017,100,10", "2017,100,12"));
        press("'skipper log' is a survey");
        shown("//figure/h3[.='skipper log']");
        choose("cod.csv", level(100, 5));
        press("It is a new version of cod.csv");
        shown("//figure/h3[.='index']");
        report("at most 90 ");
    }

    @Test
    void aUsersTableInheritsNothingFromAnExample() throws Exception {
        press("Try an example");
        press("A counted deer herd");
        shown("//*[@id='names'][contains(., 'herd-simulated.csv')]");
        choose("cod.csv", level(100, 5));
        shown("//*[@id='names'][contains(., 'cod.csv')]");
        report("at most 90 ");
        assertThat(sheetOnceItSays("at most 90 ")).doesNotContain("simulated", "deer");
    }

    @Test
    void aFieldReadsNumbersAsPeopleTypeThemAndAsksAboutAShareOfTen() throws Exception {
        choose("cod.csv", level(1000, 5));
        type("last-quota", "1,200");
        report("the last quota of 1,200");
        type("last-quota", "80,5");
        report("the last quota of 80.5");
        press("More settings");
        type("max-rise", "10");
        assertThat(shown("//*[@role='alert'][contains(., 'Did you mean 10%')]").getText())
                .doesNotContain("--", "advice.");
        type("max-rise", "10%");
        report("at most 88 ");
    }

    @Test
    void aSecondFileWithAnUnknownHeaderCanBeUsedOrRemoved() throws Exception {
        choose("catch.csv", "year,catch\n2015,100\n2016,100\n2017,100\n2018,100\n2019,100\n");
        press("More settings");
        shown("//label[contains(., 'the effort')]/input[@id='max-cut']");
        choose("other.csv", "year,skipper log\n2015,9\n2016,9\n2017,9\n2018,9\n2019,9\n");
        press("Add it to the others");
        press("skipper log is the index");
        shown("//figure/h3[.='skipper log']");
        shown("//button[@aria-label='Remove other.csv']").sendKeys(Keys.ENTER);
        shown("//*[@id='names'][not(contains(., 'other.csv'))]");
        report("effort");
    }

    @Test
    void aColumnCanBeTheTargetAndEachOfManyStocksIsPreviewedAndSaved() throws Exception {
        choose(
                "elk.csv",
                "unit,wanted,year,count,harvest\n" + Stocks.herd(1, 1000, 0.2, "Ash,4000,")
                        + Stocks.herd(2, 1000, 0.2, "Elm,700,"));
        press("Each ");
        shown("//select[@id='preview-stock']");
        shown("//select[@aria-label='What count holds']").sendKeys("Count");
        shown("//legend[contains(., 'counted before or after')]");
        press("It is a count from before");
        shown("//legend[contains(., 'Is there a target, a legal share')]");
        shown("//select[@aria-label='What wanted holds']").sendKeys("Target");
        await(() -> "wanted".equals(browser.findElement(By.id("target")).getDomProperty("value")));
        shown("//select[@id='preview-stock']").sendKeys("Elm");
        shown("//summary[contains(., 'The table of Elm')]");
        press("Make the report");
        shown("//select[@id='sheet']").sendKeys("Ash");
        sheetOnceItSays("Allow no catch");
        assertThat(savedForWord("1-Ash-advice.docx")).contains("below its target of 4,000");
    }

    @Test
    void aTabFromBeforeARestartGetsAPage() throws Exception {
        String old = server.address();
        server.close();
        server = LocalServer.start(URI.create(old).getPort(), folder);
        browser.navigate().refresh();
        assertThat(browser.executeScript("return document.contentType")).isEqualTo("text/html");
        assertThat(shown("//body").getText()).contains("address").doesNotContain("{");
    }
}
