package harvestfit.data.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import harvestfit.data.InputException;
import harvestfit.data.Limits;
import harvestfit.data.source.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RefusalsTest {
    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of("year,catch\n1,2\n2,2O.5\n3,4", "row 3, column 'catch': '2O.5'"),
                Arguments.of("year,catch\n1,2\n2,-3", "-3 is negative"),
                Arguments.of("year,catch\n1,2\n1,3", "season 1 is there twice, in row 2 and row 3"),
                Arguments.of("year;catch\n1;1,234\n2;987", "--decimal"),
                Arguments.of("year;catch\n1;1.234\n2;987", "--decimal"),
                Arguments.of("year;catch\n1;1,5\n2;2,5\n3;3.5", "write all its numbers alike"),
                Arguments.of("year,catch\n1,2\n2,17,4\n3,4", "more numbers than headers"),
                Arguments.of("year catch covariate\n1 2 3\n2 4\n3 5 6", "Write NA"),
                Arguments.of("year,catch,covariate\n1,2,3\n2,4,-999", "--missing=-999"),
                Arguments.of("year,catch\n1,2\n2,9999\n3,4", "--missing=9999"),
                Arguments.of("year,catch\n1999,2\n2OOO,3\n2001,4", "'2OOO' is not a season"),
                Arguments.of("year,catch\n#REF!,2\n2000,3", "'#REF!' is not a season"),
                Arguments.of("year,catch\n1999,2\n,3", "'' is not a season"),
                Arguments.of("year,catch\n1,\"2\n2,3", "never closed"),
                Arguments.of("year,catch,landings\n1,2,3\n2,3,4", "Choose with --catch"),
                Arguments.of("1999,2\n2000,3", "no header"),
                Arguments.of("", "empty"),
                Arguments.of("year,catch\n1,2\n1000000,3", "5,000 seasons"),
                Arguments.of("year" + ",c".repeat(2000) + "\n1" + ",2".repeat(2000), "2,000 columns"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void eachFaultIsNamed(String text, String message) {
        assertThatThrownBy(() -> Tables.series(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"point, 1234", "comma, 1.234"})
    void theDecimalFlagSettlesIt(String mark, double expected) {
        assertThat(Tables.catches(
                        Tables.read(
                                "year;catch\n1;1,234\n2;987", Tables.options(null, mark, null, List.of(), Map.of())),
                        0))
                .containsExactly(expected, 987);
    }

    @Test
    void aDeclaredMarkerIsAGap() {
        assertThat(Tables.catches(
                        Tables.read(
                                "year,catch\n1,-999.0\n2,3",
                                Tables.options(null, null, null, List.of("-999"), Map.of())),
                        0))
                .containsExactly(Double.NaN, 3);
    }

    @Test
    void tooManyRowsAreRefused() {
        assertThatThrownBy(() -> Tables.series("year,catch\n" + "1,2\n".repeat(Limits.ROWS + 1)))
                .hasMessageContaining("2,000,000 rows");
    }

    @Test
    void tooLargeAFileIsRefusedUnread(@TempDir Path folder) throws IOException {
        try (java.io.RandomAccessFile sparse =
                new java.io.RandomAccessFile(folder.resolve("big.csv").toFile(), "rw")) {
            sparse.setLength(Limits.BYTES + 1);
        }
        assertThatThrownBy(() -> Source.of(folder.resolve("big.csv"))).hasMessageContaining("200 MB");
    }
}
