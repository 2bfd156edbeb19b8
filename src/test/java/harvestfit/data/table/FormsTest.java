package harvestfit.data.table;

import static org.assertj.core.api.Assertions.assertThat;

import harvestfit.data.Role;
import harvestfit.data.Series;
import java.nio.charset.Charset;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FormsTest {
    private static final double[] CATCHES = {1200.5, 30, Double.NaN, 4.25, 5};

    static Stream<String> forms() {
        return Stream.of(
                "year,catch\n1999,1200.5\n2000,30\n2001,\n2002,4.25\n2003,5",
                "year,catch\r1999,1200.5\r2000,30\r2001,NA\r2002,4.25\r2003,5\r",
                "\ufeffYEAR;Catch (t)\r\n1999;1 200,5\r\n2000;30\r\n2001;-\r\n2002;4,25\r\n2003;5\r\n",
                "sep=;\nyear;catch\n1999;1.200,5\n2000;30\n2001;.\n2002;4,25\n2003;5",
                "year\tcatch\n1999\t1'200.5\n2000\t30\n2001\tn/a\n2002\t4.25\n2003\t5",
                "year,catch\n2003,5\n1999,\"1,200.5\"\n2002,4.25\n2000,3e1",
                "Yearly catches\n\nyear   total catch\n1999   1 200,5\n2000   30\n2001   NA\n2002   4,25\n2003   5",
                "year catch\n1999 1200.5\n2000 30\n2001 NA\n2002 4.25\n2003 5",
                "\"year\" \"catch\"\n\"1\" 1999 1200.5\n\"2\" 2000 30\n\"3\" 2001 NA\n\"4\" 2002 4.25\n\"5\" 2003 5",
                "\"\",\"year\",\"catch\"\n\"1\",1999,1200.5\n\"2\",2000,30\n\"3\",2001,NA\n\"4\",2002,4.25\n\"5\",2003,5",
                "Report,2024\nBy the office\n\n,season,,catch\n,,,tonnes\n,1999/00,,1200.5\n,2000-2001,,30\n,,,\n,2002/03,,4.25\n,2003\u20132004,,5\n,Total,,1239.75\n* a note, with 2 commas,",
                "date,catch,remark\n1999-09-01,1200.5,\"two\nlines\"\n01.09.2000,30,\n9/1/2002,4.25,\n1-Sep-2003,5,",
                "Год;Улов, т\n1999 г.;1200,5\n2000;30\n2002;4,25\n2003;5\nИтого;1239,75",
                "A title\nyear,1999,2000,2001,2002,2003,Total\ncatch,1200.5,30,,4.25,5,1239.75\nSource: none");
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyFormGivesTheSameSeries(String text) {
        Series series = Tables.series(text);
        assertThat(series.time(0)).isEqualTo(1999);
        assertThat(series.get(Role.CATCH).toArray()).containsExactly(CATCHES);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, Заготовки",
        "UTF-16, Заготовки",
        "UTF-16LE, Заготовки",
        "UTF-16BE, Pêche",
        "windows-1251, Заготовки",
        "windows-1252, Pêche à l'année"
    })
    void encodingsAreToldApart(String charset, String header) {
        Dataset dataset = Tables.read(
                ("year;" + header + "\n1999;1,5\n2000;2\n").getBytes(Charset.forName(charset)), Tables.plain());
        assertThat(dataset.headers(Role.CATCH)).containsExactly(header);
        assertThat(Tables.catches(dataset, 0)).containsExactly(1.5, 2);
    }

    @Test
    void saysWhatItSkipped() {
        assertThat(String.join(
                        "\n",
                        Tables.read("Title\nyear,catch,other\n1,2,3\n2,3,4\nTotal,5,7\nA note", Tables.plain())
                                .notes()))
                .contains(
                        "Read 2 rows",
                        "'other' is left out because the meaning of the numbers is not known",
                        "Row 1 is left out as text above the header",
                        "The seasons are in rows 3, 4",
                        "Row 5 is left out as a total of the seasons above",
                        "Row 6 is left out as a note");
    }

    @Test
    void namesOfStocksStayText() {
        Dataset dataset = Tables.read(
                "unit,year,catch\n01A,1,2\n007,1,3\n7,1,4\nNA,1,5\nTotal,1,14",
                Tables.options("unit", null, null, List.of(), Map.of()));
        assertThat(dataset.stocks()).extracting(Dataset.Entry::name).containsExactly("01A", "007", "7", "NA");
    }

    @Test
    void stocksMayBeRowsWithTheYearsAcross() {
        Dataset dataset = Tables.read(
                "unit,2000,2001,2002,2003\nnorth,1,2,3,4\nsouth,5,6,7,8\nTotal,6,8,10,12",
                Tables.options("unit", null, null, List.of(), Map.of()));
        assertThat(dataset.stocks()).extracting(Dataset.Entry::name).containsExactly("north", "south");
        assertThat(Tables.catches(dataset, 1)).containsExactly(5, 6, 7, 8);
    }

    @Test
    void stocksMayBeColumnsEvenWithNumbersForNames() {
        Dataset dataset = Tables.read(
                "year,1,2,3,4,Total\n2000,1,5,9,1,16\n2001,2,6,9,1,18\n2002,3,7,9,1,20\n2003,4,8,9,1,22",
                new TableOptions(
                        List.of(),
                        null,
                        null,
                        null,
                        List.of(),
                        List.of(),
                        null,
                        new TableOptions.Rows(
                                List.of(), Map.of(), false, TableOptions.Duplicates.ASK, true, false, List.of()),
                        Map.of(),
                        EnumSet.allOf(Role.class),
                        List.of(),
                        List.of()));
        assertThat(dataset.stocks()).extracting(Dataset.Entry::name).containsExactly("1", "2", "3", "4");
        assertThat(Tables.catches(dataset, 1)).containsExactly(5, 6, 7, 8);
    }

    @Property(tries = 150, seed = "1")
    void numbersSurviveEveryLocalesFormat(
            @ForAll @IntRange(max = 2_000_000_000) int hundredths, @ForAll @IntRange(max = 3) int place) {
        Locale locale = List.of(Locale.US, Locale.GERMANY, Locale.FRANCE, Locale.forLanguageTag("de-CH"))
                .get(place);
        double value = hundredths / 100.0;
        assertThat(Tables.series(String.format(locale, "year;catch\n1;%,.2f\n2;%,.2f", value, value))
                        .get(Role.CATCH)
                        .at(0))
                .isEqualTo(value);
    }
}
