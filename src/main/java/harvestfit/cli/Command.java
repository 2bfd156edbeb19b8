package harvestfit.cli;

import harvestfit.config.Option;
import harvestfit.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The commands, each with its main flags and the arguments of its two examples. Their words are in the message files. */
enum Command {
    REPORT(
            "--catch --index --effort --covariate --count --by --last-quota --previous --title --out --language --word",
            "datasets/lynx-hare.csv --catch lynx --covariate hare --out lynx-report",
            "fit-configs/herd.toml --word --out herd-report"),
    ADVISE(
            "--catch --index --count --counted --target --ages --resilience --caution --rule --last-quota --previous --by --json",
            "datasets/fishery-simulated.csv --index survey --index cpue --last-quota 70",
            "datasets/herd-simulated.csv --count count --counted before --target 1500"),
    FIT(
            "--catch --index --covariate --spawners --recruits --model --curve --growth --fix --method --bootstrap --json",
            "datasets/wood-river-sockeye.csv --curve ricker",
            "datasets/wood-river-sockeye.csv --growth \"a*S^c\""),
    VALIDATE(
            "--catch --index --covariate --origins --holdout --horizon --forecaster --curve --by --json",
            "datasets/fishery-simulated.csv --index survey --index cpue --origins 5 --horizon 2",
            "fit-configs/squirrel.toml --holdout 4"),
    FORECAST(
            "--catch --index --count --covariate --horizon --future --forecaster --curve --by --json",
            "datasets/fishery-simulated.csv --index survey --index cpue --horizon 5",
            "fit-configs/squirrel.toml --horizon 2 --future cones=4,0"),
    MSY(
            "--catch --index --effort --spawners --recruits --curve --growth --fix --bootstrap --json",
            "datasets/fishery-simulated.csv --index survey --index cpue --curve fox",
            "datasets/wood-river-sockeye.csv --curve ricker"),
    STRATEGIES(
            "--catch --index --covariate --limit --risk-ceiling --catch-options --process-noise --assessment-error --implementation-error --json",
            "fit-configs/production.toml --catch-options 50,80,110",
            "fit-configs/sockeye.toml --risk-ceiling 0.05"),
    DYNAMICS(
            "--catch --index --covariate --curve --growth --fix --bifurcation --map --json",
            "fit-configs/salmon-ages.toml --fix A=0",
            "datasets/wood-river-sockeye.csv --curve ricker --bifurcation a=2:30"),
    SIMULATE(
            "--seasons --noise --stocks --fix --seed --out --json",
            "fit-configs/squirrel-published.toml --noise 0.12",
            "fit-configs/salmon-ages.toml --seasons 30 --stocks 3 --noise 0.2 --out salmon.csv"),
    INIT(
            "--time --catch --index --effort --covariate --count --counted --spawners --recruits --by --title --out",
            "datasets/lynx-hare.csv --catch lynx --covariate hare --out my-lynx.toml",
            "datasets/fishery-simulated.csv --index survey --index cpue --out my-fishery.toml"),
    SERVE("--port --no-open --language", "", "--port 8123 --no-open");

    /** A use of a command, whose arguments name only files that come with harvestfit. */
    record Example(String purpose, String arguments) {}

    private final String mainFlags;
    private final String firstExample;
    private final String secondExample;

    Command(String mainFlags, String firstExample, String secondExample) {
        this.mainFlags = mainFlags;
        this.firstExample = firstExample;
        this.secondExample = secondExample;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    String usage() {
        return Text.of(this == SERVE ? "help.line.without-input" : "help.line", label());
    }

    String purpose() {
        return words("purpose");
    }

    private String words(String part) {
        return Text.of("command." + label() + "." + part);
    }

    /** What the command does, and what INPUT may be. */
    String description() {
        return (purpose() + " " + input()).strip();
    }

    /** What INPUT may be, or the empty string if the command takes none. */
    private String input() {
        return switch (this) {
            case SERVE -> "";
            case INIT -> Text.of("help.input.init");
            case REPORT -> Text.of("help.input.report");
            default -> Text.of("help.input");
        };
    }

    List<Example> examples() {
        return List.of(
                new Example(words("first-example"), firstExample), new Example(words("second-example"), secondExample));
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
        if (flag.name().equals(Grammar.LANGUAGE)) {
            return true;
        }
        if (this == SERVE || flag.group() == Option.Group.PAGE) {
            return this == SERVE && flag.group() == Option.Group.PAGE;
        }
        // A report runs every analysis but the simulation of data, and a config can hold any setting.
        if (this == INIT || (this == REPORT && flag.group() != Option.Group.SIMULATION)) {
            return true;
        }
        return switch (flag.name()) {
            case "--word" -> false;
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
