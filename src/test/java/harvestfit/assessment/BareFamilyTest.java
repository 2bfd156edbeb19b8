package harvestfit.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import harvestfit.Stocks;
import harvestfit.Tool;
import harvestfit.assessment.stock.DataFiles;
import harvestfit.assessment.stock.Progress;
import harvestfit.assessment.stock.Stock;
import harvestfit.assessment.stock.Task;
import harvestfit.config.Config;
import harvestfit.config.ConfigReader;
import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.family.Family;
import harvestfit.family.Form;
import harvestfit.family.Traits;
import harvestfit.family.recruit.RecruitFamily;
import harvestfit.forecast.Blend;
import harvestfit.report.page.Page;
import harvestfit.report.page.Sections;
import harvestfit.result.About;
import harvestfit.result.FamilyKind;
import harvestfit.result.Result;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A family that has none of the further roles, and of which neither the shared code nor the message files know. */
class BareFamilyTest {
    @TempDir
    Path folder;

    private record Bare(Config config) implements Family {
        @Override
        public Traits traits() {
            return new Traits(
                    new FamilyKind("bare", false, false),
                    Traits.Columns.of(Role.RECRUITS),
                    "parents",
                    Blend.MODEL_ALONE,
                    Traits.Parameters.sweeping("a"),
                    Set.of());
        }

        @Override
        public Series prepare(Series read, List<String> notes) {
            return read;
        }

        @Override
        public List<Form> forms(Series series) {
            return new RecruitFamily(config).forms(series);
        }
    }

    private Result run(Set<Task> tasks) {
        Path file = Tool.write(folder, "broods.csv", "year,spawners,recruits\n" + Stocks.broods(1, 30, 1));
        Config config = ConfigReader.read(
                List.of(file),
                List.of(ConfigReader.Setting.of("model.curve", "ricker"), ConfigReader.Setting.of("fit.bootstrap", 0)));
        DataFiles data = new DataFiles(config);
        Stock stock = new Stock(
                new Bare(config), config, data.stock(data.stocks.get(0)).read());
        return new Pipeline(stock, tasks, Progress.SILENT)
                .run(
                        null,
                        (model, notes) -> new About(
                                new About.Heading("Broods", "", "simulated"),
                                new About.Run("1", 1, "", false, true, null, "en"),
                                new About.Input(
                                        "broods.csv", "", notes, stock.series().time(0), stock.captions.table()),
                                stock.family.traits().kind(),
                                model,
                                stock.captions.labels("year", false)));
    }

    /** The broods were simulated on a curve with a = 4. */
    @Test
    void itIsFittedCheckedAndReportedWithoutAQuota() {
        Result result = run(EnumSet.allOf(Task.class));
        assertThat(result.leastSquares().fit().parameters().get("a").estimate()).isCloseTo(4, withinPercentage(25));
        assertThat(result.forecasts().validation()).isNotNull();
        assertThat(result.advice().quota()).isNull();
        assertThat(Page.of(result, Sections.of(result), null, null).html())
                .contains("The model was fitted to")
                .doesNotContain("Allow at most");
    }

    @Test
    void adviceAloneIsRefusedWithAWayOut() {
        assertThatThrownBy(() -> run(EnumSet.of(Task.ADVISE)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("bare", "sets no quota", "'fit'");
    }
}
