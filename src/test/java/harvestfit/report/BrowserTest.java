package harvestfit.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import harvestfit.Chromium;
import harvestfit.Stocks;
import harvestfit.Tool;
import harvestfit.config.ConfigReader;
import harvestfit.text.Language;
import harvestfit.text.NumberText;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;

/** The reports in headless Chromium, which with its driver must be on the PATH. */
@Tag("browser")
class BrowserTest {
    private static final String FAULTY_FIGURES = """
            const overlap = (a, b) => a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 3 && b.top < a.bottom - 3;
            return [...document.querySelectorAll('figure')].filter(figure => {
              const drawn = [...figure.querySelectorAll('.plot svg svg path')].some(path => path.getBBox().width > 0) || figure.querySelector('.plot circle');
              const frame = figure.querySelector('.plot').getBoundingClientRect();
              const lines = label => { const range = new Range(); range.selectNodeContents(label); return [...range.getClientRects()]; };
              const texts = [...figure.querySelectorAll('.plot text')].map(text => text.getBoundingClientRect())
                .concat([...figure.querySelectorAll('.plot p')].flatMap(lines));
              const clipped = a => a.left < frame.left - 1 || a.right > frame.right + 1 || a.top < frame.top - 1 || a.bottom > frame.bottom + 1;
              return !drawn || texts.length < 6 || !figure.querySelector('.legend li') || !figure.querySelector('figcaption').textContent
                || texts.some((a, i) => clipped(a) || texts.slice(0, i).some(b => overlap(a, b)));
            }).map(figure => figure.querySelector('h3').textContent);
            """;

    private static final String SIDEWAYS =
            "return document.documentElement.scrollWidth - document.documentElement.clientWidth";

    /** The pixels between the margins of an upright A4 page. */
    private static final int A4_TEXT = 688;

    private static final String UNFOLD = "document.querySelectorAll('details').forEach(fold => { fold.open = true; })";

    @TempDir
    static Path folder;

    private static ChromeDriver browser;

    @BeforeAll
    static void open() {
        browser = Chromium.open();
    }

    @AfterAll
    static void close() {
        browser.quit();
    }

