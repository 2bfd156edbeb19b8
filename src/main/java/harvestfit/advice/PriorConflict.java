package harvestfit.advice;

import harvestfit.fit.Posterior;
import harvestfit.fit.PosteriorFit;
import harvestfit.model.Prior;
import harvestfit.model.Priors;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds where the data can be reconciled with the user's priors only at values that some prior all but rules out. */
public final class PriorConflict {
    /** About one draw in a hundred of a prior lies further than this many standard deviations from its median. */
    private static final double FAR = 2.5;

    /** A quantity within this share of its upper limit has been stopped by it. */
    private static final double AT_LIMIT = 0.95;

    private PriorConflict() {}

    /** The parameter that is pushed furthest, with its posterior median. */
    public record Found(Prior prior, double median) {}

    /**
     * Empty without any stated prior. Only those and the two main priors are compared with their posteriors, since a
     * survey that is unusually precise or noisy is no sign of a mistake.
     */
    public static Optional<Found> of(Posterior posterior) {
        List<Prior> priors = posterior.priors();
        if (priors.stream().noneMatch(Prior::isStated)) {
            return Optional.empty();
        }
        double[] scores = IntStream.range(0, priors.size())
                .mapToDouble(i -> medianScore(posterior, i))
                .toArray();
        return IntStream.range(0, scores.length)
                .filter(i -> ((i < 2 || priors.get(i).isStated()) && Math.abs(scores[i]) > FAR)
                        || isErrorAtLimit(posterior, i))
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(scores[i])))
                .map(i -> new Found(priors.get(i), priors.get(i).at(scores[i])))
                .or(() -> ofDisplaced(posterior));
    }

    /** A default prior that a stated one has replaced takes no part in the fit, but still says which values are plausible. */
    private static Optional<Found> ofDisplaced(Posterior posterior) {
        return posterior.model().displacedPriors().stream()
                .flatMap(prior -> PosteriorFit.derived(posterior, prior.name()::equals).stream()
                        .map(quantity -> new Found(prior, quantity.posterior().estimate())))
                .filter(found -> found.median() < found.prior().at(-FAR)
                        || found.median() > found.prior().at(FAR))
                .findFirst();
    }

    /** Whether a parameter is the error of an observed quantity, and so large that the model does not follow that quantity at all. */
    static boolean isErrorAtLimit(Posterior posterior, int place) {
        Prior prior = posterior.priors().get(place);
        return prior.name().startsWith(Priors.ERROR)
                && prior.at(medianScore(posterior, place)) > AT_LIMIT * prior.most();
    }

    private static double medianScore(Posterior posterior, int place) {
        return Quantiles.of(posterior.scores(place)).at(0.5);
    }
}
