package harvestfit.family.recruit;

import harvestfit.config.Config;
import harvestfit.data.InputException;
import harvestfit.model.ParameterList;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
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
    final int eggs = place("lam", Text.of("meaning.eggs"));
    final int firstSize = place("w0", Text.of("meaning.hatching-size"));
    final int end = place("T", Text.of("meaning.recruitment-age"));
    final int quota = place("q", Text.of("meaning.quota-share"));
    final int release = place("release", Text.of("meaning.released"));
    final int releaseTime = place("releaseAge", Text.of("meaning.release-age"));
    final Call growth;
    final List<Stage> stages = new ArrayList<>();

    /** A stage as a config writes it. The last has no {@code until}, since it lasts to the age T. */
    record Call(RateTerm term, int[] places, String formula) {}

    /** @param limit the place of the age or size at which the stage ends */
    record Stage(boolean endsBySize, int limit, List<Call> losses) {}

    public LifeCycle(String growthText, List<Config.StageText> texts) {
        InputException.require(!texts.isEmpty(), "cohort.no-stages");
        growth = call(growthText, Text.of("meaning.size-growth"));
        for (Config.StageText text : texts) {
            int number = stages.size() + 1;
            List<Call> losses = text.losses().stream()
                    .map(loss -> call(loss, Text.of("meaning.stage-loss", number)))
                    .toList();
            boolean last = stages.size() == texts.size() - 1;
            Matcher until = CALL.matcher(text.until() == null ? "" : text.until());
            InputException.require(
                    last
                            ? text.until() == null
                            : until.matches()
                                    && until.group(1).matches("age|size")
                                    && !until.group(2).contains(","),
                    last ? "cohort.last-has-end" : "cohort.no-end",
                    number);
            stages.add(last ? new Stage(false, end, losses) : ending(until, number, losses));
        }
    }

    private Stage ending(Matcher until, int number, List<Call> losses) {
        boolean bySize = until.group(1).equals("size");
        String meaning = Text.of(bySize ? "meaning.stage-end-size" : "meaning.stage-end-age", number);
        return new Stage(bySize, place(until.group(2), meaning), losses);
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
        InputException.require(call.matches(), "cohort.not-a-call", text);
        RateTerm term = RateTerm.named(call.group(1));
        List<String> names = List.of(call.group(2).split("\\s*,\\s*", -1));
        InputException.require(names.size() == term.arguments(), "cohort.arguments", text, term.arguments());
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
                throw new InputException(Text.of(
                        "cohort.out-of-order",
                        name(before),
                        NumberText.exact(values[before]),
                        name(stage.limit),
                        NumberText.exact(values[stage.limit])));
            }
            lastAge = stage.endsBySize ? lastAge : stage.limit;
            lastSize = stage.endsBySize ? stage.limit : lastSize;
        }
        InputException.require(!(values[release] > 0 && values[releaseTime] > values[end]), "cohort.late-release");
    }

    List<String> equations() {
        List<String> lines = new ArrayList<>(List.of(Text.of("equation.cohort-start"), "dw/dt = " + growth.formula));
        for (Stage stage : stages) {
            lines.add(Text.of("equation.until", (stage.endsBySize ? "w = " : "t = ") + name(stage.limit))
                    + ":  dN/dt = -("
                    + (stage.losses.isEmpty()
                            ? "0"
                            : stage.losses.stream().map(Call::formula).collect(Collectors.joining(" + ")))
                    + ") N");
        }
        lines.add(Text.of("equation.with-quota") + ":  stock[n+1] = max(0, R(stock[n]) - q stock[n])");
        return lines;
    }
}
