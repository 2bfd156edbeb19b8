package harvestfit.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import harvestfit.config.AdviceSettings;
import harvestfit.config.Config;
import harvestfit.config.ConfigReader;
import harvestfit.config.ParameterSetting;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SettingsFormTest {
    @Test
    void theForecasterTheCurveAndThePriorsOnTheScaleReachTheConfig() {
        ObjectNode tree = JsonNodeFactory.instance.objectNode();
        tree.putObject(SettingsForm.FIELDS)
                .put("forecaster", "model")
                .put("curve", "gompertz")
                .put("prior", "q=1,0.1; K=5000,0.2");
        SettingsForm.apply(tree);
        Config config = ConfigReader.bind(tree);
        assertThat(config.forecast().byModelAlone()).isTrue();
        assertThat(config.model().curve()).isEqualTo("gompertz");
        assertThat(config.advice().priors())
                .isEqualTo(Map.of(
                        "q", new AdviceSettings.StatedPrior(1, 0.1), "K", new AdviceSettings.StatedPrior(5000, 0.2)));
    }

    @Test
    void formulasKeepTheirCommasAndEachParameterFieldReplacesOnlyItsOwnKeys() {
        ObjectNode tree = JsonNodeFactory.instance.objectNode();
        ObjectNode parameters = tree.putObject("parameters").put("c", 1);
        parameters.putObject("a").put("start", 2).put("upper", 9);
        assertThat(SettingsForm.of(
                        tree, tree.objectNode(), new SettingsForm.Subject(null, AdviceForm.NONE, List.of()), Set.of()))
                .extracting(field -> field.id() + ": " + field.value())
                .contains("fix: c=1", "start: a=2", "bounds: a=-inf,9");
        tree.putObject(SettingsForm.FIELDS)
                .put("growth", "a*max(S, c); a*S*`x;y`")
                .put("fix", "")
                .put("start", "a=3");
        SettingsForm.apply(tree);
        Config config = ConfigReader.bind(tree);
        assertThat(config.model().growth()).containsExactly("a*max(S, c)", "a*S*`x;y`");
        assertThat(config.parameters()).isEqualTo(Map.of("a", new ParameterSetting(null, 3.0, null, 9.0, null, null)));
    }
}
