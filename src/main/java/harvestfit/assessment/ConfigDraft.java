package harvestfit.assessment;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import harvestfit.assessment.stock.DataFiles;
import harvestfit.config.Config;
import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.table.Dataset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes a commented config for a data file, with the columns as they were understood. */
public final class ConfigDraft {
    private final StringBuilder text = new StringBuilder();
    private final List<String> notes;

    /** @param target where the config will be kept, to which its data path is made relative */
    public ConfigDraft(Config config, Path target) {
        Config.Data data = config.data();
        String file = data.file();
        InputException.require(
                file != null && !file.equals("-"), "init needs a data file on disk, for the config to name.");
        Path path = Path.of(Objects.requireNonNull(file));
        Dataset dataset = Dataset.read(DataFiles.source(file), DataFiles.options(config));
        notes = dataset.notes();
        Path folder = Objects.requireNonNull(target.toAbsolutePath().normalize().getParent());
        text.append(
                        "# A harvestfit config. Remove the # before a line to use it; flags override what is here.\nformat = ")
                .append(Config.FORMAT)
                .append('\n');
        key("title", Objects.requireNonNullElse(config.title(), Assessment.nameOf(path)));
        text.append("# credit = \"Who gathered the data\"\n\n[data]\n");
        key(
                "file",
                folder.relativize(path.toAbsolutePath().normalize()).toString().replace('\\', '/'));
        columns(data, dataset);
        text.append("\n[units]\n# catch = \"tonnes\"\n\n[model]\n");
        model(config.model());
        text.append("\n[fit]\n");
        fit(config.fit());
        text.append(
                "\n[parameters]\n# a = { start = 4, lower = 1, upper = 20, prior = { median = 4, sd = 0.5 } }\n# s = 1    # a bare number holds it\n");
        config.parameters().forEach((name, setting) -> key(name, setting.fixed()));
        text.append("\n[validation]\n");
        offer("holdout", config.validation().holdout(), "5    # or origins = 10 with horizon = 3");
        key("origins", config.validation().origins());
        key("horizon", config.validation().horizon());
        text.append("\n[forecast]\n");
        key("horizon", config.forecast().horizon());
        text.append("\n[strategies]\n");
        key("limit", config.strategies().limit());
        offer(
                "risk-ceiling",
                config.strategies().riskCeiling(),
                "0.1    # tune each rule to its best yield under this risk");
    }

    public String text() {
        return text.toString();
    }

    public List<String> notes() {
        return notes;
    }

    private void columns(Config.Data data, Dataset dataset) {
        key("sheet", data.sheet());
        key("encoding", data.encoding());
        key("delimiter", data.delimiter());
        key("decimal", data.decimal());
        key("time", dataset.timeHeader());
        key("by", data.by());
        key("each-column", data.eachColumn() ? true : null);
        for (Role role : List.of(Role.CATCH, Role.EFFORT, Role.SPAWNERS, Role.RECRUITS)) {
            if (role != Role.CATCH || !data.eachColumn()) {
                dataset.headers(role).forEach(header -> key(role.label(), header));
            }
        }
        offer(
                "covariates",
                dataset.headers(Role.COVARIATE),
                value(dataset.unusedHeaders().isEmpty() ? List.of("food") : dataset.unusedHeaders())
                        + "    # columns that drive growth");
        key("log-covariates", data.logCovariates());
        offer("indices", dataset.headers(Role.INDEX), "[\"survey\"]    # columns in proportion to the stock");
        key("index-errors", data.indexErrors());
        offer("missing", data.missing(), "[\"-999\"]    # markers of a missing value");
        offer("closed", data.closed(), "[2003]    # seasons without hunting");
        key("zeros", data.zeros().equals("auto") ? null : data.zeros());
        key("lag", data.lag() > 0 ? data.lag() : null);
    }

    private void model(Config.Structure model) {
        offer("family", model.family(), "\"harvest\"    # or stock-recruit or production; follows from the columns");
        offer(
                "curve",
                model.curve(),
                "\"ricker\"    # or beverton-holt, hassell, ...; schaefer, fox or pella-tomlinson for production");
        offer("harvest", model.harvest(), "\"rising-share\"    # or constant-share or effort");
        offer("covariate-on", model.covariateOn(), "\"crowding\"    # or productivity");
        key("ages", model.ages().equals(List.of(1)) ? null : model.ages());
        key("delay", model.delay());
        key("drift", model.drift());
        key("index-of", model.indexOf().equals("stock") ? null : model.indexOf());
        key("ar1", model.ar1() ? true : null);
        key("mean", model.mean() ? true : null);
        key("spawners-per-recruit", model.spawnersPerRecruit());
    }

    private void fit(Config.Fitting fit) {
        offer("method", fit.method(), "\"state-space\"    # or trajectory, for the harvest model");
        key("errors", fit.errors());
        key("priors", fit.priors());
        offer("starts", fit.starts(), "20");
        offer("bootstrap", fit.bootstrap(), "200");
        key("profile", fit.profile());
        key("refits", fit.refits());
        key("seed", fit.seed());
    }

    /** Writes the key where it has a value, and else an example of it as a comment. */
    private void offer(String key, @Nullable Object value, String example) {
        if (!key(key, value)) {
            text.append("# ").append(key).append(" = ").append(example).append('\n');
        }
    }

    private boolean key(String key, @Nullable Object value) {
        if (value == null || (value instanceof List<?> list && list.isEmpty())) {
            return false;
        }
        text.append(key).append(" = ").append(value(value)).append('\n');
        return true;
    }

    private static String value(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(ConfigDraft::value).collect(Collectors.joining(", ", "[", "]"));
        }
        return value instanceof String words
                ? '"' + new String(JsonStringEncoder.getInstance().quoteAsString(words)) + '"'
                : value.toString();
    }
}
