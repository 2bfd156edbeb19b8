package harvestfit.assessment.step;

import harvestfit.advice.Check;
import harvestfit.advice.Checks;
import harvestfit.assessment.stock.BestFit;
import harvestfit.assessment.stock.FittedForm;
import harvestfit.assessment.stock.FormFitter;
import harvestfit.assessment.stock.Stock;
import harvestfit.data.Role;
import harvestfit.fit.Interval;
import harvestfit.fit.MultiStart;
import harvestfit.fit.Problem;
import harvestfit.management.ReferencePoints;
import harvestfit.model.Parameter;
import harvestfit.result.FitSummary;
import harvestfit.result.Warning;
import harvestfit.text.Names;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** Checks a least-squares fit, and words the warnings, each with what to do about it. */
public final class FitChecks {
    /** An interval whose ends lie further apart than this factor says little. */
    private static final double WIDE = 10;

    private final List<Check> checklist = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private final Stock data;

    private FitChecks(Stock data) {
        this.data = data;
    }

    static Diagnosis of(BestFit best, FitSummary fit, ReferencePoints points, boolean weakCrowding) {
        FitChecks checks = new FitChecks(best.data);
        checks.fit(best, fit, points, weakCrowding);
        return shortSeries(best.chosen)
                .and(new Diagnosis(checks.checklist, checks.warnings))
                .and(fit.estimatesAnything() ? FormulaChecks.oscillation(best) : Diagnosis.NONE);
    }

    public static Diagnosis shortSeries(FittedForm chosen) {
        Problem problem = chosen.fit().problem();
        if (chosen.held().isEmpty()
                && chosen.model().isShrunken()
                && problem.observations() < FormFitter.OBSERVATIONS_EACH * problem.estimated()) {
            return Diagnosis.of(List.of(Warning.Code.SHORT_SERIES.saying(
                    Text.of("food.short-series", problem.observations(), problem.estimated()))));
        }
        return chosen.held().isEmpty()
                ? Diagnosis.NONE
                : Diagnosis.of(List.of(Warning.Code.SHORT_SERIES.saying(
                        "The series is too short to estimate every parameter, so these are held at fixed values: "
                                + String.join(", ", chosen.held())
                                + ". Treat the results as approximate until there are more seasons.")));
    }

    private void fit(BestFit best, FitSummary fit, ReferencePoints points, boolean weakCrowding) {
        if (data.hasFormula() && points.msy() == null && data.whyNoYield().isEmpty()) {
            warn(Warning.Code.WEAK_DENSITY_DEPENDENCE, Text.of("formula.no-msy", String.valueOf(points.whyNone())));
        } else if (weakCrowding) {
            warn(
                    Warning.Code.WEAK_DENSITY_DEPENDENCE,
                    "A model without density dependence fits the data nearly as well, so MSY has no upper limit or does not exist."
                            + " Do not set a quota from the least-squares MSY. Seasons with a much larger or smaller stock would help to determine it.");
        }
        if (!fit.estimatesAnything()) {
            return;
        }
        convergence(best, fit);
        starts(fit.starts());
        identifiability(best, fit, points, weakCrowding);
        priors(fit, best.chosen.model().shrunkParameters());
        residuals(fit.residuals(), best.fit.relativeSigma());
        Optional.ofNullable(fit.retrospective()).ifPresent(this::retrospective);
        reach(best, points);
    }

