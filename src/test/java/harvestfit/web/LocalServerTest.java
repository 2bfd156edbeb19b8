package harvestfit.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import harvestfit.Stocks;
import harvestfit.Tool;
import harvestfit.config.Option;
import java.io.IOException;
import java.net.ConnectException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each test starts its own server on the loopback address, and talks to that alone. */
class LocalServerTest {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final String SHORT = "year,catch\n1,5\n2,6\n3,4\n";

    @TempDir
    Path temporary;

    private LocalServer server;
    private URI address;

    @BeforeEach
    void start() {
        server = LocalServer.start(0, temporary);
        address = URI.create(server.address());
    }

    @AfterEach
    void stopAndLeaveNothing() {
        server.close();
        assertThat(temporary).isEmptyDirectory();
    }

    private HttpResponse<String> send(String method, String path, String body) throws Exception {
        return CLIENT.send(
                HttpRequest.newBuilder(URI.create(address + path))
                        .method(method, HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    private JsonNode json(String method, String path, String body) throws Exception {
        return new ObjectMapper().readTree(send(method, path, body).body());
    }

    private String workspace(String... namesAndTexts) throws Exception {
        String workspace = "desks/0";
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            workspace = "desks/"
                    + json(
                                    "PUT",
                                    workspace + "/files/" + URLEncoder.encode(namesAndTexts[i], StandardCharsets.UTF_8),
                                    namesAndTexts[i + 1])
                            .get("desk")
                            .asText();
        }
        return workspace;
    }

    private String start(String workspace, String changes) throws Exception {
        return "runs/" + json("POST", workspace + "/run", changes).get("run").asText();
    }

    private JsonNode await(String run, Predicate<JsonNode> reached) throws Exception {
        for (int tries = 0; tries < 6000; tries++) {
            JsonNode state = json("GET", run + "/state", "").get("state");
            if (reached.test(state)) {
                return state;
            }
            Thread.sleep(10);
        }
        throw new AssertionError("The run never got there.");
    }

    private JsonNode run(String workspace, String changes) throws Exception {
        return await(
                start(workspace, changes), state -> !state.get("phase").asText().matches("waiting|running"));
    }

    private Socket open(String request) throws IOException {
        Socket socket = new Socket(address.getHost(), address.getPort());
        socket.getOutputStream().write((request.replace("\n", "\r\n") + "\r\n\r\n").getBytes(StandardCharsets.UTF_8));
        return socket;
    }

    private String status(String request) throws IOException {
        try (Socket socket = open(request)) {
            return new String(socket.getInputStream().readNBytes(12), StandardCharsets.UTF_8).substring(9);
        }
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> all = Files.walk(temporary)) {
            return all.filter(Files::isRegularFile).toList();
        }
    }

    @Test
    void itNeedsItsTokenItsHostAndItsOrigin() throws Exception {
        String own = " HTTP/1.1\nHost: " + address.getAuthority();
        assertThat(server.address()).matches("http://127\\.0\\.0\\.1:\\d+/\\p{XDigit}{48}/");
        assertThat(status("GET " + address.getPath() + own + "\nOrigin: http://" + address.getAuthority()))
                .isEqualTo("200");
        for (String request : List.of(
                "GET /" + own,
                "GET /" + "0".repeat(48) + "/" + own,
                "GET " + address.getPath() + " HTTP/1.1\nHost: other.invalid:" + address.getPort(),
                "GET " + address.getPath() + " HTTP/1.0",
                "POST " + address.getPath() + "desks" + own + "\nOrigin: http://other.invalid",
                "POST " + address.getPath() + "desks" + own + "\nOrigin: null")) {
            assertThat(status(request)).as(request).isEqualTo("403");
        }
        assertThat(send("GET", "", "")
                        .headers()
                        .firstValue("Content-Security-Policy")
                        .orElseThrow())
                .contains("default-src 'none'", "frame-ancestors 'none'")
                .doesNotContain("unsafe");
    }

    @Test
    void itListensOnOneLoopbackAddressInAPrivateFolderAndNamesABusyPort() throws IOException {
        assertThatThrownBy(() -> new Socket("127.0.0.2", address.getPort()).close())
                .isInstanceOf(ConnectException.class);
        try (Stream<Path> own = Files.list(temporary)) {
            assertThat(Files.getPosixFilePermissions(own.findFirst().orElseThrow()))
                    .allMatch(right -> right.name().startsWith("OWNER"));
        }
        Tool.run("serve --no-open --port " + address.getPort()).assertRefused("in use", "--port 0");
    }

    @Test
    void aConfigCanNameOnlyUploadedFilesAndCannotChooseTheOutput(@TempDir Path outside) throws Exception {
        Path secret = Tool.write(outside, "secret.csv", SHORT);
        assertThat(json("POST", workspace("c.toml", "[data]\nfile = '" + secret + "'") + "/preview", "{}")
                        .get("error")
                        .asText())
                .contains("secret.csv, which has not been chosen");
        String workspace = workspace(
                "c.toml",
                "[data]\nfile = '../x/own.csv'\n[output]\ndir = '" + outside.resolve("out") + "'",
                "own.csv",
                SHORT.replace("5", "77"));
        String changes =
                "{\"data\": {\"file\": \"" + secret + "\"}, \"output\": {\"dir\": \"" + outside.resolve("out") + "\"}}";
        assertThat(json("POST", workspace + "/preview", changes)
                        .at("/table/1/1")
                        .asText())
                .isEqualTo("77");
        assertThat(run(workspace, changes).get("phase").asText()).isEqualTo("done");
        assertThat(outside.resolve("out")).doesNotExist();
        assertThat(send("GET", "runs/1/en/..%2Fdata%2Fown.csv", "").statusCode())
                .isEqualTo(404);
    }

    @Test
    void namesAndCellsStayText() throws Exception {
        String workspace = workspace("../../<b>.csv", SHORT.replace("catch", "<img/src=x>"));
        assertThat(files())
                .singleElement()
                .satisfies(file -> assertThat(file.toString()).endsWith("data/_b_.csv"));
        assertThat(json("POST", workspace + "/preview", "{}").get("charts").toString())
                .contains("&lt;img")
                .doesNotContain("<img");
        run(workspace, "{}");
        HttpResponse<String> report = send("GET", "runs/1/en/report.html", "");
        assertThat(report.body()).contains("&lt;img").doesNotContain("<img", temporary.toString());
        assertThat(report.headers().firstValue("Content-Security-Policy").orElseThrow())
                .contains("sandbox", "script-src 'sha256-");
    }

    @Test
    void theSizeLimitAppliesWhileAnUploadStreamsAndALostOneLeavesNothing() throws Exception {
        String workspace = workspace();
        String put =
                "PUT " + address.getPath() + workspace + "/files/big.csv HTTP/1.1\nHost: " + address.getAuthority();
        assertThat(status(put + "\nContent-Length: 200000001")).isEqualTo("400");
        byte[] chunk = ("f4240\r\n" + "1".repeat(1_000_000) + "\r\n").getBytes(StandardCharsets.UTF_8);
        try (Socket endless = open(put + "\nTransfer-Encoding: chunked")) {
            assertThatThrownBy(() -> {
                        for (int megabyte = 0; megabyte < 260; megabyte++) {
                            endless.getOutputStream().write(chunk);
                        }
                    })
                    .isInstanceOf(IOException.class);
        }
        try (Socket lost = open(put + "\nContent-Length: 1000")) {
            lost.getOutputStream().write('y');
            lost.shutdownOutput();
            lost.getInputStream().readAllBytes();
        }
        assertThat(files()).isEmpty();
        assertThat(send("PUT", workspace + "/files/big.csv", SHORT).statusCode())
                .isEqualTo(200);
    }

    @Test
    void whatTheCommandLineWouldAskIsAQuestionWhoseAnswerSettlesIt() throws Exception {
        String workspace = workspace("t.csv", "year;catch\n1;1,234\n2;987\n3;950");
        JsonNode question = json("POST", workspace + "/preview", "{}").get("question");
        assertThat(question.toString()).contains("1,234", "data.decimal").doesNotContain("--");
        assertThat(json(
                                "POST",
                                workspace + "/preview",
                                "{\"data\": {\"decimal\": " + question.at("/answers/0/value") + "}}")
                        .at("/table/1/1")
                        .asText())
                .isEqualTo("1234");
    }

    @Test
    void aBadFileOrAFailedFitIsExplainedAndTheServerGoesOn() throws Exception {
        assertThat(json("POST", workspace("t.csv", "") + "/preview", "{}")
                        .get("error")
                        .asText())
                .contains("t.csv is empty");
        String workspace = workspace("t.csv", Tool.read(Path.of("datasets/squirrel-simulated.csv")));
        assertThat(json("POST", workspace + "/run", "{").get("error").asText()).contains("did not arrive whole");
        assertThat(run(workspace, "{\"parameters\": {\"A\": 0}}").get("error").asText())
                .contains("No fit was possible");
        assertThat(run(workspace, "{}").get("phase").asText()).isEqualTo("done");
    }

    @Test
    void theQueueIsBoundedAndAStoppedRunReallyEnds() throws Exception {
        String slow = workspace("t.csv", Tool.read(Path.of("datasets/lynx-hare.csv")));
        slow = start(slow, "{\"data\": {\"catch\": \"lynx\"}, \"fit\": {\"bootstrap\": 100000}}");
        await(slow, state -> state.get("done").asInt() > 0);
        List<Integer> codes = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            codes.add(send("POST", workspace("t.csv", SHORT) + "/run", "{}").statusCode());
        }
        assertThat(codes).containsExactly(200, 200, 200, 200, 429);
        assertThat(json("POST", slow + "/stop", "").at("/state/phase").asText()).isEqualTo("stopped");
        await("runs/5", state -> state.get("phase").asText().equals("done"));
        await(
                slow,
                state -> Thread.getAllStackTraces().values().stream()
                        .flatMap(Arrays::stream)
                        .noneMatch(frame -> frame.getClassName().endsWith(".Bootstrap")));
    }

