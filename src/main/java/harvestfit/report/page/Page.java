package harvestfit.report.page;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import harvestfit.data.Resources;
import harvestfit.report.text.Finding;
import harvestfit.report.text.Summary;
import harvestfit.result.Result;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One self-contained HTML file. The template escapes every text that it is given.
 *
 * @param index the link back to the list of stocks, for a page that is one of many
 */
public record Page(
        String title,
        String subtitle,
        @Nullable String notice,
        @Nullable String index,
        List<Finding> findings,
        List<Section> sections) {
    private static final Template TEMPLATE = Mustache.compiler().compile(Resources.text(Page.class, "page.mustache"));
    private static final Map<String, String> ASSETS =
            Map.of("style", Resources.text(Page.class, "page.css"), "script", Resources.text(Page.class, "page.js"));

    public static Page of(Result result, List<Section> sections, @Nullable String index) {
        return new Page(
                result.about().title(),
                TerminalText.subtitle(result),
                TerminalText.notice(result.about().provenance()),
                index,
                Summary.of(result),
                sections);
    }

    boolean hasContents() {
        return sections.size() > 2;
    }

    public String html() {
        StringWriter html = new StringWriter();
        TEMPLATE.execute(this, ASSETS, html);
        return html.toString().replaceAll("\n{2,}", "\n");
    }
}
