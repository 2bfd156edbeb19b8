package harvestfit.api;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.config.Config;
import harvestfit.config.ConfigKeys;
import harvestfit.config.ConfigLanguage;
import harvestfit.config.ConfigReader;
import harvestfit.config.Supplied;
import harvestfit.text.Language;
import harvestfit.text.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The data and the settings of a run, before anything is read. Every public class that sets up a run holds one. It is immutable. */
final class Request {
    static final Request EMPTY = new Request(List.of(), List.of(), Supplied.NONE, null);

    final List<Path> inputs;
    final List<ConfigReader.Setting> settings;
    private final Supplied supplied;

    /** The settings as {@link #checked} has bound them. It is kept so that they are not bound again for each of many stocks. */
    private final @Nullable Config bound;

    private Request(List<Path> inputs, List<ConfigReader.Setting> settings, Supplied supplied, @Nullable Config bound) {
        this.inputs = inputs;
        this.settings = settings;
        this.supplied = supplied;
        this.bound = bound;
    }

    Request and(Path file) {
        return new Request(
                Stream.concat(inputs.stream(), Stream.of(Objects.requireNonNull(file, "file")))
                        .toList(),
                settings,
                supplied,
                null);
    }

    /** Refuses an unknown key at once. The value is copied, so that a later change to a list or a map has no effect. */
    Request with(String key, Object value) {
        ConfigReader.Setting setting = perform(() -> {
            List<String> path = ConfigKeys.path(key);
            ConfigKeys.check(path);
            return ConfigReader.Setting.copying(path, Objects.requireNonNull(value, key));
        });
        return new Request(
                inputs, Stream.concat(settings.stream(), Stream.of(setting)).toList(), supplied, null);
    }

    /** Does some work in the language that the settings ask for, if they ask for one, and turns its faults into those of the library. */
    <T> T perform(Supplier<T> work) {
        return HarvestfitException.from(language(List.of()), work);
    }

    /** The exception for a wrong argument, in the language that the settings ask for. */
    HarvestfitException badInput(String key, Object... figures) {
        return perform(() -> HarvestfitException.badInput(key, figures));
    }

    private Language language(List<Path> files) {
        return ConfigLanguage.of(files, settings).orElseGet(Language::current);
    }

    /** The texts that were last set for a key which takes a list. */
    List<String> texts(String key) {
        JsonNode value = ConfigReader.given(List.of(), settings).at("/" + key.replace('.', '/'));
        return value.isValueNode()
                ? List.of(value.asText())
                : value.valueStream().map(JsonNode::asText).toList();
    }

    /** A copy without the settings of a key, or of the keys in that table. */
    Request without(String key) {
        List<String> path = ConfigKeys.path(key);
        Predicate<ConfigReader.Setting> under = one -> one.path().size() >= path.size()
                && one.path().subList(0, path.size()).equals(path);
        return new Request(inputs, settings.stream().filter(under.negate()).toList(), supplied, null);
    }

    Request supplying(UnaryOperator<Supplied> change) {
        return new Request(inputs, settings, change.apply(supplied), null);
    }

    /** Refuses any value that is wrong whatever the data are. */
    Request checked() {
        return new Request(inputs, settings, supplied, perform(() -> ConfigReader.read(List.of(), settings, supplied)));
    }

    /** These settings for the data of a stock. They override the stock's own. */
    Request on(Request stock) {
        Supplied both = supplied.withData(stock.supplied.data());
        if (bound != null && stock.inputs.isEmpty() && stock.settings.isEmpty()) {
            return new Request(List.of(), settings, both, bound.with("supplied", both));
        }
        return new Request(
                stock.inputs,
                Stream.concat(stock.settings.stream(), settings.stream()).toList(),
                both,
                null);
    }

    /** A fault in it is told in the language that the settings or the config ask for. */
    Config config() {
        return bound != null && inputs.isEmpty()
                ? bound
                : HarvestfitException.from(language(inputs), () -> ConfigReader.read(inputs, settings, supplied));
    }

    /** The calls that would reproduce it, as a report shows them. */
    String calls() {
        Supplied.Data data = supplied.data();
        Supplied.Rule rule = supplied.rule();
        String start = data == null ? "Harvestfit.empty()" : "Harvestfit.ofStock(stock)";
        return (data == null && !inputs.isEmpty() ? "Harvestfit.of(" + inputs.get(0) + ")" : start)
                + inputs.stream().skip(1).map(file -> ".and(" + file + ")").collect(Collectors.joining())
                + settings.stream()
                        .map(one -> ".with(\"" + ConfigKeys.key(one.path()) + "\", " + one.value() + ")")
                        .collect(Collectors.joining())
                + supplied.functions().stream()
                        .map(function -> ", " + Text.of("library.calls.function", function.name()))
                        .collect(Collectors.joining())
                + (rule == null ? "" : ", " + Text.of("library.calls.rule", rule.description()))
                + (supplied.previous() == null ? "" : ", " + Text.of("library.calls.previous"));
    }
}
