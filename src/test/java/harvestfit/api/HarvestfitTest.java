package harvestfit.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import harvestfit.Tool;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HarvestfitTest {
    @Test
    void assessesAFileAndWritesItsReport(@TempDir Path folder) {
        Findings findings = Harvestfit.of(Path.of("datasets/wood-river-sockeye.csv"))
                .with("model.curve", "ricker")
                .with("forecast.horizon", 2)
                .report();
        Findings.Advice quota = findings.quota().orElseThrow();
        Findings.StockStatus status = findings.status().orElseThrow();
        List<String> warnings = findings.warningCodes();
        Path page = findings.writeReport(folder);

        // The reference value was computed outside the project, with R.
        assertThat(findings.msy().orElseThrow().value()).isCloseTo(3013.68, withinPercentage(0.01));
        assertThat(quota.escapement().orElseThrow().value()).isBetween(700.0, 3000.0);
        assertThat(status)
                .isEqualTo(Harvestfit.of(Path.of("datasets/wood-river-sockeye.csv"))
                        .advise()
                        .status()
                        .orElseThrow());
        assertThat(warnings).contains("residual-pattern");
        assertThat(findings.forecast()).containsOnlyKeys(2011, 2012);
        assertThat(findings.validation().orElseThrow().score().meanError())
                .isEqualTo(Tool.number(Samples.tree(findings.json()), "/validation/methods/forecast/mae"));
        assertThat(findings.assessment().orElseThrow().quota().amount()).isEqualTo(quota.allowedCatch());
        assertThat(findings.parameters()).containsOnlyKeys("a", "b");
        assertThat(page.resolveSibling("result.json")).hasContent(findings.json());
    }

    @Test
    void eachStepCanRunAloneAndStillWriteAPage(@TempDir Path folder) {
        Harvestfit held = Harvestfit.of(Path.of("fit-configs/sockeye.toml"))
                .with("model.curve", "ricker")
                .with("parameters.a", 4);
        assertThat(held.fit().parameters().get("a").value()).isEqualTo(4);
        assertThat(held.fit().writeReport(folder)).content().contains("Parameters");
        assertThat(held.forecast().writeReport(folder)).content().contains("The forecast");
    }

    @Test
    void badInputIsOneKindOfException() {
        assertThatThrownBy(() -> Harvestfit.of(Path.of("datasets/lynx-hare.csv"))
                        .with("data.cach", "lynx")
                        .fit())
                .isInstanceOfSatisfying(
                        HarvestfitException.class,
                        fault -> assertThat(fault.isBadInput()).isTrue())
                .hasMessageContaining("Did you mean 'catch'");
    }
}
