package harvestfit.cli;

import harvestfit.config.Option;
import java.util.Locale;

/** The commands. */
enum Command {
    REPORT(
            "Do all that applies, and write an HTML report, result.json and CSV tables.",
            "my.csv --catch pelts --covariate cones"),
    ADVISE("Give next season's quota, and say where the stock stands.", "hake.csv --index cpue --resilience medium"),
    FIT(
            "Estimate the parameters, with intervals and diagnostics.",
            "sockeye.csv --spawners spawners --recruits recruits --curve ricker"),
    VALIDATE("Check forecasts on seasons that they have not seen.", "my.csv --origins 10 --horizon 3"),
    FORECAST("Forecast the next seasons.", "my.csv --covariate cones --horizon 2 --future cones=4,0"),
    MSY("Work out the sustainable yield and the reference points.", "hake.csv --index cpue --curve fox"),
    STRATEGIES("Compare harvest rules by yield and risk.", "fit-configs/squirrel.toml --risk-ceiling 0.1"),
    DYNAMICS(
            "Find equilibria, their stability, attractors and bifurcations.", "fit-configs/salmon-ages.toml --fix A=0"),
    SIMULATE(
            "Write a simulated series from a model's parameters, as CSV.",
            "fit-configs/squirrel-published.toml --noise 0.12"),
    INIT("Write a commented config for a data file.", "my.csv --catch pelts"),
    SERVE("Open a page in your browser, on which to drop a table and read its report.", "--port 8123");

    final String purpose;
    final String example;

    Command(String purpose, String example) {
        this.purpose = purpose;
        this.example = example;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether its help lists a group of flags. Every command that reads data accepts all of theirs, so that one set serves a whole script. */
    boolean shows(Option.Group group) {
        return (this == SERVE) == (group == Option.Group.PAGE)
                && switch (group) {
                    case COLUMNS, FILE, MODEL, OUTPUT, PAGE -> true;
                    case ADVICE -> this == REPORT || this == ADVISE || this == INIT;
                    case ESTIMATOR -> this != INIT;
                    case FORECASTS -> this == REPORT || this == VALIDATE || this == FORECAST;
                    case STRATEGIES -> this == REPORT || this == STRATEGIES;
                    case DYNAMICS -> this == REPORT || this == DYNAMICS;
                    case SIMULATION -> this == SIMULATE;
                };
    }
}
