package harvestfit.fit;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The 27 nonlinear regressions of NIST's Statistical Reference Datasets, where a folder of them is at hand. */
class NistTest {
    private static final Path FOLDER = Path.of(System.getProperty("nist", "../shared/data/nist"));

    private interface Formula {
        double at(double[] b, double x, double z);
    }

    private static Formula formula(String name) {
        return switch (name.replaceFirst("(?<=Chwirut|Gauss|Lanczos)\\d", "")) {
            case "Bennett5" -> (b, x, z) -> b[0] * pow(b[1] + x, -1 / b[2]);
            case "BoxBOD", "Misra1a" -> (b, x, z) -> b[0] * (1 - exp(-b[1] * x));
            case "Chwirut" -> (b, x, z) -> exp(-b[0] * x) / (b[1] + b[2] * x);
            case "DanWood" -> (b, x, z) -> b[0] * pow(x, b[1]);
            case "ENSO" ->
                (b, x, z) -> b[0] + wave(b[1], b[2], x / 12) + wave(b[4], b[5], x / b[3]) + wave(b[7], b[8], x / b[6]);
            case "Eckerle4" -> (b, x, z) -> b[0] / b[1] * exp(-pow((x - b[2]) / b[1], 2) / 2);
            case "Gauss" ->
                (b, x, z) -> b[0] * exp(-b[1] * x)
                        + b[2] * exp(-pow((x - b[3]) / b[4], 2))
                        + b[5] * exp(-pow((x - b[6]) / b[7], 2));
            case "Hahn1", "Thurber" ->
                (b, x, z) -> (b[0] + x * (b[1] + x * (b[2] + x * b[3]))) / (1 + x * (b[4] + x * (b[5] + x * b[6])));
            case "Kirby2" -> (b, x, z) -> (b[0] + x * (b[1] + x * b[2])) / (1 + x * (b[3] + x * b[4]));
            case "Lanczos" -> (b, x, z) -> b[0] * exp(-b[1] * x) + b[2] * exp(-b[3] * x) + b[4] * exp(-b[5] * x);
            case "MGH09" -> (b, x, z) -> b[0] * x * (x + b[1]) / (x * (x + b[2]) + b[3]);
            case "MGH10" -> (b, x, z) -> b[0] * exp(b[1] / (x + b[2]));
            case "MGH17" -> (b, x, z) -> b[0] + b[1] * exp(-x * b[3]) + b[2] * exp(-x * b[4]);
            case "Misra1b" -> (b, x, z) -> b[0] * (1 - pow(1 + b[1] * x / 2, -2));
            case "Misra1c" -> (b, x, z) -> b[0] * (1 - pow(1 + 2 * b[1] * x, -0.5));
            case "Misra1d" -> (b, x, z) -> b[0] * b[1] * x / (1 + b[1] * x);
            case "Nelson" -> (b, x, z) -> b[0] - b[1] * x * exp(-b[2] * z);
            case "Rat42" -> (b, x, z) -> b[0] / (1 + exp(b[1] - b[2] * x));
            case "Rat43" -> (b, x, z) -> b[0] / pow(1 + exp(b[1] - b[2] * x), 1 / b[3]);
            case "Roszman1" -> (b, x, z) -> b[0] - b[1] * x - Math.atan(b[2] / (x - b[3])) / PI;
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static double wave(double cosine, double sine, double turns) {
        return cosine * Math.cos(2 * PI * turns) + sine * Math.sin(2 * PI * turns);
    }

    /** The data in one of NIST's files, which follow 60 lines of description. */
    static List<double[]> rows(List<String> lines) {
        return lines.stream()
                .skip(60)
                .filter(line -> !line.isBlank())
                .map(NistTest::numbers)
                .toList();
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.strip().split("\\s+"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @Test
    void everyProblemIsSolvedToFourDigitsFromBothStarts() throws IOException {
        assumeTrue(Files.isDirectory(FOLDER), "The NIST files are not here.");
        List<String> missed = new ArrayList<>();
        try (Stream<Path> files = Files.list(FOLDER)) {
            List<Path> all = files.sorted().toList();
            assertThat(all).hasSize(27);
            for (Path file : all) {
                missed.addAll(misses(file.getFileName().toString().replace(".dat", ""), Files.readAllLines(file)));
            }
        }
        assertThat(missed).isEmpty();
    }

    private static List<String> misses(String name, List<String> lines) {
        // Each row holds the two starts, the certified value and its standard error.
        List<double[]> table = lines.stream()
                .filter(line -> line.matches("\\s*b\\d+ =.*"))
                .map(line -> numbers(line.split("=")[1]))
                .toList();
        List<double[]> rows = rows(lines);
        double[] data = rows.stream()
                .mapToDouble(row -> name.equals("Nelson") ? Math.log(row[0]) : row[0])
                .toArray();
        Formula formula = formula(name);
        // Lanczos1 fits to 13 digits, so its residuals, and the errors that follow from them, hold only about three.
        double errorTolerance = name.equals("Lanczos1") ? 1e-2 : 1e-4;
        return IntStream.of(0, 1)
                .filter(start -> {
                    Fit fit = Regression.unbounded(
                                    table.stream()
                                            .mapToDouble(row -> row[start])
                                            .toArray(),
                                    data,
                                    (b, i) -> formula.at(b, rows.get(i)[1], rows.get(i)[rows.get(i).length - 1]))
                            .fit();
                    double[] errors = Curvature.of(fit).standardErrors();
                    return !IntStream.range(0, table.size())
                            .allMatch(i -> Math.abs(fit.values()[i] / table.get(i)[2] - 1) < 1e-4
                                    && Math.abs(errors[i] / table.get(i)[3] - 1) < errorTolerance);
                })
                .mapToObj(start -> name + " from start " + (start + 1))
                .toList();
    }
}
