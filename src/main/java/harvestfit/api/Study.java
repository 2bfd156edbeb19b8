package harvestfit.api;

import harvestfit.assessment.Assessment;
import harvestfit.config.Config;
import harvestfit.report.files.SheetFiles;
import harvestfit.result.Result;
import harvestfit.text.Language;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A request whose data have been read. A result keeps its study, so that whatever is asked of it later uses the same data. */
record Study(Request request, Config config, Assessment assessment) {
    /** @param command what the report shows as the way to reproduce it, or null for the request's own calls */
    static Study read(Request request, @Nullable String command) {
        return HarvestfitException.from(() -> {
            Config config = request.config();
            Path source = request.inputs.isEmpty() ? null : request.inputs.get(0);
            return Language.of(config.output().language())
                    .during(() -> new Study(
                            request,
                            config,
                            new Assessment(config, source, command == null ? request::calls : () -> command)));
        });
    }

    /** The same data under further settings, none of which may affect how they are read. */
    Study changed(UnaryOperator<Request> change) {
        Request changed = change.apply(request);
        Config other = HarvestfitException.from(changed::config);
        return new Study(changed, other, assessment.under(other, changed::calls));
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

    /** Does some work in the language of the config, and turns its faults into those of the library. */
    <T> T perform(Supplier<T> work) {
        return Language.of(config.output().language()).during(() -> HarvestfitException.from(work));
    }

    /** The files that it has read, which its report must not replace. */
    List<Path> files() {
        return config.inputs(request.inputs);
    }

    SheetFiles sheets() {
        return SheetFiles.of(config.output());
    }
}
