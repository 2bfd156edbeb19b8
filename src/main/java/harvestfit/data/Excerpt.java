package harvestfit.data;

/**
 * The place of a fault in a text that the user typed.
 *
 * @param from the index of its first character, counted from 0; the length of the text where something is missing at the end
 * @param to the index after its last character
 */
public record Excerpt(String text, int from, int to) {
    /** The characters shown on either side of the fault, so that the excerpt fits a terminal of 100 columns. */
    private static final int CONTEXT = 45;

    /** The text around the fault on one line, and on a second line a row of ^ under the fault. */
    public String underlined() {
        int start = Math.max(0, from - CONTEXT);
        int end = Math.min(text.length(), from + CONTEXT);
        String before = (start > 0 ? "..." : "") + text.substring(start, from);
        String line = before + text.substring(from, end) + (end < text.length() ? "..." : "");
        return "    " + line.replaceAll("\\s", " ") + "\n    " + " ".repeat(before.length())
                + "^".repeat(Math.max(1, Math.min(to, end) - from));
    }
}
