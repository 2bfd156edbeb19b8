package harvestfit.api;

import harvestfit.assessment.Workers;
import harvestfit.config.ConfigLanguage;
import harvestfit.config.ConfigLimits;
import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Units;
import harvestfit.report.files.ManyStocks;
import harvestfit.report.files.OutputFolder;
import harvestfit.report.files.ReportFiles;
import harvestfit.report.files.SheetFiles;
import harvestfit.report.files.StoredResult;
import harvestfit.report.page.TerminalText;
import harvestfit.report.text.Words;
import harvestfit.text.Language;
import harvestfit.text.Text;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntFunction;

/**
 * A report that is still to be written: an HTML page, the advice sheet where there is a quota, {@code result.json} and CSV tables.
 * If you need no options, {@link Result#writeReport} writes the report of one result in one call. It is in the language of its result, unless
 * {@link #withLanguage} sets another. Instances are immutable.
 */
public final class Report {
    /** Fills a folder, and returns the summary. */
    private final BiFunction<OutputFolder, SheetFiles, String> content;

    private final List<Path> inputs;
    private final List<String> stocks;
    private final SheetFiles sheets;

    /** A report that has been written. */
    public static final class Written {
        private final Path page;
        private final String summary;
        private final List<String> stocks;

        Written(Path page, String summary, List<String> stocks) {
            this.page = page;
            this.summary = summary;
            this.stocks = stocks;
        }

        /** The HTML page to open first. The other files are in the same folder. */
        public Path page() {
            return page;
        }

        /** Its summary as plain text, which is what the command {@code report} prints. */
        public String summary() {
            return summary;
        }

        /** For many stocks that were assessed for this report, their names in the order in which their pages are numbered. Otherwise it is empty. */
        public List<String> stocks() {
            return stocks;
        }
    }

    private Report(
            BiFunction<OutputFolder, SheetFiles, String> content,
            List<Path> inputs,
            List<String> stocks,
            SheetFiles sheets) {
        this.content = content;
        this.inputs = inputs;
        this.stocks = stocks;
        this.sheets = sheets;
    }

    /** The report of one result. */
    public static Report of(Result result) {
        return new Report(
                (folder, sheets) -> {
                    harvestfit.result.Result whole = result.reported(sheets.language());
                    ReportFiles.write(whole, folder, sheets);
                    return TerminalText.of(whole, Analysis.REPORT.tasks());
                },
                result.study.files(),
                List.of(),
                result.study.sheets());
    }

    /** The report of a stored {@code result.json} of any release. Its pages are made from the stored numbers, without any new calculation. It is in English unless you set a language. */
    public static Report ofStored(Path json) {
        return new Report(
                (folder, sheets) -> StoredResult.redraw(json, folder, sheets),
                List.of(json),
                List.of(),
                new SheetFiles(Language.ENGLISH, false));
    }

    /**
     * One report on many stocks, with a list of them all and a page for each. A stock that failed is listed with the cause. The list
     * adds up the quotas, so {@link #write} refuses stocks whose catches have different units, and a mix of herds, salmon and other stocks.
     * The report is in the language of the first stock that has a result, unless you set another.
     */
    public static Report ofAll(String title, List<? extends Outcome<? extends Result>> outcomes) {
        Objects.requireNonNull(title, "title");
        List<Outcome<? extends Result>> all = List.copyOf(outcomes);
        if (all.isEmpty()) {
            throw HarvestfitException.badInput("library.report.no-stocks");
        }
        List<Study> studies = all.stream()
                .filter(Outcome::isSuccess)
                .map(one -> one.value().study)
                .toList();
        return new Report(
                (folder, sheets) -> writeAll(title, all, folder, sheets),
                studies.stream()
                        .flatMap(study -> study.files().stream())
                        .distinct()
                        .toList(),
                all.stream().map(Outcome::name).toList(),
                new SheetFiles(
                        studies.isEmpty() ? Language.ENGLISH : studies.get(0).language(), false));
    }

