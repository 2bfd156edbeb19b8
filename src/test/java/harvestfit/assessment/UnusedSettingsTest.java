package harvestfit.assessment;

import static org.assertj.core.api.Assertions.assertThat;

import harvestfit.Stocks;
import harvestfit.Tool;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnusedSettingsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "advise, --curve fox, true",
        "advise, --rule rb --caution 0.9, true",
        "msy, --last-quota 9, true",
        "advise, --caution 0.9, false"
    })
    void aSettingThatCannotAffectTheResultSaysSo(String command, String flags, boolean unused) {
        assertThat(Tool.warnings(Tool.json(
                                command + " {} " + flags, Stocks.twoWay(1, 1).save(folder)))
                        .contains("setting-unused"))
                .isEqualTo(unused);
    }

    @Test
    void aRuleThatDoesNotSuitTheDataIsRefusedWithThoseThatDo() {
        Tool.run("advise fit-configs/sockeye.toml --rule rb").assertRefused("rb", "escapement-goal");
    }

    @Test
    void aLastQuotaThatWasLastYearsTooIsNamed() {
        String rows = "year,catch,index\n2015,100,9\n2016,100,9\n2017,100,9\n2018,100,9\n";
        Tool.json("report {} --last-quota 50 --out {}", Tool.write(folder, "old.csv", rows), folder.resolve("old"));
        Path table = Tool.write(folder, "new.csv", rows + "2019,80,9\n");
        assertThat(Tool.warnings(
                        Tool.json("advise {} --last-quota 50 --previous {}", table, folder.resolve("old/result.json"))))
                .contains("old-setting");
        assertThat(Tool.warnings(
                        Tool.json("advise {} --last-quota 80 --previous {}", table, folder.resolve("old/result.json"))))
                .doesNotContain("old-setting");
    }
}
