package harvestfit.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Collects a model's parameters and hands out their places in the array of values. */
public final class ParameterList {
    /** The place of a parameter that the model does not have. */
    public static final int ABSENT = -1;

    private final List<Parameter> parameters = new ArrayList<>();

    public int add(Parameter parameter) {
        parameters.add(parameter);
        return parameters.size() - 1;
    }

    public int addIf(boolean wanted, Parameter parameter) {
        return wanted ? add(parameter) : ABSENT;
    }

    public List<Parameter> toList() {
        return List.copyOf(parameters);
    }

    /** The value at a place, or 0 for an absent parameter. */
    public static double read(double[] values, int place) {
        return place == ABSENT ? 0 : values[place];
    }

    public static void write(double[] values, int place, double value) {
        if (place != ABSENT) {
            values[place] = value;
        }
    }

    public static int placeOf(List<Parameter> parameters, String name) {
        return IntStream.range(0, parameters.size())
                .filter(i -> parameters.get(i).name().equals(name))
                .findFirst()
                .orElse(ABSENT);
    }
}
