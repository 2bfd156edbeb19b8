package harvestfit.report.files;

import harvestfit.assessment.Assessment;
import harvestfit.assessment.stock.Progress;
import harvestfit.assessment.stock.Task;
import harvestfit.report.page.FitSection;
import harvestfit.report.page.Page;
import harvestfit.report.page.Section;
import harvestfit.report.page.Sections;
import harvestfit.result.Result;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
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

    /** Assesses one stock or many into a folder that is not yet committed. */
    public static void make(Assessment assessment, OutputFolder folder, Progress progress) {
        Set<Task> tasks = EnumSet.allOf(Task.class);
        if (!assessment.holdsManyStocks()) {
            write(assessment.one(tasks, progress), folder, SheetFiles.of(assessment.output()));
            return;
        }
        ManyStocks stocks = new ManyStocks(
                ManyStocks.Heading.of(assessment),
                folder,
                SheetFiles.of(assessment.output()),
                ManyStocks.Outlet.json(piece -> folder.write(RESULT, piece)));
        assessment.each(tasks, progress, stocks);
        stocks.finish();
    }

    public static void write(Result result, OutputFolder folder, SheetFiles sheets) {
        writePages(result, folder, sheets);
        folder.write(RESULT, JsonOutput.of(result) + "\n");
    }

    /** The sheet, the page, and each of its tables as CSV. */
    static void writePages(Result result, OutputFolder folder, SheetFiles sheets) {
        boolean advised = sheets.write(result, folder, SHEET, PAGE, null);
        List<Section> sections = Sections.of(result);
        folder.write(
                PAGE,
                Page.of(result, sections, null, advised ? SHEET + ".html" : null)
                        .html());
        Stream.concat(
                        sections.stream().flatMap(section -> section.tables().stream()),
                        Stream.ofNullable(result.leastSquares().fit()).map(FitSection::series))
                .filter(sheet -> !sheet.rows().isEmpty())
                .forEach(sheet -> folder.write(sheet.name() + ".csv", Csv.of(sheet)));
    }
}
