package harvestfit.api;

import harvestfit.report.files.JsonOutput;
import harvestfit.report.text.Cautions;
import harvestfit.text.Language;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What every result offers: its warnings, its notes, its JSON and its report. Its sentences are in the language of the key {@code
 * output.language} of its run. Results are immutable, and threads may share them.
 */
public abstract sealed class Result permits Fit, Validation, Forecast, Assessment, Findings {
    final Study study;
    final Function<Study, harvestfit.result.Result> report;
    private final Supplier<harvestfit.result.Result> analysis;
    private volatile harvestfit.result.@Nullable Result whole;

    /**
     * @param analysis calculates the whole result, when that is first needed
     * @param report calculates what its report shows, from this study in the language of the report
     */
    Result(Study study, Supplier<harvestfit.result.Result> analysis, Function<Study, harvestfit.result.Result> report) {
        this.study = study;
        this.report = report;
        this.analysis = analysis;
    }

    /** Two threads that ask at once may both calculate it. They get equal results, and neither waits for a lock. */
    final harvestfit.result.Result whole() {
        harvestfit.result.Result known = whole;
        if (known == null) {
            known = analysis.get();
            whole = known;
        }
        return known;
    }

    final harvestfit.result.Result reported(Language language) {
        return report.apply(study.in(language));
    }

    /** What you should know before you rely on the result, with the most serious warning first. */
    public List<Warning> warnings() {
        Cautions cautions = study.perform(() -> Cautions.of(whole()));
        return Stream.concat(cautions.pressing().stream(), cautions.minor().stream())
                .map(Warning::new)
                .toList();
    }

    /** Sentences on how the data were read, and on anything in them that was left out. */
    public List<String> notes() {
        return List.copyOf(whole().about().input().notes());
    }

    /** The whole result as JSON, in the format of {@code result.json}. */
    public String json() {
        return study.perform(() -> JsonOutput.of(whole()));
    }

    /**
     * Writes the report's files into a folder, and returns the path of its page. A result of a {@link Fitter} or an
     * {@link Adviser} gets a whole report, whose other parts are calculated now from the same data and settings. The report of
     * {@link Findings} shows what their run calculated.
     */
    public Path writeReport(Path folder) {
        return Report.of(this).write(folder).page();
    }
}
