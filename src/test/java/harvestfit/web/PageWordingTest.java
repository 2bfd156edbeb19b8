package harvestfit.web;

import static org.assertj.core.api.Assertions.assertThat;

import harvestfit.config.Option;
import harvestfit.data.InputException;
import harvestfit.text.Language;
import harvestfit.text.Text;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class PageWordingTest {
    @Test
    void aFlagBecomesItsFieldAndThatFieldIsThenShown() {
        PageWording wording = new PageWording(true);
        assertThat(wording.of("It was read as a brood. If not, give --rows return. Or give --duplicates once."))
                .isEqualTo("It was read as a brood. If not, give the answer 'A year of return' under 'Each row is'.");
        assertThat(wording.fields()).containsExactly("rows");
    }

    @Test
    void theTableOfColumnsIsNamedOnlyWhereItIsShown() {
        String message = "There is no survey. Name it with --index.";
        assertThat(new PageWording(true).of(message)).endsWith("Name it with the table of columns.");
        assertThat(new PageWording(false).of(message)).isEqualTo("There is no survey.");
    }

    @Test
    void inRussianTheWordsBeforeAFlagChangeWithIt() {
        Language.of("ru").run(() -> {
            PageWording wording = new PageWording(true);
            assertThat(wording.of("Отметьте их ключом --closed. «Улов» не найден. Или укажите --duplicates once."))
                    .isEqualTo("Отметьте их в поле «Закрытые сезоны». «Улов» не найден.");
            assertThat(wording.of("Ключ --closed не нужен. Укажите столбец в ключе --index или --count."))
                    .isEqualTo("Параметр «Закрытые сезоны» не нужен. Укажите столбец в таблице столбцов.");
            assertThat(wording.of("Укажите --counted after."))
                    .isEqualTo("Укажите «Когда проводится учёт: После охоты».");
        });
    }

    @Test
    void aFaultThatNamesNoSettingStillMarksItsFieldInEveryLanguage() {
        for (String code : Language.codes()) {
            Language.of(code)
                    .run(() -> PageWording.SUBJECTS.forEach((key, field) -> assertThat(new PageWording(true)
                                    .fault(new InputException(Text.of(key, "x", "y")), UnaryOperator.identity())
                                    .field())
                            .as(key)
                            .isEqualTo(field)));
        }
    }

    @Test
    void noFlagReachesThePage() {
        assertThat(Option.ALL)
                .allSatisfy(option -> assertThat(new PageWording(false).of("Give " + option.name() + " now."))
                        .doesNotContain("--"));
    }
}