    private static void resize(int width) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 844, "deviceScaleFactor", 1, "mobile", false));
    }

    private static void show(Path config, int width) {
        Path out = folder.resolve(config.getFileName());
        if (!Files.exists(out)) {
            assertThat(Tool.run("report {} --out {}", config, out).code()).isZero();
        }
        resize(width);
        browser.get("about:blank");
        browser.manage().logs().get("performance");
        browser.get(out.resolve("report.html").toUri().toString());
    }

    @ParameterizedTest
    @MethodSource("harvestfit.report.ShippedReportsTest#configs")
    void drawsEveryFigureWithoutErrorsRequestsOrSidewaysScroll(Path config) {
        for (int width : new int[] {1280, 390}) {
            show(config, width);
            browser.executeScript(UNFOLD);
            assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
            assertThat(browser.manage().logs().get("performance").getAll().stream()
                            .map(LogEntry::getMessage)
                            .filter(event -> event.contains("\"Network.requestWillBeSent\"")))
                    .isNotEmpty()
                    .allMatch(event -> event.matches(".*\"url\":\"(file:[^\"]*report.html|data:,)\".*"));
            assertThat(browser.findElements(By.cssSelector("figure, .stocks tbody tr"))
                            .size())
                    .isGreaterThan(3);
            assertThat(browser.executeScript(FAULTY_FIGURES))
                    .as("at " + width + " px")
                    .isEqualTo(List.of());
            assertThat(browser.executeScript(SIDEWAYS)).isEqualTo(0L);
        }
    }

    @ParameterizedTest
    @MethodSource("harvestfit.report.ShippedReportsTest#configs")
    void noLabelOfAChartIsClippedInRussian(Path config) {
        Path out = folder.resolve("russian-" + config.getFileName());
        Tool.json("report {} --language ru --out {}" + Tool.QUICK, config, out);
        assertNoLabelIsClipped(out);
        assertThat(browser.executeScript(SIDEWAYS)).as("on a phone").isEqualTo(0L);
    }

    /** In Russian, 150,000 is written as "150 тыс.", of which a fixed margin showed only the end. */
    @ParameterizedTest
    @CsvSource({"en, 1500", "ru, 1500", "en, 1.5e6", "ru, 1.5e6", "ru, 1.5e-5"})
    void theMarginsFitLongTicksAndLongLabels(String language, double factor) {
        Path file = Tool.write(
                folder,
                "large.csv",
                Tool.rewritten(
                                "wood-river-sockeye.csv",
                                (row, cells) -> cells[0] + "," + factor * Double.parseDouble(cells[1]) + ","
                                        + factor * Double.parseDouble(cells[2]))
                        .replace("recruits", "Пополнение от нереста во всех притоках выше счётного заграждения"));
        Path out = folder.resolve("large-" + language + factor);
        Tool.json(
                "report {} --spawners spawners --recruits {} --ages 4,5 --origins 2 --out {} --language " + language
                        + Tool.QUICK,
                file,
                "Пополнение от нереста во всех притоках выше счётного заграждения",
                out);
        assertNoLabelIsClipped(out);
        browser.executeScript(
                "document.head.append(Object.assign(document.createElement('style'), { textContent: '.plot::before { content: none }' }))");
        assertThat(browser.executeScript(FAULTY_FIGURES))
                .as("without the margin")
                .isNotEqualTo(List.of());
    }

    /** On a desktop, a tablet and a phone, and on an A4 page. */
    private static void assertNoLabelIsClipped(Path out) {
        for (String page : List.of("advice.html", "report.html")) {
            if (Files.exists(out.resolve(page))) {
                browser.get(out.resolve(page).toUri().toString());
                browser.executeScript(UNFOLD);
                for (int width : new int[] {A4_TEXT, 1280, 780, 390}) {
                    browser.executeCdpCommand(
                            "Emulation.setEmulatedMedia", Map.of("media", width == A4_TEXT ? "print" : ""));
                    resize(width);
                    assertThat(browser.executeScript(FAULTY_FIGURES))
                            .as(page + " at " + width + " px")
                            .isEqualTo(List.of());
                }
            }
        }
    }

    /** With enough grounds for a second page. */
    @Test
    void aRegionPrintsOnA4LandscapeWithItsHeaderOnEachPageOfItsTable() throws Exception {
        Path out = folder.resolve("region");
        Tool.json(
                "report {} --by угодье --count учёт --counted before --max-share 0.2 --split быки<=0.15,сеголетки>=0.2"
                        + " --origins 1 --language ru --word --out {}" + Tool.QUICK,
                Tool.write(
                        folder,
                        "region.csv",
                        "угодье,\"площадь, тыс. га\",год,учёт,добыча\n"
                                + IntStream.rangeClosed(1, 36)
                                        .mapToObj(i -> Stocks.herd(i, 1000, 0.2, "Участок " + i + ",200,"))
                                        .collect(Collectors.joining())),
                out);
        browser.get(out.resolve("report.html").toUri().toString());
        for (Path pdf : List.of(printed(out), converted(out, "summary"))) {
            assertThat(run(out, "pdfinfo", pdf.toString())).containsPattern("Page size: +84[12].* x 59[45].*\\(A4\\)");
            String[] pages =
                    run(out, "pdftotext", "-layout", pdf.toString(), "-").split("\f", -1);
            assertThat(List.of(pages[0], pages[1]))
                    .as(pdf.toString())
                    .allSatisfy(page -> assertThat(page).contains("Угодье", "Плотность", "Сеголетки", "Участок"));
        }
    }

    private static Path printed(Path out) throws IOException {
        return Files.write(
                out.resolve("printed.pdf"),
                Base64.getDecoder()
                        .decode(browser.executeCdpCommand("Page.printToPDF", Map.of("preferCSSPageSize", true))
                                .get("data")
                                .toString()));
    }

    private static Path converted(Path out, String name) throws IOException, InterruptedException {
        run(
                out,
                "soffice",
                "-env:UserInstallation=" + folder.resolve("office").toUri(),
                "--headless",
                "--convert-to",
                "pdf",
                name + ".docx");
        return out.resolve(name + ".pdf");
    }

    static List<Path> ofOneStock() throws IOException {
        return ShippedReportsTest.configs().stream()
                .filter(config -> !ConfigReader.parse(config).path("data").has("by"))
                .toList();
    }

    /** The longest that a sheet gets: with a comparison, a later season and many catch options. */
    @ParameterizedTest
    @MethodSource("ofOneStock")
    void theSheetPrintsOnTwoPagesInEachLanguageAndTheSummaryFitsOneScreen(Path config) throws Exception {
        show(config, 1280);
        assertThat(browser.findElement(By.id("summary")).getSize().getHeight()).isLessThan(844);
        Path first = folder.resolve(config.getFileName()).resolve("result.json");
        JsonNode settings = ConfigReader.parse(config);
        boolean unhunted =
                settings.path("data").has("count") && !settings.path("data").has("counted");
        if (settings.path("model").has("growth") || unhunted) {
            // A formula sets no quota, and nor do counts without a hunt, so they have no sheet.
            assertThat(first.resolveSibling("advice.html")).doesNotExist();
            return;
        }
        Path out = folder.resolve("sheet-" + config.getFileName());
        JsonNode result = Tool.json(
                "report {} --previous {} --catch-options 1,2,3,4,5,6,7,8,9 --out {} --for-season "
                        + (new ObjectMapper()
                                        .readTree(first.toFile())
                                        .at("/quota/season")
                                        .asInt()
                                + 1) + Tool.QUICK,
                config,
                first,
                out);
        for (String language : List.of("en", "ru")) {
            Tool.json("report {} --word --language " + language, out.resolve("result.json"));
            browser.get(out.resolve("advice.html").toUri().toString());
            assertThat(browser.executeScript(FAULTY_FIGURES)).isEqualTo(List.of());

            String amount = result.at("/about/file").asText().isEmpty()
                    ? Language.of(language).say("heading.model-sheet")
                    : Language.of(language).during(() -> NumberText.allowed(Tool.number(result, "/quota/catch")));
            for (Path pdf : List.of(printed(out), converted(out, "advice"))) {
                assertThat(run(out, "pdfinfo", pdf.toString()))
                        .as(language + " " + pdf)
                        .containsPattern("Pages: +[12]\n")
                        .contains("(A4)");
                assertThat(run(out, "pdftotext", pdf.toString(), "-").replace('\u00a0', ' '))
                        .contains(amount.replace('\u00a0', ' '));
            }
        }
    }

    private static String run(Path in, String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(in.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    @Test
    void aChartShowsItsValuesOnHoverAndSavesAsSvg() {
        show(Path.of("fit-configs/lynx.toml"), 1280);
        browser.executeScript(UNFOLD);
        WebElement plot = browser.findElement(By.cssSelector("#the-fit .plot > svg"));
        browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", plot);
        new Actions(browser).pause(300).moveToElement(plot, 3, -105).perform();
        assertThat(browser.findElement(By.id("tip")).getText()).containsPattern("(?s)18\\d\\d.*Observed: \\d");
        assertThat(browser.executeScript("""
                const svg = new DOMParser().parseFromString(standalone(document.querySelector('#the-fit figure')), 'image/svg+xml');
                return svg.querySelector('parsererror') ? '' : svg.documentElement.namespaceURI + svg.documentElement.textContent;
                """).toString())
                .contains("2000/svg", "Observed and fitted", "thousand pelts", "Predicted a season ahead");
    }

    @Test
    void theListOfManyStocksSortsAndIsSearched() {
        Path file = Tool.write(
                folder,
                "many.csv",
                "stock,year,catch,index\n" + Stocks.twoWay(1, 0.3).rows("well,")
                        + Stocks.twoWay(1, 1.8).rows("ill,")
                        + Stocks.twoWay(1, 1).rows("fair,"));
        Tool.run("report {} --by stock --out {}" + Tool.QUICK, file, folder.resolve("many"));
        browser.get(folder.resolve("many/report.html").toUri().toString());
        Supplier<List<String>> names =
                () -> browser.findElements(By.cssSelector(".stocks tbody td:first-child a")).stream()
                        .filter(WebElement::isDisplayed)
                        .map(WebElement::getText)
                        .toList();
        assertThat(names.get()).containsExactly("ill", "fair", "well");
        browser.findElement(By.xpath("//th/button[.='Chance low']")).click();
        assertThat(names.get()).containsExactly("well", "fair", "ill");
        browser.findElement(By.cssSelector("input[type=search]")).sendKeys("WEL");
        assertThat(names.get()).containsExactly("well");
    }
}
