package harvestfit.api;

import static harvestfit.api.Samples.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import harvestfit.config.ConfigKeys;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeysTest {
    @ParameterizedTest
    @CsvSource({
        "fit.seeed, Did you mean 'seed'",
        "seed, Did you mean 'fit.seed'",
        "model.seed, Did you mean 'fit.seed'",
        "data.index, Did you mean 'data.indices'",
        "advise.caution, Did you mean 'advice'",
        "parameters.a.strat, Did you mean 'start'",
        "fit.seed.value, takes a value itself",
        "supplied, There is no key"
    })
    void aMisspeltKeyIsRefusedAtOnce(String key, String message) {
        assertRefused(() -> Harvestfit.of(Path.of("absent.csv")).with(key, 1), message);
        assertRefused(() -> Adviser.standard().with(key, 1), message);
    }

    @Test
    void anyNamesSurviveBeingWrittenAsAKey() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 500; i++) {
            List<String> path = Stream.generate(() -> random.ints(random.nextInt(1, 5), 0, 4)
                            .mapToObj(k -> "a.\" ".substring(k, k + 1))
                            .collect(Collectors.joining()))
                    .limit(random.nextInt(1, 4))
                    .toList();
            assertThat(ConfigKeys.path(ConfigKeys.key(path))).isEqualTo(path);
        }
    }

    @Test
    void aMessageThatNamesAFlagAlsoNamesItsKey() {
        assertRefused(
                () -> Harvestfit.of(Path.of("datasets/lynx-hare.csv")).fit(), "--catch is the key \"data.catch\"");
    }
}
