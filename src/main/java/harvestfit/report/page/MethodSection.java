package harvestfit.report.page;

import harvestfit.data.Figures;
import harvestfit.report.text.Words;
import harvestfit.result.About;
import harvestfit.result.FitSummary;
import harvestfit.result.Result;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The equations, the estimates, the data as understood, and how to do it all again. */
final class MethodSection {
    private MethodSection() {}

    static Section of(Result result) {
        About about = result.about();
        Section section = new Section("Method")
                .say(about.model().title() + ".")
                .code(
                        about.model().equations().isEmpty() && result.quota() != null
                                ? result.quota().reason()
                                : String.join("\n", about.model().equations()))
                .say(String.join(" ", about.model().assumptions()));
        FitSummary fit = result.fit();
        if (fit != null) {
            section.show(parameters(fit)).say(estimator(fit));
        }
        section.say(about.credit().isEmpty() ? "" : "Credit: " + about.credit())
                .list(about.notes())
                .show(data(about).fold());
        return section.say("Made by harvestfit " + about.version() + " with seed " + about.seed()
                        + (about.file().isEmpty() ? "" : ", from " + about.file() + " (SHA-256 " + about.sha256() + ")")
                        + ". To make it again:")
                .code(about.command());
    }

    static String estimator(FitSummary fit) {
        if (!fit.estimatesAnything()) {
            return "";
        }
        return "Fitted by Levenberg-Marquardt to " + fit.observations() + " observations, with "
                + (fit.priors().isEmpty()
                        ? "no priors"
                        : "priors on "
                                + fit.priors().stream()
                                        .map(FitSummary.PriorCheck::parameter)
                                        .collect(Collectors.joining(", ")))
                + ": sum of squares " + Figures.number(fit.rss())
                + ", sigma " + Figures.number(fit.sigma()) + ", AICc "
                + Sheet.Cell.fixed(fit.aicc(), 1).text() + ". Intervals are by "
                + switch (fit.intervals()) {
                    case "profile" -> "profile likelihood";
                    case "bootstrap" -> "bootstrap";
                    default -> "standard errors";
                }
                + "; 'open' marks an end that the data do not set."
                + (fit.resamples() == 0
                        ? ""
                        : " Reference points draw on " + fit.resamples() + " resamples, of which "
                                + fit.failedResamples() + " failed.");
    }

    static Sheet parameters(FitSummary fit) {
        return Sheet.of(
                "parameters",
                "Parameters",
                List.of("Name", "Estimate", "95% from", "95% to", "Standard error", "Meaning"),
                fit.parameters().entrySet(),
                entry -> {
                    FitSummary.Estimate one = entry.getValue();
                    return List.of(
                            Sheet.Cell.name(entry.getKey()),
                            Sheet.Cell.number(one.estimate()),
                            Sheet.Cell.end(one.lower(), !one.fixed()),
                            Sheet.Cell.end(one.upper(), !one.fixed()),
                            Sheet.Cell.number(one.se()),
                            Sheet.Cell.text(one.meaning() + (one.fixed() ? " (held)" : "")));
                });
    }

    private static Sheet data(About about) {
        List<About.DataColumn> columns = about.table();
        return Sheet.of(
                "data-as-read",
                "The data as understood",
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
                                Stream.of(Sheet.Cell.whole(about.firstTime() + (long) t)),
                                columns.stream()
                                        .map(column -> column.values()[t])
                                        .map(value -> Sheet.Cell.shown(
                                                Double.isNaN(value)
                                                        ? Figures.NONE
                                                        : Figures.exact(Figures.rounded(value, 10)),
                                                value)))
                        .toList());
    }
}
