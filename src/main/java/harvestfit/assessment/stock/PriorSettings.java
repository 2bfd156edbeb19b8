package harvestfit.assessment.stock;

import harvestfit.advice.Resilience;
import harvestfit.config.Config;
import harvestfit.config.ParameterSetting;
import harvestfit.data.InputException;
import harvestfit.family.CarriesPriors;
import harvestfit.family.Family;
import harvestfit.model.Prior;
import harvestfit.model.Priors;
import harvestfit.model.StateSpaceModel;
import harvestfit.text.Names;
import harvestfit.text.NumberText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The priors of a state-space model, as the user has changed them. */
public final class PriorSettings {
    /** A held value stands as a prior this narrow. */
    private static final double HELD = 0.01;

    private PriorSettings() {}

    /** @param notes hears of the settings that the status has no use for */
    public static List<Prior> of(StateSpaceModel model, Stock stock, Consumer<String> notes) {
        Config config = stock.config;
        Map<String, Prior> priors = new LinkedHashMap<>();
        model.priors()
                .forEach(prior -> priors.put(
                        prior.name(), config.fit().priors().equals("none") ? prior.shaped(Prior.Shape.FLAT) : prior));
        Resilience resilience = stock.resilience;
        if (resilience != null
                && priors.computeIfPresent(Priors.RATE, (name, rate) -> resilience.sharpen(rate)) == null) {
            notes.accept(
                    names(model).contains(Priors.RATE)
                            ? "Resilience is not used, since the priors on msy and K determine the harvest rate at MSY."
                            : "Resilience is not used by this model. Give a prior on the growth with --prior "
                                    + model.priors().get(0).name() + "=MEDIAN,SD.");
        }
        List<String> unused = new ArrayList<>();
        config.parameters()
                .forEach((name, setting) -> carriedOver(name, setting, stock.family, priors)
                        .ifPresentOrElse(prior -> priors.put(prior.name(), prior), () -> unused.add(name)));
        if (!unused.isEmpty()) {
            notes.accept(
                    "What is set for " + Names.list(unused)
                            + " applies only to the least-squares fit. The status takes its priors from [advice.priors] or --prior.");
        }
        config.advice().priors().forEach((name, stated) -> {
            Prior usual = priors.get(name);
            if (usual == null) {
                throw InputException.unknown("prior of the status named", name, names(model));
            }
            InputException.require(
                    stated.median() > 0 || !usual.isLogarithmic(),
                    "The median of the prior on " + name + " must be above 0.");
            InputException.require(
                    name.equals(Priors.MSY) || stated.median() <= usual.most(),
                    "The median of the prior on " + name + " is above its limit of " + NumberText.number(usual.most())
                            + ". Lower it.");
            priors.put(name, usual.stated(stated.median(), stated.sd()));
        });
        return List.copyOf(priors.values());
    }

    /** A derived quantity can have a prior too, which makes it one of the unknowns. */
    private static List<String> names(StateSpaceModel model) {
        double[] medians = model.priors().stream().mapToDouble(Prior::median).toArray();
        return Stream.concat(
                        model.priors().stream().map(Prior::name),
                        model.trajectory(medians).derived().stream().map(StateSpaceModel.Derived::name))
                .toList();
    }

    /** Takes over a held value or a lognormal prior of the least-squares model, where the family has the same quantity. */
    private static Optional<Prior> carriedOver(
            String name, ParameterSetting setting, Family family, Map<String, Prior> priors) {
        ParameterSetting.PriorSetting prior = setting.fixed() == null ? setting.prior() : null;
        return Optional.ofNullable(prior == null ? setting.fixed() : prior.median())
                .filter(centre -> centre > 0)
                .flatMap(centre -> family.as(CarriesPriors.class)
                        .flatMap(one -> one.carryOver(name, centre, prior == null ? HELD : prior.sd(), priors)));
    }
}
