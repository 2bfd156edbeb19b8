package harvestfit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import harvestfit.Tool;
import harvestfit.config.Option;
import harvestfit.result.Warning;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DocsTest {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");
    /** A command with any quotation of its output, or a block of TOML to put into the config that the next command names. */
    private static final Pattern STEP = Pattern.compile(
            "(?m)^```toml\n(?<edit>[^`]*)```|^ +(?<command>\\./harvestfit .*)\n(?:\n(?<says>(?:>.*\n)+))?");

    private static final Pattern LINK = Pattern.compile("]\\((?!http)([^)#]+)");

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("README.md"), Path.of("datasets/README.md")),
                            docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    /** The steps are followed in order. Whatever a command writes goes to a scratch folder, where later ones find it. */
    @ParameterizedTest
    @MethodSource("pages")
    void everyCommandThatAPageShowsRunsAndEveryLinkLeadsSomewhere(Path page, @TempDir Path scratch) {
        String text = Tool.read(page);
        String edit = "";
        for (Matcher step = STEP.matcher(text); step.find(); ) {
            if (step.group("command") == null) {
                edit = step.group("edit");
                continue;
            }
            String line = step.group("command");
            List<String> words = new ArrayList<>(WORD.matcher(line.replaceFirst(" +#.*", ""))
                    .results()
                    .skip(1)
                    .map(word -> word.group(word.group(1) == null ? 2 : 1))
                    .toList());
            words.replaceAll(word -> word.contains(".") && Files.exists(scratch.resolve(word))
                    ? scratch.resolve(word).toString()
                    : word);
            if (!edit.isEmpty() && words.get(1).startsWith(scratch.toString())) {
                Tool.write(scratch, words.get(1), edited(Tool.read(Path.of(words.get(1))), edit));
                edit = "";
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
            if (step.group("says") != null) {
                assertThat(run.unwrapped())
                        .as(line)
                        .contains(step.group("says")
                                .replaceAll("(?m)^> ?", "")
                                .strip()
                                .replaceAll("\\s+", " "));
            }
        }
        assertThat(LINK.matcher(text).results().map(link -> page.resolveSibling(link.group(1))))
                .allMatch(Files::exists);
    }

    /** As the manual tells a user to: the lines go under the heading that the config already has. */
    private static String edited(String config, String block) {
        String heading = block.lines().findFirst().orElseThrow() + "\n";
        assertThat(config).containsOnlyOnce(heading);
        return config.replace(heading, block);
    }

    @Test
    void everyFlagKeyAndWarningIsInTheManual() throws IOException {
        String manual = pages().stream().map(Tool::read).collect(Collectors.joining());

        assertThat(Option.ALL).allSatisfy(flag -> assertThat(manual).contains("`" + flag.name()));
        assertThat(Warning.Code.values())
                .allSatisfy(code ->
                        assertThat(manual).contains("`" + code.saying("").code() + "`"));
    }
}
