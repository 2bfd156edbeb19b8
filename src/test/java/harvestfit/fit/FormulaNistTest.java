package harvestfit.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** NIST's one-predictor problems through the command line, as formulas and without their starting values, where a folder of them is at hand. */
class FormulaNistTest {
    private static final Path FOLDER = Path.of(System.getProperty("nist", "../shared/data/nist"));

    /** ENSO and Roszman1 are missing, because they need trigonometric functions. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Bennett5|b1*(b2 + x)^(-1/b3)",
                "BoxBOD Misra1a|b1*(1 - exp(-b2*x))",
                "Chwirut1 Chwirut2|exp(-b1*x)/(b2 + b3*x)",
                "DanWood|b1*x^b2",
                "Eckerle4|b1/b2*exp(-0.5*((x - b3)/b2)^2)",
                "Gauss1 Gauss2 Gauss3|b1*exp(-b2*x) + b3*exp(-(x - b4)^2/b5^2) + b6*exp(-(x - b7)^2/b8^2)",
                "Hahn1 Thurber|(b1 + b2*x + b3*x^2 + b4*x^3)/(1 + b5*x + b6*x^2 + b7*x^3)",
                "Kirby2|(b1 + b2*x + b3*x^2)/(1 + b4*x + b5*x^2)",
                "Lanczos1 Lanczos2 Lanczos3|b1*exp(-b2*x) + b3*exp(-b4*x) + b5*exp(-b6*x)",
                "MGH09|b1*(x^2 + x*b2)/(x^2 + x*b3 + b4)",
                "MGH10|b1*exp(b2/(x + b3))",
                "MGH17|b1 + b2*exp(-x*b4) + b3*exp(-x*b5)",
                "Misra1b|b1*(1 - (1 + b2*x/2)^-2)",
                "Misra1c|b1*(1 - (1 + 2*b2*x)^-0.5)",
                "Misra1d|b1*b2*x/(1 + b2*x)",
                "Rat42|b1/(1 + exp(b2 - b3*x))",
                "Rat43|b1/(1 + exp(b2 - b3*x))^(1/b4)"
            })
    void theCertifiedSumOfSquaresIsReached(String names, String formula, @TempDir Path folder) throws IOException {
        assumeTrue(Files.isDirectory(FOLDER), "The NIST files are not here.");
        for (String name : names.split(" ", -1)) {
            List<String> lines = Files.readAllLines(FOLDER.resolve(name + ".dat"));
            double certified = lines.stream()
                    .filter(line -> line.startsWith("Residual Sum of Squares:"))
                    .mapToDouble(line -> Double.parseDouble(line.split(":", -1)[1]))
                    .sum();
            List<double[]> rows = NistTest.rows(lines);
            // A fit needs 8 seasons. Entering each row twice doubles the sum of squares, and leaves its optimum where
            // it is.
            int copies = rows.size() < 8 ? 2 : 1;
            // Spawners must be above 0, so a predictor with other values is entered as a covariate.
            // Recruits must also be above 0, so a negative response is entered as its absolute value.
            boolean positive = rows.stream().allMatch(row -> row[1] > 0);
            StringBuilder table = new StringBuilder("year,spawners,recruits,x\n");
            for (int t = 0; t < copies * rows.size(); t++) {
                double[] row = rows.get(t % rows.size());
                table.append((1701 + t) + "," + (positive ? row[1] : 1) + "," + Math.abs(row[0]) + "," + row[1] + "\n");
            }
            JsonNode fit = Tool.json(
                    "fit {} --errors normal --growth {}" + Tool.QUICK,
                    Tool.write(folder, name + ".csv", table.toString()),
                    positive ? formula.replaceAll("\\bx\\b", "S") : "S*(" + formula + ")");
            // The residuals of Lanczos1 are rounding errors, with a sum of squares of 1e-25, so only its order can
            // agree.
            double tolerance = name.equals("Lanczos1") ? certified : 1e-4 * certified;
            assertThat(Tool.number(fit, "/fit/rss") / copies).as(name).isCloseTo(certified, within(tolerance));
        }
    }
}
