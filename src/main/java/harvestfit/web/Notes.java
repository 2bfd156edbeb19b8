package harvestfit.web;

import harvestfit.text.Language;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;

/**
 * What became of files and settings in one step. The step cannot be repeated when the page changes its language, so each note is
 * worded in every language at once.
 */
final class Notes {
    private final Set<Map<String, String>> notes = new LinkedHashSet<>();

    /** @param wording gives the note in the current language */
    void add(Supplier<String> wording) {
        Map<String, String> note = new LinkedHashMap<>();
        Language.codes().forEach(code -> note.put(code, Language.of(code).during(wording)));
        notes.add(note);
    }

    void addAll(Notes others) {
        notes.addAll(others.notes);
    }

    /** In the current language. */
    List<String> texts() {
        return notes.stream()
                .map(note -> Objects.requireNonNull(note.get(Language.current().code())))
                .toList();
    }

    /** Each note by the codes of the languages. */
    List<Map<String, String>> translations() {
        return List.copyOf(notes);
    }
}
