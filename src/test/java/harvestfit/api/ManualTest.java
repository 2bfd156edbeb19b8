package harvestfit.api;

import static org.assertj.core.api.Assertions.assertThat;

import harvestfit.Tool;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
    /** The manual's examples are compiled as one method, with the imports that it lists, and then run. */
    @Test
    void theExamplesCompileAndRunAndOnlyTheyPrint(@TempDir Path folder)
            throws IOException, ReflectiveOperationException {
        String manual = Tool.read(Path.of("docs/how-to/java.md"));
        String imports = all("`((?:java|tech|harvestfit\\.api)\\.[\\w.*]+)`", manual)
                .map(name -> "import " + name + ";\n")
                .collect(Collectors.joining());
        String examples = all("(?s)```java\n(.*?)```", manual).collect(Collectors.joining());
        Path source = Tool.write(
                folder,
                "Manual.java",
                imports + "public class Manual { public static void run(Path folder) {\n" + examples + "}}");
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        int code = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        printed,
                        printed,
                        "-proc:none",
                        "-cp",
                        System.getProperty("java.class.path"),
                        source.toString());
        assertThat(code).as(printed.toString()).isZero();

        PrintStream out = System.out;
        PrintStream err = System.err;
        try (URLClassLoader loader = new URLClassLoader(
                        new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
                PrintStream both = new PrintStream(printed)) {
            System.setOut(both);
            System.setErr(both);
            loader.loadClass("Manual").getMethod("run", Path.class).invoke(null, folder);
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
        assertThat(printed.toString().lines())
                .hasSize(5)
                .allMatch(line -> line.matches("\\d of 2 stocks|(Southern hake|Hake): .*"));
        assertThat(List.of("north/report.html", "hake/advice.docx", "coast/stocks/2-Hake.html"))
                .allMatch(name -> Files.exists(folder.resolve(name)));
    }

    private static Stream<String> all(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().map(found -> found.group(1));
    }

    @Test
    void theManualAndTheExampleProjectDependOnThisVersion() {
        String dependency = "<groupId>harvestfit</groupId><artifactId>harvestfit</artifactId><version>"
                + harvestfit.assessment.Assessment.version() + "</version>";
        assertThat(Tool.read(Path.of("docs/how-to/java.md"))).containsIgnoringWhitespaces(dependency);
        assertThat(Tool.read(Path.of("example/pom.xml"))).containsIgnoringWhitespaces(dependency);
    }
}
