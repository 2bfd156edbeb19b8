package harvestfit.family;

import harvestfit.config.Config;
import harvestfit.data.Role;
import harvestfit.data.Series;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;

/**
 * How a family is chosen and made.
 *
 * @param name what {@code --model} calls it
 * @param suits whether a config and its columns call for it, even if it is not named
 * @param roles those that are recognised by their headers where it is named; empty for all of them
 * @param rules the names of its own that {@code --rule} takes
 */
public record Registration(
        String name,
        BiPredicate<Config, Series> suits,
        BiFunction<Config, Series, Family> make,
        Set<Role> roles,
        List<String> rules) {}
