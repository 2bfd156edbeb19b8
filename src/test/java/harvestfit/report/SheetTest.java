package harvestfit.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Stocks;
import harvestfit.Tool;
import harvestfit.advice.Reason;
import harvestfit.advice.rule.NamedRule;
import harvestfit.assessment.stock.Families;
import harvestfit.text.Language;
import harvestfit.text.Names;
import harvestfit.text.NumberText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The advice sheet, its languages, and its comparison with the last advice. */
class SheetTest {
    @TempDir
    Path folder;

    @Test
    void everyRuleAndEveryReasonHasItsSentence() {
        assertThat(NamedRule.general()).allMatch(rule -> Language.ENGLISH.has("rule." + rule.name()));
        assertThat(Families.choices().get("advice.rule"))
                .allMatch(rule -> rule.equals("default") || Language.ENGLISH.has("needs." + rule));
        assertThat(EnumSet.complementOf(EnumSet.of(Reason.NONE, Reason.ROUNDING)))
                .allMatch(reason -> Language.ENGLISH.has("limit." + Names.label(reason)));
        assertThat(EnumSet.range(Reason.EFFORT_CUT, Reason.ROUNDING))
                .allMatch(reason -> Language.ENGLISH.has("adjustment." + Names.label(reason)));
    }

    @Test
    void theSheetIsInItsOrderAndUsersTextStaysText() throws IOException {
        String title = "<b>{0} $1 & co</b>";
        Tool.json(
                "report fit-configs/production.toml --language ru --word --title {} --out {}" + Tool.QUICK,
                title,
                folder);
        assertThat(Tool.read(folder.resolve("advice.html")))
                .containsSubsequence(
                        "lang=\"ru\"",
                        "&lt;b&gt;{0} $1 &amp; co",
                        "(ОДУ)",
                        "B/Bmsy",
                        "F/Fmsy",
                        "Состояние запаса",
                        "Варианты изъятия",
                        "Надёжность",
                        "Основание",
                        "href=\"report.html\"")
                .doesNotContain("<b>", "chance");
        assertThat(Tool.read(folder.resolve("report.html"))).contains("Квота вылова на сезон", "href=\"advice.html\"");
        try (XWPFDocument document = new XWPFDocument(Files.newInputStream(folder.resolve("advice.docx")))) {
            assertThat(document.getParagraphs().get(0).getText()).isEqualTo(title);
            assertThat(document.getParagraphs()).map(XWPFParagraph::getStyle).contains("Title", "Heading1", "Heading2");
            assertThat(document.getAllPictures()).hasSize(3);
            assertThat(document.getTables().get(0).getText()).contains("Рекомендация");
        }
    }

    @ParameterizedTest
    @CsvSource({"en, ru, 'cones 2,16', Ricker", "ru, en, cones 2.16, Рикер"})
    void aStoredResultHasASheetInTheLanguageAskedFor(String stored, String asked, String scenario, String absent) {
        Tool.json("report fit-configs/squirrel.toml --language " + stored + " --out {}" + Tool.QUICK, folder);
        Tool.json("report {} --language " + asked, folder.resolve("result.json"));
        assertThat(Tool.read(folder.resolve("advice.html"))).contains(scenario).doesNotContain(absent);
    }

    @ParameterizedTest
    @CsvSource({"29, 1, 0.75, fromNewSeasons", "30, 1.5, 0.75, fromRevisedData", "30, 1, 0.9, fromSettings"})
    void aChangeIsPutDownToItsCause(int oldSeasons, double oldError, double oldCaution, String cause) {
        Stocks.Fishery stock = Stocks.twoWay(1, 1);
        stock.index()[27] *= oldError;
        Path old = Tool.write(
                folder,
                "old.csv",
                "year,catch,index\n" + stock.rows("").lines().limit(oldSeasons).collect(Collectors.joining("\n")));
        double before = Tool.number(
                Tool.json(
                        "report {} --out {} --origins 1 --caution " + oldCaution + Tool.QUICK,
                        old,
                        folder.resolve("old")),
                "/quota/catch");
        JsonNode result = Tool.json(
                "report {} --previous {} --out {} --origins 1" + Tool.QUICK,
                Stocks.twoWay(1, 1).save(folder),
                folder.resolve("old/result.json"),
                folder.resolve("new"));
        double change = Tool.number(result, "/quota/catch") - before;
        assertThat(Math.abs(change)).isGreaterThan(1);
        assertThat(List.of("fromNewSeasons", "fromRevisedData", "fromSettings"))
                .allSatisfy(part -> assertThat(Tool.number(result, "/previous/" + part))
                        .isCloseTo(part.equals(cause) ? change : 0, within(1e-6)));
        assertThat(Tool.read(folder.resolve("new/advice.html")))
                .containsSubsequence(
                        "Last advice", "Since last advice", "The advised quota was " + NumberText.allowed(before));
    }

    @ParameterizedTest
    @CsvSource({"production-simulated, The last result gave no quota", "production-with-status, The advised quota was"})
    void aResultOfAnyReleaseWillDo(String stored, String said) {
        assertThat(Tool.run("advise fit-configs/production.toml --previous src/test/resources/format-1/" + stored
                                + ".json")
                        .unwrapped())
                .contains(said, "The stock was then estimated at");
    }

    @Test
    void stocksAreMatchedByNameAndAnythingElseIsRefused() {
        Path file = Tool.write(
                folder,
                "many.csv",
                "stock,year,catch,index\n" + Stocks.twoWay(1, 1).rows("new,")
                        + Stocks.twoWay(1, 1).rows("East,"));
        JsonNode stocks = Tool.json(
                        "advise {} --by stock --previous src/test/resources/many-simulated-format-1.json", file)
                .get("stocks");
        assertThat(stocks.valueStream().map(one -> one.has("previous"))).containsExactly(false, true);
        assertThat(stocks.at("/0/about/notes").toString()).contains("no stock of this name");
        Tool.run("advise {} --by stock --previous {}", file, file).assertRefused("result.json");
    }

    @Test
    void aSalmonRunThatIsForecastHasARussianSheet() {
        Path out = folder.resolve("out");
        Tool.json("report datasets/salmon-returns-simulated.csv --language ru --origins 1 --out {}" + Tool.QUICK, out);
        assertThat(Tool.read(out.resolve("advice.html"))).contains("Ожидаемый подход", "За вычетом целевого пропуска");
    }
}
