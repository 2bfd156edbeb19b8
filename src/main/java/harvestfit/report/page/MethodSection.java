package harvestfit.report.page;

import harvestfit.model.Description;
import harvestfit.report.text.Words;
import harvestfit.result.About;
import harvestfit.result.FitSummary;
import harvestfit.result.Result;
import harvestfit.text.NumberText;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The equations, the estimates, the data as understood, and how to do it all again. */
final class MethodSection {
    private MethodSection() {}

    static Section of(Result result) {
        About about = result.about();
        Section section = new Section("Data and method");

        section.say(
                        about.heading().credit().isEmpty()
                                ? ""
                                : "Credit: " + about.heading().credit())
                .list(about.input().notes())
                .show(data(about).fold());

        return section.say("Made by harvestfit " + about.run().version() + " with seed "
                        + about.run().seed()
                        + (result.hasData()
                                ? ", from " + about.input().file() + " (SHA-256 "
                                        + about.input().sha256() + ")"
                                : "")
                        + ". To make it again:")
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
        return "The model was fitted by Levenberg-Marquardt to "
                + fit.measures().observations() + " observations, with "
                + (fit.priors().isEmpty()
                        ? "no priors"
                        : "priors on "
                                + fit.priors().stream()
                                        .map(FitSummary.PriorCheck::parameter)
                                        .collect(Collectors.joining(", ")))
                + ". The residual sum of squares is "
                + NumberText.number(fit.measures().rss())
                + ", the standard deviation of the errors (sigma) is "
                + NumberText.number(fit.measures().sigma()) + ", and AICc is "
                + ReportTable.Cell.fixed(fit.measures().aicc(), 1).text() + ". The intervals are calculated by "
                + switch (fit.intervals()) {
                    case "profile" -> "profile likelihood";
                    case "bootstrap" -> "bootstrap";
                    default -> "standard errors";
                }
                + "."
                + (fit.resamples() == 0
                        ? ""
                        : " The intervals of the reference points use " + fit.resamples()
                                + " bootstrap resamples, of which " + fit.failedResamples() + " failed.");
    }

    static ReportTable parameters(FitSummary fit) {
        return ReportTable.of(
                "parameters",
                "Parameters",
                List.of("Name", "Estimate", "95% from", "95% to", "Standard error", "Meaning"),
                fit.parameters().entrySet(),
                entry -> {
                    FitSummary.Estimate one = entry.getValue();
                    return List.of(
                            ReportTable.Cell.name(entry.getKey()),
                            ReportTable.Cell.number(one.estimate()),
                            ReportTable.Cell.end(one.lower(), !one.fixed()),
                            ReportTable.Cell.end(one.upper(), !one.fixed()),
                            ReportTable.Cell.number(one.se()),
                            ReportTable.Cell.text(one.meaning() + (one.fixed() ? " (held fixed)" : "")));
                });
    }

    private static ReportTable data(About about) {
        List<About.DataColumn> columns = about.input().table();
        return ReportTable.of(
                "data-as-read",
                "The data as they were read",
                Stream.concat(
                                Stream.of(about.labels().time()),
                                columns.stream()
                                        .map(column -> Words.withUnit(
                                                column.name(),
                                                column.name().equalsIgnoreCase(column.role()) ? "" : column.role())))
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
                                                        : NumberText.exact(NumberText.rounded(value, 10)),
                                                value)))
                        .toList());
    }
}
