package harvestfit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import harvestfit.Tool;
import harvestfit.result.Warning;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DocsTest {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");
    private static final Pattern LINK = Pattern.compile("]\\((?!http)([^)#]+)");

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("README.md"), Path.of("datasets/README.md")),
                            docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    /** Whatever a command writes goes to a scratch folder, where later commands of the page find it. */
    @ParameterizedTest
    @MethodSource("pages")
    void everyCommandThatAPageShowsRunsAndEveryLinkLeadsSomewhere(Path page, @TempDir Path scratch) {
        String text = Tool.read(page);
        for (String line : text.lines()
                .map(String::strip)
                .filter(one -> one.startsWith("./harvestfit "))
                .toList()) {
            List<String> words = new ArrayList<>(WORD.matcher(line.replaceFirst(" +#.*", ""))
                    .results()
                    .skip(1)
                    .map(word -> word.group(word.group(1) == null ? 2 : 1))
                    .toList());
            if (words.size() > 1 && Files.exists(scratch.resolve(words.get(1)))) {
                words.set(1, scratch.resolve(words.get(1)).toString());
            }
            if (words.get(0).equals("report") && !words.contains("--out")) {
                words.addAll(List.of("--out", "report"));
            }
            int out = words.indexOf("--out") + 1;
            if (out > 0) {
                words.set(out, scratch.resolve(words.get(out)).toString());
            }
            Tool run = Tool.run(words);
            assertThat(run.code()).as(line + "\n" + run.err()).isZero();
        }
        assertThat(LINK.matcher(text).results().map(link -> page.resolveSibling(link.group(1))))
                .allMatch(Files::exists);
    }

    @Test
    void everyFlagKeyAndWarningIsInTheManual() throws IOException {
        String manual = pages().stream().map(Tool::read).collect(Collectors.joining());
        assertThat(Flag.ALL).allSatisfy(flag -> assertThat(manual).contains("`" + flag.name()));
        assertThat(Warning.Code.values())
                .allSatisfy(code ->
                        assertThat(manual).contains("`" + code.saying("").code() + "`"));
    }

    @Test
    void theApiExampleIsTheOneThatIsCompiled() {
        String shown = Tool.read(Path.of("docs/java-api.md")).split("```java\n|```\n")[1];
        assertThat(Tool.read(Path.of("src/test/java/harvestfit/api/ExampleTest.java")))
                .containsIgnoringWhitespaces(shown);
    }
}
