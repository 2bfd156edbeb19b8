package harvestfit.data;

import static org.assertj.core.api.Assertions.assertThat;

import harvestfit.config.Option;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class QuestionTest {
    @Test
    void eachAnswerIsWrittenAsItIsTyped() {
        assertThat(new Question("Which?")
                        .or("One", "data.where", Map.of("the area", List.of("a", "b")))
                        .or("Two", "data.nil", List.of("-"))
                        .or("Three", "data.sum", true)
                        .withFlags())
                .isEqualTo(
                        "Which? For the answer \"One\", give --where \"the area=a\" --where \"the area=b\". For the answer \"Two\", give --nil=-. For the answer \"Three\", give --sum.");
    }

    @Test
    void theFlagOfAnAnswerIsTheOneThatSetsItsKey() {
        for (Role role : List.of(
                Role.CATCH,
                Role.INDEX,
                Role.COUNT,
                Role.EFFORT,
                Role.COVARIATE,
                Role.TARGET,
                Role.FLOOR,
                Role.MAX_SHARE,
                Role.AREA,
                Role.LAST_QUOTA)) {
            String flag = new Question.Answer("", role.key(), true).flags();
            assertThat(Option.ALL)
                    .anyMatch(
                            option -> option.name().equals(flag) && option.key().equals(role.key()));
        }
    }
}
