package harvestfit.family.harvest;

import harvestfit.data.Column;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.model.Description;
import harvestfit.model.ParameterList;
import harvestfit.model.formula.Equation;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes out one form of the harvest model. */
final class HarvestEquations {
    /** The range of a covariate is written with enough digits to repeat the calculation. */
    private static final int DIGITS = 6;

    private HarvestEquations() {}

    static Description describe(HarvestParameters places, Series series) {
        HarvestForm form = places.form;
        List<Column> covariates = form.acting(series);
        HarvestForm.Written written = form.written();
        boolean onCrowding = form.effect() == HarvestForm.Effect.CROWDING;
        List<String> terms = new ArrayList<>();
        List<String> notes = new ArrayList<>(List.of(letters(form)));
        List<String> scales = new ArrayList<>();
        for (int i = 0; i < covariates.size(); i++) {
            String letter = Description.covariate(i, covariates.size());
            String name = covariates.get(i).name();
            if (form.shrunken()) {
                String scaled = letter.replace('C', 'F');
                scales.add(scale(places, i, scaled, letter));
                notes.add(scaleNote(places, i, scaled, letter, name));
                letter = scaled;
            } else {
                notes.add(Text.of(onCrowding ? "harvest.covariate" : "harvest.centred-covariate", letter, name));
            }
            terms.add(places.list.get(places.effectNow[i]).name() + " " + letter + "[n]");
            terms.add(places.list.get(places.effectNext[i]).name() + " " + letter + "[n+1]");
        }
        if (!scales.isEmpty()) {
            notes.add(Text.of("food.at-mean"));
        }
        if (form.hasInertia()) {
            notes.add(Text.of("food.inertia"));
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
        equations.add(taking(form));
        if (form.effect() == HarvestForm.Effect.CATCHABILITY && !terms.isEmpty()) {
            equations.add(Text.of("equation.multiplied", "Y[n] / X[n]", "exp(" + String.join(" + ", terms) + ")"));
        }
        equations.addAll(scales);
        if (form.ages().size() > 1) {
            notes.add(Text.of("harvest.age-shares"));
        }
        if (series.has(Role.INDEX)) {
            equations.add(
                    Text.of("equation.lognormal", "index[n] = q " + (form.indexOfEscapement() ? "X[n]" : "Z[n]")));
        }
        if (written.take() != null) {
            notes.add(Text.of("formula.take-held"));
        }
        written.all().stream()
                .flatMap(one -> Stream.concat(one.assumptions().stream(), one.assumptionsAtEnds().stream()))
                .distinct()
                .forEach(notes::add);
        notes.addAll(noise(places, series));
        if (form.shrunken()) {
            notes.add(Text.of("food.shrinkage"));
        }
        List<String> formulas = written.all().stream().map(Equation::text).toList();
        return new Description(title(places, series), equations, notes, formulas.isEmpty() ? null : formulas);
    }

    private static String title(HarvestParameters places, Series series) {
        String key = places.form.isUnhunted() ? "unhunted.title" : "harvest.title";
        String title = Text.of(places.form.written().all().isEmpty() ? key : key + "-of-formula");
        String method = places.process == ParameterList.ABSENT ? "harvest.trajectory-fit" : "harvest.state-space-fit";
        return series.history() == 0 ? title : Text.of(method, title);
    }

    private static String taking(HarvestForm form) {
        return switch (form.taking()) {
            case RISING_SHARE, FALLING_SHARE -> "X[n] = Z[n] / (1 + A Z[n]^s),  Y[n] = Z[n] - X[n]";
            case CONSTANT_SHARE -> "Y[n] = h Z[n],  X[n] = Z[n] - Y[n]";
            case EFFORT ->
                Text.of("equation.at-effort", "Y[n] = rho f[n] Z[n] / ((m + f[n]) (1 + mu Z[n]))")
                        + ",  X[n] = Z[n] - Y[n]";
            case FORMULA -> "X[n] = Z[n] - Y[n]";
            case NONE -> "X[n] = Z[n]";
        };
    }

    private static String letters(HarvestForm form) {
        String key = form.isUnhunted() ? "unhunted.letters" : "harvest.letters";
        return Text.of(form.written().growth() == null ? key : key + "-of-formula");
    }

    /** The equation of a {@link FoodScale}, with its range written out. */
    private static String scale(HarvestParameters places, int covariate, String scaled, String letter) {
        FoodScale scale = places.scales[covariate];
        String bend = places.list.get(places.bends[covariate]).name();
        String least = plain(Math.abs(scale.least()));
        String width = plain(scale.most() - scale.least());
        String above = letter + "[n]";
        String start = "";
        if (scale.least() != 0) {
            above = "(" + above + (scale.least() > 0 ? " - " : " + ") + least + ")";
            start = plain(scale.least()) + " + ";
        }
        return scaled + "[n] = " + start + width + " (exp(" + bend + " " + above + " / " + width + ") - 1) / (exp("
                + bend + ") - 1)";
    }

    private static String plain(double value) {
        return NumberText.exact(NumberText.rounded(value, DIGITS));
    }

    private static String inSentence(double value) {
        return NumberText.inFull(NumberText.rounded(value, DIGITS));
    }

    private static String scaleNote(
            HarvestParameters places, int covariate, String scaled, String letter, String name) {
        FoodScale scale = places.scales[covariate];
        String note = Text.of("food.scale", scaled, name, letter, inSentence(scale.least()), inSentence(scale.most()));
        return places.form.effect() == HarvestForm.Effect.CROWDING
                ? note
                : note + " " + Text.of("food.centred", scaled, name, inSentence(places.centres[covariate]));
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
        equations.add((form.hasInertia() ? "R[n] = " : "Z[n+1] = ")
                + form.ages().stream()
                        .map(age -> (form.ages().size() > 1 ? "p" + age + " " : "")
                                + (age == 1 ? "G[n]" : "G[n-" + (age - 1) + "]"))
                        .collect(Collectors.joining(" + "))
                + " + survival X[n]");
        if (form.hasInertia()) {
            equations.add("Z[n+1] = R[n]^(1 - inertia) (X[n] Z[n] / X[n-1])^inertia");
        }
        return equations;
    }

    private static List<String> noise(HarvestParameters places, Series series) {
        List<String> notes = new ArrayList<>();
        if (series.history() > 0) {
            String errors =
                    Text.of(places.form.logErrors() ? "harvest.lognormal" : "harvest.normal", places.form.observed());
            notes.add(Text.of(places.process != ParameterList.ABSENT ? "harvest.filtered" : "harvest.exact", errors));
        }
        if (places.drift != ParameterList.ABSENT) {
            notes.add(Text.of(places.form.isUnhunted() ? "unhunted.drift" : "harvest.drift"));
        }
        return notes;
    }
}
