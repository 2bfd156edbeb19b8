package harvestfit.data.table;

import harvestfit.Tool;
import harvestfit.assessment.stock.DataFiles;
import harvestfit.assessment.stock.Stock;
import harvestfit.config.ConfigReader;
import harvestfit.data.Role;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;

/** Writes tables from templates over simulated numbers, and reads them as a run does. */
abstract class OnSimulatedTables {
    static final int SEASONS = 12;
    private static final Pattern FIELD = Pattern.compile("\\{([a-z+]+)}");

    @TempDir
    Path folder;

    private static int part(char name, int season) {
        return name == 'y'
                ? 2000 + season
                : 100 * (name - 'a' + 1) + new SplittableRandom(name * 100L + season).nextInt(90);
    }

    static int sum(String names, int season) {
        return names.chars()
                .filter(name -> name != '+')
                .map(name -> part((char) name, season))
                .sum();
    }

    /** In the template, " / " ends a row, {y} is the year, and {a+b} is the sum of two parts. */
    static String rows(String template) {
        return IntStream.range(0, SEASONS)
                .mapToObj(t ->
                        FIELD.matcher(template)
                                        .replaceAll(field -> "" + sum(field.group(1), t))
                                        .replace(" / ", "\n") + "\n")
                .collect(Collectors.joining());
    }

    static double[] truth(String names) {
        return IntStream.range(0, SEASONS).mapToDouble(t -> sum(names, t)).toArray();
    }

    /** A setting is a key of [data], or a whole key. */
    DataFiles files(String text, String... settings) {
        return new DataFiles(ConfigReader.read(
                List.of(Tool.write(folder, "table.csv", text)),
                Arrays.stream(settings)
                        .map(one -> one.split("=", 2))
                        .map(one -> ConfigReader.Setting.of(
                                one[0].contains(".") ? one[0] : "data." + one[0],
                                one.length == 1 ? true : value(one[1])))
                        .toList()));
    }

    private static Object value(String text) {
        return text.matches("\\d+") ? (Object) Integer.valueOf(text) : text;
    }

    Stock read(String text, String... settings) {
        DataFiles data = files(text, settings);
        return data.stock(data.stocks.get(0));
    }

    static double[] values(Stock stock, Role role) {
        return stock.read().get(role).toArray();
    }
}
