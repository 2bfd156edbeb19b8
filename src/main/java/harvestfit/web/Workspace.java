package harvestfit.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import harvestfit.assessment.Assessment;
import harvestfit.assessment.ConfigDraft;
import harvestfit.assessment.stock.Progress;
import harvestfit.config.Config;
import harvestfit.config.ConfigLimits;
import harvestfit.config.ConfigReader;
import harvestfit.report.files.OutputFolder;
import harvestfit.report.files.ReportFiles;
import harvestfit.report.files.SheetFiles;
import harvestfit.report.files.StoredResult;
import harvestfit.text.Language;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** One page's files, its run and its latest report, in a folder of their own. */
public final class Workspace implements Closeable {
    static final String CONFIG = "harvestfit.toml";
    static final String REPORT = "report";

    final Uploads uploads;
    private final Path home;
    private @Nullable Job job;
    private @Nullable Finished finished;

    /** A folder that is laid out as its archive: the config, copies of the files that it names, and their report. */
    private record Finished(Path folder, UnaryOperator<String> configIn, Sheet sheet) {
        Path report() {
            return folder.resolve(REPORT);
        }
    }

    /** The page to show first, and the language of the advice sheets. */
    public record Sheet(String page, String language) {}

    Workspace(Path parent) throws IOException {
        home = Files.createTempDirectory(parent, "desk");
        uploads = new Uploads(home);
    }

    /** A message without the path of the temporary folder, which means nothing to the user. */
    String tidy(String message) {
        return message.replace(home.resolve(Uploads.FOLDER) + File.separator, "")
                .replace(home + File.separator, "");
    }

    synchronized Job.State start(ObjectNode changes, ThreadPoolExecutor queue) {
        ObjectNode given = uploads.given(changes);
        Config config = ConfigReader.bind(given);
        stop();
        Job next = new Job(progress -> run(given, config, progress), this::tidy);
        next.queue(queue);
        job = next;
        return next.state();
    }

    private void run(ObjectNode given, Config config, Progress progress) throws IOException {
        Assessment assessment = new Assessment(config, uploads.lead(), "harvestfit report " + CONFIG);
        Path folder = Files.createTempDirectory(home, REPORT);
        Path unwanted = folder;
        try {
            List<String> tables = new ArrayList<>();
            for (String table : config.data().file()) {
                tables.add(copy(table, folder));
            }
            String previous = config.advice().previous();
            if (previous != null) {
                given.withObject("/advice").put("previous", copy(previous, folder));
            }
            try (OutputFolder output = new OutputFolder(folder.resolve(REPORT), List.of())) {
                ReportFiles.make(assessment, output, progress);
                output.commit();
            }
            UnaryOperator<String> configIn = language -> ConfigDraft.of(
                    ConfigReader.override(
                            given.deepCopy(), List.of(ConfigReader.Setting.of("output.language", language))),
                    assessment,
                    tables);
            unwanted = replace(new Finished(
                    folder,
                    configIn,
                    new Sheet(
                            assessment.holdsManyStocks() ? ReportFiles.PAGE : ReportFiles.SHEET + ".html",
                            config.output().language())));
        } finally {
            if (unwanted != null) {
                remove(unwanted);
            }
        }
    }

    /** Returns the path of the copy within the folder. */
    private static String copy(String file, Path folder) throws IOException {
        String name = Uploads.FOLDER + "/" + Path.of(file).getFileName();
        Files.createDirectories(folder.resolve(Uploads.FOLDER));
        Files.copy(Path.of(file), folder.resolve(name));
        return name;
    }

    Sheet sheet() {
        return finished().sheet;
    }

    /** Draws the stored result again, with its sheets in another language. */
    synchronized Sheet translate(String language) {
        ConfigLimits.oneOf("output.language", language);
        Finished old = finished();
        redraw(new SheetFiles(Language.of(language), false));
        finished = new Finished(old.folder, old.configIn, new Sheet(old.sheet.page, language));
        return sheet();
    }

    private void redraw(SheetFiles sheets) {
        try (OutputFolder output = new OutputFolder(finished().report(), List.of())) {
            StoredResult.redraw(finished().report().resolve(ReportFiles.RESULT), output, sheets);
            output.commit();
        }
    }

    synchronized void word(Reply reply) throws IOException {
        if (sheet().page.equals(ReportFiles.PAGE)) {
            throw new Refusal(404, "Each stock has a sheet of its own. Run the archive's config with --word.");
        }
        redraw(new SheetFiles(Language.of(sheet().language), true));
        String name = ReportFiles.SHEET + ".docx";
        try (OutputStream out =
                reply.download(name, "application/vnd.openxmlformats-officedocument.wordprocessingml.document")) {
            Files.copy(finished().report().resolve(name), out);
        }
    }

    /** Returns the folder that is no longer needed. */
    private synchronized @Nullable Path replace(Finished newer) {
        Finished older = finished;
        finished = newer;
        return older == null ? null : older.folder;
    }

    synchronized Job.State state() {
        if (job == null) {
            throw new Refusal(404, "Nothing has been run yet.");
        }
        return job.state();
    }

    synchronized void stop() {
        if (job != null && !job.state().isOver()) {
            job.stop();
        }
    }

    private synchronized Finished finished() {
        if (finished == null) {
            throw new Refusal(404, "There is no report yet. Run it first.");
        }
        return finished;
    }

    Path page(String name) {
        if (!name.matches("(stocks/)?[\\w-]+\\.html")
                || !Files.isRegularFile(finished().report().resolve(name))) {
            throw new Refusal(404, "The report has no such page.");
        }
        return finished().report().resolve(name);
    }

    void archive(Reply reply) throws IOException {
        Finished whole = finished();
        try (Stream<Path> files = Files.walk(whole.folder);
                ZipOutputStream zip = new ZipOutputStream(reply.download("harvestfit-report.zip", "application/zip"))) {
            zip.putNextEntry(new ZipEntry(CONFIG));
            zip.write(whole.configIn.apply(whole.sheet.language).getBytes(StandardCharsets.UTF_8));

            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                zip.putNextEntry(
                        new ZipEntry(whole.folder.relativize(file).toString().replace('\\', '/')));
                Files.copy(file, zip);
            }
        }
    }

    /** As much of a folder as can be removed; a run that is being stopped may still be at work in it. */
    static void remove(Path folder) {
        File[] inside = Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
                ? folder.toFile().listFiles()
                : null;
        Stream.ofNullable(inside).flatMap(Arrays::stream).forEach(file -> remove(file.toPath()));
        folder.toFile().delete();
    }

    @Override
    public void close() {
        stop();
        remove(home);
    }
}
