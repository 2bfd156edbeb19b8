package harvestfit.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import harvestfit.Chromium;
import harvestfit.Tool;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;

/** A server of its own on the loopback address, and headless Chromium at its page. */
abstract class OnThePage {
    @TempDir
    Path folder;

    LocalServer server;
    ChromeDriver browser;
    Path downloads;

    @BeforeEach
    void open() throws IOException {
        server = LocalServer.start(0, folder);
        browser = Chromium.open();
        downloads = Files.createDirectory(folder.resolve("downloads"));
        browser.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", downloads.toString()));
        browser.get(server.address());
    }

    @AfterEach
    void close() {
        browser.quit();
        server.close();
    }

    void await(BooleanSupplier reached) throws InterruptedException {
        for (int tries = 0; !reached.getAsBoolean(); tries++) {
            assertThat(tries)
                    .as(() -> browser.findElement(By.tagName("body")).getText())
                    .isLessThan(600);
            Thread.sleep(100);
        }
    }

    WebElement shown(String xpath) throws InterruptedException {
        await(() -> Boolean.TRUE.equals(browser.executeScript(
                "const node = document.evaluate(arguments[0], document, null, 9).singleNodeValue;"
                        + " return document.readyState === 'complete' && !!node && node.checkVisibility() && !node.disabled;",
                xpath)));
        return browser.findElement(By.xpath(xpath));
    }

    void press(String label) throws InterruptedException {
        shown("//*[self::button or self::a or self::summary][starts-with(., \"" + label + "\")]")
                .sendKeys(Keys.ENTER);
    }

    void type(String field, String text) throws InterruptedException {
        shown("//input[@id='" + field + "']").sendKeys(Keys.chord(Keys.CONTROL, "a"), text, Keys.TAB);
    }

    void choose(String name, String text) throws IOException {
        choose(Tool.write(Files.createTempDirectory(folder, "chosen"), name, text));
    }

    void choose(Path file) {
        browser.findElement(By.id("files")).sendKeys(file.toString());
    }

    /** Picks the choice of a list by typing the start of its label. */
    void pick(String field, String label) throws InterruptedException {
        shown("//select[@id='" + field + "'][option[starts-with(., '" + label + "')]]")
                .sendKeys(label);
    }

    String valueOf(String field) {
        return browser.findElement(By.id(field)).getDomProperty("value");
    }

    /** Stops the server, which removes its files, and opens the page of a new one. */
    void restart() throws IOException {
        server.close();
        server = LocalServer.start(0, folder);
        browser.get(server.address());
    }

    /** Downloads the archive of the report that is shown, and gives it a name. */
    Path archive(String name) throws InterruptedException, IOException {
        press("Download the archive");
        return downloaded(name);
    }

    Path downloaded(String name) throws InterruptedException, IOException {
        Path file = downloads.resolve("harvestfit-report.zip");
        await(() -> file.toFile().length() > 0);
        return Files.move(file, folder.resolve(name));
    }

    static JsonNode resultIn(Path archive) throws IOException {
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            return new ObjectMapper().readTree(zip.getInputStream(zip.getEntry("report/result.json")));
        }
    }

    /** The browser shows the start of a sheet before it has read the rest, so this waits until the sheet is loaded. */
    String sheetOnceItSays(String words) throws InterruptedException {
        String script = "const frame = document.getElementById('report'), sheet = frame.contentDocument;"
                + " return frame.checkVisibility() && sheet?.readyState === 'complete' && sheet.body.innerText;";
        await(() -> String.valueOf(browser.executeScript(script)).contains(words));
        return String.valueOf(browser.executeScript(script));
    }

    /** The text of the file that "Save it for Word" gives. */
    String savedForWord(String name) throws InterruptedException, IOException {
        press("Save it for Word");
        Path file = downloads.resolve(name);
        await(() -> file.toFile().length() > 0);
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return new String(
                            zip.getInputStream(zip.getEntry("word/document.xml"))
                                    .readAllBytes(),
                            StandardCharsets.UTF_8)
                    .replaceAll("<[^>]*>", "");
        } finally {
            Files.delete(file);
        }
    }
}
