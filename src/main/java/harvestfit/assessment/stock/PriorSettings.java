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
import harvestfit.text.Text;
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
                            ? Text.of("prior-setting.rate-derived")
                            : Text.of(
                                    "prior-setting.no-resilience",
                                    model.priors().get(0).name()));
        }
        List<String> unused = new ArrayList<>();
        config.parameters()
                .forEach((name, setting) -> carriedOver(name, setting, stock.family, priors)
                        .ifPresentOrElse(prior -> priors.put(prior.name(), prior), () -> unused.add(name)));
        if (!unused.isEmpty()) {
            notes.accept(Text.of("prior-setting.only-least-squares", Names.list(unused)));
        }
        config.advice().priors().forEach((name, stated) -> {
            Prior usual = priors.get(name);
            if (usual == null) {
                throw InputException.unknown(Text.of("sought.prior-of-status"), name, names(model));
            }
            InputException.require(stated.median() > 0 || !usual.isLogarithmic(), "prior-setting.not-positive", name);
            InputException.require(
                    name.equals(Priors.MSY) || stated.median() <= usual.most(),
                    "prior-setting.above-limit",
                    name,
                    NumberText.number(usual.most()));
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
