package harvestfit.cli;

import harvestfit.config.Option;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The commands, each with what its help says about it. */
enum Command {
    REPORT(
            "Runs every analysis that suits the data, and writes an HTML report, an advice sheet, result.json and CSV tables.",
            "--catch --index --effort --covariate --count --by --last-quota --previous --title --out --language --word",
            new Example(
                    "Report on lynx pelts, with hares as their food",
                    "datasets/lynx-hare.csv --catch lynx --covariate hare --out lynx-report"),
            new Example(
                    "Report on a simulated herd from its config, with the advice sheet for Word",
                    "fit-configs/herd.toml --word --out herd-report")),
    ADVISE(
            "Estimates the status of the stock, and advises a quota for the next season.",
            "--catch --index --count --counted --target --ages --resilience --caution --rule --last-quota --previous --by --json",
            new Example(
                    "Advise on a simulated fishery whose last quota was 70",
                    "datasets/fishery-simulated.csv --index survey --index cpue --last-quota 70"),
            new Example(
                    "Advise on a simulated herd that should have 1,500 animals",
                    "datasets/herd-simulated.csv --count count --counted before --target 1500")),
    FIT(
            "Fits a population model by least squares, and prints its parameters, their intervals and the checks of the fit.",
            "--catch --index --covariate --spawners --recruits --model --curve --growth --fix --method --bootstrap --json",
            new Example(
                    "Fit Ricker's curve to the spawners and recruits of sockeye salmon",
                    "datasets/wood-river-sockeye.csv --curve ricker"),
            new Example("Fit your own formula to the same data", "datasets/wood-river-sockeye.csv --growth \"a*S^c\"")),
    VALIDATE(
            "Measures the error of forecasts for past seasons that were left out of the fit.",
            "--catch --index --covariate --origins --holdout --horizon --forecaster --curve --by --json",
            new Example(
                    "Forecast a simulated catch rate 2 seasons ahead from each of 5 past seasons",
                    "datasets/fishery-simulated.csv --index survey --index cpue --origins 5 --horizon 2"),
            new Example(
                    "Fit simulated squirrel pelts without the last 4 seasons, and forecast those",
                    "fit-configs/squirrel.toml --holdout 4")),
    FORECAST(
            "Forecasts the coming seasons, with intervals.",
            "--catch --index --count --covariate --horizon --future --forecaster --curve --by --json",
            new Example(
                    "Forecast a simulated catch rate for 5 seasons",
                    "datasets/fishery-simulated.csv --index survey --index cpue --horizon 5"),
            new Example(
                    "Forecast simulated squirrel pelts if a rich cone crop is followed by none",
                    "fit-configs/squirrel.toml --horizon 2 --future cones=4,0")),
    MSY(
            "Estimates the maximum sustainable yield (MSY), and the stock size and harvest rate that produce it.",
            "--catch --index --effort --spawners --recruits --curve --growth --fix --bootstrap --json",
            new Example(
                    "Estimate the MSY of a simulated fishery with Fox's curve",
                    "datasets/fishery-simulated.csv --index survey --index cpue --curve fox"),
            new Example(
                    "Estimate the MSY of sockeye salmon with Ricker's curve",
                    "datasets/wood-river-sockeye.csv --curve ricker")),
    STRATEGIES(
            "Simulates harvest strategies, and compares their long-term yield and their risk of collapse.",
            "--catch --index --covariate --limit --risk-ceiling --catch-options --process-noise --assessment-error --implementation-error --json",
            new Example(
                    "Compare strategies for a simulated fishery, and project three catches",
                    "fit-configs/production.toml --catch-options 50,80,110"),
            new Example(
                    "Find the best strategies for sockeye salmon at a risk of collapse of at most 5%",
                    "fit-configs/sockeye.toml --risk-ceiling 0.05")),
    DYNAMICS(
            "Finds the equilibria of the model, and shows whether the stock settles, cycles or varies chaotically.",
            "--catch --index --covariate --curve --growth --fix --bifurcation --map --json",
            new Example(
                    "Analyse an illustrative salmon stock without any harvest",
                    "fit-configs/salmon-ages.toml --fix A=0"),
            new Example(
                    "Vary the productivity of sockeye salmon from 2 to 30",
                    "datasets/wood-river-sockeye.csv --curve ricker --bifurcation a=2:30")),
    SIMULATE(
            "Simulates a series from a fitted model or from given parameters, and prints it as CSV.",
            "--seasons --noise --stocks --fix --seed --out --json",
            new Example(
                    "Simulate squirrel pelts from published parameters, with errors of about 12%",
                    "fit-configs/squirrel-published.toml --noise 0.12"),
            new Example(
                    "Write three series of 30 seasons for an illustrative salmon stock to a file",
                    "fit-configs/salmon-ages.toml --seasons 30 --stocks 3 --noise 0.2 --out salmon.csv")),
    INIT(
            "Writes a config, which is a file that keeps your settings for a table so that you need not type them again.",
            "--time --catch --index --effort --covariate --count --counted --spawners --recruits --by --title --out",
            new Example(
                    "Write a config for lynx pelts, with hares as their food",
                    "datasets/lynx-hare.csv --catch lynx --covariate hare --out my-lynx.toml"),
            new Example(
                    "Write a config for a simulated fishery with two indices",
                    "datasets/fishery-simulated.csv --index survey --index cpue --out my-fishery.toml")),
    SERVE(
            "Opens a local page in your browser, where you can choose a table and read its report.",
            "--port --no-open",
            new Example("Open the page", ""),
            new Example("Serve the page on port 8123, and only print its address", "--port 8123 --no-open"));

