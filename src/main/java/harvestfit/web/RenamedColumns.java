package harvestfit.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import harvestfit.config.Option;
import harvestfit.data.table.ColumnSamples;
import harvestfit.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Follows the columns that some settings name from one version of the tables to the next, in which their headers may differ. */
final class RenamedColumns {
    private static final String SUM = " + ";

    private final ColumnSamples old;
    private final ColumnSamples fresh;
    private final Map<String, String> renamed;
    private final Notes notes = new Notes();

    RenamedColumns(ColumnSamples old, ColumnSamples fresh) {
        this.old = old;
        // Tables that cannot be read say nothing of any column, so every name is left as it is.
        this.fresh = fresh.isEmpty() ? old : fresh;
        renamed = old.renamedIn(this.fresh);
    }

    /** What was renamed or lost, among the names that were asked about. */
    Notes notes() {
        return notes;
    }

    /** The new name of a column, or of a sum of columns. It is empty if a column has gone, and any text that names no column stays as it is. */
    Optional<String> follow(String name) {
        if (old.header(name).isEmpty() && name.contains("+")) {
            List<Optional<String>> terms = Arrays.stream(name.split("\\+", -1))
                    .map(term -> follow(term.strip()))
                    .toList();
            return terms.stream().allMatch(Optional::isPresent)
                    ? Optional.of(terms.stream().map(Optional::orElseThrow).collect(Collectors.joining(SUM)))
                    : Optional.empty();
        }
        Optional<String> header = old.header(name);
        if (header.isEmpty() || fresh.header(name).isPresent()) {
            return Optional.of(name);
        }
        Optional<String> next = header.map(renamed::get);
        notes.add(() -> next.map(now -> Text.of("carry.renamed", name, now)).orElse(Text.of("carry.lost", name)));
        return next;
    }

    /**
     * The value of a setting under the new headers, if it must change. A column that was recognised by its old header is
     * named, since its new header may mean nothing. A lost column is taken out of the data's settings, so that another can be
     * recognised. A setting of the advice keeps the lost name and gives an error, so that no quota is set without its legal limit.
     */
    Optional<JsonNode> follow(Option option, Reading before) {
        JsonNode given = SettingsForm.value(before.given(), option);
        JsonNode value = given.isMissingNode() ? recognised(option, before) : given;
        JsonNode next = followed(value);
        boolean same = next.equals(value) || (given.isMissingNode() && next.isNull());
        return same || (next.isNull() && option.group() == Option.Group.ADVICE) ? Optional.empty() : Optional.of(next);
    }

    private static JsonNode recognised(Option option, Reading before) {
        JsonNode data = before.given().path("data");
        ArrayNode names = JsonNodeFactory.instance.arrayNode();
        // These columns get their role from the layout or from a formula, and naming them would change it.
        boolean implied = option.key().equals("data.unused")
                || (option.key().equals("data.catch")
                        && (data.path("each-column").asBoolean()
                                || data.path("each-row").asBoolean()))
                || (option.key().equals("data.covariates")
                        && before.given().path("model").has("growth"));
        before.columns().stream()
                .filter(column -> !implied && option.key().endsWith("." + column.key()))
                .forEach(column -> names.add(column.name()));
        return option.kind() == Option.Kind.TEXTS ? names : names.path(0);
    }

    /** Null where nothing is left of it. */
    private JsonNode followed(JsonNode value) {
        if (value.isTextual()) {
            return follow(value.asText()).<JsonNode>map(TextNode::new).orElse(NullNode.getInstance());
        }
        if (value.isArray() && !value.isEmpty()) {
            ArrayNode names = JsonNodeFactory.instance.arrayNode();
            value.valueStream().map(this::followed).filter(one -> !one.isNull()).forEach(names::add);
            return names.isEmpty() ? NullNode.getInstance() : names;
        }
        if (value instanceof ObjectNode byColumn) {
            ObjectNode next = byColumn.deepCopy();
            byColumn.forEachEntry((name, kept) -> follow(name)
                    .filter(now -> !now.equals(name))
                    .ifPresent(now -> next.putNull(name).set(now, kept)));
            return next;
        }
        return value;
    }
}