    // It needs no browser, and runs with the page's other slow tests to keep the usual ones quick.
    @Tag("browser")
    @Test
    void aHundredRunsLeaveMemoryAndDiskFlat(@TempDir Path folder) throws Exception {
        String table =
                Tool.read(Stocks.twoWay(1, 1).save(folder)).lines().limit(16).collect(Collectors.joining("\n"));
        List<long[]> use = new ArrayList<>();
        for (int count = 1; count <= 100; count++) {
            assertThat(run(
                                    workspace("t.csv", table),
                                    "{\"fit\": {\"bootstrap\": 0, \"profile\": false, \"refits\": false}, \"validation\": {\"origins\": 1}, \"strategies\": {\"replicates\": 10}}")
                            .get("phase")
                            .asText())
                    .isEqualTo("done");
            if (count == 50 || count == 100) {
                System.gc();
                use.add(new long[] {
                    files().size(),
                    Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory(),
                    Thread.activeCount()
                });
            }
        }
        assertThat(use.get(1)[0]).isEqualTo(use.get(0)[0]);
        assertThat(use.get(1)[1]).isLessThan(use.get(0)[1] + 4_000_000);
        assertThat(use.get(1)[2]).isLessThan(use.get(0)[2] + 10);
    }

    @Test
    void aLongNameTwiceKeepsBothAndARefusedUploadIsReadToItsEnd() throws Exception {
        String name = "a.".repeat(40) + "b.csv";
        String workspace = workspace(name, SHORT, name, SHORT);
        assertThat(json("GET", workspace + "/files", "").get("tables")).hasSize(2);
        assertThat(send("PUT", workspace + "/files/new.csv/gone.csv", "1\n".repeat(5_000_000))
                        .body())
                .contains("no file gone.csv to replace");
        assertThat(send("PUT", workspace + "/files/b.zip", "x").body()).contains("not a whole archive");
        assertThat(json("GET", workspace + "/files", "").get("tables")).hasSize(2);
    }

    @Test
    void everyOptionOfTheAdviceHasAFieldUnlessItIsAFileOrHasOneForEachValue() {
        assertThat(Option.ALL)
                .filteredOn(option -> option.group() == Option.Group.ADVICE && option.field() == null)
                .map(Option::name)
                .containsExactly("--rule-value", "--previous");
    }

    @Test
    void aRunKeepsItsOwnFilesWhateverHappensToItsDesk() throws Exception {
        String workspace = workspace("t.csv", "year,catch\n1,100\n2,100\n3,100\n");
        String first = start(workspace, "{}");
        String second = start(
                "desks/"
                        + json("PUT", workspace + "/files/t.csv/t.csv", "year,catch\n1,900\n2,900\n3,900\n")
                                .get("desk")
                                .asText(),
                "{}");
        await(second, state -> state.get("phase").asText().equals("done"));
        assertThat(send("GET", first + "/en/advice.html", "").body())
                .contains("recent catch of 100 a season")
                .doesNotContain("recent catch of 900 a season");
        assertThat(send("GET", second + "/en/advice.html", "").body()).contains("recent catch of 900 a season");
    }
}
