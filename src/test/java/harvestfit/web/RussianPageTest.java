package harvestfit.web;

import static org.assertj.core.api.Assertions.assertThat;

import harvestfit.Stocks;
import harvestfit.text.Language;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** The page in Russian, and how its language is chosen. */
@Tag("browser")
class RussianPageTest extends OnThePage {
    private static final String SHORT =
            "год;улов;индекс\n2015;100;10,5\n2016;100;10,5\n2017;100;10,5\n2018;100;10,5\n2019;100;10,5\n";

    private static final String RUSSIAN_CONFIG = "[output]\nlanguage = 'ru'\n";

    /** The text that is shown, with the choices of the lists and what only a screen reader or an empty field shows. */
    private static final String ALL_TEXT = """
            const shown = [...document.querySelectorAll('body *')].filter(node => node.checkVisibility());
            return [document.body.innerText, ...shown.flatMap(node => [node.ariaLabel, node.title, node.placeholder])].join(' ');
            """;

    /** Names of programs, files and symbols, and what the labels give as examples to type. */
    private static final Pattern NOT_WORDS =
            Pattern.compile("\\S+\\.(csv|toml|json|zip)|\\w+=|\\b(harvestfit|English|CSV|Excel"
                    + "|OpenDocument|Word|UTF|MSY|[BFS]msy|rfb|windows|ricker|gompertz|fox|exp)\\b");

    private static final Pattern WORD = Pattern.compile("[A-Za-z]{3,}");

    private static void assertRussian(Object text) {
        assertThat(WORD.matcher(NOT_WORDS.matcher(text.toString()).replaceAll(" "))
                        .results()
                        .map(MatchResult::group))
                .as(text::toString)
                .isEmpty();
    }

    private void assertRussian() {
        assertThat(browser.findElement(By.tagName("html")).getDomAttribute("lang"))
                .isEqualTo("ru");
        assertRussian(String.valueOf(browser.executeScript(ALL_TEXT)));
    }

    private void menu(Keys key) throws InterruptedException {
        shown("//select[@id='language']").sendKeys(key);
    }

    private void restartInRussian() {
        server.close();
        server = Language.of("ru").during(() -> LocalServer.start(0, folder));
        browser.get(server.address());
    }

    @Test
    void aTableLeadsThroughAQuestionAndAnErrorToAdviceWithoutAnEnglishWord() throws Exception {
        restartInRussian();
        press("Открыть пример");
        press("Вставить таблицу");
        shown("//button[.='Нерка реки Вуд']");
        assertRussian();

        choose(
                "треска.csv",
                "год,улов,индекс\n" + Stocks.twoWay(1, 1).rows("").replaceFirst("(\n1995,[^,]*),.*", "$1,шторм"));
        shown("//*[@id='question']/legend[contains(., 'шторм')]");
        assertRussian();
        shown("//*[@id='question']//button").sendKeys(Keys.ENTER);
        shown("//figure/h3[.='индекс']");
        press("Таблица в том виде");
        assertThat(shown("//*[@id='table']//tbody").getText()).contains(",").doesNotContain(".");

        press("Дополнительные настройки");
        type("max-rise", "10");
        shown("//*[@role='alert'][contains(., '«Наибольшее повышение квоты»')]");
        shown("//input[@id='max-rise'][@aria-invalid='true']");
        assertRussian();
        type("max-rise", "0,1");
        type("last-quota", "200,5");
        press("Составить отчёт");
        shown("//*[@role='status'][.='Отчёт готов.']");
        String sheet = sheetOnceItSays("Рекомендация на сезон 2021");
        assertThat(sheet).contains("200,5");
        assertRussian(sheet);
        assertRussian();
        assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
    }

    @Test
    void theMenuKeepsTheFilesTheSettingsAndAnOpenQuestionAndBackDoesNotUndoIt() throws Exception {
        choose("треска.csv", SHORT);
        type("last-quota", "95");
        press("Make the report");
        sheetOnceItSays("Advice for 2020");
        choose("треска.csv", SHORT + "2020;90;10,5\n");
        shown("//legend[.='What is треска.csv?']");
        menu(Keys.END);
        sheetOnceItSays("Рекомендация на сезон 2020");
        shown("//*[@id='translated']");
        assertThat(valueOf("last-quota")).isEqualTo("95");
        press("Это новая версия");
        shown("//*[@id='carried'][contains(., '«Прошлая квота» (95)')]");
        assertRussian();
        menu(Keys.HOME);
        shown("//*[@id='carried'][contains(., \"'Last quota' (95)\")]");
        browser.navigate().back();
        await(() -> "95".equals(valueOf("last-quota")));
        browser.navigate().refresh();
        shown("//button[.='Make the report']");
    }

    @Test
    void aConfigSetsTheLanguageOnlyIfTheUserHasChosenNone() throws Exception {
        choose("треска.csv", SHORT);
        shown("//button[@id='run']");
        choose("треска.toml", RUSSIAN_CONFIG);
        shown("//*[@id='carried']/p[@lang='en'][contains(., 'now use it')]");
        shown("//button[.='Составить отчёт']");
        menu(Keys.HOME);
        choose("другая.toml", RUSSIAN_CONFIG);
        shown("//*[@id='carried'][contains(., 'другая.toml')][contains(., 'keep the language that you chose')]");
        press("Make the report");
        sheetOnceItSays("Advice for 2020");
        Path english = archive("2020.zip");

        restartInRussian();
        choose(english);
        shown("//*[@id='carried'][contains(., 'указан другой язык (English)')]");
        press("Составить отчёт");
        sheetOnceItSays("Рекомендация на сезон 2020");
        assertThat(browser.findElement(By.id("translated")).isDisplayed()).isFalse();
    }
}
