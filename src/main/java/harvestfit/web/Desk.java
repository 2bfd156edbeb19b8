package harvestfit.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import harvestfit.assessment.Assessment;
import harvestfit.assessment.ConfigDraft;
import harvestfit.assessment.stock.Progress;
import harvestfit.config.Config;
import harvestfit.config.ConfigReader;
import harvestfit.report.files.OutputFolder;
import harvestfit.report.files.ReportFiles;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** One page's files, its run and its latest report, in a folder of their own. */
final class Desk implements Closeable {
    private static final String CONFIG = "harvestfit.toml";
    private static final String REPORT = "report";

    final Uploads uploads;
    private final Path home;
    private @Nullable Job job;
    private @Nullable Finished finished;

    /** A report, with the config and the tables that made it. */
    private record Finished(Path folder, String config, List<Path> tables) {}

    Desk(Path parent) throws IOException {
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
        List<Path> tables = config.data().file().stream().map(Path::of).toList();
        String draft = ConfigDraft.of(
                given,
                assessment,
                tables.stream()
                        .map(table -> Uploads.FOLDER + "/" + table.getFileName())
                        .toList());
        Path folder = Files.createTempDirectory(home, REPORT);
        Path unwanted = folder;
        try {
            try (OutputFolder output = new OutputFolder(folder, tables)) {
                ReportFiles.make(assessment, output, progress);
                output.commit();
            }
            unwanted = replace(new Finished(folder, draft, tables));
        } finally {
            if (unwanted != null) {
                remove(unwanted);
            }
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
                || !Files.isRegularFile(finished().folder.resolve(name))) {
            throw new Refusal(404, "The report has no such page.");
        }
        return finished().folder.resolve(name);
    }

    void archive(Reply reply) throws IOException {
        Finished whole = finished();
        try (Stream<Path> files = Files.walk(whole.folder);
                ZipOutputStream zip = new ZipOutputStream(reply.download("harvestfit-report.zip"))) {
            zip.putNextEntry(new ZipEntry(CONFIG));
            zip.write(whole.config.getBytes(StandardCharsets.UTF_8));
            for (Path table : new LinkedHashSet<>(whole.tables)) {
                zip.putNextEntry(new ZipEntry(Uploads.FOLDER + "/" + table.getFileName()));
                Files.copy(table, zip);
            }
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                zip.putNextEntry(new ZipEntry(
                        REPORT + "/" + whole.folder.relativize(file).toString().replace('\\', '/')));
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
