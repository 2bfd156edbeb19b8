package harvestfit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import harvestfit.cli.Cli;
import harvestfit.data.source.Source;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One run of the command line, inside the test's own JVM. */
public record Tool(int code, String out, String err) {
    /** Flags that leave out the slow parts of a fit. */
    public static final String QUICK = " --bootstrap 0 --profile off --refits off";

    /** Words are split at spaces, and each {} stands for the next value, which may hold any. */
    public static Tool run(String line, Object... values) {
        Iterator<Object> next = List.of(values).iterator();
        return run(Arrays.stream(line.strip().split(" +"))
                .map(word -> word.equals("{}") ? next.next().toString() : word)
                .toList());
    }

    public static Tool run(List<String> words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = new Cli(new PrintWriter(out), new PrintWriter(err), false).run(words.toArray(String[]::new));
        return new Tool(code, out.toString(), err.toString());
    }

    public static JsonNode json(String line, Object... values) {
        Tool run = run(line + " --json", values);
        assertThat(run.code).as(run.err).isZero();
        try {
            return new ObjectMapper()
                    .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(run.out);
        } catch (JsonProcessingException e) {
            throw new AssertionError(run.out, e);
        }
    }

    public static List<String> warnings(JsonNode result) {
        return result.get("warnings").findValuesAsText("code");
    }

    public static double number(JsonNode result, String pointer) {
        assertThat(result.at(pointer).isNumber())
                .as(pointer + " is " + result.at(pointer))
                .isTrue();
        return result.at(pointer).asDouble();
    }

    public static Path write(Path folder, String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String read(Path file) {
        return Source.of(file).text();
    }

    /** A shipped dataset with each row below the header rewritten; rows count from 0. */
    public static String rewritten(String dataset, BiFunction<Integer, String[], String> row) {
        List<String> lines = read(Path.of("datasets", dataset)).lines().toList();
        return lines.get(0) + "\n"
                + IntStream.range(1, lines.size())
                        .mapToObj(i -> row.apply(i - 1, lines.get(i).split(",", -1)))
                        .collect(Collectors.joining("\n"));
    }

    /** The output on one line, so that a sentence is found wherever it was wrapped. */
    public String unwrapped() {
        return out.replaceAll("\\s+", " ");
    }

    public void assertRefused(String... named) {
        assertThat(code).as(err).isEqualTo(2);
        assertThat(err).contains(named).doesNotContain("\tat ");
    }
}
