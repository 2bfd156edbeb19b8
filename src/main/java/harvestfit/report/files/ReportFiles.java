package harvestfit.report.files;

import harvestfit.report.page.FitSection;
import harvestfit.report.page.Page;
import harvestfit.report.page.Sections;
import harvestfit.result.Result;
import harvestfit.text.Language;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;

/** The files of one stock's report. */
public final class ReportFiles {
    public static final String PAGE = "report.html";
    public static final String SHEET = "advice";
    public static final String RESULT = "result.json";

    private ReportFiles() {}

    public static boolean isResult(Path input) {
        return input.toString().toLowerCase(Locale.ROOT).endsWith(".json");
    }

    public static void write(Result result, OutputFolder folder, SheetFiles sheets) {
        writePages(result, folder, sheets);
        folder.write(RESULT, JsonOutput.of(result) + "\n");
    }

    /** The sheet, the page, and each of its tables as CSV. */
    static void writePages(Result result, OutputFolder folder, SheetFiles sheets) {
        boolean advised = sheets.write(result, folder, SHEET, PAGE, null);
        folder.write(
                PAGE,
                Page.of(result, Sections.of(result), null, advised ? SHEET + ".html" : null)
                        .html());
        Language.ENGLISH.run(() -> writeTables(result, folder));
    }

    /** Scripts read these files, so their headers and names are English in every language. */
    private static void writeTables(Result result, OutputFolder folder) {
        Stream.concat(
                        Sections.of(result).stream().flatMap(section -> section.tables().stream()),
                        Stream.ofNullable(result.leastSquares().fit()).map(FitSection::series))
                .filter(sheet -> !sheet.rows().isEmpty())
                .forEach(sheet -> folder.write(sheet.name() + ".csv", Csv.of(sheet)));
    }
}
