package harvestfit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import harvestfit.Tool;
import harvestfit.api.Adviser;
import harvestfit.api.Analysis;
import harvestfit.api.Assessment;
import harvestfit.api.Batch;
import harvestfit.api.Findings;
import harvestfit.api.Harvestfit;
import harvestfit.api.Outcome;
import harvestfit.api.Quota;
import harvestfit.api.Report;
import harvestfit.api.Stock;
import harvestfit.config.Option;
import harvestfit.text.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RussianCommandsTest {
    private static final String LANGUAGE = "output.language";
    private static final String CYRILLIC = "\\p{IsCyrillic}{4}";
    private static final Stock HERD = Stock.ofHerd(
            IntStream.range(2011, 2021).toArray(),
            new double[] {300, 320, 310, 345, 350, 340, 372, 380, 375, 401},
            new double[] {20, 22, 21, 24, 25, 24, 26, 27, 27, 28},
            Stock.Counted.BEFORE_HUNT);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            fit                          | Missing required parameter: 'INPUT'.             | Не указан файл данных
            fit x.csv --index            | for option '--index' (COLUMN).                   | «--index» (СТОЛБЕЦ)
            fit x.csv --seed --sum       | for option '--seed' but found '--sum'.           | а стоит «--sum»
            fit x.csv --ages 1,a         | '--ages' (N,N): 'a' is not a whole number.       | «a» — не целое число
            fit x.csv --caution a        | '--caution': 'a' is not a number.                | не читается как число
            fit x.csv --sum=a            | '--sum': 'a' is not a boolean.                   | без значения
            fit x.csv --sum --sum        | option '--sum' should be specified only once.    | только один раз
            fit x.csv --sed              | Unknown option: '--sed'. Did you mean '--seed'?  | в виду «--seed»?
            serve x                      | Unmatched argument at index 1: 'x'.              | Лишний аргумент
            fitt x.csv                   | There is no command 'fitt'.                      | в виду «fit»?
            fit x.csv --caution 3        | advice.caution is 3, past its limit.           | от 0.5 до 0.99
            """)
    void aFaultInTheLineIsToldInEitherLanguage(String line, String english, String russian) {
        Tool.run(line).assertRefused(english);
        Tool.run("--language ru " + line).assertRefused(russian);
    }

    @Test
    void aFaultyConfigStillChoosesTheLanguageUnlessTheFlagDoes() {
        Path config = Tool.write(folder, "my.toml", "[output]\nlanguage = \"ru\"\n[fit]\nsede = 2\n");
        Tool.run("fit --seed 2 {}", config).assertRefused("не предусмотрено поле «sede»");
        Tool.run("fit {} --seed", config).assertRefused("Не указано значение");
        Tool.run("fit {} --language=en", config).assertRefused("There is no key in [fit] named 'sede'");
        assertThatThrownBy(() -> Harvestfit.of(config).fit()).hasMessageContaining("не предусмотрено поле «sede»");
        Tool.run("serve --language fr").assertRefused("There is no output.language called 'fr'");
    }

    @ParameterizedTest
    @EnumSource(Command.class)
    void theHelpIsRussianAndFitsItsWidth(Command command) {
        String brief = Tool.run(command.label() + " --help --language ru").out();
        String full = Tool.run(command.label() + " --language=ru --help-all").out();
        assertThat(List.of(brief, full)).allMatch(page -> page.startsWith("Запуск: "));
        assertThat((brief + full).lines().filter(line -> !line.startsWith("  ./harvestfit")))
                .allMatch(line -> line.length() <= HelpText.WIDTH);
    }

    @Test
    void everyOptionHasItsRussianWords() {
        assertThat(Tool.run("--help-all --language ru").out()).contains("--time СТОЛБЕЦ");
        Language.of("ru")
                .run(() -> assertThat(Option.ALL).allSatisfy(option -> {
                    assertThat(option.summary()).containsPattern(CYRILLIC).endsWith(".");
                    Option.Field field = option.field();
                    if (field != null) {
                        assertThat(field.label()).containsPattern(CYRILLIC);
                        assertThat(field.choices().values()).allMatch(words -> words.matches(".*\\p{IsCyrillic}.*"));
                    }
                }));
    }

    @Test
    void aResultSpeaksTheLanguageOfItsSettingsWhenItIsAskedLater() {
        Adviser adviser = Adviser.standard().with(LANGUAGE, "ru");
        Assessment assessment = adviser.withMaxShare(0.01).advise(HERD);
        assertThat(assessment.toString()).contains("без названия");
        assertThat(assessment.quota().toString()).containsPattern(CYRILLIC);
        assertThat(assessment.quota().steps())
                .isNotEmpty()
                .extracting(Quota.Step::explanation)
                .allSatisfy(text -> assertThat(text).containsPattern(CYRILLIC));
        assertThatThrownBy(() -> adviser.withFloor(-1)).hasMessageContaining("Минимальная численность");
        assertThatThrownBy(() -> adviser.withCaution(3)).hasMessageContaining("недопустимое значение");
        assertThat(Language.current()).isSameAs(Language.ENGLISH);
    }

    @ParameterizedTest
    @CsvSource({"en, ru", "ru, en"})
    void aReportInAnotherLanguageIsThatOfARunInThatLanguage(String first, String second) {
        Harvestfit herd = Harvestfit.ofStock(HERD).withCommand("test");
        Report.of(herd.with(LANGUAGE, first).advise()).withLanguage(second).write(folder.resolve("turned"));
        Report.of(herd.with(LANGUAGE, second).advise()).write(folder.resolve("direct"));
        for (String file : List.of("result.json", "advice.html")) {
            assertThat(Tool.read(folder.resolve("turned").resolve(file)))
                    .isEqualTo(Tool.read(folder.resolve("direct").resolve(file)));
        }
    }

    @Test
    void aReportOnManyStocksChangesItsLanguageWithoutTheirFile() throws IOException {
        StringBuilder rows = new StringBuilder("ground,year,count,catch\n");
        for (int year = 0; year < 8; year++) {
            rows.append("A,%d,%d,20\nB,%d,%d,9\n"
                    .formatted(2011 + year, 300 + 7 * year + 9 * (year % 3), 2011 + year, 150 + 5 * (year % 4)));
        }
        Path file = Tool.write(folder, "grounds.csv", rows.toString());
        List<String> counted = new ArrayList<>();
        List<Outcome<Findings>> outcomes = Batch.create()
                .withProgress((what, done, total) -> counted.add(what))
                .run(
                        Harvestfit.of(file)
                                .with("data.by", "ground")
                                .with("data.count", "count")
                                .with("data.counted", "before")
                                .with(LANGUAGE, "ru"),
                        Analysis.ADVISE);
        Files.delete(file);
        assertThat(counted.get(0)).containsPattern(CYRILLIC);
        Report report = Report.ofAll("Region", outcomes);
        assertThat(report.write(folder.resolve("ru")).summary()).containsPattern(CYRILLIC);
        assertThat(report.withLanguage("en").write(folder.resolve("en")).summary())
                .doesNotContainPattern(CYRILLIC);
        assertThat(Tool.read(folder.resolve("en/result.json")))
                .contains("\"name\":\"A\",\"about\"", "\"name\":\"B\",\"about\"", "\"language\":\"en\"")
                .doesNotContainPattern(CYRILLIC);
    }
}
