package harvestfit.formula;

import harvestfit.data.Excerpt;
import harvestfit.data.InputException;
import harvestfit.data.Limits;
import harvestfit.data.Question;
import harvestfit.text.Language;
import harvestfit.text.Names;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A formula that has been parsed.
 *
 * @param flag the flag that gave it, which its errors name
 * @param text as the user wrote it
 * @param uses every name, in the order of the text
 */
public record Formula(String flag, String text, Expression tree, List<Use> uses) {
    /** One appearance of a name, with the place of the name itself in the text. */
    public record Use(Expression.Name name, Excerpt place) {}

    public static Formula parse(String flag, String text) {
        return parse(flag, text, List.of());
    }

    /** @param functions those that it may call beside the built-in ones */
    public static Formula parse(String flag, String text, List<JavaFunction> functions) {
        InputException.require(
                text.length() <= Limits.FORMULA_LENGTH,
                "formula.too-long",
                flag,
                NumberText.number(Limits.FORMULA_LENGTH));
        return new FormulaParser(flag, text, functions).parse();
    }

    /** A formula that a result holds. Its standard spacing may have taken it past the limit on what is typed. */
    public static Formula stored(String text) {
        return new FormulaParser("result.json", text, null).parse();
    }

    /** The rest follows from the text, and a tree can be too deep to compare by recursion. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Formula that && flag.equals(that.flag) && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return Objects.hash(flag, text);
    }

    /** Whether it has a given letter for the stock. */
    public boolean has(String letter) {
        return uses.stream().anyMatch(use -> use.name.is(letter));
    }

    /** An error at one of its names, with the message that the key has in the message file. */
    public InputException fault(Use use, String key, Object... figures) {
        return isWordedForJava(key) ? fault(key, figures) : fault(flag, use.place, null, key, figures);
    }

    /** The same, where an answer to a question would settle it. */
    public InputException question(Use use, Question question, String key, Object... figures) {
        return fault(flag, use.place, question, key, figures);
    }

    /** An error that concerns the whole formula. The author of a Java function wrote no formula, so the message file may word such an error differently. */
    public InputException fault(String key, Object... figures) {
        if (isWordedForJava(key)) {
            return new InputException(Text.of("formula.java", tree.text(), Text.of("formula.java." + key, figures)));
        }
        return new InputException(Text.of("formula.whole", flag, text, Text.of("formula." + key, figures)));
    }

    private boolean isWordedForJava(String key) {
        return tree instanceof Expression.Call && Language.current().has("formula.java." + key);
    }

    static InputException fault(
            String flag, Excerpt place, @Nullable Question question, String key, Object... figures) {
        int position = place.text().codePointCount(0, place.from()) + 1;
        return new InputException(
                Text.of("formula.at", flag, position, Text.of("formula." + key, figures)), question, place);
    }

    /** Its text with every appearance of a name replaced by the header of a column. */
    public String naming(String name, String header) {
        StringBuilder changed = new StringBuilder(text);
        for (int i = uses.size() - 1; i >= 0; i--) {
            Use use = uses.get(i);
            if (use.name.name().equals(name)) {
                changed.replace(use.place.from(), use.place.to(), written(header));
            }
        }
        return changed.toString();
    }

    /** Whether a text can be the name of a parameter or of a function. */
    public static boolean isFreeName(String name) {
        return FormulaParser.isPlainName(name) && !name.contains(".");
    }

    /** A header as a formula must write it. */
    public static String written(String header) {
        String stem = Names.stem(header);
        return stem.length() > 1 && FormulaParser.isPlainName(stem) ? stem : "`" + stem + "`";
    }
}