    /** A use of a command, whose arguments name only files that come with harvestfit. */
    record Example(String purpose, String arguments) {}

    final String purpose;
    private final String mainFlags;

    // The checker cannot see that this list and its records never change.
    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Example> examples;

    Command(String purpose, String mainFlags, Example first, Example second) {
        this.purpose = purpose;
        this.mainFlags = mainFlags;
        examples = List.of(first, second);
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    String usage() {
        return "harvestfit " + label() + (this == SERVE ? "" : " INPUT...") + " [flags]";
    }

    /** What the command does, and what INPUT may be. */
    String description() {
        return (purpose + " " + input()).strip();
    }

    /** What INPUT may be, or the empty string if the command takes none. */
    private String input() {
        return switch (this) {
            case SERVE -> "";
            case INIT -> "INPUT is one or more data files.";
            case REPORT ->
                "INPUT is one or more data files, a config (.toml), or a result.json whose report is to be written again. A flag overrides the config.";
            default -> "INPUT is one or more data files, or a config (.toml). A flag overrides the config.";
        };
    }

    List<Example> examples() {
        return examples;
    }

    /** An example as it is typed in the folder of harvestfit. */
    String line(Example example) {
        return ("./harvestfit " + label() + " " + example.arguments()).strip();
    }

    /** The flags that the short help lists. */
    List<Option> mainFlags() {
        return Arrays.stream(mainFlags.split(" ", -1))
                .map(name -> Option.ALL.stream()
                        .filter(flag -> flag.name().equals(name))
                        .findFirst()
                        .orElseThrow(() -> new IllegalStateException("There is no flag " + name + ".")))
                .toList();
    }

    /** Whether the full help lists a flag. Every command that reads data also accepts the flags of the others, so that one set serves a whole script. */
    boolean uses(Option flag) {
        if (this == SERVE || flag.group() == Option.Group.PAGE) {
            return this == SERVE && flag.group() == Option.Group.PAGE;
        }
        // A report runs every analysis but the simulation of data, and a config can hold any setting.
        if (this == INIT || (this == REPORT && flag.group() != Option.Group.SIMULATION)) {
            return true;
        }
        return switch (flag.name()) {
            case "--language", "--word" -> false;
            case "--out" -> this == SIMULATE;
            // A prior may be on a parameter of a formula, which any command can fit.
            case "--prior" -> true;
            case "--resilience" -> isAmong(ADVISE, VALIDATE, FORECAST, STRATEGIES);
            case "--calibration", "--model-error", "--catch-options" -> isAmong(ADVISE, STRATEGIES);
            case "--horizon", "--future" -> isAmong(ADVISE, VALIDATE, FORECAST);
            case "--process-noise" -> isAmong(STRATEGIES, SIMULATE);
            default -> uses(flag.group());
        };
    }

    private boolean uses(Option.Group group) {
        return switch (group) {
            case COLUMNS, FILE, MODEL, ESTIMATOR, OUTPUT -> true;
            case ADVICE -> this == ADVISE;
            case FORECASTS -> isAmong(VALIDATE, FORECAST);
            case STRATEGIES -> this == STRATEGIES;
            case DYNAMICS -> this == DYNAMICS;
            case SIMULATION -> this == SIMULATE;
            case PAGE -> this == SERVE;
        };
    }

    private boolean isAmong(Command... commands) {
        return List.of(commands).contains(this);
    }
}
