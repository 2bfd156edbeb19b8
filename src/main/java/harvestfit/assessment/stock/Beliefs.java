package harvestfit.assessment.stock;

import harvestfit.config.Config;
import harvestfit.config.ParameterSetting;
import harvestfit.data.Figures;
import harvestfit.data.InputException;
import harvestfit.data.Names;
import harvestfit.family.FamilyKind;
import harvestfit.model.Belief;
import harvestfit.model.Search;
import harvestfit.model.StatusModel;
import harvestfit.model.status.BiomassModel;
import harvestfit.model.status.BroodModel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** The priors of a status model, as the user has changed them. */
public final class Beliefs {
    /** A held value stands as a prior this narrow. */
    private static final double HELD = 0.01;

    private Beliefs() {}

    /** @param notes hears of the settings that the status has no use for */
    public static List<Belief> of(StatusModel model, Stock stock, Consumer<String> notes) {
        Config config = stock.config;
        Map<String, Belief> beliefs = new LinkedHashMap<>();
        model.beliefs()
                .forEach(belief -> beliefs.put(
                        belief.name(),
                        config.fit().priors().equals("none") ? belief.shaped(Belief.Shape.FLAT) : belief));
        if (stock.resilience != null
                && beliefs.computeIfPresent(
                                BiomassModel.RATE,
                                (name, rate) ->
                                        Objects.requireNonNull(stock.resilience).sharpen(rate))
                        == null) {
            notes.accept(
                    "Resilience is not used for spawners and recruits. Give a prior on the growth with --prior a=MEDIAN,SD.");
        }
        List<String> unused = new ArrayList<>();
        config.parameters().forEach((name, setting) -> {
            if (!carryOver(name, setting, stock.family.kind(), beliefs)) {
                unused.add(name);
            }
        });
        if (!unused.isEmpty()) {
            notes.accept(
                    "What is set for " + Names.list(unused)
                            + " binds the least-squares fit alone. The status takes its priors from [advice.priors] or --prior.");
        }
        config.advice().priors().forEach((name, prior) -> {
            Belief usual = beliefs.get(name);
            if (usual == null) {
                throw InputException.unknown("prior of the status named", name, beliefs.keySet());
            }
            InputException.require(
                    prior.median() > 0 || !usual.isLogarithmic(),
                    "The median of the prior on " + name + " must be above 0.");
            InputException.require(
                    name.equals("msy") || prior.median() <= usual.most(),
                    "The median of the prior on " + name + " is past its limit of " + Figures.number(usual.most())
                            + ". Lower it.");
            beliefs.put(name, usual.stated(prior.median(), prior.sd()));
        });
        return List.copyOf(beliefs.values());
    }

    /** Takes over a held value or a lognormal prior of the least-squares model, where the status has the same quantity. */
    private static boolean carryOver(
            String name, ParameterSetting setting, FamilyKind family, Map<String, Belief> beliefs) {
        ParameterSetting.PriorSetting prior = setting.prior();
        Double centre = setting.fixed() != null ? setting.fixed() : prior == null ? null : prior.median();
        if (centre == null || !(centre > 0)) {
            return false;
        }
        double sd = setting.fixed() != null || prior == null ? HELD : prior.sd();
        Belief rate = beliefs.get(BiomassModel.RATE);
        Belief same =
                beliefs.get(name.equals("depletion") ? BiomassModel.START : name.equals(BroodModel.GROWTH) ? name : "");
        if (same != null) {
            beliefs.put(same.name(), same.stated(centre, sd));
        } else if (rate != null && family == FamilyKind.PRODUCTION && name.equals("r")) {
            beliefs.put(rate.name(), rate.stated(Math.min(rate.most(), centre / 2), Math.hypot(sd, 0.2)));
        } else if (rate != null && name.equals("a") && centre > 1) {
            // On Ricker's curve the share u taken at MSY solves a exp(-u) (1 - u) = 1.
            double share = Search.root(u -> centre * Math.exp(-u) * (1 - u) - 1, 0, 1);
            beliefs.put(
                    rate.name(),
                    rate.stated(
                            Math.min(rate.most(), share),
                            Math.hypot(Math.min(1, sd * (1 - share) / (share * (2 - share))), 0.1)));
        } else {
            return false;
        }
        return true;
    }
}
