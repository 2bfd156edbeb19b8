package harvestfit.data.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import harvestfit.Tool;
import harvestfit.assessment.stock.DataFiles;
import harvestfit.assessment.stock.Stock;
import harvestfit.data.Role;
import harvestfit.data.Units;
import harvestfit.result.Warning;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Simulated tables whose headers or names could mislead. In each, the true catch is the sum of the parts a, b and c. */
class MeaningTest extends OnSimulatedTables {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{y},N,0,{a+b+c} / {y},P,0,{a+b} / {y},P,1,{a} / {y},P,2,{b} / {y},Q,0,{c} / {y},Q,1,{c}",
                "{y},m,bow,{a} / {y},m,gun,{b} / {y},f,gun,{c} / {y},m,any,{a+b} / {y},both,gun,{b+c} / {y},both,any,{a+b+c}",
                "{y},Total,,{a+b+c} / {y},male,,{a} / {y},female,,{b+c} / {y},bow,,{a+b} / {y},gun,,{c}",
                "{y},state,,{a+b} / {y},private,,{c} / {y},darunter Fallwild,,{a}",
                "{y},Total,,{a+b+c} / {y},of which males,,{a+b} / {y},of which females,,{c}",
                "{y},,,{a} / {y},,,{b+c} / {y},,,{a+b+c}",
                "{y},Верхнее,,{a} / {y},Среднее,,{c} / {y},Нижнее,,{b}"
            })
    void noAnimalIsAddedTwiceOrLost(String template) {
        assertThat(values(read("year,one,two,catch\n" + rows(template), "sum"), Role.CATCH))
                .isEqualTo(truth("abc"));
    }

    @Test
    void aTotalThatItsNumbersContradictIsAskedAbout() {
        assertThatThrownBy(() -> read("year,area,catch\n" + rows("{y},n,{b} / {y},s,{c} / {y},Total,{a}"), "sum"))
                .hasMessageContainingAll("--where area=Total", "--where area=n --where area=s");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{y},x,{a},{g} / {y},y,{b},{h} / {y},z,{a+b},{g+h}|x y",
                "{y},x,{a},{g} / {y},y,{b},{h} / {y},z,{a+b},{k}|x y z",
                "{y},x,10,{g} / {y},y,10,{h} / {y},z,20,|x y z",
                "{y},x,{a},{g} / {y},y,{b},{h} / {y},Среднее,{c},{k}|x y Среднее",
                "{y},x,{a+a},{g} / {y},y,{b+b},{h} / {y},Среднее,{a+b},{k}|x y"
            })
    void aGroundIsATotalOrAMeanOnlyIfItsNumbersAre(String template, String stocks) {
        assertThat(files("year,ground,harvest,count\n" + rows(template), "by=ground", "counted=before").stocks)
                .map(Dataset.Entry::name)
                .containsExactly(stocks.split(" ", -1));
    }

    @Test
    void everyUnusedColumnHasItsReasonAndOnlyAnUnexplainedOneIsAskedAbout() {
        DataFiles data =
                files("year,catch,bulls,cows,tenfold,code,note,tracks\n" + rows("{y},{a+b},{a},{b},{a+b}0,7,ok,{k}"));
        assertThat(data.notes)
                .contains(
                        "The columns 'bulls', 'cows' are left out as parts of 'catch'.",
                        "The column 'tenfold' is left out as a multiple of 'catch'.",
                        "The column 'code' is left out as the same number in every season.",
                        "The column 'note' is left out as text.",
                        "The column 'tracks' is left out because the meaning of the numbers is not known.");
        assertThat(data.stock(data.stocks.get(0)).warnings)
                .singleElement()
                .extracting(Warning::message)
                .asString()
                .contains("--index tracks", "--unused tracks")
                .doesNotContain("bulls");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Catch per tow", "Catch (kg/tow)", "Kill per 100 hunter days", "Улов на траление"})
    void aCatchForEachUnitOfEffortIsAnIndex(String header) {
        assertThat(values(read("year,catch," + header + "\n" + rows("{y},{c},{a}")), Role.INDEX))
                .isEqualTo(truth("a"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Spring count\nYear,Stags,Hinds,All\n>{y},{g},{h},{g+h}>\nCull\nYear,Stags,Hinds,All\n>{y},{a},{b},{a+b}",
                "Year,Count\n>{y},{g+h}>\nYear,Harvest\n>{y},{a+b}",
                "Year,Measure,Value,SE\n>{y},Count,{g+h},{a}>>{y},Harvest,{a+b},9"
            })
    void measuresUnderOneAnotherBecomeColumns(String layout) {
        String[] pieces = layout.split(">", -1);
        Stock stock = read(pieces[0] + rows(pieces[1]) + pieces[2] + rows(pieces[3]), "counted=before");
        assertThat(values(stock, Role.COUNT)).isEqualTo(truth("gh"));
        assertThat(values(stock, Role.CATCH)).isEqualTo(truth("ab"));
    }

    @Test
    void aRowOutsideTheTotalAndATotalAmongItsPartsAreNotAdded() {
        assertThatThrownBy(() -> read(
                        "year,area,catch\n" + rows("{y},n,{a} / {y},s,{b} / {y},Quota,{k} / {y},Total,{a+b}"), "sum"))
                .hasMessageContainingAll("does not include 'Quota'", "--where area=n --where area=s.");
        assertThatThrownBy(() -> read("year,n,s,Total\n" + rows("{y},{a},{b},{a+b}"), "catch=n + s + Total"))
                .hasMessageContaining("count them twice");
    }

    @Test
    void manyStocksAreAskedAboutALegalShareOnceAndItMayBeInPercent() {
        Path herds = Tool.write(
                folder, "h.csv", "unit,year,count,harvest,cap (%)\n" + rows("Ash,{y},{k},{a},5 / Elm,{y},{j},{b},1"));
        String flags = "advise {} --by unit --counted before";
        assertThat(Tool.run(flags, herds).err()).containsOnlyOnce("--max-share \"cap (%)\"");
        assertThat(Tool.json(flags + " --max-share {}", herds, "cap (%)").findValuesAsText("legalShare"))
                .containsExactly("0.05", "0.01");
    }

    @Test
    void aListOfAnimalsIsAskedAboutAndCanBeCounted() {
        String list = "year,sex,weight\n" + rows("{y},f,{a} / {y},m,{b} / {y},m,{c}") + "2011,f,3";
        assertThatThrownBy(() -> read(list, "sum")).hasMessageContainingAll("--each-row", "--catch weight");
        assertThat(values(read(list, "each-row"), Role.CATCH)).startsWith(3, 3).endsWith(3, 4);
    }

    @Test
    void aCatchGoesByTheYearInWhichItWasTaken() {
        assertThat(read("BroodYear,RunYear,Catch\n" + rows("{y},{y},{a}").replaceAll("(?m)^20", "19"))
                        .read()
                        .time(0))
                .isEqualTo(2000);
    }

    @Test
    void aDashIsZeroOnlyWhereTheTableOrTheUserSaysSo() {
        String table = "year,catch\n" + rows("{y},{a}") + "2012,-\n";
        assertThat(values(read(table + "Symbols: .. not available; - nil"), Role.CATCH))
                .endsWith(0);
        assertThat(values(read(table, "nil=-"), Role.CATCH)).endsWith(0);
        assertThat(read(table + "- = no data").warnings).isEmpty();
        assertThat(read(table).warnings.toString()).contains("--nil=-", "--missing=-");
    }

    @Test
    void trueZerosCountInTheRecentCatchAndAnEffortOfZeroBesideACatchIsAGap() {
        assertThat(read("year,catch\n2001,2\n2002,1\n2003,4\n2004,6\n2005,0")
                        .recent()
                        .orElseThrow()
                        .mean())
                .isEqualTo(3);
        assertThat(read("year,catch,hunters\n" + rows("{y},{a},{k}") + "2012,150,0")
                        .series()
                        .get(Role.EFFORT)
                        .at(SEASONS))
                .isNaN();
    }

    @Test
    void seasonsAreReadInOneCenturyAndInTheirOrder() {
        assertThat(read("year,catch\n2.008e+03,5\n2.009e+03,6\n2.010e+03,7")
                        .read()
                        .time(0))
                .isEqualTo(2008);
        assertThat(read("season,catch\n47/48,5\n48/49,6\n49/50,7\n50/51,8")
                        .read()
                        .time(0))
                .isEqualTo(1947);
        assertThatThrownBy(() -> read("year,catch\n" + rows("{y},{a}").replace("2005,", "2050,")))
                .hasMessageContainingAll("row 7", "2050 stands between 2004 and 2006");
    }

    @Test
    void aMarginShowsThatAMarkSetsOffThousands() {
        assertThat(values(read("year,catch\n" + rows("{y},\"1,{a} ± 56\"")), Role.CATCH)[0])
                .isEqualTo(1000 + sum("a", 0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Catch, t|t",
                "Численность, тыс. особей|тыс. особей",
                "Bag (pelts sold)|pelts sold",
                "Roe deer felled, by county and year|''",
                "Harvest, statewide|''"
            })
    void theRestOfATitleIsNoUnit(String header, String unit) {
        assertThat(Units.of(header)).isEqualTo(unit);
    }

    @Test
    void aCountInThousandsIsToldByItsHeaderOrAskedAbout() {
        String rows = rows("{y},2.{k},{c}");
        assertThat(read("year,count (thousands),harvest\n" + rows, "counted=after")
                        .config
                        .data()
                        .countScale())
                .isEqualTo(1000);
        assertThatThrownBy(() -> read("year,count,harvest\n" + rows, "counted=after"))
                .hasMessageContainingAll("--count-scale 1000", "--count-scale 1.");
        assertThat(read("year,count (thousands),harvest\n" + rows("{y},2.{k},0.{c}"), "counted=after")
                        .config
                        .data()
                        .countScale())
                .isEqualTo(1);
    }

    @Test
    void aQuotaIsTheSameWhetherTheCountIsInAnimalsOrInThousands() {
        String flags = "advise {} --counted before --max-share 0.05";
        double inAnimals = Tool.number(
                Tool.json(flags, Tool.write(folder, "a.csv", "year,count,harvest\n" + rows("{y},2{g},{c}"))),
                "/quota/catch");
        assertThat(Tool.number(
                        Tool.json(
                                flags,
                                Tool.write(folder, "b.csv", "year,count (1000),harvest\n" + rows("{y},2.{g},{c}"))),
                        "/quota/catch"))
                .isEqualTo(inAnimals)
                .isEqualTo(Math.floor(0.05 * (2000 + sum("g", SEASONS - 1))));
    }

    @Test
    void aTargetIsRecognisedOnlyWhereItIsOfTheCountsSize() {
        String header = "year,count,harvest,Area (km2),Target\n";
        Stock stock = read(header + rows("{y},{k},{a},80,1400"), "counted=before");
        assertThat(stock.config.advice().target()).isEqualTo("1400");
        assertThat(stock.captions.labels("year", false).areaUnit()).isEqualTo("km2");
        Stock other = read(header + rows("{y},{k},{a},80,150"), "counted=before");
        assertThat(other.config.advice().target()).isNull();
        assertThat(other.warnings.toString()).contains("--target Target");
        assertThat(read(header + rows("{y},{k},{a},80,1400")).warnings.toString())
                .contains("Target", "--counted before");
    }

    @Test
    void settingsThatCouldBeMisreadAreRefused() {
        Path herds = Tool.write(
                folder, "h.csv", "unit,year,count,harvest,share\n" + rows("Ash,{y},{k},{a}, / Elm,{y},{j},{b},0.1"));
        String ash = "advise {} --where unit=Ash --counted before ";
        Tool.run(ash + "--target 1.500", herds).assertRefused("--target 1500", "--target 1.5.");
        Tool.run(ash + "--target 1,500", herds).assertRefused("--target 1500");
        Tool.run(ash + "--target 1500000", herds).assertRefused("another unit");
        Tool.run(ash + "--max-share share", herds).assertRefused("Ash", "is blank");
        Tool.run(
                        "advise {} {} --by unit --counted before",
                        herds,
                        Tool.write(folder, "t.csv", "unit,target\nAsh Cr.,900\nElm,900"))
                .assertRefused("'Ash Cr.'", "'Ash'");
        assertThat(read("year,catch\n" + rows("{y},1.{a}"), "advice.last-quota=1.150")
                        .baseline(0)
                        .lastQuota())
                .isEqualTo(1.15);
    }
}
