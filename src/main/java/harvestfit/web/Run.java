package harvestfit.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import harvestfit.api.Harvestfit;
import harvestfit.api.Progress;
import harvestfit.api.Report;
import harvestfit.assessment.Titles;
import harvestfit.config.ConfigLimits;
import harvestfit.config.ConfigReader;
import harvestfit.report.files.ReportFiles;
import harvestfit.text.Language;
import harvestfit.text.Text;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One run, fixed when it starts: its files, its settings and all that it gives. Whatever the page shows, prints or saves comes from one of these. */
public final class Run {
    private static final Pattern STOCK_SHEET = Pattern.compile("(\\d+)-.*\\.docx");

    private final Path home;
    private final String desk;
    private final String choices;
    private final Harvestfit harvestfit;
    private final String language;
    private final Job job;
    private volatile List<Sheet> sheets = List.of();

    /**
     * One thing to read.
     *
     * @param word empty where it has no file for Word
     * @param report the full report that goes with it
     */
    public record Sheet(String name, String page, String word, String report) {
        /** The page of all stocks has no name of its own, and gets one in the current language. */
        Sheet named() {
            return name.isEmpty() ? new Sheet(Text.of("page.all-stocks"), page, word, report) : this;
        }
    }

    /**
     * @param desk the number of the files that it was made from
     * @param choices the page's changes to their config, as JSON
     */
    public record View(Job.State state, String desk, String choices, String language, List<Sheet> sheets) {}

    /**
     * What a run is made from.
     *
     * @param inCurrentLanguage whether the request named its language, which then overrules that of the config
     */
    record Order(String desk, Uploads uploads, ObjectNode changes, boolean inCurrentLanguage) {}

    Run(Path parent, Order order, ThreadPoolExecutor queue) throws IOException {
        desk = order.desk;
        choices = order.changes.toString();
        ObjectNode given = order.uploads.given(order.changes);
        if (order.inCurrentLanguage || !given.has("output")) {
            given.putObject("output").put("language", Language.current().code());
        }
        language = ConfigReader.bind(given).output().language();
        home = Files.createTempDirectory(parent, "run");
        Path lead = order.uploads.lead();
        try {
            harvestfit = library(withOwnFiles(given), lead);
            job = new Job(this::make, Language.of(language), message -> message.replace(data() + File.separator, ""));
            job.queue(queue);
        } catch (IOException | RuntimeException e) {
            Folders.remove(home);
            throw e;
        }
    }

    private Path data() {
        return home.resolve(Uploads.FOLDER);
    }

    /** The config to run, on files that last as long as the run does. */
    private ObjectNode withOwnFiles(ObjectNode given) throws IOException {
        ObjectNode own = given.deepCopy();
        ArrayNode files = own.withObject("/data").putArray("file");
        Files.createDirectories(data());
        for (JsonNode table : given.at("/data/file")) {
            files.add(Folders.share(Path.of(table.asText()), data()).toString());
        }
        if (given.at("/advice/previous").isTextual()) {
            own.withObject("/advice")
                    .put(
                            "previous",
                            Folders.share(Path.of(given.at("/advice/previous").asText()), data())
                                    .toString());
        }
        return own;
    }

    /** @param lead the first file that was dropped. If it is a config, its name is the title unless it gives another */
    private static Harvestfit library(ObjectNode config, Path lead) {
        Harvestfit library = Harvestfit.empty().withCommand("harvestfit report " + RunArchive.CONFIG);
        if (ConfigReader.isConfig(lead)) {
            library = library.with("title", Titles.nameOf(lead));
        }
        for (Map.Entry<String, JsonNode> table : config.properties()) {
            library = library.with(table.getKey(), table.getValue());
        }
        return library;
    }

    private void make(Progress progress) {
        Path report = home.resolve(language);
        sheets = sheets(
                report,
                harvestfit
                        .with("output.word", true)
                        .withProgress(progress)
                        .writeReport(report)
                        .stocks());
    }

    /** @param stocks their names, or none for a report on one stock */
    private static List<Sheet> sheets(Path report, List<String> stocks) {
        String word = (stocks.isEmpty() ? ReportFiles.SHEET : "summary") + ".docx";
        boolean advised = Files.exists(report.resolve(word));
        Map<Integer, Sheet> all = new TreeMap<>(Map.of(
                0,
                new Sheet(
                        "",
                        advised && stocks.isEmpty() ? ReportFiles.SHEET + ".html" : ReportFiles.PAGE,
                        advised ? word : "",
                        ReportFiles.PAGE)));
        Stream.ofNullable(report.resolve("stocks").toFile().list())
                .flatMap(Arrays::stream)
                .map(STOCK_SHEET::matcher)
                .filter(Matcher::matches)
                .forEach(file -> {
                    int number = Integer.parseInt(file.group(1));
                    String stem = "stocks/" + file.group().replaceFirst("\\.docx$", "");
                    all.put(
                            number,
                            new Sheet(
                                    stocks.get(number - 1),
                                    stem + ".html",
                                    stem + ".docx",
                                    stem.replaceFirst("-" + ReportFiles.SHEET + "$", ".html")));
                });
        return List.copyOf(all.values());
    }

    View view() {
        Job.State state = job.state();
        return new View(
                state,
                desk,
                choices,
                language,
                sheets.stream().map(Sheet::named).toList());
    }

    void stop() {
        job.stop();
    }

    /** The report in a language. Any but the run's own is drawn from the stored result, when it is first asked for. */
    private synchronized Path report(String wanted) {
        ConfigLimits.oneOf("output.language", wanted);
        if (sheets.isEmpty()) {
            throw new Refusal(404, Text.of("refusal.no-report"));
        }
        Path folder = home.resolve(wanted);
        if (!Files.exists(folder.resolve(ReportFiles.RESULT))) {
            Report.ofStored(home.resolve(language).resolve(ReportFiles.RESULT))
                    .withLanguage(wanted)
                    .withWord(true)
                    .write(folder);
        }
        return folder;
    }

    void send(String wanted, String name, Reply reply) throws IOException {
        Path report = report(wanted);
        if (name.equals("archive")) {
            String config = harvestfit.with("output.language", wanted).draftConfig(home.resolve(RunArchive.CONFIG));
            RunArchive.write(reply.download("harvestfit-report.zip", "application/zip"), config, data(), report);
            return;
        }
        if (!name.matches("(stocks/)?[\\p{L}\\p{N}-]+\\.(html|docx|xlsx)")
                || !Files.isRegularFile(report.resolve(name))) {
            throw new Refusal(404, Text.of("refusal.no-page"));
        }
        if (name.endsWith(".html")) {
            reply.report(report.resolve(name), Files.exists(report.resolve(name.replaceFirst("html$", "docx"))));
            return;
        }
        try (OutputStream out = reply.download(name.replace("stocks/", ""), "application/octet-stream")) {
            Files.copy(report.resolve(name), out);
        }
    }

    void discard() {
        stop();
        Folders.remove(home);
    }
}