    private void convergence(BestFit best, FitSummary fit) {

        List<String> bound = best.fit.atBounds().stream()
                .filter(axis -> !data.family.traits().parameters().noiseShares().contains(axis.name()))
                .map(axis -> axis.name() + " (" + axis.meaning() + ")")
                .toList();
        if (!bound.isEmpty()) {
            warn(
                    Warning.Code.AT_BOUND,
                    "In the best fit, these parameters are at a bound of their allowed values: "
                            + String.join("; ", bound)
                            + ". Check that the bound is reasonable. Use the interval of such a parameter, because its standard error is not valid there.");
        }
        if (!fit.measures().converged()) {
            warn(
                    Warning.Code.NOT_CONVERGED,
                    "The search for the best fit stopped before it converged. Raise --starts, or hold a parameter at a fixed value with --fix.");
        }
        boolean lacksMsy = data.whyNoYield().isPresent()
                || (data.hasFormula() && !best.point.msy().exists());
        long noMsy = lacksMsy
                ? 0
                : best.draws.stream().filter(draw -> !draw.msy().exists()).count();
        if (fit.failedResamples() + noMsy > 0) {
            String effect = lacksMsy
                    ? ". They are left out of the intervals"
                    : " and " + noMsy
                            + " had no MSY. Those that could not be fitted are left out of the intervals, and those without an MSY widen them";
            warn(
                    Warning.Code.FAILED_RESAMPLES,
                    "Of " + fit.resamples() + " bootstrap resamples, " + fit.failedResamples() + " could not be fitted"
                            + effect
                            + ". If more than a tenth of the resamples could not be fitted, do not rely on the intervals.");
        }
        boolean shaky = fit.failedResamples() * 10 > fit.resamples();
        String settled = shaky
                ? "The search converged, but it failed for more than a tenth of the bootstrap resamples."
                : "The search converged on a best fit.";
        check(
                Check.Kind.CONVERGENCE,
                !fit.measures().converged(),
                shaky,
                fit.measures().converged() ? settled : "The search did not converge.");
    }

    private void starts(MultiStart.Agreement starts) {
        boolean lonely = starts.agreeing() == 1;
        if (starts.rival()) {
            warn(
                    Warning.Code.SEVERAL_OPTIMA,
                    "Quite different parameter values fit nearly as well as the best. Raise --starts, and add bounds or priors from what you know of the species.");
        }
        check(
                Check.Kind.STARTING_VALUES,
                false,
                starts.rival() || lonely,
                "Of " + NumberText.count(starts.tried(), "starting point") + ", " + starts.finished()
                        + " were followed to convergence and " + starts.agreeing() + " reached this fit."
                        + (starts.rival()
                                ? " Another reached quite different parameter values, which fit nearly as well."
                                : ""));
    }

    private void identifiability(BestFit best, FitSummary fit, ReferencePoints points, boolean weakCrowding) {
        Map<FittedForm, List<List<String>>> groups = FormulaChecks.confounded(best);
        groups.forEach((form, its) -> its.forEach(group -> warnings.add(FormulaChecks.confounding(form, group))));
        List<String> confounded = groups.getOrDefault(best.chosen, List.of()).stream()
                .flatMap(List::stream)
                .toList();
        List<String> vague = best.fit.problem().parameters().stream()
                .filter(parameter -> parameter.isFree()
                        && isVague(
                                parameter,
                                Objects.requireNonNull(fit.parameters().get(parameter.name()))))
                .map(Parameter::name)
                .filter(name -> !confounded.contains(name))
                .toList();
        Interval msy = points.msy();
        boolean vagueMsy = msy != null && msy.isVague();
        List<String> named = Stream.concat(
                        vague.stream().map(name -> "parameter " + name), vagueMsy ? Stream.of("MSY") : Stream.empty())
                .toList();
        if (!named.isEmpty()) {
            warn(
                    Warning.Code.POORLY_IDENTIFIED,
                    "The data do not determine " + String.join(", ", named)
                            + ": the 95% interval is very wide, or lacks an end."
                            + " Report the intervals, and not the estimates alone. "
                            + (data.target() == Role.CATCH && !data.series().has(Role.INDEX)
                                    ? "An abundance index (--index) would narrow them most."
                                    : "A prior from similar stocks would narrow them."));
        }
        String finding = named.isEmpty()
                ? "The data determine the main parameters."
                : "The data do not determine " + String.join(", ", named) + ".";
        if (!confounded.isEmpty()) {
            finding = Text.of("formula.confounded-check", Names.list(confounded));
        }
        boolean lacksMsy = msy == null && !data.lacksMsyByDesign();
        if (weakCrowding && !(lacksMsy && data.hasFormula())) {
            finding = "The data do not show density dependence in this stock.";
        } else if (lacksMsy) {
            finding = data.mixedUnits != null || data.hasFormula()
                    ? String.valueOf(points.whyNone())
                    : "The fitted stock has no sustainable yield.";
        }
        check(
                Check.Kind.IDENTIFIABILITY,
                weakCrowding || vagueMsy || lacksMsy,
                !vague.isEmpty() || !confounded.isEmpty(),
                finding);
    }