    private static String writeAll(
            String title, List<Outcome<? extends Result>> outcomes, OutputFolder folder, SheetFiles sheets) {
        ManyStocks stocks = new ManyStocks(
                new ManyStocks.Heading(title, List.of(), List.of(), List.of()),
                folder,
                sheets,
                ManyStocks.Outlet.json(piece -> folder.write(ReportFiles.RESULT, piece)));
        Map<Kind, String> kinds = new LinkedHashMap<>();
        IntFunction<Runnable> deliveries = place -> {
            Outcome<harvestfit.result.Result> whole =
                    outcomes.get(place).then(result -> result.reported(sheets.language()));
            if (!whole.isSuccess()) {
                return () -> stocks.reject(new harvestfit.assessment.Assessment.Failure(whole.name(), whole.cause()));
            }
            ManyStocks.Digest digest = stocks.digest(
                    place, whole.value().with(whole.name(), whole.value().about()));
            Kind kind = Kind.of(whole.value());
            return () -> {
                kinds.putIfAbsent(kind, whole.name());
                requireOneKind(kinds);
                stocks.accept(digest);
            };
        };
        return Workers.run(null, () -> false, () -> {
            Workers.each(outcomes.size(), deliveries, Runnable::run);
            return stocks.finish();
        });
    }

    /**
     * What stocks must have in common for their figures to be listed in the same columns, and for their quotas to be added up.
     *
     * @param data the key of the words for its kind of data
     */
    private record Kind(String data, String unit) {
        static Kind of(harvestfit.result.Result result) {
            String data =
                    result.particulars().population() == null ? "library.report.catches" : "library.report.counts";
            return new Kind(
                    result.about().labels().explains(Role.RECRUITS) ? "library.report.recruits" : data,
                    Units.plain(Words.of(result).takenUnit()));
        }

        String heldBy(String stock) {
            return unit.isEmpty()
                    ? Text.of("library.report.without-unit", stock, Text.of(data))
                    : Text.of("library.report.with-unit", stock, Text.of(data), unit);
        }
    }

    /** @param kinds each with the name of its first stock */
    private static void requireOneKind(Map<Kind, String> kinds) {
        if (kinds.size() > 1) {
            String differences = Text.joined(
                    "library.clauses",
                    kinds.entrySet().stream().map(one -> one.getKey().heldBy(one.getValue())));
            throw new InputException(Text.of("library.report.mixed", differences));
        }
    }

    /**
     * Sets the language of all the text for people: the pages, the advice sheet, the summary and the sentences in {@code result.json}.
     * Its keys and codes, and the CSV tables, stay English.
     *
     * <p>A result that was calculated in another language is calculated again from the data that it has read, which gives the same
     * numbers. No file is read again, so the notes on how a file was read keep their language, as does the error of a stock that
     * failed. To have those in Russian too, set the key {@code output.language} before the run. A {@linkplain #ofStored stored
     * result} is never calculated again, so its stored sentences are not translated.
     *
     * @param code "en" or "ru"
     */
    public Report withLanguage(String code) {
        Language language = HarvestfitException.from(sheets.language(), () -> {
            ConfigLimits.oneOf(ConfigLanguage.KEY, Objects.requireNonNull(code, "code"));
            return Language.of(code);
        });
        return new Report(content, inputs, stocks, new SheetFiles(language, sheets.word()));
    }

    /** Sets whether the advice sheet and a region's table are also written for Word. */
    public Report withWord(boolean word) {
        return new Report(content, inputs, stocks, new SheetFiles(sheets.language(), word));
    }

    /**
     * Writes the files into a folder, which is made if it does not exist. It replaces only files that harvestfit wrote, and only
     * once all the new ones are ready.
     */
    public Written write(Path folder) {
        return HarvestfitException.from(sheets.language(), () -> {
            try (OutputFolder output = new OutputFolder(folder, inputs)) {
                String summary = content.apply(output, sheets);
                output.commit();
                return new Written(output.page(), summary, stocks);
            }
        });
    }
}
