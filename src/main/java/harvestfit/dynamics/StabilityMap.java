package harvestfit.dynamics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/**
 * What becomes of the highest equilibrium over two parameters.
 *
 * @param rows one string for each value of the second parameter, with the letter of a {@link Cell} for each of the first
 */
public record StabilityMap(Sweep across, Sweep up, List<String> rows) {
    public enum Cell {
        STABLE('s'),
        FLIP('f'),
        SPIRAL('c'),
        NONE('-');

        private final char letter;

        Cell(char letter) {
            this.letter = letter;
        }

        public char letter() {
            return letter;
        }
    }

    public static StabilityMap of(Sweep across, Sweep up, int points, BiFunction<Double, Double, Optional<Regime>> at) {
        return new StabilityMap(
                across,
                up,
                Arrays.stream(up.grid(points))
                        .parallel()
                        .mapToObj(y -> Arrays.stream(across.grid(points))
                                .mapToObj(x -> String.valueOf(at.apply(x, y)
                                        .map(StabilityMap::cell)
                                        .orElse(Cell.NONE)
                                        .letter()))
                                .collect(Collectors.joining()))
                        .toList());
    }

    private static Cell cell(Regime regime) {
        double[] breeders = regime.steadyBreeders(50);
        if (breeders.length == 0) {
            return Cell.NONE;
        }
        Regime.Equilibrium highest = regime.equilibrium(breeders[breeders.length - 1]);
        return highest.stable()
                ? Cell.STABLE
                : switch (highest.loss()) {
                    case FLIP -> Cell.FLIP;
                    case SPIRAL -> Cell.SPIRAL;
                    case DRIFT -> Cell.NONE;
                };
    }
}
