package harvestfit.web;

import com.sun.net.httpserver.HttpExchange;
import harvestfit.report.files.JsonOutput;
import harvestfit.text.Language;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Gives the page's scripts their messages, and finds the language of the page that a request comes from. */
final class PageWords {
    /** The header in which the scripts name the language of their page. The browser's own language is not asked. */
    static final String HEADER = "Harvestfit-Language";

    /** A frame or a link can send no header, so the address of a report holds its language. */
    private static final Pattern OF_REPORT = Pattern.compile("^/[^/]*/runs/[^/]*/([^/]*)/");

    private PageWords() {}

    /** The language that a request names, if harvestfit has it. */
    static Optional<Language> askedBy(HttpExchange exchange) {
        return Optional.ofNullable(exchange.getRequestHeaders().getFirst(HEADER))
                .or(() -> OF_REPORT
                        .matcher(String.valueOf(exchange.getRequestURI().getRawPath()))
                        .results()
                        .map(address -> address.group(1))
                        .findFirst())
                .filter(Language.codes()::contains)
                .map(Language::of);
    }

    /**
     * A module with the messages whose keys begin with "app.", in every language and with their places unfilled.
     *
     * @param start the language of a page that has just been opened. Any but the default was the user's own choice
     */
    static String module(Language start) {
        Map<String, Map<String, String>> messages = new LinkedHashMap<>();
        for (String code : Language.codes()) {
            messages.put(code, messages(code));
        }
        boolean chosen = !start.code().equals(Language.ENGLISH.code());
        return "export default " + JsonOutput.of(Map.of("start", start.code(), "chosen", chosen, "messages", messages))
                + ";\n";
    }

    private static Map<String, String> messages(String code) {
        Map<String, String> messages = new TreeMap<>(Language.of(code).group("app."));
        messages.put("plural.forms", Language.of(code).say("plural.forms"));
        return messages;
    }
}
