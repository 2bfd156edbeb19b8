package harvestfit.web;

import static org.assertj.core.api.Assertions.assertThat;

import harvestfit.config.Option;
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
    void noFlagReachesThePage() {
        assertThat(Option.ALL)
                .allSatisfy(option -> assertThat(new PageWording(false).of("Give " + option.name() + " now."))
                        .doesNotContain("--"));
    }
}
