package harvestfit.assessment;

import harvestfit.assessment.result.Check;
import harvestfit.assessment.result.FitSummary;
import harvestfit.assessment.result.Warning;
import harvestfit.data.Figures;
import harvestfit.data.Role;
import harvestfit.fit.Interval;
import harvestfit.fit.MultiStart;
import harvestfit.forecast.Method;
import harvestfit.forecast.Validation;
import harvestfit.management.Performance;
import harvestfit.management.ReferencePoints;
import harvestfit.model.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** Turns what the steps found into the checklist and the warnings, each with what to do about it. */
final class Diagnosis {
    /** An interval whose ends lie further apart than this factor says little. */
    private static final double WIDE = 10;

    private static final double WIDE_MSY = 4;

    final List<Check> checklist = new ArrayList<>();
    final List<Warning> warnings;
    private final StockData data;

    Diagnosis(StockData data) {
        this.data = data;
        warnings = new ArrayList<>(data.warnings);
    }

    void shortSeries(Fitted chosen) {
        if (!chosen.spared().isEmpty()) {
            warn(
                    Warning.Code.SHORT_SERIES,
                    "The series is too short for the full model, so a simpler one holds "
                            + String.join(", ", chosen.spared())
                            + ". Treat its results as rough until there are more seasons.");
        }
    }

    void fit(Estimation estimation, FitSummary fit, ReferencePoints points, boolean weakCrowding) {
        shortSeries(estimation.chosen);
        if (weakCrowding) {
            warn(
                    Warning.Code.WEAK_DENSITY_DEPENDENCE,
                    "The data fit nearly as well with no crowding at all, so MSY has no upper limit or does not exist."
                            + " Do not set a quota from it; seasons with a much larger or smaller stock would settle this.");
        }
        if (!fit.estimatesAnything()) {
            return;
        }
        convergence(estimation, fit);
        starts(fit.starts());
        identifiability(estimation, fit, points, weakCrowding);
        priors(fit);
        residuals(fit.residuals(), estimation.fit.relativeSigma());
        Optional.ofNullable(fit.retrospective()).ifPresent(this::retrospective);
        reach(estimation, points);
    }

    private void convergence(Estimation estimation, FitSummary fit) {
        // The shares of noise end on a bound whenever one kind is too small to see, which is no fault.
        List<String> bound = estimation.fit.atBounds().stream()
                .filter(axis -> !axis.name().matches("process|drift"))
                .map(axis -> axis.name() + " (" + axis.meaning() + ")")
                .toList();
        if (!bound.isEmpty()) {
            warn(
                    Warning.Code.AT_BOUND,
                    "The best fit lies on a bound of " + String.join("; ", bound)
                            + ". Check that the bound makes sense, and read the interval, not the standard error.");
        }
        if (!fit.converged()) {
            warn(
                    Warning.Code.NOT_CONVERGED,
                    "The search was still improving when it stopped. Raise --starts, or hold a parameter with --fix.");
        }
        int noMsy = (int)
                estimation.draws.stream().filter(draw -> !draw.msy().exists()).count();
        if (fit.failedResamples() + noMsy > 0) {
            warn(
                    Warning.Code.FAILED_RESAMPLES,
                    "Of " + fit.resamples() + " resamples, " + fit.failedResamples() + " could not be fitted and "
                            + noMsy
                            + " had no MSY. The first are left out of the intervals and the second widen them; distrust the intervals if these are many.");
        }
        boolean shaky = fit.failedResamples() * 10 > fit.resamples();
        check(
                "Convergence",
                !fit.converged(),
                shaky,
                !fit.converged()
                        ? "The search did not settle."
                        : shaky
                                ? "The search settled, but over a tenth of the resamples did not."
                                : "The search settled on a best fit.");
    }

    private void starts(MultiStart.Agreement starts) {
        boolean lonely = starts.agreeing() == 1;
        if (starts.rival()) {
            warn(
                    Warning.Code.SEVERAL_OPTIMA,
                    "Quite different values fit nearly as well as the best. Raise --starts, and add bounds or priors from what you know of the species.");
        }
        check(
                "Starting values",
                false,
                starts.rival() || lonely,
                "Of " + Figures.count(starts.tried(), "start") + ", " + starts.finished()
                        + " ran to the end and " + starts.agreeing() + " reached this fit."
                        + (starts.rival() ? " Another ended far away and fits nearly as well." : ""));
    }

    private void identifiability(Estimation estimation, FitSummary fit, ReferencePoints points, boolean weakCrowding) {
        List<String> vague = estimation.fit.problem().parameters().stream()
                .filter(parameter -> parameter.isFree() && parameter.shapesAdvice())
                .map(Parameter::name)
                .filter(name -> {
                    FitSummary.Estimate one =
                            Objects.requireNonNull(fit.parameters().get(name));
                    return !(one.upper() <= WIDE * one.lower());
                })
                .toList();
        Interval msy = points.msy();
        boolean vagueMsy = msy != null && !Double.isNaN(msy.lower()) && !(msy.upper() <= WIDE_MSY * msy.lower());
        List<String> named = Stream.concat(
                        vague.stream().map(name -> "parameter " + name), vagueMsy ? Stream.of("MSY") : Stream.empty())
                .toList();
        if (!named.isEmpty()) {
            warn(
                    Warning.Code.POORLY_IDENTIFIED,
                    "The data do not pin down " + String.join(", ", named) + ": the 95% interval is open or very wide."
                            + " Quote intervals, not estimates. "
                            + (data.target() == Role.CATCH && !data.series().has(Role.INDEX)
                                    ? "An abundance index (--index) would narrow them most."
                                    : "A prior from similar stocks would narrow them."));
        }
        check(
                Check.IDENTIFIABILITY,
                weakCrowding || vagueMsy || msy == null,
                !vague.isEmpty(),
                weakCrowding
                        ? "The data do not show that crowding limits this stock."
                        : msy == null
                                ? "The fitted stock has no sustainable yield."
                                : named.isEmpty()
                                        ? "The data bound the parameters on which advice rests."
                                        : "The data do not pin down " + String.join(", ", named) + ".");
    }

