package harvestfit.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Stocks;
import harvestfit.Tool;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;

/** The page offers the settings that can act on the data, and says why another cannot. */
@Tag("browser")
class SettingsPageTest extends OnThePage {
    private List<String> rules() throws InterruptedException {
        return shown("//select[@id='rule']").findElements(By.tagName("option")).stream()
                .map(option -> option.getDomProperty("value"))
                .toList();
    }

    private String whyDisabled(String field) throws InterruptedException {
        WebElement note = shown("//*[@id='" + field + "']/../small[contains(., 'has no effect here')]");
        assertThat(browser.findElement(By.id(field)).isEnabled()).isFalse();
        return note.getText();
    }

    @Test
    void eachValueOfARuleHasAFieldWithItsDefaultThatTakesPercentAndIsMarkedWhenWrong() throws Exception {
        Path table = Stocks.twoWay(1, 1).save(folder);
        choose(table);
        assertThat(rules()).containsExactly("", "hockey-stick", "constant-rate", "rb", "rfb");
        shown("//*[@id='caution']");
        pick("rule", "ICES hockey");
        assertThat(shown("//input[@id='rule-value-trigger']").getAccessibleName())
                .startsWith("Trigger: the B/Bmsy");
        assertThat(List.of("trigger", "limit", "percentile"))
                .extracting(name -> valueOf("rule-value-" + name))
                .containsExactly("0.5", "0.3", "0.35");
        assertThat(whyDisabled("caution")).contains("its own margin").doesNotContain("--");

        for (String wrong : List.of("35", "a third")) {
            type("rule-value-percentile", wrong);
            shown("//*[@role='alert'][contains(., '" + wrong + "')]");
            assertThat(browser.findElements(By.cssSelector("[aria-invalid]")))
                    .extracting(field -> field.getDomAttribute("id"))
                    .containsExactly("rule-value-percentile");
        }
        type("rule-value-percentile", "20%");
        press("Make the report");
        JsonNode page = resultIn(archive("stick.zip"));
        assertThat(page.get("quota"))
                .isEqualTo(Tool.json("advise {} --rule hockey-stick --rule-value percentile=0.2", table)
                        .get("quota"));

        type("last-quota", "35%");
        shown("//input[@id='last-quota'][@aria-invalid='true']");
        type("last-quota", "350");
        pick("rule", "ICES rfb");
        shown("//input[@id='rule-value-f'][@aria-invalid='true']");
        assertThat(valueOf("rule-value-trigger")).isEmpty();
        assertThat(browser.findElements(By.id("rule-value-percentile"))).isEmpty();
    }

    @Test
    void aSalmonRunIsOfferedItsGoalAloneWithAMarkForThousands() throws Exception {
        choose("river.csv", "year,spawners,recruits\n" + Stocks.broods(1, 25, 1));
        type("rule-value-goal", "1,200");
        assertThat(browser.findElements(By.id("rule"))).isEmpty();
        press("Make the report");
        assertThat(sheetOnceItSays("Advice for")).contains("1,200");
    }

    @Test
    void theCautionIsDisabledForSquirrelBagsThatHaveNotFallen() throws Exception {
        press("Try an example");
        press("Squirrel");
        assertThat(whyDisabled("caution")).contains("These catches show no fall");
        assertThat(browser.findElements(By.id("rule"))).isEmpty();
    }

    @Test
    void aShortSeriesIsOfferedNoRuleThatNeedsAModel() throws Exception {
        choose("cod.csv", "year,catch,index\n2015,90,10\n2016,95,11\n2017,99,10\n2018,93,9\n2019,97,10\n");
        assertThat(rules()).containsExactly("", "rb", "rfb");
        assertThat(browser.findElement(By.id("caution")).isEnabled()).isTrue();
    }
}
