package harvestfit.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import harvestfit.text.Language;
import harvestfit.text.Resources;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The language of the answers of a server that was started in Russian, on the loopback address. */
class RequestLanguageTest {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private LocalServer server;

    @BeforeEach
    void start(@TempDir Path folder) {
        server = Language.of("ru").during(() -> LocalServer.start(0, folder));
    }

    @AfterEach
    void stop() {
        server.close();
    }

    /** @param language empty for a request that names none */
    private String send(String language, String method, String path, String body) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(server.address() + path))
                .method(method, HttpRequest.BodyPublishers.ofString(body));
        if (!language.isEmpty()) {
            request.header(PageWords.HEADER, language);
        }
        return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString())
                .body();
    }

    private String languageOfRun(String asked, String desk) throws Exception {
        ObjectMapper mapper = new ObjectMapper();
        String run = mapper.readTree(send(asked, "POST", desk + "/run", "{}"))
                .get("run")
                .asText();
        return mapper.readTree(send(asked, "GET", "runs/" + run + "/state", ""))
                .get("language")
                .asText();
    }

    @Test
    void eachRequestIsAnsweredInItsOwnLanguageOrElseInThatOfTheStart() throws Exception {
        assertThat(send("", "GET", "", "")).contains("<html lang=\"ru\">");
        // There are more requests than threads, so that a thread serves both languages.
        for (int turn = 0; turn < 9; turn++) {
            assertThat(send("en", "GET", "nothing", "")).contains("There is nothing at this address");
            for (String unknown : List.of("", "xx")) {
                assertThat(send(unknown, "GET", "nothing", "")).contains("По этому адресу ничего нет");
            }
        }
        assertThat(send("", "GET", "runs/9/en/report.html", "")).contains("no longer kept");
    }

    @Test
    void aRunIsInTheLanguageOfItsRequestOrElseOfItsConfigOrElseOfTheStart() throws Exception {
        send("", "PUT", "desks/0/files/t.csv", "year,catch\n1,5\n2,6\n3,4\n");
        send("", "PUT", "desks/1/files/c.toml", "[output]\nlanguage = 'en'");
        assertThat(languageOfRun("", "desks/1")).isEqualTo("ru");
        assertThat(languageOfRun("", "desks/2")).isEqualTo("en");
        assertThat(languageOfRun("ru", "desks/2")).isEqualTo("ru");
    }

    @Test
    void theScriptsGetEveryMessageThatTheyName() throws Exception {
        Pattern key = Pattern.compile("['\"](app\\.(?!js|css)[a-z.-]+)['\"]");
        assertThat(send("", "GET", "messages.js", ""))
                .contains(Stream.of("app.html", "app.js", "common.js", "draft.js", "fields.js", "files.js", "report.js")
                        .flatMap(file ->
                                key.matcher(Resources.text(Routes.class, file)).results())
                        .map(found -> '"' + found.group(1) + '"')
                        .toList());
    }
}
