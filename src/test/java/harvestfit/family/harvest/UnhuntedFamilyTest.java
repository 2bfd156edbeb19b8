package harvestfit.family.harvest;

import static harvestfit.Tool.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Tool;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnhuntedFamilyTest {
    private static final String SQUIRRELS = "datasets/red-squirrels-kluane.csv --count squirrels";

    @TempDir
    Path folder;

    /** The counts follow 1.5 N exp(-N / 1000) exactly, which settles at 1000 ln 1.5. */
    @ParameterizedTest
    @ValueSource(strings = {"--as-published", "--as-published --growth a*S*exp(-b*S)", "--delay off --drift off"})
    void exactCountsGiveTheirEquilibriumAndTheirNextValue(String flags) {
        StringBuilder rows = new StringBuilder("year,voles\n");
        double count = 10;
        for (int year = 2001; year <= 2014; year++) {
            rows.append(year + "," + count + "\n");
            count *= 1.5 * Math.exp(-count / 1000);
        }
        Path file = Tool.write(folder, "voles.csv", rows.toString());

        assertThat(number(
                        Tool.json("fit {} --count voles " + flags + Tool.QUICK, file),
                        "/referencePoints/unharvestedStock/estimate"))
                .isCloseTo(1000 * Math.log(1.5), withinPercentage(0.5));
        assertThat(number(
                        Tool.json("forecast {} --count voles --forecaster model " + flags, file), "/forecast/0/median"))
                .isCloseTo(count, withinPercentage(0.5));
    }

    @Test
    void anotherColumnIsNotGuessedToBeTheCatch() {
        Tool run = Tool.run("fit " + SQUIRRELS + " --last-quota 5" + Tool.QUICK);

        assertThat(run.code()).isZero();
        assertThat(run.err()).contains("--covariate cone_index", "animals that are not hunted", "--last-quota");
        assertThat(run.unwrapped()).contains("Counts without a catch give no quota");
    }

    @Test
    void aZeroAndAGapAreKeptAndNamed() {
        Path file = Tool.write(folder, "gaps.csv", Tool.rewritten("red-squirrels-kluane.csv", (row, cells) -> {
            cells[1] = switch (row) {
                case 3 -> "0";
                case 9 -> "";
                default -> cells[1];
            };
            return String.join(",", cells);
        }));
        JsonNode result = Tool.json("fit {} --count squirrels" + Tool.QUICK, file);

        assertThat(number(result, "/fit/observations")).isEqualTo(27);
        assertThat(Tool.warnings(result)).contains("zero-catch", "missing-seasons");
    }

    @ParameterizedTest
    @CsvSource({
        "advise, --seed 1, no quota to advise",
        "report, --target 60, add a column of zeros",
        "fit, --unused cone_index --counted before, do not give --counted",
        "fit, --effort cone_index, no use for --effort",
        "fit, --closed 1995, no use for --closed",
        "fit, --curve gompertz, in place of the count",
        "fit, --covariate cone_index --covariate-on catchability, no catchability"
    })
    void whatNeedsAHuntIsRefusedWithAWayOut(String command, String flags, String words) {
        Tool.run(command + " " + SQUIRRELS + " " + flags).assertRefused(words);
    }
}
