package harvestfit.data;

import java.util.List;
import java.util.stream.Stream;

/** What a user is asked where a file could be read in several ways. Each answer is a key of the config with its value. */
public record Question(String prompt, List<Answer> answers) {
    public record Answer(String label, String key, Object value) {}

    /** Whose answers are the values of one key. */
    public static Question of(String prompt, String key, List<String> values) {
        return new Question(
                prompt,
                values.stream().map(value -> new Answer(value, key, value)).toList());
    }

    public Question or(String label, String key, Object value) {
        return new Question(
                prompt,
                Stream.concat(answers.stream(), Stream.of(new Answer(label, key, value)))
                        .toList());
    }
}
