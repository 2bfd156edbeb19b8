package harvestfit.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import harvestfit.assessment.Titles;
import harvestfit.config.AdviceSettings;
import harvestfit.config.Option;
import harvestfit.data.table.ColumnSamples;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Transfers the settings of one set of tables to the set that replaces it, with a notice for each setting that
 * is changed or removed. An archive's config and the choices made on the page both pass through here.
 */
public final class CarryOver {
    private final Uploads to;
    private final Reading before;
    private final ColumnSamples oldSamples;
    private final Notes notes = new Notes();
    private final ObjectNode choices;

    /**
     * @param choices the changes to the config, as JSON
     * @param translations each of the notes by the codes of the languages
     */
    public record Outcome(String choices, List<String> notes, List<Map<String, String>> translations) {}

    CarryOver(Uploads from, Uploads to, ObjectNode old) {
        this.to = to;
        before = Reading.of(from, old);
        choices = old.deepCopy();
        oldSamples = Reading.samples(from, old);
        RenamedColumns columns = new RenamedColumns(oldSamples, Reading.samples(to, old));
        Option.ALL.stream()
                .filter(CarryOver::namesColumns)
                .forEach(option -> columns.follow(option, before).ifPresent(value -> set(choices, option, value)));
        notes.addAll(columns.notes());
        dropWhatBlocks();
        followUnits(columns);
        leaveOldSeason(!to.holdsTablesOf(from));
        noteOldTitle(from);
    }

    private void noteOldTitle(Uploads from) {
        String title = before.given().path("title").asText();
        if (!from.tables().isEmpty() && title.equals(usualTitle(from)) && !title.equals(usualTitle(to))) {
            notes.add(() -> Text.of("carry.title", title));
        }
    }

    /** The title that the names of the tables give. An archive's config holds it as if the user had chosen it. */
    private static String usualTitle(Uploads files) {
        return Titles.of(files.tables().stream().map(Path::toString).toList());
    }

    ObjectNode choices() {
        return choices;
    }

    Notes notes() {
        return notes;
    }

    Outcome outcome() {
        return new Outcome(choices.toString(), notes.texts(), notes.translations());
    }

    private static boolean namesColumns(Option option) {
        return option.kind() != Option.Kind.FUTURES
                && (option.label().contains("COLUMN") || option.key().equals("advice.resilience"));
    }

    /** What is typed into a field overrules the config, so a setting that has a field is changed there. */
    private static void set(ObjectNode choices, Option option, JsonNode value) {
        if (option.field() == null) {
            choices.withObject("/data").set(option.key().replace("data.", ""), value);
        } else {
            choices.withObject("/" + SettingsForm.FIELDS).put(SettingsForm.id(option), value.asText(""));
        }
    }

    /** If the new tables cannot be read, removes the one earlier answer that prevents it. If no single answer is the cause, it tries removing them all. */
    private void dropWhatBlocks() {
        Reading now = Reading.of(to, choices);
        if (!now.refused()) {
            return;
        }
        List<Option> answered = Option.ALL.stream()
                .filter(option -> option.key().matches("data\\.(?!file).*")
                        && !SettingsForm.value(now.given(), option).isMissingNode())
                .toList();
        Stream.concat(answered.stream().map(List::of), Stream.of(answered))
                .filter(some -> !Reading.of(to, without(some)).refused())
                .findFirst()
                .ifPresent(some -> {
                    notes.add(() -> Text.of("carry.dropped", listed(some, now)));
                    choices.setAll(without(some));
                });
    }

    private ObjectNode without(List<Option> options) {
        ObjectNode fewer = choices.deepCopy();
        options.forEach(option -> set(fewer, option, NullNode.getInstance()));
        return fewer;
    }

    /** A unit goes to the column with the same values, or else to the only new column with the same role, unless that states its own. */
    private void followUnits(RenamedColumns columns) {
        List<Preview.Choice> gone = before.columns().stream()
                .filter(column -> !column.unit().isEmpty()
                        && !columns.follow(column.name()).equals(Optional.of(column.name())))
                .toList();
        for (Preview.Choice column : gone) {
            before.given()
                    .path("units")
                    .propertyStream()
                    .filter(unit -> Names.matches(column.name(), unit.getKey()))
                    .forEach(unit -> choices.withObject("/units").putNull(unit.getKey()));
        }
        List<Preview.Choice> now =
                gone.isEmpty() ? List.of() : Reading.of(to, choices).columns();
        for (Preview.Choice column : gone) {
            Optional<String> heir = columns.follow(column.name()).or(() -> onlyNew(column.key(), now));
            boolean stated = now.stream()
                    .anyMatch(other -> heir.equals(Optional.of(other.name()))
                            && !other.unit().isEmpty());
            if (heir.isEmpty()) {
                notes.add(() -> Text.of("carry.unit-lost", column.unit(), column.name()));
            } else if (!stated) {
                choices.withObject("/units").put(heir.get(), column.unit());
                notes.add(() -> Text.of("carry.unit", column.unit(), column.name(), heir.get()));
            }
        }
    }

    private Optional<String> onlyNew(String role, List<Preview.Choice> now) {
        List<String> names = now.stream()
                .filter(column -> column.key().equals(role)
                        && oldSamples.header(column.name()).isEmpty())
                .map(Preview.Choice::name)
                .toList();
        return names.stream().filter(name -> names.size() == 1).findFirst();
    }

    /**
     * Clears the settings of one season, unless the new tables end in the same season or the old ones could not be read. A
     * setting that names a column stays, since the column has a value for each season.
     *
     * @param replaced whether a table has gone or changed, so that the user should look at those that stay
     */
    private void leaveOldSeason(boolean replaced) {
        List<Option> ofSeason = SettingsForm.SHOWN.stream()
                .filter(option -> AdviceSettings.OF_ONE_SEASON.contains(option.key()))
                .filter(option -> {
                    String text = SettingsForm.text(before.given(), option);
                    return !text.isEmpty() && oldSamples.header(text).isEmpty();
                })
                .toList();
        if (ofSeason.isEmpty()) {
            return;
        }
        ObjectNode cleared = without(ofSeason);
        Reading after = Reading.of(to, cleared);
        boolean moved = after.season().isPresent() ? !after.season().equals(before.season()) : replaced;
        if (before.season().isPresent() && moved) {
            choices.setAll(cleared);
            notes.add(() -> Text.of("carry.cleared", listed(ofSeason, before)));
        } else if (replaced) {
            notes.add(() -> Text.of("carry.kept", listed(ofSeason, before)));
        }
    }

    private static String listed(List<Option> options, Reading reading) {
        return options.stream()
                .map(option -> {
                    String text = SettingsForm.text(reading.given(), option);
                    return option.field() == null
                            ? Text.of("carry.setting", Text.of("carry.answer." + SettingsForm.id(option)), text)
                            : Text.of(
                                    "carry.setting",
                                    PageWording.label(option),
                                    SettingsForm.field(option)
                                            .choices()
                                            .getOrDefault(text, TypedNumbers.shown(text, option)));
                })
                .collect(Collectors.joining("; "));
    }
}
