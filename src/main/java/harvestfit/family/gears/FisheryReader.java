package harvestfit.family.gears;

import harvestfit.config.FisherySettings;
import harvestfit.data.InputException;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** Checks the {@code [fishery]} table of a config, and builds its model. */
record FisheryReader(FisherySettings settings) {
    GearModel toModel() {
        List<Integer> ages = settings.ages();
        InputException.require(ages.size() == 2, "fishery.two-ages");
        double[] shares = settings.gears().stream()
                .mapToDouble(FisherySettings.GearSetting::share)
                .toArray();
        InputException.require(
                Arrays.stream(shares).allMatch(share -> share >= 0) && Math.abs(StatUtils.sum(shares) - 1) < 1e-6,
                "fishery.shares");
        InputException.require(
                settings.effort() >= 0 && Objects.requireNonNullElse(settings.effortCap(), 1.0) > 0,
                "fishery.effort-range");
        AgeCurve everyAge = new AgeCurve("price", List.of(new AgeCurve.Piece(Double.POSITIVE_INFINITY, age -> 1)));
        List<Fishery.Gear> gears = settings.gears().stream()
                .map(gear -> new Fishery.Gear(
                        gear.name(),
                        curve(Text.of("fishery.selectivity-of", gear.name()), gear.selectivity()),
                        gear.price() == null
                                ? everyAge
                                : curve(Text.of("fishery.price-of", gear.name()), gear.price())))
                .toList();
        Fishery.Biology biology = new Fishery.Biology(
                ages.get(0),
                ages.get(1),
                curve("fishery.weight", settings.weight()),
                curve("fishery.mortality", settings.mortality()),
                curve("fishery.maturity", settings.maturity()));
        return new GearModel(new Fishery(biology, gears), new Fishery.Fleet(settings.effort(), shares));
    }

    private AgeCurve curve(String key, List<FisherySettings.PieceSetting> pieces) {
        List<AgeCurve.Piece> all = new ArrayList<>();
        for (FisherySettings.PieceSetting piece : pieces) {
            InputException.require(
                    Stream.of(
                                            piece.constant(),
                                            piece.polynomial(),
                                            piece.vonBertalanffy(),
                                            piece.logistic(),
                                            piece.dome(),
                                            piece.table())
                                    .filter(Objects::nonNull)
                                    .count()
                            == 1,
                    "fishery.piece-kind",
                    key);
            double end = Objects.requireNonNullElse(piece.until(), Double.POSITIVE_INFINITY);
            int youngest = all.isEmpty()
                    ? settings.ages().get(0)
                    : (int) all.get(all.size() - 1).until();
            all.addAll(
                    piece.table() != null
                            ? byAge(key, piece.table(), youngest, end)
                            : List.of(new AgeCurve.Piece(end, formula(key, piece))));
        }
        return new AgeCurve(key, all);
    }

    private static DoubleUnaryOperator formula(String key, FisherySettings.PieceSetting piece) {
        FisherySettings.Growth growth = piece.vonBertalanffy();
        if (growth != null) {
            return AgeCurve.vonBertalanffy(growth.limit(), growth.rate(), growth.t0(), growth.power());
        }
        if (piece.logistic() != null) {
            return AgeCurve.logistic(piece.logistic().half(), piece.logistic().width());
        }
        if (piece.dome() != null) {
            return AgeCurve.dome(
                    piece.dome().peak(), piece.dome().left(), piece.dome().right());
        }
        List<Double> coefficients =
                piece.constant() != null ? List.of(piece.constant()) : Objects.requireNonNull(piece.polynomial());
        InputException.require(!coefficients.isEmpty(), "fishery.empty-polynomial", key);
        return AgeCurve.polynomial(
                coefficients.stream().mapToDouble(Double::doubleValue).toArray());
    }

    private static List<AgeCurve.Piece> byAge(String key, FisherySettings.ByAge table, int from, double end) {
        List<Integer> ages = table.ages();
        InputException.require(!ages.isEmpty() && ages.size() == table.values().size(), "fishery.table-length", key);
        for (int i = 0; i < ages.size(); i++) {
            int expected = i == 0 ? Math.min(from, ages.get(0)) : ages.get(i - 1) + 1;
            InputException.require(ages.get(i) == expected, "fishery.table-gap", key, expected);
        }
        return IntStream.range(0, ages.size())
                .filter(i -> ages.get(i) < end)
                .mapToObj(i -> new AgeCurve.Piece(
                        Math.min(end, ages.get(i) + 1.0), age -> table.values().get(i)))
                .toList();
    }
}
