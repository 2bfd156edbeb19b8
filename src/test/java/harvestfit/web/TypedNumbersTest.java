package harvestfit.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import harvestfit.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedNumbersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            max-rise   | 0,125             | /advice/max-rise    | 0.125
            max-rise   | 12,5%             | /advice/max-rise    | 0.125
            last-quota | 1,200             | /advice/last-quota  | 1200
            last-quota | 1,2000            | /advice/last-quota  | 1.2
            last-quota | 1\u00a0200,5      | /advice/last-quota  | 1200.5
            target     | 2,5-3,5           | /advice/target      | 2.5-3.5
            target     | 1,200-1,500       | /advice/target      | 1,200-1,500
            split      | bulls=0,3,cows=0,7 | /advice/split      | bulls=0.3,cows=0.7
            start      | a=6,5; b=0,002    | /parameters/b/start | 0.002
            bounds     | c=0,2             | /parameters/c/upper | 2.0
            """)
    void aFieldIsReadAlikeInEveryLanguage(String field, String typed, String path, String value) {
        for (String code : Language.codes()) {
            ObjectNode tree = JsonNodeFactory.instance.objectNode();
            tree.putObject(SettingsForm.FIELDS).put(field, typed);
            Language.of(code).run(() -> SettingsForm.apply(tree));
            assertThat(tree.at(path).asText()).isEqualTo(value);
        }
    }

    @Test
    void russianShowsACommaUnlessItWouldBeReadAsThousandsAndSaysWhenOneWas() {
        Language.of("ru").run(() -> {
            assertThat(TypedNumbers.shown("0.125")).isEqualTo("0,125");
            assertThat(TypedNumbers.shown("1.125")).isEqualTo("1.125");
            assertThat(TypedNumbers.doubt("1,125").orElseThrow()).contains("1125", "1,1250");
            assertThat(TypedNumbers.doubt("0,125")).isEmpty();
        });
        assertThat(TypedNumbers.doubt("1,125")).isEmpty();
    }
}
