package harvestfit.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import harvestfit.config.AdviceSettings;
import harvestfit.config.Config;
import harvestfit.config.ConfigReader;
import java.util.Map;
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
}
