import harvestfit.api.Findings;
import harvestfit.api.Harvestfit;
import harvestfit.api.HarvestfitException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A program that is written against the released API, and calls every method of its three classes. It must compile and run unchanged. */
public final class ReleasedProgram {
    private ReleasedProgram() {}

    /** The arguments are the folder of the example data, and a folder for a report. */
    public static void main(String[] args) {
        Harvestfit sockeye = Harvestfit.of(Path.of(args[0], "wood-river-sockeye.csv"))
                .with("model.curve", "ricker")
                .with("forecast.horizon", 2);
        Findings report = sockeye.report();
        Findings.Estimate msy = report.msy().orElseThrow();
        Findings.Advice quota = report.quota().orElseThrow();
        Findings.StockStatus status = sockeye.advise().status().orElseThrow();

        // The reference value of MSY was computed outside the project, with R.
        expect(Math.abs(msy.value() / 3013.68 - 1) < 1e-4, "MSY");
        expect(quota.allowedCatch() > 0 && quota.escapement().isPresent(), "quota");
        expect(status.verdict().matches("low|sound|uncertain"), "verdict");
        expect(sockeye.fit().parameters().containsKey("a"), "parameters");
        expect(sockeye.forecast().forecast().size() == 2, "forecast");
        expect(report.warningCodes().contains("residual-pattern"), "warnings");
        expect(report.population().isEmpty(), "herd");
        expect(report.json().startsWith("{\"format\":1"), "JSON");
        expect(Files.exists(report.writeReport(Path.of(args[1]))), "report");
        try {
            sockeye.and(Path.of(args[0], "absent.csv")).fit();
            expect(false, "error");
        } catch (HarvestfitException e) {
            expect(e.isBadInput(), "kind of error");
        }
    }

    private static void expect(boolean holds, String what) {
        if (!holds) {
            throw new AssertionError("The " + what + " is not as the released API gave it.");
        }
    }
}
