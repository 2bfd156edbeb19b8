package harvestfit.assessment.step;

import harvestfit.assessment.stock.FittedForm;
import harvestfit.forecast.ModelAverage;
import harvestfit.model.Parameter;
import harvestfit.result.ForecastBasis;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The least-squares forms that make up the population model in a forecast. A herd has none. */
record ForecastForms(List<FittedForm> forms) {

    Map<String, Double> weights() {
        Map<String, Double> byForm = new LinkedHashMap<>();
        double[] weights = forms.isEmpty()
                ? new double[0]
                : ModelAverage.weights(forms.stream().map(FittedForm::fit).toList());
        IntStream.range(0, weights.length)
                .forEach(i -> byForm.put(forms.get(i).form().label(), weights[i]));
        return byForm;
    }

    Map<String, String> flags() {
        Map<String, String> byForm = new LinkedHashMap<>();
        forms.forEach(one -> byForm.put(one.form().label(), one.form().flags()));
        return byForm;
    }

    /** The form with the most weight, which is the one with the lowest AICc. */
    Optional<ForecastBasis.LeadingForm> leading() {
        return forms.stream()
                .min(Comparator.comparingDouble(one -> one.fit().aicc()))
                .map(ForecastForms::described);
    }

    private static ForecastBasis.LeadingForm described(FittedForm form) {
        List<Parameter> parameters = form.fit().problem().parameters();
        Map<String, Double> values = new LinkedHashMap<>();
        IntStream.range(0, parameters.size())
                .forEach(i -> values.put(parameters.get(i).name(), form.fit().values()[i]));
        return new ForecastBasis.LeadingForm(form.form().label(), form.model().describe(), values);
    }
}
