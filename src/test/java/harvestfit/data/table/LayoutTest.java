package harvestfit.data.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Stocks;
import harvestfit.Tool;
import harvestfit.assessment.stock.DataFiles;
import harvestfit.config.ConfigReader;
import harvestfit.data.Column;
import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Series;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables in the layouts that agencies and other tools publish, with invented numbers. */
class LayoutTest {
    private static final double GAP = Double.NaN;

    @TempDir
    Path folder;

    /** Each table is a name and a text, in which | ends a line. Settings are keys of [data]. */
    private Dataset read(Map<String, Object> settings, String... tables) {
        List<Path> files = IntStream.range(0, tables.length / 2)
                .mapToObj(i -> Tool.write(folder, tables[2 * i], tables[2 * i + 1].replace('|', '\n')))
                .toList();
        List<ConfigReader.Setting> given = settings.entrySet().stream()
                .map(one -> ConfigReader.Setting.of("data." + one.getKey(), one.getValue()))
                .toList();
        return new DataFiles(ConfigReader.read(files, given)).dataset;
    }

    private Dataset read(String text) {
        return read(Map.of(), "t.csv", text);
    }

    private static double[] values(Dataset dataset, Role role) {
        return dataset.stocks().get(0).series().get(role).toArray();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Year,Landings,|,Males,Females|2001,1,2|2002,3,4",
                "Year,Landings,Landings|,Males,Females|2001,1,2|2002,3,4",
                "Year,Landings,|,Males,Females| |2001,1,2|2002,3,4",
                "Year,Landings,|,,-|,Males,Females|Western waters,,|2001,1,2|2002,3,4",
                "A title,,|,Landings,|Year,Males,Females|2001,1,2|2002,3,4"
            })
    void aHeaderOverSeveralColumnsIsAQuestionAndItsPartsCanBeNamedOrAdded(String text) {
        assertThatThrownBy(() -> read(text)).hasMessageContaining("Landings Males, Landings Females");
        assertThat(values(read(Map.of("catch", "Landings Females"), "t.csv", text), Role.CATCH))
                .containsExactly(2, 4);
        assertThat(values(read(Map.of("catch", "Males + Females"), "t.csv", text), Role.CATCH))
                .containsExactly(3, 7);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Year,Landings,|,Males,Females|,t,t|2001,1,2|2002,3,4",
                ",Landings,|Year,Males,Females|,t,t|2001,1,2|2002,3,4"
            })
    void aHeaderOfThreeRowsIsJoinedWhole(String text) {
        assertThatThrownBy(() -> read(text)).hasMessageContaining("Landings Males (t), Landings Females (t)");
        assertThat(values(read(Map.of("catch", "Landings Females"), "t.csv", text), Role.CATCH))
                .containsExactly(2, 4);
    }

    @Test
    void aSecondRowOfUnitsIsKeptAsUnits() {
        assertThat(read("year,catch,cpue|,tonnes,kg/h|2001,1,2|2002,3,4").headers(Role.INDEX))
                .containsExactly("cpue (kg/h)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "year,catch,survey year,index|2001,1,2003,7|2002,2,2004,8|2003,3,2005,9|2004,4,,",
                "year,catch,year,index|2001,1,2003,7|2002,2,2004,8|2003,3,2005,9|2004,4,,",
                "year,survey year,catch,cpue|2001,2003,1,7|2002,2004,2,8|2003,2005,3,9|2004,NA,4,NA",
                "obsC,timeC,obsI,timeI|1,2001,7,2003.5|2,2002,8,2004.5|3,2003,9,2005.5|4,2004,,",
                "year,catch,year,index|2001,1,2001,|2002,2,2002,|2003,3,2003,7|2004,4,2004,8|,,2005,9"
            })
    void anIndexWithItsOwnYearsIsJoinedBySeason(String text) {
        Dataset dataset = read(text);
        assertThat(values(dataset, Role.CATCH)).containsExactly(1, 2, 3, 4, GAP);
        assertThat(values(dataset, Role.INDEX)).containsExactly(GAP, GAP, 7, 8, 9);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "year,catch|2001,10 E|2002,...|2003,30*|2004*,40 p",
                "year,catch|2001,10 (e)|2002,: c|2003,30|2004 p,40p",
                "year,catch,flag|2001,10,E|2002,0,M|2003,30,|2004,40,P",
                "Species,[2001],S,[2002],S,[2003],S,[2004],S|Cod,10,E,0,.,30,,40,P",
                "unit,geo\\TIME\t2001 \t2002 \t2003 \t2004 |T,AA\t10 e\t: \t30 \t40 p"
            })
    void flagsAreReadAndExplained(String text) {
        Dataset dataset = read(text);
        assertThat(values(dataset, Role.CATCH)).containsExactly(10, GAP, 30, 40);
        assertThat(String.join(" ", dataset.notes())).contains("as an estimate", "as missing", "as provisional");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "year,catch|2001,5 M|2002,3|2003,3 > '5 M' is not a usable number",
                "year,catch|2001,12O|2002,3|2003,3 > '12O' is not a usable number",
                "year,recruits|2001,5|2002,3 > --spawners",
                "year,catch|2001,=A1+2|2002,3 > formula",
                "year,gear,catch|2001,net,1|2001,trap,2|2002,net,3|2002,trap,4 > gear tells them apart",
                "year,month,catch|2001,1,1|2001,2,2|2002,1,3|2002,2,4 > month tells them apart"
            })
    void whatWouldBeMisreadIsRefused(String text, String cause) {
        assertThatThrownBy(() -> values(read(text), Role.CATCH))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", ""})
    void aStandardErrorOfZeroOrNoneIsNamed(String error) {
        assertThatThrownBy(() -> values(
                        read(
                                Map.of("index-errors", "se"),
                                "t.csv",
                                "year,catch,cpue,se|2001,1,2,0.2|2002,1,2," + error + "|2003,1,,"),
                        Role.INDEX))
                .hasMessageContaining("is 0 or missing in 2002,");
    }

    @Test
    void threeFilesAsJabbaHasThemAreJoined() {
        Dataset dataset = read(
                Map.of(),
                "catchTuna.csv",
                "Yr,Total|2001,5|2002,6|2003,7",
                "cpueTuna.csv",
                "Year,North,South|2002,1,NA|2003,2,3",
                "seTuna.csv",
                "Year,South|2003,0.3");
        Series series = dataset.stocks().get(0).series();
        assertThat(series.all(Role.INDEX)).extracting(Column::name).containsExactly("South", "North");
        assertThat(series.columns().stream().map(Column::toArray))
                .containsExactly(new double[][] {{5, 6, 7}, {GAP, GAP, 3}, {GAP, 1, 2}, {GAP, GAP, 0.3}});
    }

    @Test
    void filesAreJoinedByStockAndOneThatNamesNoStockHoldsForAll() {
        Dataset dataset = read(
                Map.of("by", "stock", "covariates", "rain"),
                "a.csv",
                "stock,year,catch|x,2001,1|y,2001,2",
                "b.csv",
                "year,stock,cpue|2001,y,9",
                "c.csv",
                "year,rain|2001,4");
        assertThat(dataset.stocks().stream()
                        .map(stock -> stock.series().columns().stream()
                                .mapToDouble(column -> column.at(0))
                                .toArray()))
                .containsExactly(new double[][] {{1, 4, GAP}, {2, 4, 9}});
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "area,gear,year,catch|east,net,2001,1|west,net,2001,2|west,trap,2001,3|west,Total,2001,5|west,net,2002,4|west,trap,2002,5|west,net,2003,6|west,net,2004,7",
                "area,gear,2001,2002,2003,2004|east,net,1,,,|west,net,2,4,6,7|west,trap,3,5,,|west,Total,5,9,6,7"
            })
    void rowsAreKeptAndSummedWithoutTheirTotals(String text) {
        assertThat(values(read(Map.of("where", Map.of("area", "West"), "sum", true), "t.csv", text), Role.CATCH))
                .containsExactly(5, 9, 6, 7);
        assertThat(read(Map.of("by", List.of("area", "gear")), "t.csv", text).stocks())
                .extracting(Dataset.Entry::name)
                .containsExactly("east / net", "west / net", "west / trap");
        assertThatThrownBy(() -> read(Map.of("where", Map.of("area", "wets")), "t.csv", text))
                .hasMessageContaining("Did you mean 'west'");
    }

    @Test
    void anIndexIsNeverAddedUp() {
        assertThatThrownBy(() ->
                        values(read(Map.of("sum", true), "t.csv", "year,catch,cpue|2001,1,2|2001,1,3"), Role.CATCH))
                .hasMessageContaining("two values");
    }

    @Test
    void smallerKindsOfTableAreRead() {
        assertThat(values(read(Map.of("catch", "1.3"), "t.csv", "Return Year,1.2,1.3|2001,1,2|2002,3,4"), Role.CATCH))
                .containsExactly(2, 4);
        assertThat(values(read("Spawning stock biomass,recruits|10,25|30,45"), Role.SPAWNERS))
                .containsExactly(10, 30);
        assertThat(values(read("year,catch,source|2001,1,\"a; b\"|2002,2,\"c; d\""), Role.CATCH))
                .containsExactly(1, 2);
        assertThat(String.join(" ", read("year,catch,,|2001,1,12.5,|2002,2,,").notes()))
                .contains("without a header, in row 2");
        assertThat(read(Map.of("by", "area"), "t.csv", "area,year,catch|N,2001,1|,2002,2|S,2001,3|,2002,4")
                        .stocks()
                        .get(1)
                        .series()
                        .get(Role.CATCH)
                        .toArray())
                .containsExactly(3, 4);
    }

    @Test
    void eachStockGetsTheModelThatItsDataAllowAndGapsInCatchesAreBridged() {
        Stocks.Fishery stock = Stocks.twoWay(1, 1);
        String whole = stock.rows("a,");
        stock.catches()[0] = GAP;
        stock.catches()[10] = GAP;
        Path file = Tool.write(
                folder,
                "many.csv",
                "stock,year,catch,index\n" + stock.rows("gaps,") + whole.replaceAll("(?m),[^,]*$", ","));
        JsonNode stocks = Tool.json("fit {} --by stock --curve schaefer" + Tool.QUICK, file)
                .get("stocks");
        assertThat(stocks.findValuesAsText("family")).containsExactly("production", "harvest");
        assertThat(stocks.at("/0/warnings").toString()).contains("no catch in 1991", "no 'catch' for 2001");
    }

    @Test
    void initRepeatsEveryChoiceEvenFromALinkedFolder() throws IOException {
        Stocks.Fishery stock = Stocks.twoWay(1, 1);
        Path catches = Tool.write(
                folder,
                "a.csv",
                "the area,gear,Yr,catch,x\n" + stock.rows("west,net,") + stock.rows("west,trap,")
                        + stock.rows("east,net,"));
        Path index = Tool.write(folder, "b.csv", "Year,y,survey\n" + stock.rows(""));
        Path link =
                Files.createSymbolicLink(folder.resolve("link"), Files.createDirectories(folder.resolve("deep/down")));
        String flags = " {} {} --where {} --sum --resilience low --prior msy=2000,0.3 --seed 1234567890123456789";
        assertThat(Tool.run("init" + flags + " --out {}", catches, index, "the area=west", link.resolve("c.toml"))
                        .code())
                .isZero();
        JsonNode again = Tool.json("advise {}", link.resolve("c.toml"));
        assertThat(again.at("/about/seed").asLong()).isEqualTo(1234567890123456789L);
        assertThat(again.get("quota"))
                .isEqualTo(Tool.json("advise" + flags, catches, index, "the area=west")
                        .get("quota"));
    }
}
