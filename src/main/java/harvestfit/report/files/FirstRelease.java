package harvestfit.report.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import harvestfit.advice.Judgement;
import harvestfit.assessment.step.Diagnosis;
import harvestfit.assessment.step.JudgementStep;
import harvestfit.data.Role;
import harvestfit.result.Result;
import java.io.IOException;
import java.util.Arrays;

/**
 * Brings a result that the first release of format 1 stored up to date. That release kept in words what is now typed,
 * so these are its words, and they never change.
 */
final class FirstRelease {
    private FirstRelease() {}

    static Result read(ObjectNode stored, ObjectMapper mapper) throws IOException {
        for (JsonNode warning : stored.path("warnings")) {
            // Before warnings were marked as minor, those of the least-squares fit were the ones that bore on no quota.
            ((ObjectNode) warning)
                    .putIfAbsent(
                            "minor",
                            stored.booleanNode(warning.path("leastSquares").asBoolean() && stored.has("quota")));
        }
        nameFamily(stored.withObject("/about"));
        if (stored.has("judgement")) {
            return result(stored, mapper);
        }
        for (JsonNode check : stored.path("checklist")) {
            ((ObjectNode) check).put("kind", check.path("name").asText().replace(' ', '-'));
        }
        for (JsonNode form : stored.path("comparisons")) {
            ((ObjectNode) form).put("lacksPart", form.path("form").asText().startsWith("with"));
        }
        Result old = result(stored, mapper);
        Judgement judgement = JudgementStep.run(
                old.leastSquares(),
                old.rules(),
                new Diagnosis(old.checklist(), old.warnings()),
                !old.about().labels().explains(Role.RECRUITS));
        return result(stored.set("judgement", mapper.readTree(JsonOutput.of(judgement))), mapper);
    }

    /** The first release did not name the family, and the next ones named it without its traits. */
    private static void nameFamily(ObjectNode about) {
        JsonNode labels = about.path("labels");
        String byColumns =
                switch (labels.path("target").asText()) {
                    case "recruits" -> "stock-recruit";
                    case "index" -> "production";
                    default -> labels.path("breeders").asText().equals("biomass") ? "gears" : "harvest";
                };
        String family = about.path("family").asText(byColumns);
        about.put("family", family);
        about.putIfAbsent("game", about.booleanNode(family.equals("harvest") || family.equals("herd")));
        about.putIfAbsent("modelErrorShrinks", about.booleanNode(family.equals("production")));
    }

    /** Each part of a result finds its own keys among those of the whole. */
    private static Result result(ObjectNode stored, ObjectMapper mapper) throws IOException {
        ObjectNode parted = stored.objectNode().setAll(stored);
        Arrays.stream(Result.class.getRecordComponents())
                .filter(part -> Result.Part.class.isAssignableFrom(part.getType()))
                .forEach(part -> parted.set(part.getName(), stored));
        return mapper.treeToValue(parted, Result.class);
    }
}
