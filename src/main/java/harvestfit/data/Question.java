package harvestfit.data;

import harvestfit.text.Text;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a user is asked where a file could be read in several ways. Each answer is a key of the config with its value. The
 * prompt and the labels name no flag, since the local page shows them as a choice.
 *
 * @param several the further answer in which the user picks any number of items, if there is one
 */
public record Question(
        String prompt, List<Answer> answers, @Nullable Several several) {
    /** The flags whose names are not the last word of their key. */
    private static final Map<String, String> FLAGS = Map.of("data.indices", "index", "data.covariates", "covariate");

    public record Answer(String label, String key, Object value) {
        /** The same answer as it is typed on the command line. */
        public String flags() {
            return flags(value);
        }

        private String flags(Object given) {
            String flag = "--" + FLAGS.getOrDefault(key, key.substring(key.indexOf('.') + 1));
            if (given instanceof List<?> list) {
                return list.stream().map(this::flags).collect(Collectors.joining(" "));
            }
            if (given instanceof Map<?, ?> map) {
                return flags(map.entrySet().stream()
                        .flatMap(one -> (one.getValue() instanceof List<?> list ? list : List.of(one.getValue()))
                                .stream().map(item -> one.getKey() + "=" + item))
                        .toList());
            }
            String text = given.toString();
            if (given instanceof Boolean) {
                return flag;
            }
            return flag
                    + (text.startsWith("-") ? "=" : " ")
                    + (text.matches("[\\p{L}\\p{N}_.=-]+") ? text : '"' + text + '"');
        }
    }

    /**
     * @param label the words that confirm the pick
     * @param items each with its label, and the value that it adds to the key
     * @param joiner what joins the values into one text; empty where the key takes a list
     */
    public record Several(String label, List<Answer> items, String joiner) {}

    /** One that has no answers yet. */
    public Question(String prompt) {
        this(prompt, List.of(), null);
    }

    /** Whose answers are the values of one key. */
    public static Question of(String prompt, String key, List<String> values) {
        return new Question(
                prompt,
                values.stream().map(value -> new Answer(value, key, value)).toList(),
                null);
    }

    public Question or(String label, String key, Object value) {
        return new Question(
                prompt,
                Stream.concat(answers.stream(), Stream.of(new Answer(label, key, value)))
                        .toList(),
                several);
    }

    /** With the further answer that picks any number of the answers that it has so far. */
    public Question orSeveral(String label, String joiner) {
        return new Question(prompt, answers, answers.size() < 2 ? null : new Several(label, answers, joiner));
    }

    /** The question for the command line, with the flag for each answer. */
    public String withFlags() {
        return prompt
                + answers.stream()
                        .map(answer -> " " + Text.of("input.answer-flag", answer.label, answer.flags()))
                        .collect(Collectors.joining());
    }

    /** The error that stops a run until the question is answered. */
    public InputException stop() {
        return new InputException(withFlags(), this);
    }
}
