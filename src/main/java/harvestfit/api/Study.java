package harvestfit.api;

import harvestfit.assessment.Assessment;
import harvestfit.config.Config;
import harvestfit.config.ConfigLanguage;
import harvestfit.report.files.SheetFiles;
import harvestfit.result.Result;
import harvestfit.text.Language;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A request whose data have been read. A result keeps its study, so that whatever is asked of it later uses the same data and language.
 *
 * @param command what the report shows as the way to reproduce it, or null for the request's own calls
 */
record Study(
        Request request,
        Config config,
        Assessment assessment,
        @Nullable String command) {
    static Study read(Request request, @Nullable String command) {
        return read(request, request.config(), command);
    }

    private static Study read(Request request, Config config, @Nullable String command) {
        Path source = request.inputs.isEmpty() ? null : request.inputs.get(0);
        Assessment assessment = HarvestfitException.from(
                Language.of(config.output().language()),
                () -> new Assessment(config, source, reproduction(request, command)));
        return new Study(request, config, assessment, command);
    }

    private static Supplier<String> reproduction(Request request, @Nullable String command) {
        return command == null ? request::calls : () -> command;
    }

    /** The same data under further settings, none of which may affect how they are read. */
    Study changed(UnaryOperator<Request> change) {
        return perform(() -> {
            Request changed = change.apply(request);
            Config other = changed.config();
            return new Study(changed, other, assessment.under(other, changed::calls), null);
        });
    }

    /**
     * The same data and settings in a language. No file is read again, because it may have changed, so the notes that were
     * made while a file was read keep their language.
     */
    Study in(Language other) {
        if (other.code().equals(language().code())) {
            return this;
        }
        Request asked = request.with(ConfigLanguage.KEY, other.code());
        Config translated = config.with(ConfigLanguage.KEY, other.code());
        // A table of many stocks is left as it is, or else it would be read once more for each of them.
        boolean readAgain =
                config.data().file().isEmpty() && config.advice().previous() == null && !assessment.holdsManyStocks();
        return readAgain
                ? read(asked, translated, command)
                : new Study(asked, translated, assessment.under(translated, reproduction(asked, command)), command);
    }

    Language language() {
        return Language.of(config.output().language());
    }

    /** The result of its only stock. */
    Result run(Analysis analysis) {
        return run(analysis, Progress.NONE);
    }

    Result report() {
        return run(Analysis.REPORT);
    }

    Result run(Analysis analysis, Progress progress) {
        return perform(() -> assessment.one(analysis.tasks(), new Counter(progress)));
    }

    /** The result of the stock at a place in its table. */
    Result runOne(int place, Analysis analysis) {
        return perform(() -> assessment.of(place, analysis.tasks(), new Counter(Progress.NONE)));
    }

    /** Does some work in the language of the config, and turns its faults into those of the library. */
    <T> T perform(Supplier<T> work) {
        return HarvestfitException.from(language(), work);
    }

    /** The files that it has read, which its report must not replace. */
    List<Path> files() {
        return config.inputs(request.inputs);
    }

    SheetFiles sheets() {
        return SheetFiles.of(config.output());
    }
}
