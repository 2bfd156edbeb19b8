package harvestfit.report.files;

import harvestfit.assessment.Assessment;
import harvestfit.assessment.stock.Task;
import harvestfit.config.Config;
import harvestfit.data.Figures;
import harvestfit.data.InputException;
import harvestfit.report.page.Page;
import harvestfit.report.page.Section;
import harvestfit.report.page.Sections;
import harvestfit.report.page.Sheet;
import harvestfit.report.page.StockRow;
import harvestfit.report.page.TerminalText;
import harvestfit.result.Result;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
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
        rows.sort(StockRow.RANKING);
        Sheet ranked = StockRow.table(rows);
        Sheet failed = Sheet.of(
                "failures",
                "Stocks that could not be assessed",
                List.of("Stock", "Cause"),
                failures,
                one -> List.of(Sheet.Cell.text(one.name()), Sheet.Cell.text(one.error())));
        String count = Figures.count(rows.size(), "stock") + " assessed"
                + (failures.isEmpty() ? "" : ", " + failures.size() + " not");
        if (folder == null) {
            return TerminalText.plain(title) + ": " + count + "\n" + TerminalText.of(ranked) + TerminalText.of(failed);
        }
        Section list = new Section("Stocks")
                .say(
                        "Ranked by status, then by trend, forecast skill and number of warnings. Status and MSY are given only where the data bound them."
                                + " The trend is that of the fitted stock over its last ten seasons. A forecast error below 1 beats repeating the last value.")
                .show(ranked)
                .show(failed);
        folder.write(
                ReportFiles.PAGE,
                new Page(
                                title,
                                count,
                                TerminalText.notice(rows.get(0).provenance()),
                                null,
                                List.of(),
                                List.of(list, new Section("Data").list(notes)))
                        .html());
        folder.write("summary.csv", Csv.of(withFailures(ranked)));
        return TerminalText.plain(title) + ": " + count + "\n" + TerminalText.of(failed);
    }

    private Sheet withFailures(Sheet ranked) {
        Stream<Sheet.Row> assessed = ranked.rows().stream()
                .map(row -> new Sheet.Row(Stream.concat(row.cells().stream(), Stream.of(Sheet.Cell.text("")))
                        .toList()));
        Stream<Sheet.Row> failed = failures.stream()
                .map(one -> new Sheet.Row(Stream.of(
                                Stream.of(one.name(), "failed"),
                                Collections.nCopies(ranked.headers().size() - 2, "").stream(),
                                Stream.of(one.error()))
                        .flatMap(Function.identity())
                        .map(Sheet.Cell::text)
                        .toList()));
        return new Sheet(
                ranked.name(),
                ranked.caption(),
                Stream.concat(ranked.headers().stream(), Stream.of("Error")).toList(),
                Stream.concat(assessed, failed).toList(),
                false);
    }
}
