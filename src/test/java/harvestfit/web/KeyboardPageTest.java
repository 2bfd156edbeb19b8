package harvestfit.web;

import static org.assertj.core.api.Assertions.assertThat;

import harvestfit.Tool;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** Two years of advice in which every key goes to whatever has the focus, and only the Tab key moves the focus. */
@Tag("browser")
class KeyboardPageTest extends OnThePage {
    private static final String TABLE =
            "year,catch,index\n2015,100,10\n2016,100,10\n2017,100,10\n2018,100,10\n2019,100,10\n";

    /** More than the page has controls, so that a control which is not reached by then cannot be reached. */
    private static final int MOST_TABS = 80;

    private void keys(CharSequence... keys) {
        new Actions(browser).sendKeys(keys).perform();
    }

    /** Presses Tab, or Shift and Tab for a control that stands earlier, until the control has the focus and shows it. */
    private WebElement tabTo(String xpath) throws InterruptedException {
        WebElement control = shown(xpath);
        for (int tabs = 0; !control.equals(browser.switchTo().activeElement()); tabs++) {
            assertThat(tabs).as(xpath).isLessThan(MOST_TABS);
            Object earlier = browser.executeScript(
                    "return Boolean(document.activeElement.compareDocumentPosition(arguments[0]) & 2)", control);
            if (Boolean.TRUE.equals(earlier)) {
                new Actions(browser)
                        .keyDown(Keys.SHIFT)
                        .sendKeys(Keys.TAB)
                        .keyUp(Keys.SHIFT)
                        .perform();
            } else {
                keys(Keys.TAB);
            }
        }
        assertThat(control.getCssValue("outline-style")).as(xpath).isNotEqualTo("none");
        return control;
    }

    private void enter(String label) throws InterruptedException {
        tabTo("//*[self::button or self::a or self::summary][starts-with(., \"" + label + "\")]");
        keys(Keys.ENTER);
    }

    private void awaitFocusOn(String text) throws InterruptedException {
        await(() -> browser.switchTo().activeElement().getAccessibleName().startsWith(text)
                || browser.switchTo().activeElement().getText().startsWith(text));
    }

    /** The dialogue for files belongs to the operating system, so the path is given to the control once it has the focus. */
    private void chooseByKeyboard(Path file) throws InterruptedException {
        tabTo("//input[@id='files']").sendKeys(file.toString());
    }

    @Test
    void twoYearsOfAdviceNeedNoMouse() throws Exception {
        enter("Paste a table");
        tabTo("//textarea");
        keys(TABLE);
        enter("Use this table");
        awaitFocusOn("2. Check what was understood");
        tabTo("//select[@id='rule']");
        keys(Keys.ARROW_DOWN);
        tabTo("//input[@id='rule-value-multiplier']");
        keys("80%");
        tabTo("//input[@id='rule-value-trigger']");
        keys("5");
        enter("Make the report");
        awaitFocusOn("4. Read the advice");
        assertThat(sheetOnceItSays("Advice for 2020")).contains("at most 80 ");
        enter("Download the archive");
        Path archive = downloaded("2020.zip");

        restart();
        chooseByKeyboard(archive);
        awaitFocusOn("2. Check what was understood");
        chooseByKeyboard(Tool.write(folder, "new.csv", TABLE + "2020,75,10\n"));
        awaitFocusOn("What is new.csv?");
        enter("Replace pasted-1.txt");
        awaitFocusOn("2. Check what was understood");
        enter("Another quota was set");
        awaitFocusOn("Last quota");
        keys("100");
        enter("Make the report");
        awaitFocusOn("4. Read the advice");
        // The rule gives 80% of 80, and the cut is limited to 30% of the quota of 100 that was set.
        assertThat(sheetOnceItSays("Advice for 2021")).contains("at most 70 ");
        enter("Quit");
        shown("//*[contains(text(), 'harvestfit has stopped')]");
    }
}
