package harvestfit.report.page;

import com.samskivert.mustache.Template;
import harvestfit.report.chart.Figure;
import harvestfit.report.chart.Plot;
import harvestfit.report.text.AdviceText;
import harvestfit.report.text.Finding;
import harvestfit.report.text.JobText;
import harvestfit.report.text.ModelText;
import harvestfit.result.About;
import harvestfit.text.Language;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The two pages that a manager signs, in the order of ICES advice. The template escapes every text that it is given.
 *
 * @param advice what stands under the headline: any further catch to sign for, and the explanation
 * @param parts all that follows the charts
 * @param links to the full report and, for one stock of many, to their list
 * @param signature null on the page of a model without data, which advises nothing
 */
public record AdviceSheet(
        String language,
        String title,
        String subtitle,
        @Nullable String notice,
        String headline,
        Finding advice,
        List<Plot> plots,
        List<Part> parts,
        List<Link> links,
        @Nullable String signature) {
    private static final Template TEMPLATE = Page.template("advice");

    /** So many rows of other catches keep the sheet to two pages. The report has them all. */
    private static final int MOST_OTHERS = 4;

    /** A heading with a table, some sentences, or both. */
    public record Part(Finding finding, @Nullable ReportTable table) {
        static Stream<Part> of(Stream<Finding> findings) {
            return findings.map(finding -> new Part(finding, null));
        }

        static Stream<Part> of(ReportTable table, String reading) {
            return table.rows().isEmpty()
                    ? Stream.empty()
                    : Stream.of(new Part(new Finding(table.caption(), "", reading), table.withoutEmptyColumns()));
        }
    }

    public record Link(String href, String label) {}

    /** @param list the link to the list of stocks, if it is one of many */
    public static AdviceSheet of(AdviceText text, String report, @Nullable String list) {
        Language language = text.language();
        About about = text.result().about();
        String notice = TerminalText.notice(about.heading().provenance());
        List<Link> links = Stream.concat(
                        Stream.of(new Link(report, language.say("link.report"))),
                        Stream.ofNullable(list).map(href -> new Link(href, language.say("link.list"))))
                .toList();
        if (!text.result().hasData()) {
            ModelText model = new ModelText(text.result(), language);
            Finding nature = model.nature();
            return new AdviceSheet(
                    language.code(),
                    about.heading().title(),
                    language.say("heading.model-sheet"),
                    notice,
                    nature.headline(),
                    new Finding("", "", nature.detail()),
                    new JobPlots(text.result(), language).all(),
                    Part.of(model.findings().stream()).toList(),
                    links,
                    null);
        }
        SheetTables tables = new SheetTables(text);
        JobText jobs = text.ofJobs();
        boolean bag = text.isOfBag();
        // A bag's model and the forecast of a salmon run are of use as far as they forecast, so their sheets say how
        // far that is.
        Optional<Finding> fit = bag ? jobs.fit() : Optional.empty();
        boolean forecasts =
                bag || (text.quota().spawning().goal() != null && text.quota().usesForecast());
        Stream<Finding> ofModel =
                forecasts ? Stream.of(fit, jobs.unseen(), jobs.forecast()).flatMap(Optional::stream) : Stream.empty();
        List<Part> parts = Stream.of(
                        Part.of(tables.scenarios(), ""),
                        Part.of(ofModel),
                        Part.of(text.ofStatus().stream()),
                        Part.of(tables.coefficients(), language.say("coefficient.reading")),
                        Part.of(tables.options(MOST_OTHERS, SheetTables.Place.PAGE), tables.optionsReading()),
                        Part.of(new QuotaSteps(text).table(), text.baseline()),
                        Part.of(Stream.concat(text.closing().stream(), Stream.of(text.basis()))))
                .flatMap(Function.identity())
                .toList();
        Finding quota = text.ofQuota().brief();
        return new AdviceSheet(
                language.code(),
                about.heading().title(),
                language.say("heading.sheet", language.season(text.quota().season())),
                notice,
                quota.headline(),
                new Finding("", quota.detail(), text.ofQuota().explanation()),
                bag ? new JobPlots(text.result(), language).all() : Overview.of(text),
                parts,
                links,
                language.say("sign"));
    }

    List<Figure> figures() {
        return plots.stream().map(Plot::figure).toList();
    }

    public String html() {
        return Page.render(TEMPLATE, this);
    }
}
