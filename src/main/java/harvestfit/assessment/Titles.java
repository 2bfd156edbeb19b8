package harvestfit.assessment;

import harvestfit.data.Vocabulary;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The title of an assessment whose user gave none. */
public final class Titles {
    private static final Set<Vocabulary> KINDS_OF_DATA = EnumSet.of(
            Vocabulary.CATCH,
            Vocabulary.EFFORT,
            Vocabulary.INDEX,
            Vocabulary.ERROR,
            Vocabulary.SPAWNERS,
            Vocabulary.RECRUITS,
            Vocabulary.COUNT);

    private Titles() {}

    /** The name of an input without its folder and extension. */
    public static String nameOf(Path source) {
        String name = String.valueOf(source.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        return name.matches("-|\\.*") ? "data" : name;
    }

    /**
     * The name of the first file that says more than what kind of data it holds. Files that are named catch.csv and cpue.csv
     * do not name their stock, so they are listed, after their folder if there are several.
     */
    public static String of(List<String> files) {
        List<Path> paths = files.stream().map(Path::of).toList();
        Optional<String> own =
                paths.stream().map(Titles::nameOf).filter(Titles::namesAStock).findFirst();
        if (own.isPresent()) {
            return own.get();
        }
        if (paths.size() == 1) {
            String name = nameOf(paths.get(0));
            return isKindOfData(name) ? listed(paths) : name;
        }
        return Optional.ofNullable(paths.get(0).toAbsolutePath().normalize().getParent())
                .map(Path::getFileName)
                .map(Path::toString)
                .filter(Titles::namesAStock)
                .map(folder -> folder + " (" + listed(paths) + ")")
                .orElseGet(() -> listed(paths));
    }

    /** What follows the title where only some rows are kept, which usually name the stock. */
    static String ofFilter(Map<String, List<String>> where) {
        return where.isEmpty()
                ? ""
                : ": " + where.values().stream().flatMap(List::stream).collect(Collectors.joining(", "));
    }

    private static String listed(List<Path> paths) {
        return paths.stream().map(path -> String.valueOf(path.getFileName())).collect(Collectors.joining(", "));
    }

    private static boolean isKindOfData(String name) {
        return KINDS_OF_DATA.stream().anyMatch(kind -> kind.is(name));
    }

    private static boolean namesAStock(String name) {
        return !isKindOfData(name) && !name.equalsIgnoreCase("data");
    }
}
