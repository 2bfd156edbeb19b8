package harvestfit.report.files;

import harvestfit.assessment.Assessment;
import harvestfit.assessment.stock.Task;
import harvestfit.config.Config;
import harvestfit.data.InputException;
import harvestfit.report.page.Page;
import harvestfit.report.page.RegionTable;
import harvestfit.report.page.Sections;
import harvestfit.report.page.StockList;
import harvestfit.report.page.StockRow;
import harvestfit.report.page.TerminalText;
import harvestfit.result.Result;
import harvestfit.result.Warning;
import harvestfit.text.Language;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes stocks as they finish: streams their JSON, writes their pages, and keeps only a row of each for the index. */
public final class ManyStocks implements Assessment.Receiver<ManyStocks.Digest> {
    private static final String FOLDER = "stocks/";
    private static final int LONGEST_FILE_NAME = 40;
    private static final int MOST_QUESTIONS = 10;

    private final Set<Warning> questions = new LinkedHashSet<>();
    private final Heading heading;
    private final @Nullable OutputFolder folder;
    private final SheetFiles sheets;
    private final Outlet outlet;
    private final List<Digest> texts = new ArrayList<>();
    private final List<StockRow> rows = new ArrayList<>();
    private final List<Assessment.Failure> failures = new ArrayList<>();

    /**
     * What is said of all the stocks together.
     *
     * @param notes what was read and skipped
     * @param absent the stocks of the previous result that the table no longer has
     * @param leftOut those of the notes that say which rows or columns were not taken as a stock
     */
    public record Heading(String title, List<String> notes, List<String> absent, List<String> leftOut) {
        public static Heading of(Assessment assessment) {
            return new Heading(
                    assessment.title(),
                    assessment.notes(),
                    assessment.data().absent,
                    assessment.data().leftOut());
        }
    }

    /** Where the stocks go: into one JSON document in the order of the file or, given tasks, as text with the most worrying first. */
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

        private final List<Warning> questions;

        private Digest(StockRow row, String piece, List<Warning> questions) {
            this.questions = questions;
            this.row = row;
            this.piece = piece;
        }
    }

    /** @param folder where the report goes, if one is wanted */
    public ManyStocks(Heading heading, @Nullable OutputFolder folder, SheetFiles sheets, Outlet outlet) {
        this.sheets = sheets;
        this.heading = heading;
        this.folder = folder;
        this.outlet = outlet;
    }

    @Override
    public Digest digest(int place, Result result) {
        String page = "";
        String sheet = "";
        if (folder != null) {
            // The number keeps apart names that differ only in case, or in what a file name cannot hold.
            String slug = String.valueOf(result.name()).replaceAll("[^\\p{L}\\p{N}]+", "-");
            String stem = ((place + 1) + "-"
                            + slug.substring(
                                    0,
                                    slug.offsetByCodePoints(
                                            0, Math.min(slug.codePointCount(0, slug.length()), LONGEST_FILE_NAME))))
                    .replaceAll("-+", "-")
                    .replaceFirst("-$", "");
            page = FOLDER + stem + ".html";
            String advice = stem + "-" + ReportFiles.SHEET;
            boolean advised = sheets.write(result, folder, FOLDER + advice, stem + ".html", "../" + ReportFiles.PAGE);
            sheet = advised ? FOLDER + advice + ".html" : "";
            folder.write(
                    page,
                    Page.of(result, Sections.of(result), "../" + ReportFiles.PAGE, advised ? advice + ".html" : null)
                            .html());
        }
        return new Digest(
                StockRow.of(result, page, sheet),
                outlet.isJson()
                        ? JsonOutput.of(result)
                        : "\n" + TerminalText.of(result, outlet.asText) + ownNotes(result),
                result.warnings().stream()
                        .filter(warning ->
                                warning.is(Warning.Code.COLUMN_UNUSED) || warning.is(Warning.Code.READING_ASSUMED))
                        .toList());
    }

    /** What was read and left out for this stock alone. The notes on the whole file were printed first. */
    private static String ownNotes(Result result) {
        List<String> own = result.about().input().notes();
        return own.isEmpty() ? "" : "\n" + String.join("\n", own) + "\n";
    }

    @Override
    public void accept(Digest digest) {
        if (outlet.isJson()) {
            emit(digest.piece);
        } else {
            texts.add(digest);
        }
        rows.add(digest.row);
        digest.questions.stream()
                .filter(one -> questions.size() < MOST_QUESTIONS)
                .forEach(questions::add);
    }

    @Override
    public void reject(Assessment.Failure failure) {
        if (outlet.isJson()) {
            emit(JsonOutput.of(failure));
        }
        failures.add(failure);
    }

    private void emit(String stock) {
        outlet.sink.accept((rows.isEmpty() && failures.isEmpty() ? opening() : ",\n") + stock);
    }

    /** The JSON up to the first stock. */
    private String opening() {
        String absent = heading.absent.isEmpty() ? "" : ",\"absent\":" + JsonOutput.of(heading.absent);
        String leftOut = heading.leftOut.isEmpty() ? "" : ",\"leftOut\":" + JsonOutput.of(heading.leftOut);
        return "{\"format\":" + Config.FORMAT + ",\"title\":" + JsonOutput.of(heading.title) + ",\"notes\":"
                + JsonOutput.of(heading.notes) + absent + leftOut + ",\"warnings\":[],\"stocks\":[\n";
    }

    /** The first warnings on how the table was read, each once, since most are the same for every stock. */
    public List<Warning> questions() {
        return List.copyOf(questions);
    }

    public List<Assessment.Failure> failures() {
        return Collections.unmodifiableList(failures);
    }

    /** Ends the JSON, writes the index, and returns the list as text. */
    public String finish() {
        texts.stream()
                .sorted(Comparator.comparing(digest -> digest.row, StockRow.RANKING))
                .forEach(digest -> outlet.sink.accept(digest.piece));
        outlet.sink.accept(outlet.isJson() ? "\n]}\n" : "\n");
        if (rows.isEmpty()) {
            throw new InputException(Text.of(
                    "region.none-assessed",
                    failures.get(0).name(),
                    failures.get(0).error()));
        }
        RegionTable.Omitted omitted = new RegionTable.Omitted(failures, heading.leftOut, heading.absent);
        StockList list = new StockList(rows, omitted);
        if (folder != null) {
            folder.write(ReportFiles.PAGE, list.html(heading.title, heading.notes));
            folder.write("summary.csv", Language.ENGLISH.during(() -> Csv.of(new StockList(rows, omitted).summary())));
            if (sheets.word()) {
                String provenance = rows.get(0).doubts().provenance();
                list.region()
                        .ifPresent(region ->
                                RegionFiles.write(new RegionFiles.Document(heading.title, provenance, region), folder));
            }
        }
        return list.text(heading.title, folder == null);
    }
}
