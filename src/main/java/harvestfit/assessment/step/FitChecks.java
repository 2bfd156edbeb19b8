package harvestfit.assessment.step;

import harvestfit.advice.Check;
import harvestfit.advice.Checks;
import harvestfit.assessment.stock.BestFit;
import harvestfit.assessment.stock.Captions;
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
                        Text.of("diagnosis.parameters-held", Captions.figures(chosen.held())))));
    }

    private void fit(BestFit best, FitSummary fit, ReferencePoints points, boolean weakCrowding) {
        if (data.hasFormula() && points.msy() == null && data.whyNoYield().isEmpty()) {
            warn(Warning.Code.WEAK_DENSITY_DEPENDENCE, Text.of("formula.no-msy", String.valueOf(points.whyNone())));
        } else if (weakCrowding) {
            warn(Warning.Code.WEAK_DENSITY_DEPENDENCE, Text.of("diagnosis.weak-crowding"));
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
            warn(Warning.Code.AT_BOUND, Text.of("diagnosis.at-bound", String.join("; ", bound)));
        }
        if (!fit.measures().converged()) {
            warn(Warning.Code.NOT_CONVERGED, Text.of("diagnosis.search-stopped"));
        }
        boolean lacksMsy = data.whyNoYield().isPresent()
                || (data.hasFormula() && !best.point.msy().exists());
        long noMsy = lacksMsy
                ? 0
                : best.draws.stream().filter(draw -> !draw.msy().exists()).count();
        if (fit.failedResamples() + noMsy > 0) {
            String key = lacksMsy ? "diagnosis.resamples-failed" : "diagnosis.resamples-failed-or-without-msy";
            warn(Warning.Code.FAILED_RESAMPLES, Text.of(key, fit.resamples(), fit.failedResamples(), noMsy));
        }
        boolean shaky = fit.failedResamples() * 10 > fit.resamples();
        String settled = shaky ? "diagnosis.converged-shakily" : "diagnosis.converged";
        check(
                Check.Kind.CONVERGENCE,
                !fit.measures().converged(),
                shaky,
                Text.of(fit.measures().converged() ? settled : "diagnosis.not-converged"));
    }

    private void starts(MultiStart.Agreement starts) {
        boolean lonely = starts.agreeing() == 1;
        if (starts.rival()) {
            warn(Warning.Code.SEVERAL_OPTIMA, Text.of("diagnosis.several-optima"));
        }
        check(
                Check.Kind.STARTING_VALUES,
                false,
                starts.rival() || lonely,
                Text.of("diagnosis.starts", starts.tried(), starts.finished(), starts.agreeing())
                        + (starts.rival() ? " " + Text.of("diagnosis.rival-start") : ""));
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
                        vague.stream().map(name -> Text.of("diagnosis.parameter", name)),
                        vagueMsy ? Stream.of("MSY") : Stream.empty())
                .toList();
        if (!named.isEmpty()) {
            boolean needsIndex = data.target() == Role.CATCH && !data.series().has(Role.INDEX);
            warn(
                    Warning.Code.POORLY_IDENTIFIED,
                    Text.of("diagnosis.wide-intervals", String.join(", ", named)) + " "
                            + Text.of(needsIndex ? "diagnosis.add-index" : "diagnosis.add-prior"));
        }
        String finding = named.isEmpty()
                ? Text.of("diagnosis.determined")
                : Text.of("diagnosis.undetermined", String.join(", ", named));
        if (!confounded.isEmpty()) {
            finding = Text.of("formula.confounded-check", Names.list(confounded));
        }
        boolean lacksMsy = msy == null && !data.lacksMsyByDesign();
        if (weakCrowding && !(lacksMsy && data.hasFormula())) {
            finding = Text.of("diagnosis.no-crowding");
        } else if (lacksMsy) {
            finding = data.mixedUnits != null || data.hasFormula()
                    ? String.valueOf(points.whyNone())
                    : Text.of("diagnosis.no-yield");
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
            warn(Warning.Code.PRIOR_DRIVEN, Text.of("diagnosis.prior-driven", String.join(", ", driven)));
        }
    }

    private void residuals(FitSummary.ResidualChecks tests, double size) {
        boolean exact = size < 1e-6;
        Check pattern = Checks.residuals(
                exact ? 1 : Checks.patternChance(tests.runs(), tests.ljungBox()), data.captions.target());
        boolean runsOn = pattern.isFinding();
        boolean skewed = !exact && !runsOn && tests.normality() < 0.01;
        Check check = skewed ? Check.of(Check.Kind.RESIDUALS, false, true, Text.of("diagnosis.large-errors")) : pattern;
        String mend = data.target() == Role.RECRUITS && !data.config.model().ar1()
                ? "diagnosis.allow-autocorrelation"
                : "diagnosis.seek-covariate";
        if (check.isFinding()) {
            warn(
                    Warning.Code.RESIDUAL_PATTERN,
                    String.join(
                            " ",
                            check.finding(),
                            Text.of("diagnosis.narrow-intervals"),
                            Text.of(runsOn ? mend : "diagnosis.check-largest-errors")));
        }
        checklist.add(check);
    }

    private void retrospective(FitSummary.Retrospective retrospective) {
        Check check = Checks.retrospective(retrospective.mohnsRho(), data.target() == Role.RECRUITS);
        if (check.isFinding()) {
            warn(Warning.Code.RETROSPECTIVE_PATTERN, check.finding() + " " + Text.of("diagnosis.allow-bias"));
        }
        checklist.add(check);
    }

    private void reach(BestFit best, ReferencePoints points) {
        Interval stock = points.stockAtMsy();
        double[] seen =
                Arrays.stream(best.history.breeders()).filter(Double::isFinite).toArray();
        if (stock != null && (stock.estimate() > StatUtils.max(seen) || stock.estimate() < StatUtils.min(seen))) {
            boolean above = stock.estimate() > StatUtils.max(seen);
            warn(Warning.Code.EXTRAPOLATION, Text.of(above ? "diagnosis.msy-above-data" : "diagnosis.msy-below-data"));
        }
    }

    private void warn(Warning.Code code, String message) {
        warnings.add(code.saying(message));
    }

    private void check(Check.Kind kind, boolean fails, boolean doubtful, String finding) {
        checklist.add(Check.of(kind, fails, doubtful, finding));
    }
}
