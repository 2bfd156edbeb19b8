package harvestfit.report.page;

import harvestfit.forecast.Forecaster;
import harvestfit.forecast.Method;
import harvestfit.forecast.ModelAverage;
import harvestfit.report.text.Words;
import harvestfit.result.FitSummary;
import harvestfit.result.ForecastBasis;
import harvestfit.result.Result;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a forecast is made of: the methods with their weights, and the forms of the population model within it. */
final class ForecastMembers {

    private ForecastMembers() {}

    static ReportTable table(Result result) {
        ForecastBasis basis = result.forecasts().forecastBasis();
        List<List<ReportTable.Cell>> rows = new ArrayList<>();
        if (basis != null) {
            ranked(basis.weights()).filter(ForecastMembers::isMember).forEach(method -> {
                boolean model = method.getKey().equals(Method.MODEL.label());
                rows.add(List.of(
                        ReportTable.Cell.name(Words.method(method.getKey())),
                        ReportTable.Cell.percent(method.getValue()),
                        ReportTable.Cell.number(Double.NaN),
                        ReportTable.Cell.text(
                                model && basis.forecaster() == Forecaster.Kind.BLEND ? "--forecaster model" : "")));
                if (model) {
                    rows.addAll(forms(basis));
                }
            });
        }
        return ReportTable.of(
                "members",
                Text.of("report.members.caption"),
                ReportTable.titles(
                        "report.label.method", "report.label.weight", "report.members.share", "report.members.flags"),
                rows,
                row -> row);
    }

    private static boolean isMember(Map.Entry<String, Double> method) {
        return method.getKey().equals(Method.MODEL.label()) || method.getValue() > 0;
    }

    private static List<List<ReportTable.Cell>> forms(ForecastBasis basis) {
        Map<String, String> flags = Objects.requireNonNullElse(basis.formFlags(), Map.of());
        String alone = basis.forecaster() == Forecaster.Kind.BLEND ? "--forecaster model " : "";
        return ranked(basis.modelForms())
                .filter(form -> form.getValue() > ModelAverage.NEGLIGIBLE_WEIGHT)
                .map(form -> List.of(
                        ReportTable.Cell.text(Text.of("report.members.variant", Text.name(form.getKey()))),
                        ReportTable.Cell.number(Double.NaN),
                        ReportTable.Cell.percent(form.getValue()),
                        ReportTable.Cell.text(
                                flags.getOrDefault(form.getKey(), "").isEmpty()
                                        ? ""
                                        : alone + flags.get(form.getKey()))))
                .toList();
    }

    private static Stream<Map.Entry<String, Double>> ranked(Map<String, Double> weights) {
        return weights.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed());
    }

    /** The equations of the form with the most weight, unless it is the fit that the page shows anyway. */
    static Section leadingForm(ForecastBasis basis, @Nullable FitSummary fit) {
        Section section = new Section("");
        ForecastBasis.LeadingForm form = basis.leadingForm();
        if (form == null || (fit != null && fit.measures().form().equals(form.label()))) {
            return section;
        }
        String values = form.parameters().entrySet().stream()
                .map(one -> one.getKey() + " = " + NumberText.number(one.getValue()))
                .collect(Collectors.joining(Text.of("report.between-numbers") + " "));
        return section.say(Text.of("members.leading", Text.name(form.label()), values))
                .equations(form.model());
    }

    static String reading(Result result) {
        ForecastBasis basis = result.forecasts().forecastBasis();
        if (basis == null) {
            return "";
        }
        String forms = basis.modelForms().size() > 1 ? "members.forms" : "members.form";
        return Words.sentences(
                Text.of(basis.forecaster() == Forecaster.Kind.MODEL ? "members.model" : "members.blend"),
                Text.of(basis.modelForms().isEmpty() ? "members.posterior" : forms));
    }
}
