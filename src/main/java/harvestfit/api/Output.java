package harvestfit.api;

import harvestfit.assessment.Assessment;
import harvestfit.data.table.Dataset;
import harvestfit.report.files.JsonOutput;
import harvestfit.report.files.ManyStocks;
import harvestfit.report.files.OutputFolder;
import harvestfit.report.files.ReportFiles;
import harvestfit.report.page.TerminalText;
import harvestfit.report.text.Cautions;
import harvestfit.result.Result;
import harvestfit.result.Warning;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns a study of one stock or of many into what a command prints and writes, and passes its warnings to a listener. */
record Output(Study study, Progress progress, Consumer<String> messages) {
    Result one(Analysis analysis) {
        Result result = study.run(analysis, progress);
        result.about().input().notes().stream()
                .skip(study.assessment().notes().size())
                .forEach(messages);
        Cautions cautions = Cautions.of(result);
        cautions.pressing().forEach(this::warn);
        if (!cautions.minor().isEmpty()) {
            messages.accept(Text.of("minor-warnings", cautions.minor().size()));
        }
        return result;
    }

    /** Passes the first parts of the output to a consumer, and returns the last part. */
    String print(Analysis analysis, Consumer<String> pieces) {
        boolean json = study.config().output().json();
        if (!study.assessment().holdsManyStocks()) {
            Result result = one(analysis);
            return json ? JsonOutput.of(result) + "\n" : "\n" + TerminalText.of(result, analysis.tasks());
        }
        String list = many(
                analysis,
                null,
                json ? ManyStocks.Outlet.json(pieces) : new ManyStocks.Outlet(pieces, analysis.tasks()));
        return json ? "" : list;
    }

    /** The folder is opened first, so that a folder which cannot be written is refused before the long calculation. */
    Report.Written report(Path path) {
        Assessment assessment = study.assessment();
        try (OutputFolder folder = new OutputFolder(path, study.files())) {
            String summary;
            List<String> stocks = List.of();
            if (assessment.holdsManyStocks()) {
                summary = many(
                        Analysis.REPORT,
                        folder,
                        ManyStocks.Outlet.json(piece -> folder.write(ReportFiles.RESULT, piece)));
                stocks = assessment.data().stocks.stream()
                        .map(Dataset.Entry::name)
                        .toList();
            } else {
                Result result = one(Analysis.REPORT);
                ReportFiles.write(result, folder, study.sheets());
                summary = "\n" + TerminalText.of(result, Analysis.REPORT.tasks());
            }
            folder.commit();
            return new Report.Written(folder.page(), summary, stocks);
        }
    }

    /** Returns the list of the stocks as text. */
    private String many(Analysis analysis, @Nullable OutputFolder folder, ManyStocks.Outlet outlet) {
        ManyStocks stocks = new ManyStocks(ManyStocks.Heading.of(study.assessment()), folder, study.sheets(), outlet);
        study.assessment().each(analysis.tasks(), new Counter(progress), stocks);
        String list = stocks.finish();
        stocks.questions().forEach(this::warn);
        if (!stocks.failures().isEmpty()) {
            List<String> names =
                    stocks.failures().stream().map(Assessment.Failure::name).toList();
            messages.accept(Text.of("library.not-assessed", Names.list(names)));
        }
        return list;
    }

    private void warn(Warning warning) {
        messages.accept(Text.of("library.warning", warning.code(), warning.message()));
    }
}
