package harvestfit.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import harvestfit.config.ConfigReader;
import harvestfit.data.InputException;
import harvestfit.data.source.SheetName;
import harvestfit.text.Language;
import harvestfit.text.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The config that a set of chosen files makes. It can name those files and nothing else. */
record UploadedConfig(Uploads files) {
    /** The uploaded config, if any, under each set of changes in turn. Its paths are replaced last, so that nothing can set them. */
    ObjectNode under(List<ObjectNode> changes) {
        Path lead = files.lead();
        ObjectNode tree =
                ConfigReader.isConfig(lead) ? ConfigReader.parse(lead) : JsonNodeFactory.instance.objectNode();
        List<Path> tables = tables(tree.path("data").path("file"));
        for (ObjectNode some : changes) {
            change(tree, some.deepCopy());
            SettingsForm.apply(tree);
        }
        followWorkbooks(tree);
        JsonNode language = tree.path("output").path("language");
        tree.remove("output");
        if (language.isTextual()) {
            tree.putObject("output").set("language", language);
        }
        if (tree.get("advice") instanceof ObjectNode advice) {
            advice.remove("previous");
        }
        files.previous()
                .filter(file -> !tree.has("advice") || tree.get("advice").isObject())
                .ifPresent(file -> tree.withObject("/advice").put("previous", file.toString()));
        InputException.require(!tree.has("data") || tree.get("data").isObject(), "upload.data-not-table");
        tables.stream().map(Path::toString).forEach(tree.withObject("/data").putArray("file")::add);
        return tree;
    }

    /** The language that a config names, or the empty string if it names none that harvestfit has. */
    static String language(Path config) {
        String code = ConfigReader.parse(config).at("/output/language").asText();
        return Language.codes().contains(code) ? code : "";
    }

    /** The tables that the config names come first and in its order, and any that were added follow them. */
    private List<Path> tables(JsonNode named) {
        Stream<Path> inConfig = (named.isArray()
                        ? named.valueStream()
                        : Stream.of(named).filter(one -> !one.isMissingNode()))
                .map(JsonNode::asText)
                .filter(path -> files.find(path).isPresent() || !files.wasRemoved(path))
                .map(path -> files.find(path)
                        .orElseThrow(() -> new InputException(Text.of("upload.not-chosen", Uploads.plain(path)))));
        return Stream.concat(inConfig, files.tables().stream()).distinct().toList();
    }

    /** A sheet that was chosen for one workbook goes on to the file that replaces it, and is forgotten when that is removed. */
    private void followWorkbooks(ObjectNode tree) {
        if (tree.path("data").get("sheet") instanceof ArrayNode sheets) {
            List<SheetName> chosen =
                    sheets.valueStream().map(one -> SheetName.of(one.asText())).toList();
            sheets.removeAll();
            chosen.forEach(one -> (one.workbook().isEmpty()
                            ? Optional.of("")
                            : files.find(one.workbook()).map(Uploads::nameOf))
                    .ifPresent(workbook -> sheets.add(new SheetName(workbook, one.sheet()).text())));
        }
    }

    /** A null takes a key away. */
    private static void change(ObjectNode tree, ObjectNode changes) {
        for (Map.Entry<String, JsonNode> field : changes.properties()) {
            if (field.getValue() instanceof ObjectNode inner) {
                change(
                        tree.get(field.getKey()) instanceof ObjectNode old ? old : tree.putObject(field.getKey()),
                        inner);
            } else if (field.getValue().isNull()) {
                tree.remove(field.getKey());
            } else {
                tree.set(field.getKey(), field.getValue());
            }
        }
    }
}
