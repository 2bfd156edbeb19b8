package harvestfit.family.harvest;

import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.model.Description;
import harvestfit.model.ParameterList;
import harvestfit.model.formula.Equation;
import harvestfit.text.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes out one form of the harvest model. */
final class HarvestEquations {
    private HarvestEquations() {}

    static Description describe(HarvestParameters places, Series series) {
        HarvestForm form = places.form;
        List<Column> covariates = form.acting(series);
        HarvestForm.Written written = form.written();
        boolean onCrowding = form.effect() == HarvestForm.Effect.CROWDING;
        boolean filtered = places.process != ParameterList.ABSENT;
        List<String> terms = new ArrayList<>();
        List<String> notes = new ArrayList<>(List.of(
                written.growth() == null
                        ? "Z is the stock before harvest, Y the catch, X the escapement left to breed and G its young."
                        : Language.ENGLISH.say("formula.bag-letters")));
        for (int i = 0; i < covariates.size(); i++) {
            String letter = Description.covariate(i, covariates.size());
            terms.add(places.list.get(places.effectNow[i]).name() + " " + letter + "[n]");
            terms.add(places.list.get(places.effectNext[i]).name() + " " + letter + "[n+1]");
            notes.add(letter + " is " + covariates.get(i).name() + (onCrowding ? "." : ", less its mean."));
        }
        List<String> equations = new ArrayList<>();
        if (written.growth() == null) {
            equations.addAll(growth(form, terms));
        } else {
            equations.add("Z[n+1] = " + written.growth().text());
            equations.add("S = X[n]");
        }
        if (written.take() != null) {
            equations.add("Y[n] = " + written.take().text());
        }
        equations.add(
                switch (form.taking()) {
                    case RISING_SHARE -> "X[n] = Z[n] / (1 + A Z[n]^s),  Y[n] = Z[n] - X[n]";
                    case CONSTANT_SHARE -> "Y[n] = h Z[n],  X[n] = Z[n] - Y[n]";
                    case EFFORT -> "Y[n] = rho f[n] Z[n] / ((m + f[n]) (1 + mu Z[n])) at effort f,  X[n] = Z[n] - Y[n]";
                    case FORMULA -> "X[n] = Z[n] - Y[n]";
                });
        if (form.effect() == HarvestForm.Effect.CATCHABILITY && !terms.isEmpty()) {
            equations.add("Y[n] / X[n] is multiplied by exp(" + String.join(" + ", terms) + ")");
        }
        if (form.ages().size() > 1) {
            notes.add("The shares p sum to 1.");
        }
        if (series.has(Role.INDEX)) {
            equations.add("index[n] = q " + (form.indexOfEscapement() ? "X[n]" : "Z[n]") + ", with lognormal errors");
        }
        if (written.take() != null) {
            notes.add(Language.ENGLISH.say("formula.take-held"));
        }
        written.all().stream()
                .flatMap(one -> Stream.concat(one.assumptions().stream(), one.assumptionsAtEnds().stream()))
                .distinct()
                .forEach(notes::add);
        notes.addAll(noise(places, series));
        String method = filtered ? ", state-space fit" : ", trajectory fit";
        List<String> formulas = written.all().stream().map(Equation::text).toList();
        String title = formulas.isEmpty() ? "Harvest model" : Language.ENGLISH.say("formula.title.bag");
        return new Description(
                title + (series.history() == 0 ? "" : method), equations, notes, formulas.isEmpty() ? null : formulas);
    }

    private static List<String> growth(HarvestForm form, List<String> terms) {
        boolean onCrowding = form.effect() == HarvestForm.Effect.CROWDING;
        List<String> equations = new ArrayList<>();
        equations.add("G[n] = " + form.curve().formula().replace("S", "X[n]").replace("b", "b[n]")
                + (form.delay() ? " exp(-d X[n-1])" : "")
                + (form.effect() != HarvestForm.Effect.PRODUCTIVITY || terms.isEmpty()
                        ? ""
                        : " exp(" + String.join(" + ", terms) + ")"));
        equations.add(
                onCrowding && !terms.isEmpty() ? "b[n] = max(0, b0 - " + String.join(" - ", terms) + ")" : "b[n] = b0");
        equations.add("Z[n+1] = "
                + form.ages().stream()
                        .map(age -> (form.ages().size() > 1 ? "p" + age + " " : "")
                                + (age == 1 ? "G[n]" : "G[n-" + (age - 1) + "]"))
                        .collect(Collectors.joining(" + "))
                + " + survival X[n]");
        return equations;
    }

    private static List<String> noise(HarvestParameters places, Series series) {
        List<String> notes = new ArrayList<>();
        if (series.history() > 0) {
            notes.add("Errors in the catch are " + (places.form.logErrors() ? "lognormal" : "normal")
                    + (places.process != ParameterList.ABSENT
                            ? ", and ln Z has noise of its own. An extended Kalman filter follows the stock."
                            : ". The stock follows the equations from Z0 without noise."));
        }
        if (places.drift != ParameterList.ABSENT) {
            notes.add(
                    "The level of ln Y walks at random. Stocks and yields are given at the level of their season, and advice at that of the last.");
        }
        return notes;
    }
}
