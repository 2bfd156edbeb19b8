package harvestfit.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import harvestfit.data.Excerpt;
import harvestfit.data.InputException;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaParserTest {
    private static final List<String> PIECES = List.of(
            "a",
            "S",
            "exp",
            "max",
            "next",
            "previous",
            "(",
            "(",
            ")",
            ")",
            ",",
            "+",
            "-",
            "*",
            "/",
            "^",
            "**",
            "1",
            "2.5e3",
            "1e999",
            ".",
            "`",
            "`x y`",
            " ",
            "=",
            "<",
            "\u2212",
            "\u0448\u0438\u0448\u043a\u0438",
            "\ud83d\udc1f",
            "\n",
            "\0");

    private static Expression tree(String text) {
        return Formula.parse("--growth", text).tree();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-2^2|-4",
                "2^3^2|512",
                "2^-1|0.5",
                "-2^-2|-0.25",
                "8/4/2|1",
                "8-4-2|2",
                "2+3*4|14",
                "2*-3|-6",
                "--2|2",
                "(2+3)*4|20",
                "1e2+.5|100.5",
                "max(1,5,3)-min(2,4)|3",
                "sqrt(abs(-9))+log(exp(2))|5",
                "2^-1*4|2",
                "2\u00d73\u22121|5"
            })
    void signsBindAsInMathematics(String text, double expected) {
        assertThat(RandomFormulas.value(tree(text), Map.of())).isCloseTo(expected, within(1e-12));
    }

    @Property(tries = 1000, seed = "1")
    void aPrintedTreeIsParsedToItself(@ForAll long seed) {
        Expression tree = RandomFormulas.tree(new SplittableRandom(seed), 5);
        assertThat(Formula.stored(tree.text()).tree()).isEqualTo(tree);
        assertThat(Formula.stored(tree.text().replace(" ", "")).tree()).isEqualTo(tree);
    }

    @Test
    void anyTextIsParsedOrRefusedAtAPlaceWithinIt() {
        RandomGenerator random = new SplittableRandom(2);
        int parsed = 0;
        for (int i = 0; i < 20_000; i++) {
            String text = random.ints(random.nextInt(9), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(Collectors.joining());
            try {
                Expression tree = tree(text);
                assertThat(tree(tree.text())).as(text).isEqualTo(tree);
                parsed++;
            } catch (InputException e) {
                Excerpt place = e.excerpt().orElseThrow();
                assertThat(place.to()).as(text).isBetween(place.from(), text.length());
                assertThat(place.underlined()).endsWith("^");
            }
        }
        assertThat(parsed).isBetween(200, 10_000);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a*S*exp(-b*S|8|never closed",
                "a*S)|4|no opening bracket",
                "a S|3|a sign is missing",
                "a*S+|5|it ends where",
                "a**S|2|write a power with ^",
                "R = a*S|3|only the right side",
                "0,5*S|2|decimal fraction",
                "a*ln(S)|3|Did you mean 'log'? The functions are: exp, log, sqrt, abs, min, max, next, previous.",
                "exp(a, S)|1|takes one argument",
                "S*max(a)|3|two or more",
                "next(a + 1)|1|one name",
                "S*exp|3|is a function",
                "S*`a b|3|second backquote",
                "S;a|2|not a sign",
                "S + java.lang.System.exit(7)|5|no function 'java.lang.System.exit'"
            })
    void anErrorNamesItsPositionAndItsCause(String text, int position, String cause) {
        assertThatThrownBy(() -> tree(text)).hasMessageContainingAll("--growth, at position " + position + ":", cause);
    }

    @Test
    void theLimitsAreReachedButNotPassed() {
        assertThat(tree("(".repeat(50) + "S" + ")".repeat(50)).text()).isEqualTo("S");
        assertThatThrownBy(() -> tree("exp(".repeat(51) + "S" + ")".repeat(51))).hasMessageContaining("limit of 50");
        assertThat(tree("-".repeat(1999) + "S").text()).isEqualTo("-S");
        assertThat(tree("S" + "^1".repeat(999)).text()).hasSize(1999);
        assertThatThrownBy(() -> tree("S" + "+1".repeat(1000))).hasMessageContaining("limit of 2,000");
    }

    @Test
    void aNameIsReplacedWhereverItStandsAndNowhereElse() {
        assertThat(Formula.parse("--growth", "temp*S + next(temp) + temp2").naming("temp", "Sea temp (C)"))
                .isEqualTo("`Sea temp`*S + next(`Sea temp`) + temp2");
    }
}
