package harvestfit.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Run by the build: renders the help and the shell completion once, so that showing help loads no parser. */
public final class HelpPages {
    private HelpPages() {}

    /** @param args the folder of the classes, and the completion script to write */
    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of(args[0], "harvestfit", "cli", "help"));
        CommandLine all = Grammar.whole();
        Files.writeString(folder.resolve("harvestfit.txt"), all.getUsageMessage());
        for (Command command : Command.values()) {
            Files.writeString(folder.resolve(command.label() + ".txt"), Grammar.help(command));
        }
        Files.writeString(Path.of(args[1]), AutoComplete.bash("harvestfit", all));
    }
}
