package harvestfit.report.page;

import harvestfit.model.Description;
import harvestfit.report.text.Words;
import harvestfit.result.About;
import harvestfit.result.FitSummary;
import harvestfit.result.Result;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The equations, the estimates, the data as understood, and how to do it all again. */
final class MethodSection {
    private MethodSection() {}

    static Section of(Result result) {
        About about = result.about();
        Section section = new Section(Text.of("report.heading.method"));

        section.say(
                        about.heading().credit().isEmpty()
                                ? ""
                                : Text.of(
                                        "report.method.credit", about.heading().credit()))
                .list(about.input().notes())
                .show(data(about).fold());

        return section.say(Text.of(
                        result.hasData() ? "report.method.made-from-file" : "report.method.made",
                        about.run().version(),
                        about.run().seed(),
                        about.input().file(),
                        about.input().sha256()))
                .code(about.run().command());
    }

    static Section ofFit(Result result) {
        Section section = new Section("");
        FitSummary fit = result.leastSquares().fit();
        Description model = result.about().model();
        return fit == null
                ? section
                : section.say(model.title() + ".")
                        .equations(model)
                        .show(parameters(fit))
                        .say(estimator(fit));
    }

    static String estimator(FitSummary fit) {
        if (!fit.estimatesAnything()) {
            return "";
        }
        String priors =
                fit.priors().stream().map(FitSummary.PriorCheck::parameter).collect(Collectors.joining(", "));
        return Words.sentences(
                Text.of(
                        priors.isEmpty() ? "report.estimator.no-priors" : "report.estimator.priors",
                        fit.measures().observations(),
                        priors),
                Text.of(
                        "report.estimator.measures",
                        NumberText.number(fit.measures().rss()),
                        NumberText.number(fit.measures().sigma()),
                        NumberText.fixed(fit.measures().aicc(), 1)),
                Text.of(
                        switch (fit.intervals()) {
                            case "profile" -> "report.estimator.profile";
                            case "bootstrap" -> "report.estimator.bootstrap";
                            default -> "report.estimator.standard-errors";
                        }),
                fit.resamples() == 0
                        ? ""
                        : Text.of("report.estimator.resamples", fit.resamples(), fit.failedResamples()));
    }

    static ReportTable parameters(FitSummary fit) {
        return ReportTable.of(
                "parameters",
                Text.of("report.parameters.caption"),
                ReportTable.titles(
                        "report.label.name",
                        "report.label.estimate",
                        "report.label.from-95",
                        "report.label.to-95",
                        "report.label.standard-error",
                        "report.label.meaning"),
                fit.parameters().entrySet(),
                entry -> {
                    FitSummary.Estimate one = entry.getValue();
                    return List.of(
                            ReportTable.Cell.name(entry.getKey()),
                            ReportTable.Cell.number(one.estimate()),
                            ReportTable.Cell.end(one.lower(), !one.fixed()),
                            ReportTable.Cell.end(one.upper(), !one.fixed()),
                            ReportTable.Cell.number(one.se()),
                            ReportTable.Cell.text(
                                    one.fixed() ? Text.of("report.parameters.fixed", one.meaning()) : one.meaning()));
                });
    }

    /** The name of a column, and its role unless the name says it. */
    private static String header(About.DataColumn column) {
        String role = Text.name(column.role());
        String name = Text.column(column.name());
        return Words.withUnit(name, name.equalsIgnoreCase(role) ? "" : role);
    }

    private static ReportTable data(About about) {
        List<About.DataColumn> columns = about.input().table();
        return ReportTable.of(
                "data-as-read",
                Text.of("report.method.data"),
                Stream.concat(
                                Stream.of(Text.name(about.labels().time())),
                                columns.stream().map(MethodSection::header))
                        .toList(),
                IntStream.range(0, columns.isEmpty() ? 0 : columns.get(0).values().length)
                        .boxed()
                        .toList(),
                t -> Stream.concat(
                                Stream.of(ReportTable.Cell.whole(about.input().firstTime() + (long) t)),
                                columns.stream()
                                        .map(column -> column.values()[t])
                                        .map(value -> ReportTable.Cell.shown(
                                                Double.isNaN(value)
                                                        ? NumberText.NONE
                                                        : NumberText.inFull(NumberText.rounded(value, 10)),
                                                value)))
                        .toList());
    }
}
