package harvestfit.data;

import harvestfit.text.Names;
import harvestfit.text.Text;
import java.util.Collection;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Input that cannot be used. The message names the cause and a way out. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Question question;

    private final transient @Nullable Excerpt excerpt;

    private final String ruleValue;

    public InputException(String message) {
        this(message, null, null);
    }

    /** One that an answer to a question would settle. */
    public InputException(String message, Question question) {
        this(message, question, null);
    }

    /** One that may have a question, and a place in a text that the user typed. */
    public InputException(String message, @Nullable Question question, @Nullable Excerpt excerpt) {
        this(message, question, excerpt, "");
    }

    private InputException(String message, @Nullable Question question, @Nullable Excerpt excerpt, String ruleValue) {
        super(message);
        this.ruleValue = ruleValue;
        this.question = question;
        this.excerpt = excerpt;
    }

    /** It keeps the place of a cause that has one. */
    public InputException(String message, Throwable cause) {
        super(message, cause);
        question = null;
        ruleValue = "";
        excerpt = cause instanceof InputException input ? input.excerpt : null;
    }

    /** The same fault, with the name of the stock that has it. */
    public InputException about(String stock) {
        return new InputException(stock + ": " + getMessage(), question, excerpt, ruleValue);
    }

    /** A fault in one of a rule's values, which the page marks by its name. */
    public static InputException inRuleValue(String name, String message) {
        return new InputException(message, null, null, name);
    }

    /** The name of the rule's value that is at fault, if one is. */
    public Optional<String> ruleValue() {
        return Optional.of(ruleValue).filter(name -> !name.isEmpty());
    }

    public Optional<Question> question() {
        return Optional.ofNullable(question);
    }

    public Optional<Excerpt> excerpt() {
        return Optional.ofNullable(excerpt);
    }

    /** Throws unless the condition holds. The message that has the key is looked up only then, so a check that passes costs little. */
    public static void require(boolean condition, String key, Object... figures) {
        if (!condition) {
            throw new InputException(Text.of(key, figures));
        }
    }

    /**
     * A name that is not among the known ones, with the nearest of those.
     *
     * @param what a noun in the current language, in the nominative, which the name follows
     */
    public static InputException unknown(String what, String name, Collection<String> known) {
        return new InputException(Text.of("input.unknown", what, name)
                + Names.nearest(name, known)
                + (known.isEmpty() ? "" : " " + Text.of("input.choices", Names.list(known))));
    }
}
