package harvestfit.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds English, and numbers with a decimal point, in a text that should be Russian. */
final class EnglishWords {
    /** What is typed or is the same in every language: commands, flags with their values, codes, file names, checksums and symbols. */
    private static final Pattern TYPED = Pattern.compile(String.join(
            "|",
            "harvestfit( [a-z]+| \\d[\\d.]*)?",
            "--[a-z\\d-]+( [\\w=.,:*^-]*\\w)?",
            "[(\\[][a-z]+(-[a-z]+)*(]|\\):)",
            "\\S*\\.(csv|html|json|toml|docx|xlsx)",
            "SHA-256 \\w+",
            "(?<=команд[аыуеох]{1,2} |используйте | и | или |, |«)(?:fit|validate|forecast|msy|advise|strategies|dynamics|report)\\b",
            "(?<=араметр |Если )bend",
            "\\b(MSY|[BFS]msy|AICc|MASE|SVG|UTF|Word|exp|asinh|sigma)\\b"));

    private static final Pattern FOREIGN = Pattern.compile("[A-Za-z][A-Za-z-]+[A-Za-z]\\d*|\\d\\.\\d+");

    private EnglishWords() {}

    /** The words of a page that a reader or a screen reader meets, apart from its equations and its command. */
    static String ofPage(String html) {
        return Pattern.compile("<[^>]*>")
                .matcher(html.replaceAll("(?s)<(style|script|math|pre)\\b.*?</\\1>", " "))
                .replaceAll(tag -> Pattern.compile(
                                "(?:aria-label|title|data-(?:tip|up|across|find|save))=\"([^\"$\\\\]*)\"")
                        .matcher(tag.group())
                        .results()
                        .map(attribute -> attribute.group(1))
                        .collect(Collectors.joining(" ", " ", " ")))
                .replace("&#x3D;", "=")
                .replaceAll("&#?\\w+;", " ");
    }

    /** @param result whose parameters and rules have names that are typed in flags, and whose equations are explained term by term */
    static List<String> in(String text, JsonNode result) {
        Set<String> names = Stream.of(
                        result.findValues("parameters").stream()
                                .flatMap(all -> all.propertyStream().map(one -> one.getKey())),
                        result.findValues("equations").stream()
                                .flatMap(all -> FOREIGN.matcher(all.toString()).results())
                                .map(MatchResult::group),
                        result.findValues("priors").stream().flatMap(all -> all.findValuesAsText("name").stream()),
                        result.findValues("rules").stream().flatMap(all -> all.findValuesAsText("rule").stream()))
                .flatMap(some -> some)
                .collect(Collectors.toSet());
        String prose = TYPED.matcher(text).replaceAll(" ");
        return FOREIGN.matcher(prose)
                .results()
                .filter(word -> !names.contains(word.group()))
                .map(word -> prose.substring(Math.max(0, word.start() - 30), Math.min(prose.length(), word.end() + 30)))
                .toList();
    }
}
