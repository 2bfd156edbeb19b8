package harvestfit.family.recruit;

import harvestfit.config.Config;
import harvestfit.data.InputException;
import harvestfit.model.ParameterList;
import harvestfit.text.NumberText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The stages of a cohort, their losses and its growth, with every number a named parameter. */
public final class LifeCycle {
    private static final Pattern CALL = Pattern.compile("\\s*([a-z-]+)\\s*\\(\\s*(\\w+(?:\\s*,\\s*\\w+)*)\\s*\\)\\s*");

    final Map<String, String> meanings = new LinkedHashMap<>();
    final int eggs = place("lam", "eggs for each spawner");
    final int firstSize = place("w0", "size at hatching");
    final int end = place("T", "age at recruitment");
    final int quota = place("q", "quota, as a share of the stock");
    final int release = place("release", "young released from hatcheries");
    final int releaseTime = place("releaseAge", "age of the young at release");
    final Call growth;
    final List<Stage> stages = new ArrayList<>();

    /** A stage as a config writes it. The last has no {@code until}, since it lasts to the age T. */
    record Call(RateTerm term, int[] places, String formula) {}

    /** @param limit the place of the age or size at which the stage ends */
    record Stage(boolean endsBySize, int limit, List<Call> losses) {}

    public LifeCycle(String growthText, List<Config.StageText> texts) {
        InputException.require(!texts.isEmpty(), "cohort.stages is empty. Give at least one stage.");
        growth = call(growthText, "growth in size");
        for (Config.StageText text : texts) {
            String name = "stage " + (stages.size() + 1);
            List<Call> losses = text.losses().stream()
                    .map(loss -> call(loss, "loss in " + name))
                    .toList();
            boolean last = stages.size() == texts.size() - 1;
            Matcher until = CALL.matcher(text.until() == null ? "" : text.until());
            InputException.require(
                    last
                            ? text.until() == null
                            : until.matches()
                                    && until.group(1).matches("age|size")
                                    && !until.group(2).contains(","),
                    "In cohort.stages, " + name
                            + (last
                                    ? " is the last and lasts to the age T. Leave out its 'until'."
                                    : " needs until = \"age(NAME)\" or \"size(NAME)\"."));
            stages.add(
                    last
                            ? new Stage(false, end, losses)
                            : new Stage(
                                    until.group(1).equals("size"),
                                    place(until.group(2), until.group(1) + " at which " + name + " ends"),
                                    losses));
        }
    }

    private int place(String name, String meaning) {
        meanings.putIfAbsent(name, meaning);
        return List.copyOf(meanings.keySet()).indexOf(name);
    }

    String name(int place) {
        return List.copyOf(meanings.keySet()).get(place);
    }

    private Call call(String text, String meaning) {
        Matcher call = CALL.matcher(text);
        InputException.require(
                call.matches(), "The cohort term '" + text + "' is not a call. Write it like constant(beta).");
        RateTerm term = RateTerm.named(call.group(1));
        List<String> names = List.of(call.group(2).split("\\s*,\\s*", -1));
        InputException.require(
                names.size() == term.arguments(),
                "The cohort term '" + text + "' needs " + term.arguments() + " parameter names.");
        return new Call(
                term, names.stream().mapToInt(name -> place(name, meaning)).toArray(), term.formula(names));
    }

    /** Refuses stages that end out of order. Values that are NaN are not yet known. */
    void check(double[] values) {
        int lastAge = ParameterList.ABSENT;
        int lastSize = firstSize;
        for (Stage stage : stages) {
            int before = stage.endsBySize ? lastSize : lastAge;
            if (before != ParameterList.ABSENT && values[stage.limit] < values[before]) {
                throw new InputException("The cohort's stages are out of order: " + name(before) + " = "
                        + NumberText.exact(values[before]) + " must not exceed " + name(stage.limit) + " = "
                        + NumberText.exact(values[stage.limit]) + ". Change one of them.");
            }
            lastAge = stage.endsBySize ? lastAge : stage.limit;
            lastSize = stage.endsBySize ? stage.limit : lastSize;
        }
        InputException.require(
                !(values[release] > 0 && values[releaseTime] > values[end]),
                "releaseAge is past the age at recruitment T. Release the young earlier.");
    }

    List<String> equations() {
        List<String> lines =
                new ArrayList<>(List.of("R = N(T), from N(0) = lam S and w(0) = w0", "dw/dt = " + growth.formula));
        for (Stage stage : stages) {
            lines.add("until " + (stage.endsBySize ? "w = " : "t = ") + name(stage.limit) + ":  dN/dt = -("
                    + (stage.losses.isEmpty()
                            ? "0"
                            : stage.losses.stream().map(Call::formula).collect(Collectors.joining(" + ")))
                    + ") N");
        }
        lines.add("with a quota:  stock[n+1] = max(0, R(stock[n]) - q stock[n])");
        return lines;
    }
}
