package harvestfit.report.page;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import harvestfit.data.Resources;
import harvestfit.report.chart.Figure;
import harvestfit.report.text.Finding;
import harvestfit.report.text.Summary;
import harvestfit.result.Result;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
        @Nullable Figure overview,
        List<Section> sections) {
    private static final Template TEMPLATE = Mustache.compiler()
            .withLoader(name -> new StringReader(Resources.text(Page.class, name + ".mustache")))
            .compile(Resources.text(Page.class, "page.mustache"));
    private static final Template FIGURE = Mustache.compiler().compile(Resources.text(Page.class, "figure.mustache"));
    private static final Map<String, String> ASSETS =
            Map.of("style", Resources.text(Page.class, "page.css"), "script", Resources.text(Page.class, "page.js"));

    public static Page of(Result result, List<Section> sections, @Nullable String index) {
        return new Page(
                result.about().title(),
                TerminalText.subtitle(result),
                TerminalText.notice(result.about().provenance()),
                index,
                Summary.of(result),
                Overview.of(result),
                sections.stream().filter(section -> !section.blocks().isEmpty()).toList());
    }

    /** The script of every page, exactly as it stands there. */
    public static String script() {
        return tidy("\n" + ASSETS.get("script"));
    }

    public static String style() {
        return Objects.requireNonNull(ASSETS.get("style"));
    }

    /** One figure, to be set into another page. */
    public static String html(Figure figure) {
        return FIGURE.execute(figure);
    }

    private static String tidy(String html) {
        return html.replaceAll("\n{2,}", "\n");
    }

    boolean hasContents() {
        return sections.size() > 2;
    }

    public String html() {
        StringWriter html = new StringWriter();
        TEMPLATE.execute(this, ASSETS, html);
        return tidy(html.toString());
    }
}
