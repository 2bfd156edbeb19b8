package harvestfit.report.text;

import harvestfit.dynamics.Attractor;
import harvestfit.dynamics.Dynamics;
import harvestfit.fit.Interval;
import harvestfit.management.Collapse;
import harvestfit.management.ReferencePoints;
import harvestfit.result.LeastSquares;
import harvestfit.result.Result;
import harvestfit.text.Language;
import harvestfit.text.Names;
import harvestfit.text.NumberText;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a model does at given parameters, where there are no data and so no stock to advise on. */
public record ModelText(Result result, Language language) {

    public static ModelText of(Result result, Language language) {
        return new ModelText(result, Words.language(result, language));
    }

    public Finding nature() {
        return new Finding(
                language.say("heading.model"), language.say("no-data.nature"), language.say("no-data.no-quota"));
    }

    /** The findings on the model's yield, stability and collapse threshold, where the result has them. */
    public List<Finding> findings() {
        LeastSquares fit = result.leastSquares();
        return Stream.of(
                        Optional.ofNullable(fit.referencePoints()).map(this::sustainable),
                        Optional.ofNullable(fit.dynamics()).map(this::stability),
                        Optional.ofNullable(fit.collapse())
                                .map(collapse -> new Finding(
                                        language.say("heading.threshold"),
                                        language.say("no-data.threshold", stock(collapse.threshold())),
                                        "")))
                .flatMap(Optional::stream)
                .toList();
    }

    private Finding sustainable(ReferencePoints points) {
        String topic = language.say("heading.yield");
        if (points.msy() == null) {
            return new Finding(topic, language.say("yield.none"), "");
        }
        double share = Interval.estimateOf(points.harvestRateAtMsy());
        String amount = Words.of(result).taken(points.msy().estimate(), language);
        String stock = stock(Interval.estimateOf(points.stockAtMsy()));
        return points.outOfReach()
                ? new Finding(topic, language.say("no-data.out-of-reach", amount, stock), withinReach())
                : new Finding(
                        topic,
                        language.say("yield.given", amount),
                        language.say("no-data.needs", stock, NumberText.percent(share)));
    }

    private String withinReach() {
        Collapse collapse = result.leastSquares().collapse();
        return collapse == null || collapse.peakShare() > 1
                ? ""
                : language.say(
                        "no-data.within-reach", stock(collapse.peakYield()), NumberText.percent(collapse.peakShare()));
    }

    /** Where starts end differently, no one outcome describes the model, so each is given with its share. */
    public Finding stability(Dynamics dynamics) {
        String topic = language.say("heading.stability");
        String fromToday = outcome(dynamics.attractor());
        String harvest = language.say(dynamics.share() > 0 ? "outcome.harvested" : "outcome.unharvested");
        List<String> covariates = result.about().labels().covariates();
        String atMean = covariates.isEmpty() ? "" : language.say("yield.average", String.join(", ", covariates));
        if (dynamics.hasOneOutcome()) {
            return new Finding(topic, language.say("outcome.one", fromToday, harvest), atMean);
        }
        return new Finding(
                topic,
                language.say("outcome.several", harvest),
                Words.sentences(
                        dynamics.basins().stream()
                                .map(basin -> language.say(
                                        "outcome.share", NumberText.percent(basin.share()), outcome(basin.attractor())))
                                .collect(Collectors.joining(" ")),
                        result.hasData() ? language.say("outcome.today", fromToday) : "",
                        atMean));
    }

    private String outcome(Attractor attractor) {
        String lowest = language.number(attractor.lowest());
        String highest = stock(attractor.highest());
        // A positive Lyapunov exponent marks chaos, and one this near 0 a swing that only fails to repeat.
        boolean chaotic = attractor.kind() == Attractor.Kind.IRREGULAR && attractor.lyapunov() > 0.01;
        return language.say(
                chaotic ? "attractor.chaos" : "attractor." + Names.label(attractor.kind()),
                lowest,
                highest,
                attractor.period());
    }

    private String stock(double value) {
        return Words.sentences(language.number(value), Words.of(result).labels().stockUnit());
    }
}
