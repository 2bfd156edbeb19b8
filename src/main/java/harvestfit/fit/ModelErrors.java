package harvestfit.fit;

import harvestfit.model.ModelError;
import harvestfit.model.Prior;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** The errors that are added to the draws for the model being wrong. */
final class ModelErrors {
    private ModelErrors() {}

    /**
     * A prior that the user states is on the true quantity, so the errors must not carry that quantity away from it. Their
     * root mean square effect m on its logarithm is reduced to m s / sqrt(m^2 + s^2), where s is the standard deviation of
     * the prior. For normal errors that is Bayes' rule, given an observation that the effect is 0.
     */
    static ModelError[] within(List<Prior> priors, ModelError[] errors) {
        ModelError[] limited = errors.clone();
        priors.stream().filter(Prior::isStated).forEach(prior -> limit(limited, prior));
        return limited;
    }

    /** The reduction is divided between the two factors by a regression through the origin, so that earlier limits still hold. */
    private static void limit(ModelError[] errors, Prior prior) {
        double[] effects = Arrays.stream(errors)
                .mapToDouble(error -> error.logEffectOn(prior))
                .toArray();
        double squares = StatUtils.sumSq(effects);
        if (!(squares > 0)) {
            return;
        }
        double removed = 1 - prior.sd() / Math.hypot(prior.sd(), Math.sqrt(squares / errors.length));
        ToDoubleFunction<ToDoubleFunction<ModelError>> slope = factor -> IntStream.range(0, errors.length)
                        .mapToDouble(i -> effects[i] * Math.log(factor.applyAsDouble(errors[i])))
                        .sum()
                / squares;
        double ofStock = removed * slope.applyAsDouble(ModelError::onStock);
        double ofMsy = removed * slope.applyAsDouble(ModelError::onMsy);
        Arrays.setAll(
                errors,
                i -> new ModelError(
                        errors[i].onStock() * Math.exp(-ofStock * effects[i]),
                        errors[i].onMsy() * Math.exp(-ofMsy * effects[i])));
    }
}
