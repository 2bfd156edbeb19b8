package harvestfit.report.files;

import harvestfit.assessment.Assessment;
import harvestfit.assessment.stock.Task;
import harvestfit.config.Config;
import harvestfit.data.InputException;
import harvestfit.report.page.Page;
import harvestfit.report.page.Sections;
import harvestfit.report.page.StockList;
import harvestfit.report.page.StockRow;
import harvestfit.report.page.TerminalText;
import harvestfit.result.Result;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes stocks as they finish: streams their JSON, writes their pages, and keeps only a row of each for the index. */
public final class ManyStocks implements Assessment.Receiver<ManyStocks.Digest> {
    private static final int LONGEST_FILE_NAME = 40;

    private final String title;
    private final List<String> notes;
    private final @Nullable OutputFolder folder;
    private final Outlet outlet;
    private final List<StockRow> rows = new ArrayList<>();
    private final List<Assessment.Failure> failures = new ArrayList<>();

    /** Where each stock goes as it finishes: into one JSON document or, given tasks, as the text of those. */
    public record Outlet(Consumer<String> sink, Set<Task> asText) {
        public static Outlet json(Consumer<String> sink) {
            return new Outlet(sink, Set.of());
        }

        boolean isJson() {
            return asText.isEmpty();
        }
    }

    /** What is kept of one stock until its turn comes. */
    public static final class Digest {
        private final StockRow row;
        private final String piece;

        private Digest(StockRow row, String piece) {
            this.row = row;
            this.piece = piece;
        }
    }

    /** @param folder where the report goes, if one is wanted */
    public ManyStocks(String title, List<String> notes, @Nullable OutputFolder folder, Outlet outlet) {
        this.title = title;
        this.notes = notes;
        this.folder = folder;
        this.outlet = outlet;
    }

    @Override
    public Digest digest(int place, Result result) {
        String page = "";
        if (folder != null) {
            // The number keeps apart names that differ only in case, or in what a file name cannot hold.
            String slug = String.valueOf(result.name()).replaceAll("[^A-Za-z0-9]+", "-");
            page = "stocks/"
                    + ((place + 1) + "-" + slug.substring(0, Math.min(slug.length(), LONGEST_FILE_NAME)))
                            .replaceAll("-+", "-")
                            .replaceFirst("-$", "")
                    + ".html";
            folder.write(
                    page,
                    Page.of(result, Sections.of(result), "../" + ReportFiles.PAGE)
                            .html());
        }
        return new Digest(
                StockRow.of(result, page),
                outlet.isJson() ? JsonOutput.of(result) : "\n" + TerminalText.of(result, outlet.asText));
    }

    @Override
    public void accept(Digest digest) {
        emit(digest.piece);
        rows.add(digest.row);
    }

    @Override
    public void reject(Assessment.Failure failure) {
        emit(outlet.isJson() ? JsonOutput.of(failure) : "");
        failures.add(failure);
    }

    private void emit(String stock) {
        String before = !rows.isEmpty() || !failures.isEmpty()
                ? ",\n"
                : "{\"format\":" + Config.FORMAT + ",\"title\":" + JsonOutput.of(title) + ",\"notes\":"
                        + JsonOutput.of(notes) + ",\"warnings\":[],\"stocks\":[\n";
        outlet.sink.accept((outlet.isJson() ? before : "") + stock);
    }

    public List<Assessment.Failure> failures() {
        return Collections.unmodifiableList(failures);
    }

    /** Ends the JSON, writes the index, and returns the list as text. */
    public String finish() {
        outlet.sink.accept(outlet.isJson() ? "\n]}\n" : "\n");
        if (rows.isEmpty()) {
            throw new InputException(
                    "No stock could be assessed. The first, '" + failures.get(0).name() + "', failed thus: "
                            + failures.get(0).error());
        }
        StockList list = new StockList(rows, failures);
        if (folder != null) {
            folder.write(ReportFiles.PAGE, list.html(title, notes));
            folder.write("summary.csv", Csv.of(list.summary()));
        }
        return list.text(title, folder == null);
    }
}
