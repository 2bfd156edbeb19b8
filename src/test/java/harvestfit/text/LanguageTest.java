package harvestfit.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import harvestfit.assessment.Workers;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageTest {
    private static final Language RUSSIAN = Language.of("ru");

    /** The forms are those of Russian grammar: 11 to 14 take the genitive plural, and a fraction the genitive singular. */
    @ParameterizedTest
    @CsvSource({
        "0, сезонов, seasons",
        "1, сезон, season",
        "2, сезона, seasons",
        "4, сезона, seasons",
        "5, сезонов, seasons",
        "11, сезонов, seasons",
        "12, сезонов, seasons",
        "14, сезонов, seasons",
        "21, сезон, seasons",
        "22, сезона, seasons",
        "101, сезон, seasons",
        "111, сезонов, seasons",
        "1001, сезон, seasons",
        "1012, сезонов, seasons",
        "1.5, сезона, seasons",
        "5.1, сезона, seasons"
    })
    void aNounAgreesWithItsNumeral(double number, String russian, String english) {
        assertThat(RUSSIAN.during(() -> RUSSIAN.fill("{0|сезон|сезона|сезонов}", NumberText.allowed(number))))
                .isEqualTo(russian);
        assertThat(Language.ENGLISH.fill("{0|season|seasons}", NumberText.allowed(number)))
                .isEqualTo(english);
    }

    @Test
    void numbersForAReaderTakeADecimalCommaAndThoseForAProgramDoNot() {
        assertThat(RUSSIAN.during(() -> List.of(
                        NumberText.number(1.234),
                        NumberText.allowed(12_345.5),
                        NumberText.fixed(-0.25, 2),
                        NumberText.inFull(0.125),
                        NumberText.plain(1.234),
                        NumberText.exact(0.125))))
                .containsExactly("1,23", "12\u00a0345", "-0,25", "0,125", "1.23", "0.125");
    }

    @Test
    void aUnitThatWouldHaveToAgreeIsAbbreviatedAndEndsASentenceWithOneFullStop() {
        assertThat(RUSSIAN.during(() -> RUSSIAN.fill("21 {0}. 2 {1}.", Text.unit("Особей"), Text.unit("тыс. особей"))))
                .isEqualTo("21 ос. 2 тыс. особей.");
        assertThat(Text.unit("особей")).isEqualTo("особей");
    }

    @Test
    void aFigureThatLooksLikeAPlaceStaysAsItIs() {
        assertThat(Language.ENGLISH.fill("{0} and {1}", "{1} $1 \\", "b")).isEqualTo("{1} $1 \\ and b");
    }

    @Test
    void theThreadsOfARunHaveItsLanguageAndTheCallerGetsItsOwnBack() {
        assertThat(RUSSIAN.during(() -> Workers.run(
                        3,
                        () -> false,
                        () -> IntStream.range(0, 500)
                                .parallel()
                                .mapToObj(i -> Language.current().code())
                                .toList())))
                .containsOnly("ru");
        assertThatThrownBy(() -> RUSSIAN.run(() -> Text.of("no such key"))).hasMessage("no such key");
        assertThat(Language.current().code()).isEqualTo("en");
    }

    @Test
    void aStoredNameIsTranslatedAndTheUsersOwnWordsAreNot() {
        assertThat(RUSSIAN.during(() -> Text.name("Ricker, covariate on crowding")))
                .matches("Рикер, [а-яё ]+");
        assertThat(RUSSIAN.during(() -> Text.name("without survey, spring"))).matches("без.*survey, spring.*");
        assertThat(RUSSIAN.during(() -> Text.name("Danish seine"))).isEqualTo("Danish seine");
        assertThat(RUSSIAN.during(() -> List.of(Text.column("age 1.2"), Text.column("age index"), Text.column("herd"))))
                .containsExactly("возраст 1.2", "age index", "herd");
        assertThat(Text.name("without survey")).isEqualTo("without survey");
    }
}
