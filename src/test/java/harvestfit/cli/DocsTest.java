package harvestfit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import harvestfit.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Follows each page of the manual as a reader would. */
class DocsTest {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");

    /** A command, a quotation of the last command's output, or a block of TOML to put into the config that the next command names. */
    private static final Pattern STEP = Pattern.compile("(?ms)^```toml\n(?<edit>[^`]*)```|^```text\n(?<output>.*?)^```"
            + "|^ +(?<command>\\./harvestfit [^\n]*)\n");

    private static final Pattern LINK = Pattern.compile("]\\((?!http)([^)#]*)(?:#([^)]+))?\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of("README.md", "datasets/README.md", "reports/README.md")
                                    .map(Path::of),
                            docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    /** The steps are followed in order. Whatever a command writes goes to a scratch folder, where later ones find it. */
    @ParameterizedTest
    @MethodSource("pages")
    void everyCommandRunsAndPrintsWhatThePageQuotes(Path page, @TempDir Path scratch) {
        String edit = "";
        String printed = "";
        for (Matcher step = STEP.matcher(Tool.read(page)); step.find(); ) {
            if (step.group("edit") != null) {
                edit = step.group("edit");
            } else if (step.group("output") != null) {
                assertThat(printed).containsSubsequence(passages(step.group("output")));
            } else {
                List<String> words = inScratch(step.group("command"), scratch);
                if (!edit.isEmpty() && words.get(1).startsWith(scratch.toString())) {
                    Tool.write(scratch, words.get(1), edited(Tool.read(Path.of(words.get(1))), edit));
                    edit = "";
                }
                Tool run = Tool.run(words);
                assertThat(run.code())
                        .as(step.group("command") + "\n" + run.err())
                        .isZero();
                printed = oneLine(run.err() + run.out());
            }
        }
    }

    private static List<String> inScratch(String command, Path scratch) {
        List<String> words = new ArrayList<>(WORD.matcher(command.replaceFirst(" +#.*", ""))
                .results()
                .skip(1)
                .map(word -> word.group(word.group(1) == null ? 2 : 1))
                .toList());
        words.replaceAll(word -> word.contains(".") && Files.exists(scratch.resolve(word))
                ? scratch.resolve(word).toString()
                : word);
        if (words.get(0).equals("report") && !words.contains("--out")) {
            words.addAll(List.of("--out", "report"));
        }
        int out = words.indexOf("--out") + 1;
        if (out > 0) {
            words.set(out, scratch.resolve(words.get(out)).toString());
        }
        return words;
    }

    /** The parts of a quotation between the lines of three dots, which stand for output that is left out. */
    private static List<String> passages(String quotation) {
        return Arrays.stream(quotation.split("(?m)^\\.\\.\\.$"))
                .map(DocsTest::oneLine)
                .toList();
    }

    private static String oneLine(String text) {
        return text.strip().replaceAll("\\s+", " ");
    }

    /** As the manual tells a user to: the lines go under the heading that the config already has. */
    private static String edited(String config, String block) {
        String heading = block.lines().findFirst().orElseThrow() + "\n";
        assertThat(config).containsOnlyOnce(heading);
        return config.replace(heading, block);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToAFileAndToItsHeading(Path page) {
        assertThat(LINK.matcher(Tool.read(page))
                        .results()
                        .filter(link -> !leadsSomewhere(page, link))
                        .map(MatchResult::group))
                .as(page.toString())
                .isEmpty();
    }

    private static boolean leadsSomewhere(Path page, MatchResult link) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        return Files.exists(target)
                && (link.group(2) == null
                        || HEADING.matcher(Tool.read(target))
                                .results()
                                .anyMatch(heading -> anchor(heading.group(1)).equals(link.group(2))));
    }

    private static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N} _-]", "")
                .replace(' ', '-');
    }

    @Test
    void theIndexListsEveryPageOfTheManual() throws IOException {
        Path docs = Path.of("docs");
        Path index = docs.resolve("README.md");
        assertThat(Tool.read(index))
                .contains(pages().stream()
                        .filter(page -> page.startsWith(docs) && !page.equals(index))
                        .map(page -> "(" + docs.relativize(page).toString().replace('\\', '/') + ")")
                        .toList());
    }
}
