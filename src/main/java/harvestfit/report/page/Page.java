package harvestfit.report.page;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import harvestfit.report.chart.Figure;
import harvestfit.report.chart.Plot;
import harvestfit.report.text.AdviceText;
import harvestfit.report.text.Finding;
import harvestfit.report.text.Summary;
import harvestfit.report.text.Words;
import harvestfit.result.About;
import harvestfit.result.Result;
import harvestfit.text.Language;
import harvestfit.text.Resources;
import harvestfit.text.Text;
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
 * @param sheet the link to the advice sheet, if there is one
 */
public record Page(
        String language,
        String title,
        String subtitle,
        @Nullable String notice,
        @Nullable String index,
        @Nullable String sheet,
        List<Finding> findings,
        List<Figure> overview,
        List<Section> sections) {
    private static final Template TEMPLATE = template("page");
    private static final Template FIGURE = template("figure");
    private static final Map<String, String> ASSETS =
            Map.of("style", Resources.text(Page.class, "page.css"), "script", Resources.text(Page.class, "page.js"));

    public static Page of(Result result, List<Section> sections, @Nullable String index, @Nullable String sheet) {
        return new Page(
                Language.current().code(),
                result.about().heading().title(),
                TerminalText.subtitle(result),
                notices(result.about()),
                index,
                result.hasData() ? sheet : null,
                Summary.brief(result),
                overview(result).stream().map(Plot::figure).toList(),
                sections.stream().filter(section -> !section.blocks().isEmpty()).toList());
    }

    /** What a reader must know first: that the data are not real, or that a stored result brings sentences in another language. */
    private static @Nullable String notices(About about) {
        String provenance = TerminalText.notice(about.heading().provenance());
        if (about.run().isWordedIn(Language.current())) {
            return provenance;
        }
        String mixed = Text.of("report.page.other-language", Language.current().code());
        return provenance == null ? mixed : Words.sentences(provenance, mixed);
    }

    /** The small charts under the summary. They show the three jobs where there is no status to show. */
    private static List<Plot> overview(Result result) {
        if (result.allowsNoQuota() && result.hasData()) {
            return new JobPlots(result, Words.language(result, Language.current())).all();
        }
        return AdviceText.of(result, Language.current())
                .filter(text -> result.hasData())
                .map(text -> text.isOfBag() ? new JobPlots(result, text.language()).all() : Overview.of(text))
                .orElse(List.of());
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

    static Template template(String name) {
        return Mustache.compiler()
                .withLoader(part -> new StringReader(Resources.text(Page.class, part + ".mustache")))
                .compile(Resources.text(Page.class, name + ".mustache"));
    }

    /** The label of the box that searches a list of stocks. */
    public String find() {
        return Language.of(language).say("list.find");
    }

    /** The label of the button under which the script saves a chart. */
    public String saveLabel() {
        return Language.of(language).say("report.page.save-svg");
    }

    public String indexLabel() {
        return Language.of(language).say("report.page.all-stocks");
    }

    public String sheetLabel() {
        return Language.of(language).say("report.page.sheet");
    }

    public String summaryHeading() {
        return Language.of(language).say("report.page.summary");
    }

    public String html() {
        return render(TEMPLATE, this);
    }

    static String render(Template template, Record page) {
        StringWriter html = new StringWriter();
        template.execute(page, ASSETS, html);
        return tidy(html.toString());
    }
}
