package harvestfit.web;

import static org.assertj.core.api.Assertions.assertThat;

import harvestfit.Stocks;
import harvestfit.Tool;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** Simulated tables that need a question or a second file, tried on the page as a new user would. */
@Tag("browser")
class QuestionsPageTest extends OnThePage {
    private static final String GROUNDS = "Unit,Area (km2),Target,Year,Count,Harvest\n"
            + Stocks.herd(1, 1000, 0.2, "Ash,250,4000,") + Stocks.herd(2, 1000, 0.2, "Elm,100,700,");

    private static int value(int column, int season) {
        return 500 + new SplittableRandom(100L * column + season).nextInt(400);
    }

    private static String table(String header, IntFunction<String> cells) {
        return header
                + IntStream.range(0, 20)
                        .mapToObj(t -> "\n" + (2000 + t) + "," + cells.apply(t))
                        .collect(Collectors.joining());
    }

    private void tick(String label) throws InterruptedException {
        shown("//*[@id='question']//label[normalize-space()='" + label + "']/input")
                .sendKeys(Keys.SPACE);
    }

    private String notesOnceTheySay(String words) throws InterruptedException {
        String notes = shown("//*[@id='notes'][contains(., \"" + words + "\")]").getText();
        assertThat(browser.findElement(By.tagName("main")).getText()).doesNotContain("--");
        return notes;
    }

    @Test
    void runsByAgeJoinCatchAndEscapementAndThereIsOneFieldForAges() throws Exception {
        choose("river.csv", table("Year,Catch,Escapement", t -> value(1, t) + "," + value(2, t)));
        shown("//*[@id='question']//button[.='4']").sendKeys(Keys.ENTER);
        notesOnceTheySay("spawners of 4 seasons before");
        assertThat(browser.findElements(By.cssSelector("#ages, #lag")))
                .singleElement()
                .matches(field -> "4".equals(field.getDomProperty("value")));
        choose(
                "ages.csv",
                table("Year,age 4,age 5", t -> (value(1, t) + value(2, t) - value(3, t) / 2) + "," + value(3, t) / 2));
        press("Add it to the others");
        assertThat(notesOnceTheySay("returns-at-age = age 5")).contains("joined by season", "read as a year of return");
        shown("//button[@id='run']");
    }

    /** Each sheet has one column, which it is named after. */
    private Path workbook(String name, String... sheets) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve(name));
                org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
            for (String title : sheets) {
                Worksheet sheet = book.newWorksheet(title);
                sheet.value(0, 0, "year");
                sheet.value(0, 1, title);
                for (int t = 0; t < 10; t++) {
                    sheet.value(t + 1, 0, 2000 + t);
                    sheet.value(t + 1, 1, value(title.hashCode(), t));
                }
            }
        }
        return folder.resolve(name);
    }

    @Test
    void eachWorkbookIsAskedAboutOnceAndTwoSheetsOfThreeCanBeChosen() throws Exception {
        browser.findElement(By.id("files"))
                .sendKeys(
                        workbook("a.xlsx", "catch", "effort", "prices") + "\n" + workbook("b.xlsx", "catch", "survey"));
        shown("//legend[contains(., 'Which sheet of a.xlsx')]");
        tick("catch");
        tick("effort");
        press("Read the ticked sheets");
        shown("//legend[contains(., 'Which sheet of b.xlsx')]");
        press("survey");
        assertThat(notesOnceTheySay("index = survey"))
                .contains("catch = catch", "effort = effort")
                .doesNotContain("prices");
        press("Remove");
        shown("//*[@id='names'][not(contains(., 'a.xlsx'))]");
        assertThat(browser.findElement(By.id("error")).getText()).doesNotContain("no sheet");
    }

    @Test
    void countAreaAndTargetGetTheirRolesAndTheRegionIsSavedAfterGoingBack() throws Exception {
        choose("elk.csv", GROUNDS);
        press("Each 'Unit'");
        shown("//legend[contains(., 'Is it a count of all the animals?')]");
        assertThat(browser.findElement(By.id("run")).isEnabled()).isFalse();
        press("It is a count from before");
        notesOnceTheySay("count = Count, target = Target, area = Area (km2)");
        assertThat(shown("//input[@aria-label='Unit of Area (km2)']").getDomProperty("value"))
                .isEqualTo("km2");
        press("Make the report");
        browser.switchTo().frame(shown("//iframe"));
        shown("//a[contains(@href, '1-Ash-advice')]").sendKeys(Keys.ENTER);
        browser.switchTo().defaultContent();
        assertThat(sheetOnceItSays("Allow no catch")).contains("below its target of 4,000", "per km2");
        shown("//a[@id='word'][contains(@href, '1-Ash-advice')]");
        browser.executeScript("history.back()");
        shown("//a[@id='word'][contains(@href, 'summary.docx')]");
        assertThat(savedForWord("summary.docx")).contains("Ash", "Elm", "Area (km2)", "Density (per km2)");
    }

    @Test
    void bullsCowsAndCalvesAreAddedUpAndTheAnswerIsNotForcedOnTheNextFile() throws Exception {
        String text = table("year,bulls,cows,calves", t -> value(1, t) + "," + value(2, t) + "," + value(3, t));
        choose("moose.csv", text);
        tick("bulls");
        tick("cows");
        press("Add up the ticked columns");
        assertThat(notesOnceTheySay("catch = bulls + cows")).contains("'calves' is left out");
        shown("//select[@aria-label='What calves holds']").sendKeys("More catch");
        String onThePage = notesOnceTheySay("catch = bulls + cows + calves");
        assertThat(Tool.run("advise {} --catch {}", Tool.write(folder, "moose.csv", text), "bulls + cows + calves")
                        .err()
                        .lines())
                .containsAll(onThePage.lines().toList());
        type("last-quota", "2000");
        choose("deer.csv", text);
        press("Replace moose.csv with it, and forget");
        shown("//legend[.='Which column is the catch?']");
        press("bulls");
        assertThat(shown("//input[@id='last-quota']").getDomProperty("value")).isEmpty();
    }
}
