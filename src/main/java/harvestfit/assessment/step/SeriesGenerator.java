package harvestfit.assessment.step;

import harvestfit.assessment.stock.BestFit;
import harvestfit.assessment.stock.Preparation;
import harvestfit.assessment.stock.Stock;
import harvestfit.config.Config;
import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Limits;
import harvestfit.data.Role;
import harvestfit.data.Series;
import harvestfit.fit.Projection;
import harvestfit.forecast.Futures;
import harvestfit.model.Observed;
import harvestfit.model.Population;
import harvestfit.model.RandomStreams;
import harvestfit.text.NumberText;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes series from a model: over the drivers of its data where it has any, and else from its population map. */
public final class SeriesGenerator {
    private static final int USUAL_SEASONS = 50;

    private final Config.Simulate settings;
    private final boolean named;
    private final String timeHeader;
    private final Consumer<List<String>> rows;
    private long series;
    private long written;

    public SeriesGenerator(Config config, String timeHeader, Consumer<List<String>> rows) {
        this.timeHeader = timeHeader;
        this.rows = rows;
        settings = config.simulate();
        named = settings.stocks() > 1 || config.data().holdsManyStocks();
    }

    /** @param stock its name, or the empty string for the only one */
    public void write(String stock, BestFit best) {
        Stock data = best.data;
        int seasons = Objects.requireNonNullElse(
                settings.seasons(), data.hasData() ? data.series().history() : USUAL_SEASONS);
        written += (long) seasons * settings.stocks();
        InputException.require(written <= Limits.ROWS, "error.too-many-simulated-rows");
        for (int copy = 1; copy <= settings.stocks(); copy++) {
            RandomGenerator random = RandomStreams.SIMULATION.stream(data.seed(), ++series);
            List<Column> columns = data.hasData()
                    ? overData(best, seasons, settings.noise(), random)
                    : fromMap(best, seasons, settings.noise(), random);
            if (series == 1) {
                rows.accept(row(
                        named ? "stock" : null,
                        timeHeader,
                        columns.stream()
                                .map(column -> data.config.data().eachColumn() && column.role() == Role.CATCH
                                        ? "catch"
                                        : column.name())));
            }
            String own = stock.isEmpty() ? "" : stock + "-";
            String name = named ? "simulated-" + own + copy : null;
            for (int t = 0; t < seasons; t++) {
                int season = t;
                rows.accept(row(
                        name,
                        String.valueOf(data.series().time(t)),
                        columns.stream().map(column -> digits(column.at(season)))));
            }
        }
    }

    private static List<String> row(@Nullable String stock, String time, Stream<String> cells) {
        return Stream.concat(Stream.concat(Stream.ofNullable(stock), Stream.of(time)), cells)
                .toList();
    }

    private static String digits(double value) {
        return Double.isFinite(value) ? NumberText.exact(NumberText.rounded(value, 10)) : "";
    }

    private static List<Column> overData(BestFit best, int seasons, double noise, RandomGenerator random) {
        Stock data = best.data;
        Series drivers =
                Futures.one(data.prepared, data.target(), Math.max(0, seasons - data.prepared.history()), random);
        List<Observed> drawn = Projection.simulate(best.fit, drivers, () -> noise * random.nextGaussian());
        return drivers.withoutAdjacent().columns().stream()
                .map(column -> drawn.stream()
                        .filter(one -> one.name().equals(column.name()))
                        .findFirst()
                        .map(one -> column.with(
                                seasons,
                                t -> drivers.isClosed(t) && column.role() == Role.CATCH
                                        ? 0
                                        : one.natural(one.values()[t])))
                        .orElse(
                                Preparation.isLogged(data.config, column)
                                        ? column.with(seasons, t -> Math.exp(column.at(t)))
                                        : column))
                .toList();
    }

    private static List<Column> fromMap(BestFit best, int seasons, double noise, RandomGenerator random) {
        Population population = best.point.population();
        double process =
                Objects.requireNonNullElse(best.data.config.strategies().processNoise(), 0.0);
        double[] none = new double[0];
        double[] state = best.today();
        double[] catches = new double[seasons];
        double[] stocks = new double[seasons];
        for (int t = 0; t < seasons; t++) {
            double taken = population.take(state);
            stocks[t] = state[0];
            catches[t] = taken * Math.exp(noise * random.nextGaussian());
            population.advance(state, taken, none, none);
            state[0] *= Math.exp(process * random.nextGaussian());
        }
        return List.of(Column.of(Role.CATCH, "catch", catches), Column.of(Role.INDEX, "simulated stock", stocks));
    }
}
