package harvestfit.result;

import harvestfit.advice.Check;
import harvestfit.advice.Judgement;
import harvestfit.advice.PosteriorSummary;
import harvestfit.data.Role;
import harvestfit.fit.PosteriorFit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One stock's assessment. What the command did not compute is null within its part. */
public record Result(
        int format,
        @Nullable String name,
        About about,
        Advice advice,
        Particulars particulars,
        Review review,
        Judgement judgement,
        LeastSquares leastSquares,
        Forecasts forecasts,
        HarvestRules rules,
        List<Check> checklist,
        List<Warning> warnings) {
    /** A record whose components stand in the JSON as if they were the result's own. */
    public sealed interface Part permits Advice, Particulars, Review, LeastSquares, Forecasts, HarvestRules {}

    /** The same findings under another name or description. */
    public Result with(@Nullable String stock, About described) {
        return new Result(
                format,
                stock,
                described,
                advice,
                particulars,
                review,
                judgement,
                leastSquares,
                forecasts,
                rules,
                checklist,
                warnings);
    }

    public boolean warns(Warning.Code code) {
        return warnings.stream().anyMatch(warning -> warning.is(code));
    }

    /** Whether its advice comes from the draws of a posterior. */
    public boolean hasPosterior() {
        return advice.evidence() != null;
    }

    /** Whether its model has a formula that the user wrote, and so sets no quota. */
    public boolean hasFormula() {
        return about.model().formulas() != null;
    }

    /** Whether it is of animals that are counted and not hunted. */
    public boolean isUnhunted() {
        return about.labels().explains(Role.COUNT);
    }

    /** Whether no command would give a status or a quota for its model and data. */
    public boolean allowsNoQuota() {
        return hasFormula() || isUnhunted();
    }

    /** Whether any data were read. Without them it describes a model, and no stock. */
    public boolean hasData() {
        return !about.input().file().isEmpty();
    }

    /** How the model behind the advice follows its data; empty outside a report, and in a result from before that was kept. */
    public List<PosteriorFit.Line> posteriorFits() {
        return Optional.ofNullable(advice.evidence())
                .map(PosteriorSummary::picture)
                .map(PosteriorSummary.Picture::fits)
                .orElse(List.of());
    }

    /** Whether the fit to show first is that of the model behind the advice, and not the least-squares one. */
    public boolean leadsWithPosterior() {
        return hasPosterior()
                && (leastSquares.fit() == null
                        || (!about.run().fitNamed() && !posteriorFits().isEmpty()));
    }

    /** Whether it is a whole report from before there was a status, which then came from the least-squares fit. */
    public boolean isFirstReleaseReport() {
        return advice.status() == null
                && !allowsNoQuota()
                && (!about.input().table().isEmpty()
                        || (rules.strategies() != null && leastSquares.dynamics() != null));
    }
}
