package harvestfit.cli;

import harvestfit.config.Option;
import harvestfit.text.Resources;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes the manual's pages on the commands and the flags, from the code and from a template that holds each page's fixed text. */
final class ReferencePages {
    /** A quoted formula, a flag with any value that the help gives it, or an example of a value, any of which Markdown could misread. */
    private static final Pattern CODE = Pattern.compile(
            "\"[^\"]*\"|--[a-z][a-z0-9-]*(=-| (trajectory|normal|none)\\b)?|\\[[\\w.]+]\\w*|\\w+=[\\w=,.:]*\\w");

    private ReferencePages() {}

    static String flags() {
        return filled(
                "flags.md",
                Arrays.stream(Option.Group.values())
                        .map(ReferencePages::section)
                        .toList());
    }

    static String commands() {
        return filled(
                "commands.md",
                Arrays.stream(Command.values()).map(ReferencePages::section).toList());
    }

    private static String filled(String template, List<String> sections) {
        return Resources.text(ReferencePages.class, template).replace("{sections}\n", String.join("\n", sections));
    }

    private static String section(Option.Group group) {
        return Option.ALL.stream()
                .filter(flag -> flag.group() == group)
                .map(flag -> row(code(flag.usage()), keys(flag), marked(flag.description())))
                .collect(Collectors.joining(
                        "",
                        "## " + group.heading() + "\n\n| Flag | Config key | Description |\n| --- | --- | --- |\n",
                        ""));
    }

    private static String section(Command command) {
        String flags = command.mainFlags().stream()
                .map(flag -> row(code(flag.usage()), marked(flag.summary())))
                .collect(Collectors.joining("", "| Main flag | Description |\n| --- | --- |\n", ""));
        String examples = command.examples().stream()
                .map(example -> "# " + example.purpose() + ".\n" + command.line(example) + "\n")
                .collect(Collectors.joining("\n", "```sh\n", "```\n"));
        return String.join(
                "\n",
                "## " + command.label() + "\n",
                code(command.usage()) + "\n",
                command.description() + "\n",
                flags,
                examples);
    }

    /** The keys that a flag sets, in which NAME stands for the name that is given with its value. */
    private static String keys(Option flag) {
        String key = flag.key();
        List<String> keys =
                switch (flag.kind()) {
                    case HOLDS, PRIORS -> List.of(key + ".NAME");
                    case FUTURES, FILTERS -> List.of(key + ".COLUMN");
                    case FREES -> List.of(key + ".NAME.free");
                    case STARTS -> List.of(key + ".NAME.start");
                    case BOUNDS -> List.of(key + ".NAME.lower", key + ".NAME.upper");
                    default -> List.of(key.replaceAll("=\\S+", "").split(" ", -1));
                };
        return key.isEmpty() ? "none" : keys.stream().map(ReferencePages::code).collect(Collectors.joining(", "));
    }

    private static String marked(String text) {
        return CODE.matcher(text).replaceAll("`$0`");
    }

    private static String code(String text) {
        return "`" + text + "`";
    }

    private static String row(String... cells) {
        return Arrays.stream(cells)
                .map(cell -> cell.replace("|", "\\|"))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
