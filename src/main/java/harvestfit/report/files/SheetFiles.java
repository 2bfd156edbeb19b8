package harvestfit.report.files;

import harvestfit.config.Config;
import harvestfit.report.page.AdviceSheet;
import harvestfit.report.text.AdviceText;
import harvestfit.result.Result;
import harvestfit.text.Language;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How the advice sheet is written: in which language, and whether for Word too. */
public record SheetFiles(Language language, boolean word) {
    public static SheetFiles of(Config.Output output) {
        return new SheetFiles(Language.of(output.language()), output.word());
    }

    /**
     * Returns whether there was any advice to write.
     *
     * @param stem the path within the folder, without its extension
     * @param report the link from there to the full report
     * @param list that to the list of stocks, if it is one of many
     */
    boolean write(Result result, OutputFolder folder, String stem, String report, @Nullable String list) {
        Optional<AdviceSheet> sheet = AdviceText.of(result, language).map(text -> AdviceSheet.of(text, report, list));
        sheet.ifPresent(one -> {
            folder.write(stem + ".html", one.html());
            if (word) {
                folder.write(stem + ".docx", WordFile.of(one));
            }
        });
        return sheet.isPresent();
    }
}
