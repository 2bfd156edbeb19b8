package harvestfit.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import harvestfit.text.Language;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MathMlTest {
    /** The markup with each fraction, power and subscript written as a function, and without the other elements. */
    private static String outline(String markup) {
        return markup.replaceAll("<m(frac|sup|sub)>", "$1{")
                .replaceAll("</m(frac|sup|sub)>", "}")
                .replace("<mrow>", "[")
                .replace("</mrow>", "]")
                .replaceAll("<[^>]*>", "");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a S / (1 + b S)^c|[frac{[aS]sup{[([1+bS])]c}}]",
                "Z[n+1] = b0 + x / y * z|[sub{Z[n+1]}=sub{b0}+frac{xy}\u00b7z]",
                "k / w(entry) + 1|[frac{k[w[([entry])]]}+1]",
                "(a + b) / c^(d + 1)|[frac{[a+b]sup{c[d+1]}}]"
            })
    void fractionsPowersAndSubscriptsBindAsTheyAreWritten(String equation, String expected) {
        assertThat(outline(MathMl.of(equation))).isEqualTo(expected);
    }

    @Test
    void russianHasADecimalCommaAndSemicolonsBetweenArguments() {
        Language.of("ru").run(() -> {
            assertThat(outline(MathMl.of("max(0.5, x)"))).isEqualTo("[[max[([0,5;x])]]]");
            assertThat(outline(MathMl.ofFormula("max(0.5, S)"))).isEqualTo("[max[(0,5;S)]]");
        });
    }

    @Test
    void anyTextGivesWellFormedMarkupAndStaysText() throws Exception {
        RandomGenerator random = new SplittableRandom(1);
        List<String> pieces = List.of(
                "(",
                ")",
                "[",
                "]",
                "^",
                "/",
                "*",
                " ",
                "-",
                "x",
                "b0",
                "2.5",
                "<script>",
                "&",
                "\"",
                "\u043b\u043e\u0441\u044c",
                "\ud83d\udc1f");
        for (int i = 0; i < 300; i++) {
            String text =
                    random.ints(12, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
            String markup = MathMl.of(text);
            assertThat(markup).doesNotContain("<script");
            assertThat(DocumentBuilderFactory.newInstance()
                            .newDocumentBuilder()
                            .parse(new ByteArrayInputStream(markup.getBytes(StandardCharsets.UTF_8)))
                            .getDocumentElement()
                            .getAttribute("aria-label"))
                    .isEqualTo(text);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a^b^c|sup{[a][sup{[b][c]}]}",
                "(a^b)^c|sup{[[(sup{[a][b]})]][c]}",
                "S^-b1|sup{[S][[\u2212sub{b1}]]}",
                "a*S/(1 + S)*2|frac{[a\u00b7S][1+S]}\u00b72",
                "a - (b - S)|a\u2212[(b\u2212S)]",
                "a*-next(`x<y`)|a\u00b7[([\u2212[next[(x&lt;y)]]])]"
            })
    void aUsersFormulaIsSetFromItsTree(String formula, String expected) {
        assertThat(outline(MathMl.ofFormula(formula))).isEqualTo(expected);
    }
}