    /** A prior drives its quantity where the data remove less than half of its variance, or pull far against it. */
    private void priors(FitSummary fit) {
        List<String> driven = fit.priors().stream()
                .filter(prior -> prior.se() > prior.sd() / Math.sqrt(2)
                        || Math.abs(prior.estimate() - prior.mean()) > 2 * prior.sd())
                .map(FitSummary.PriorCheck::parameter)
                .toList();
        if (!driven.isEmpty()) {
            warn(
                    Warning.Code.PRIOR_DRIVEN,
                    "The estimate of " + String.join(", ", driven)
                            + " owes much to its prior. Set a prior that suits the species, or compare with --priors none.");
        }
    }

    /** The two tests for a pattern share the usual 5% between them. */
    private void residuals(FitSummary.ResidualChecks tests, double size) {
        boolean exact = size < 1e-6;
        double pattern = exact
                ? 1
                : DoubleStream.of(tests.runs(), tests.ljungBox())
                        .filter(Double::isFinite)
                        .min()
                        .orElse(1);
        boolean skewed = !exact && tests.normality() < 0.01;
        String finding = pattern < 0.025
                ? "Errors in one season run on into later ones."
                : skewed ? "Some errors are too large for the assumed distribution." : "The errors show no pattern.";
        if (pattern < 0.025 || skewed) {
            warn(
                    Warning.Code.RESIDUAL_PATTERN,
                    finding + " The intervals may be too narrow. "
                            + (pattern >= 0.025
                                    ? "Check the seasons that stand out."
                                    : data.family.relatesRecruits()
                                                    && !data.config.model().ar1()
                                            ? "Try --ar1, or a covariate."
                                            : "Look for a missing driver, or a change in how the data were gathered."));
        }
        check("Residuals", pattern < 0.0005, pattern < 0.025 || skewed, finding);
    }

    private void retrospective(FitSummary.Retrospective retrospective) {
        double rho = retrospective.mohnsRho();
        double size = Math.abs(Math.log(1 + rho));
        String finding = Double.isNaN(rho)
                ? "There are too few seasons to refit without the last ones."
                : "Fits without the last seasons put the " + (data.family.relatesRecruits() ? "recruits " : "stock ")
                        + Figures.percent(Math.abs(rho)) + (rho > 0 ? " higher" : " lower") + " on average (Mohn's rho "
                        + Figures.number(Math.rint(rho * 100) / 100) + ").";
        if (size > Math.log(1.2)) {
            warn(
                    Warning.Code.RETROSPECTIVE_PATTERN,
                    finding + " Expect the latest estimate to be revised the same way.");
        }
        check("Retrospective pattern", size > Math.log(2), !(size <= Math.log(1.2)), finding);
    }

    private void reach(Estimation estimation, ReferencePoints points) {
        Interval stock = points.stockAtMsy();
        double[] seen = Arrays.stream(estimation.history.breeders())
                .filter(Double::isFinite)
                .toArray();
        if (stock != null && (stock.estimate() > StatUtils.max(seen) || stock.estimate() < StatUtils.min(seen))) {
            warn(
                    Warning.Code.EXTRAPOLATION,
                    "MSY lies at a breeding stock " + (stock.estimate() > StatUtils.max(seen) ? "larger" : "smaller")
                            + " than any in the data, so it rests on the shape of the curve alone. Move towards it in small steps, if at all.");
        }
    }

    void skill(Optional<Validation> checked) {
        if (checked.isEmpty()) {
            check(
                    "Forecast skill",
                    false,
                    true,
                    "There are too few seasons to check the forecast on any that it has not seen.");
            return;
        }
        Validation validation = checked.get();
        String baseline = validation.bestBaseline();
        boolean noSkill = !(validation.score(Method.MODEL.label()).mae()
                < validation.score(baseline).mae());
        double relative = validation.score(Method.COMBINED).relativeMae();
        if (noSkill) {
            warn(
                    Warning.Code.NO_SKILL,
                    "On unseen seasons the population model forecast no better than the baseline '" + baseline
                            + "', so on its own it adds nothing. Lean on the forecast's range, and be wary of advice that rests on the model.");
        }
        check(
                "Forecast skill",
                relative > 1.25,
                noSkill || relative >= 1,
                "The forecast's error was " + Figures.percent(relative)
                        + " of that of repeating the last value. The model alone " + (noSkill ? "did not beat" : "beat")
                        + " the best baseline (" + baseline + ").");
    }

    void strategies(Map<String, Performance> results) {
        List<String> beyond = results.entrySet().stream()
                .filter(entry -> entry.getValue().extrapolates())
                .map(Map.Entry::getKey)
                .toList();
        if (!beyond.isEmpty()) {
            warn(
                    Warning.Code.EXTRAPOLATION,
                    "The yield of " + String.join(", ", beyond)
                            + " rests on stocks larger than any seen, or on the cap of twice the largest. Try such a rule in small steps first.");
        }
    }

    private void warn(Warning.Code code, String message) {
        warnings.add(code.saying(message));
    }

    private void check(String name, boolean fails, boolean doubtful, String finding) {
        checklist.add(new Check(
                name, fails ? Check.Status.FAIL : doubtful ? Check.Status.CAUTION : Check.Status.PASS, finding));
    }
}
