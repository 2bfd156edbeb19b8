package harvestfit.web;

import static org.assertj.core.api.Assertions.assertThat;

import harvestfit.Stocks;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;

/** A formula on the local page, in headless Chromium. */
@Tag("browser")
class FormulaPageTest extends OnThePage {
    @Test
    void anErrorIsMarkedAtItsPlaceAMisspeltColumnIsAskedAboutAndTheReportFollows() throws Exception {
        choose("broods.csv", "year,spawners,recruits\n" + Stocks.broods(1, 30, 1));
        press("More settings");
        type("growth", "a*S*expp(-b*S)");
        assertThat(shown("//code[@id='place']/mark").getText()).isEqualTo("expp");
        assertThat(shown("//p[@id='error']").getText())
                .contains("at position 5")
                .doesNotContain("--growth");
        shown("//input[@id='growth'][@aria-invalid='true']");

        type("growth", "a*spawner*exp(-b*S); years*S^c");
        shown("//code[@id='place']/mark[.='spawner']");
        shown("//label[input/@id='growth']/following-sibling::*[1][@id='question']");
        press("The column spawners");
        shown("//code[@id='place']/mark[.='years']");
        press("A parameter to estimate");
        shown("//li[contains(., 'Parameters: years, c.')]");
        assertThat(browser.findElements(By.id("place"))).isEmpty();

        press("Make the report");
        shown("//iframe");
        browser.switchTo().frame(shown("//iframe"));
        assertThat(shown("//main[contains(., 'Data and method')]").getText())
                .contains("A formula gives no quota", "a*spawners*exp(-b*S)");
    }
}
