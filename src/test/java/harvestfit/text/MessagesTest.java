package harvestfit.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaStaticInitializer;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import harvestfit.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every message exists in every language, and the source holds none of its own. */
class MessagesTest {
    private static final Map<String, String> ENGLISH = Catalogue.of("en");
    private static final Map<String, String> RUSSIAN = Catalogue.of("ru");

    private static final Pattern FIGURE = Pattern.compile("\\{([\\w-]+)[|}]");

    /** A comment, a character or a string of Java. Only the last has the group. */
    private static final Pattern TOKEN =
            Pattern.compile("(?s)//[^\n]*|/\\*.*?\\*/|'(?:\\\\.|[^'\\\\])++'|\"((?:\\\\.|[^\"\\\\\n])*+)\"");

    /** Two words, of which one is among the commonest in English, and never found in an equation, a flag or markup. */
    private static final Pattern PROSE =
            Pattern.compile("(?i)(?<![\\w-])(?:(?:the|is|are|was|has|of|to|and|or|not|with|for)"
                    + " [a-z']{2}|[a-z]{2} (?:the|is|are|was|has|of|to|and|or|not|with|for)(?![\\w-]))");

    /** Texts that only a programmer can meet. */
    private static final Pattern FOR_PROGRAMMERS =
            Pattern.compile("(?s).*(Exception|requireNonNull)\\([^;]*|.*String toString\\(\\)[^}]*");

    static List<String> languages() {
        return Language.codes();
    }

    private static List<String> keys(String code, String part) {
        return Resources.text(Catalogue.class, code + "/" + part + ".properties")
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.substring(0, line.indexOf(" =")))
                .toList();
    }

    private static Set<String> figures(String message) {
        return FIGURE.matcher(message).results().map(place -> place.group(1)).collect(Collectors.toSet());
    }

    private static List<String> keysWhere(Map<String, String> messages, Predicate<String> fault) {
        return messages.keySet().stream()
                .filter(key -> fault.test(messages.get(key)))
                .sorted()
                .toList();
    }

    private static List<Path> sources() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    @ParameterizedTest
    @MethodSource("languages")
    void eachFileHasTheKeysOfTheEnglishOneAndNoKeyStandsTwice(String code) {
        for (String part : Catalogue.PARTS) {
            assertThat(keys(code, part)).as(part).containsExactlyInAnyOrderElementsOf(keys("en", part));
        }
        assertThat(Catalogue.PARTS.stream().flatMap(part -> keys(code, part).stream()))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @MethodSource("languages")
    void eachMessageHasTheFiguresOfTheEnglishOneAndEveryFormOfAWordThatAgrees(String code) {
        Map<String, String> messages = Catalogue.of(code);
        int forms = messages.get("plural.forms").split(" ", -1).length + 1;
        assertThat(messages.keySet().stream()
                        .filter(key -> !figures(messages.get(key)).equals(figures(ENGLISH.get(key)))
                                || messages.get(key).isBlank()
                                        != ENGLISH.get(key).isBlank()))
                .isEmpty();
        assertThat(keysWhere(
                        messages,
                        message -> Language.PLACE
                                .matcher(message)
                                .results()
                                .anyMatch(place ->
                                        place.group(2) != null && place.group(2).split("\\|", -1).length != forms)))
                .isEmpty();
    }

    @Test
    void noRussianMessageIsLeftInEnglish() {
        Pattern word = Pattern.compile("(?<![A-Za-z{-])[A-Za-z][a-z]{2,}");
        assertThat(keysWhere(
                        RUSSIAN,
                        message -> PROSE.matcher(message).find()
                                || (word.matcher(message.replaceAll("[BFS]msy", ""))
                                                .find()
                                        && !message.matches(".*\\p{IsCyrillic}.*"))))
                .isEmpty();
    }

    @Test
    void theRussianWordForARegionsTotalHasNoOtherUse() {
        assertThat(keysWhere(
                        RUSSIAN, message -> message.toLowerCase(Locale.ROOT).contains("лимит")))
                .isNotEmpty()
                .allMatch(key -> key.startsWith("region."));
    }

    @Test
    void aStoredNameHasOneTranslation() {
        Map<String, Set<String>> translations = ENGLISH.keySet().stream()
                .filter(key -> key.startsWith("name."))
                .collect(Collectors.groupingBy(
                        key -> ENGLISH.get(key).toLowerCase(Locale.ROOT),
                        Collectors.mapping(RUSSIAN::get, Collectors.toSet())));
        assertThat(translations.values()).isNotEmpty().allMatch(found -> found.size() == 1);
    }

    @Test
    void everyKeyThatTheSourceSpellsOutHasAMessageOrAGroupOfThem() throws IOException {
        Pattern use = Pattern.compile(
                "(?:Text\\.of|[lL]anguage(?:\\(\\))?\\s*\\.say|ENGLISH\\.say)\\(\\s*\"([^\"]+)\"\\s*[,)]");
        assertThat(sources().stream()
                        .flatMap(file -> use.matcher(Tool.read(file)).results())
                        .map(found -> found.group(1))
                        .filter(key -> !ENGLISH.containsKey(key))
                        .filter(key -> ENGLISH.keySet().stream()
                                .noneMatch(known -> known.startsWith(key + ".") || known.startsWith(key + "@"))))
                .isEmpty();
    }

    /** The key is the first argument after the condition that is a text in the form of a key. */
    @Test
    void everyKeyOfACheckOnInputHasAMessage() throws IOException {
        Pattern use = Pattern.compile("InputException\\.require\\([^;]*?,\\s*\"([a-z-]+\\.[\\w.-]+)\"\\s*[,)]");
        assertThat(sources().stream()
                        .flatMap(file -> use.matcher(Tool.read(file)).results())
                        .map(found -> found.group(1)))
                .hasSizeGreaterThan(100)
                .allMatch(ENGLISH::containsKey);
    }

    @Test
    void theSourceHoldsNoEnglishSentenceForAUser() throws IOException {
        assertThat(sentencesIn("/* The \"rest of it\" */ notes.add(\"Row \" + row + \" is left out.\");"))
                .containsExactly(" is left out.");
        assertThat(sources().stream()
                        .flatMap(file -> sentencesIn(Tool.read(file)).map(text -> file.getFileName() + ": " + text)))
                .isEmpty();
    }

    private static Stream<String> sentencesIn(String java) {
        Predicate<MatchResult> forUser = token -> !FOR_PROGRAMMERS
                .matcher(java.substring(Math.max(0, token.start() - 300), token.start())
                        .replaceAll("(Input|Fit)Exception", ""))
                .matches();
        return TOKEN.matcher(java)
                .results()
                .filter(token ->
                        token.group(1) != null && PROSE.matcher(token.group(1)).find() && forUser.test(token))
                .map(token -> token.group(1));
    }

    /** Such a message would stay in the language of the first run, whatever a later one asks for. */
    @Test
    void noConstantHoldsAMessage() {
        JavaClasses classes = new ClassFileImporter().importPath("target/classes");
        assertThat(classes.stream()
                        .flatMap(type -> type.getStaticInitializer().stream())
                        .map(JavaStaticInitializer::getMethodCallsFromSelf)
                        .flatMap(Set::stream)
                        .filter(call -> !call.isDeclaredInLambda())
                        .filter(call -> call.getTarget()
                                .getFullName()
                                .matches("harvestfit\\.text\\.(Text\\.|Language\\.current).*"))
                        .map(call -> call.getOriginOwner().getName()))
                .isEmpty();
    }
}
