package example;

import harvestfit.api.Curve;
import harvestfit.api.Fit;
import harvestfit.api.Fitter;
import harvestfit.api.Stock;
import harvestfit.api.Validation;
import harvestfit.api.Yield;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;

/** Fits Cushing's curve to twenty broods. They were simulated with a = 30 and c = 0.6, which give an MSY of 916. */
public final class Example {
    private Example() {}

    public static void main(String[] args) {
        int[] years = IntStream.rangeClosed(2001, 2020).toArray();
        double[] spawners = {
            780, 400, 1250, 550, 290, 1260, 2760, 2420, 2320, 740, 1660, 900, 600, 410, 720, 2790, 2500, 2440, 2420, 660
        };
        double[] recruits = {
            1510, 1330, 2090, 990, 940, 2080, 2920, 2800, 2860, 1570, 2410, 1800, 1830, 980, 1380, 3370, 3870, 2910,
            3990, 1210
        };
        Stock broods = Stock.ofRecruits(years, spawners, recruits)
                .withName("Example river")
                .asSimulated();
        Curve cushing = Curve.ofSpawners(
                "cushing", Map.of("a", 10.0, "c", 0.5), (s, p) -> p.get("a") * Math.pow(s, p.get("c")));

        Fit fit = Fitter.of(cushing).fit(broods);
        Validation check = fit.holdout(5);
        Yield msy = fit.msy().orElseThrow();

        System.out.println("c: " + fit.parameter("c"));
        System.out.println(
                "Error relative to repeating the last value: " + check.score().relativeError());
        System.out.println("MSY: " + msy.amount());
        System.out.println("Report: " + check.writeReport(Path.of("target", "report")));
    }
}
