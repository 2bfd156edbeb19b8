package harvestfit.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;

/** Run by the build: renders the help and the shell completion once, so that showing help loads no parser. */
public final class HelpPages {
    /** The folder, beside the classes, of the pages for {@code --help}. */
    static final String SHORT = "help/";

    /** The folder of the pages for {@code --help-all}. */
    static final String FULL = "help-all/";

    /** The name of the page that belongs to no command. */
    static final String PROGRAM = "harvestfit";

    private HelpPages() {}

    /** @param args the folder of the classes, and the completion script to write */
    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[0], "harvestfit", "cli");
        write(folder.resolve(SHORT), PROGRAM, HelpText.brief());
        write(folder.resolve(FULL), PROGRAM, HelpText.full());
        for (Command command : Command.values()) {
            write(folder.resolve(SHORT), command.label(), HelpText.brief(command));
            write(folder.resolve(FULL), command.label(), HelpText.full(command));
        }
        Files.writeString(Path.of(args[1]), AutoComplete.bash(PROGRAM, Grammar.whole()));
    }

    private static void write(Path folder, String name, String text) throws IOException {
        Files.writeString(Files.createDirectories(folder).resolve(name + ".txt"), text);
    }
}