    /** A formula's parameter may have either sign, so the ratio of its ends means nothing. It is vague where the data give no limit. */
    private static boolean isVague(Parameter parameter, FitSummary.Estimate one) {
        if (parameter.isOfFormula()) {
            return Double.isNaN(one.lower() + one.upper());
        }
        return parameter.shapesAdvice() && !(one.upper() <= WIDE * one.lower());
    }

    /** A prior drives its quantity where the data remove less than half of its variance, or pull far against it. */
    private void priors(FitSummary fit, List<String> shrunk) {
        List<String> driven = fit.priors().stream()
                .filter(prior -> !shrunk.contains(prior.parameter()))
                .filter(prior -> prior.se() > prior.sd() / Math.sqrt(2)
                        || Math.abs(prior.estimate() - prior.mean()) > 2 * prior.sd())
                .map(FitSummary.PriorCheck::parameter)
                .toList();
        if (!driven.isEmpty()) {
            warn(
                    Warning.Code.PRIOR_DRIVEN,
                    "The estimate of " + String.join(", ", driven)
                            + " depends strongly on its prior. Set a prior that suits the species, or compare with --priors none.");
        }
    }

    private void residuals(FitSummary.ResidualChecks tests, double size) {
        boolean exact = size < 1e-6;
        Check pattern = Checks.residuals(
                exact ? 1 : Checks.patternChance(tests.runs(), tests.ljungBox()), data.captions.target());
        boolean runsOn = pattern.isFinding();
        boolean skewed = !exact && !runsOn && tests.normality() < 0.01;
        Check check = skewed
                ? Check.of(
                        Check.Kind.RESIDUALS,
                        false,
                        true,
                        "Some errors are larger than the assumed normal distribution allows.")
                : pattern;
        String mend = data.target() == Role.RECRUITS && !data.config.model().ar1()
                ? "Allow for the autocorrelation with --ar1, or add a covariate."
                : "Look for a covariate that the model lacks, or for a change in how the data were gathered.";
        if (check.isFinding()) {
            warn(
                    Warning.Code.RESIDUAL_PATTERN,
                    check.finding() + " The intervals may be too narrow. "
                            + (runsOn ? mend : "Check the data of the seasons with the largest errors."));
        }
        checklist.add(check);
    }

    private void retrospective(FitSummary.Retrospective retrospective) {
        Check check =
                Checks.retrospective(retrospective.mohnsRho(), data.target() == Role.RECRUITS ? "recruits" : "stock");
        if (check.isFinding()) {
            warn(
                    Warning.Code.RETROSPECTIVE_PATTERN,
                    check.finding() + " Allow for that bias when you use the estimates for the last seasons.");
        }
        checklist.add(check);
    }

    private void reach(BestFit best, ReferencePoints points) {
        Interval stock = points.stockAtMsy();
        double[] seen =
                Arrays.stream(best.history.breeders()).filter(Double::isFinite).toArray();
        if (stock != null && (stock.estimate() > StatUtils.max(seen) || stock.estimate() < StatUtils.min(seen))) {
            warn(
                    Warning.Code.EXTRAPOLATION,
                    "MSY is reached at a breeding stock "
                            + (stock.estimate() > StatUtils.max(seen) ? "larger" : "smaller")
                            + " than any in the data, so it is an extrapolation of the curve. If you manage the stock towards that size, do so in small steps.");
        }
    }

    private void warn(Warning.Code code, String message) {
        warnings.add(code.saying(message));
    }

    private void check(Check.Kind kind, boolean fails, boolean doubtful, String finding) {
        checklist.add(Check.of(kind, fails, doubtful, finding));
    }
}
