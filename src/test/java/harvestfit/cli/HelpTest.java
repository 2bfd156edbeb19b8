package harvestfit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import harvestfit.Tool;
import harvestfit.config.ConfigLimits;
import harvestfit.config.Option;
import harvestfit.text.Resources;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import picocli.CommandLine;

class HelpTest {
    private static final Pattern LISTED = Pattern.compile("(?m)^  (--[a-z0-9-]+)");
    private static final Pattern MENTIONED = Pattern.compile("--[a-z][a-z0-9-]*");
    private static final List<String> NAMES =
            Option.ALL.stream().map(Option::name).toList();

    private static List<String> listed(String help) {
        return LISTED.matcher(help).results().map(found -> found.group(1)).toList();
    }

    @ParameterizedTest
    @EnumSource(Command.class)
    void theShortHelpIsShortAndPointsToTheFullOneWhichHasItsFlags(Command command) {
        String brief = Tool.run(command.label() + " --help").out();
        String full = Tool.run(command.label() + " --help-all").out();
        List<String> lines = brief.lines().toList();
        assertThat(lines).hasSizeLessThanOrEqualTo(45);
        assertThat(lines.get(lines.size() - 1)).contains("harvestfit " + command.label() + " --help-all");
        assertThat(listed(brief)).hasSizeBetween(2, 13).doesNotHaveDuplicates().isSubsetOf(listed(full));
        assertThat(Grammar.whole()
                        .getSubcommands()
                        .get(command.label())
                        .getCommandSpec()
                        .optionsMap())
                .containsKeys(listed(full).toArray(String[]::new));
        assertThat((brief + full).lines().filter(line -> !line.startsWith("  ./harvestfit")))
                .allMatch(line -> line.length() <= HelpText.WIDTH);
        assertThat(brief).isEqualTo(Resources.text(Main.class, HelpPages.SHORT + command.label() + ".txt"));
        assertThat(full).isEqualTo(Resources.text(Main.class, HelpPages.FULL + command.label() + ".txt"));
    }

    @Test
    void noFlagOrSentenceIsMissingFromTheFullHelp() {
        Tool all = Tool.run("--help-all");
        assertThat(listed(all.out())).containsAll(NAMES);
        assertThat(Option.ALL)
                .allSatisfy(flag -> assertThat(all.unwrapped()).contains(flag.usage() + " " + flag.description()));
        assertThat(listed(
                        HelpText.full(Command.REPORT) + HelpText.full(Command.SIMULATE) + HelpText.full(Command.SERVE)))
                .containsAll(NAMES);
        assertThat(listed(HelpText.full(Command.FIT)))
                .contains("--seed")
                .doesNotContain("--out", "--caution", "--port");
    }

    @ParameterizedTest
    @CsvSource({
        "--help, help/harvestfit",
        "-h, help/harvestfit",
        "--help-all, help-all/harvestfit",
        "fit -h, help/fit",
        "fit --help-all, help-all/fit"
    })
    void theEntryPointAndTheParserShowTheSamePage(String line, String page) throws IOException {
        ByteArrayOutputStream shown = new ByteArrayOutputStream();
        assertThat(Main.showedHelp(line.split(" ", -1), new PrintStream(shown, false, StandardCharsets.UTF_8)))
                .isTrue();
        assertThat(shown.toString(StandardCharsets.UTF_8))
                .isEqualTo(Resources.text(Main.class, page + ".txt"))
                .isEqualTo(Tool.run(line).out());
    }

    @ParameterizedTest
    @CsvSource({
        "fit nowhere.csv --catch pelts --help, help/fit",
        "fit nowhere.csv --catch pelts --help-all, help-all/fit",
        "fit --help-all --seed 2, help-all/fit",
        "fit --help --help-all, help-all/fit",
        "serve --port 1 --help-all, help-all/serve"
    })
    void helpIsShownAmongOtherArguments(String line, String page) {
        assertThat(Tool.run(line)).isEqualTo(new Tool(0, Resources.text(Main.class, page + ".txt"), ""));
    }

    @Test
    void aMisspeltFlagPointsToTheFullHelp() {
        Tool.run("fit x.csv --help-al").assertRefused("Did you mean '--help-all'", "See 'harvestfit fit --help-all'");
    }

    /** A report and the strategies take seconds, and the page never ends, so their examples are only parsed. */
    @ParameterizedTest
    @EnumSource(Command.class)
    void bothExamplesWork(Command command, @TempDir Path scratch) {
        List<String> examples = HelpText.brief(command)
                .lines()
                .filter(line -> line.startsWith("  ./harvestfit " + command.label()))
                .toList();
        assertThat(examples).hasSize(2);
        for (String example : examples) {
            List<String> words =
                    new ArrayList<>(List.of(example.replace("\"", "").strip().split(" ", -1)));
            words.remove(0);
            if (command == Command.REPORT || command == Command.STRATEGIES || command == Command.SERVE) {
                CommandLine.ParseResult parsed =
                        Grammar.whole().parseArgs(words.toArray(String[]::new)).subcommand();
                assertThat(parsed.<List<File>>matchedPositionalValue(0, List.of()))
                        .allMatch(File::isFile);
                continue;
            }
            int out = words.indexOf("--out") + 1;
            if (out > 0) {
                words.set(out, scratch.resolve(words.get(out)).toString());
            }
            words.addAll(List.of(Tool.QUICK.strip().split(" ", -1)));
            Tool run = Tool.run(words);
            assertThat(run.code()).as(example + "\n" + run.err()).isZero();
        }
    }

    @Test
    void aHelpNamesOnlyFlagsThatExistAndEveryWordThatItsFlagTakes() {
        assertThat(Option.ALL).allSatisfy(flag -> {
            assertThat(flag.help()).matches("\\p{Lu}.*\\.");
            assertThat(MENTIONED.matcher(flag.help()).results().map(found -> found.group()))
                    .isSubsetOf(NAMES);
            assertThat(Arrays.asList(flag.help().split("[^\\w-]+", -1)))
                    .as(flag.name())
                    .containsAll(ConfigLimits.CHOICES.getOrDefault(flag.key(), List.of()));
        });
    }

    @Test
    void aFlagIsAcceptedTwiceExactlyIfItsHelpSaysSo() {
        assertThat(Option.ALL).allSatisfy(flag -> {
            Command command = flag.group() == Option.Group.PAGE ? Command.SERVE : Command.FIT;
            String once = flag.kind() == Option.Kind.SWITCH ? flag.name() : flag.name() + "=1";
            String[] args = Stream.of(command.label(), command == Command.FIT ? "x.csv" : "", once, once)
                    .filter(word -> !word.isEmpty())
                    .toArray(String[]::new);
            Throwable refusal =
                    catchThrowable(() -> Grammar.forRun(command, args).parseArgs(args));
            assertThat(refusal == null)
                    .as(flag.name())
                    .isEqualTo(flag.description().contains("more than once"));
        });
    }
}
