package harvestfit.data.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import harvestfit.assessment.stock.Stock;
import harvestfit.data.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Simulated tables of spawners and returns, whose numbers show what their columns and rows are. */
class BroodTablesTest extends OnSimulatedTables {
    @ParameterizedTest
    @ValueSource(strings = {"25,75", "50,150"})
    void sharesAndSamplesByAgeDivideTheRunAndAreNoPartOfTheCatch(String ages) {
        Stock stock =
                read("year,catch,escapement,total run,age 4,age 5\n" + rows("{y},{a}000,{b}000,{a+b}000," + ages));
        assertThat(stock.read().get(Role.CATCH).name()).isEqualTo("catch");
        assertThat(stock.series().get(Role.RETURNS_AT_AGE).at(0)).isEqualTo(250.0 * sum("ab", 4));
    }

    @Test
    void aPlainTotalShowsBlanksToBeZerosAndAZeroStillToComeIsABlank() {
        Stock stock = read("brood,spawners,age 4,age 5,age 6,Total\n" + rows("{y},{c},{a},{b},,{a+b}")
                + "2012,300,100,200,3,303\n2013,300,90,80,0,170\n2014,300,70,0,0,70");
        assertThat(stock.series().get(Role.RECRUITS).toArray())
                .startsWith(truth("ab"))
                .endsWith(303, Double.NaN, Double.NaN);
    }

    @Test
    void agesThatAddUpToAWholeAreSharesOfTheBrood() {
        Stock stock = read("brood,spawners,recruits,age 4 (%),age 5 (%)\n" + rows("{y},{c},{k},25,75"));
        assertThat(stock.series().get(Role.RETURNS_AT_AGE).at(3)).isEqualTo(sum("k", 3) / 4.0);
        assertThatThrownBy(() -> read("brood,spawners,age 4,age 5\n" + rows("{y},{c},0.25,0.75")))
                .hasMessageContaining("are shares");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "year,catch,escapement,total run\n>{y},{a+b},{c},{a+b+c}",
                "year,net,rod,escapement,run\n>{y},{a},{b},{c},{a+b+c}"
            })
    void aRunThatIsTheSumOfCatchAndEscapementIsOfAYearOfReturn(String layout) {
        String[] pieces = layout.split(">", -1);
        String table = pieces[0] + rows(pieces[1]);
        assertThatThrownBy(() -> read(table)).hasMessageContaining("--ages 4");
        assertThat(read(table, "rows=return", "lag=2")
                        .series()
                        .get(Role.RECRUITS)
                        .at(0))
                .isEqualTo(sum("abc", 2));
    }

    @Test
    void aBlankAgeIsZeroWhereTheTotalShowsItAndABroodWithoutSpawnersIsNamed() {
        Stock stock = read("brood,spawners,age 4,age 5,age 6,recruits\n" + rows("{y},{c},{a},{b},,{a+b}")
                + "2012,300,100,200,3,303\n2013,0,,,,\n");
        assertThat(stock.series().get(Role.RECRUITS).present(SEASONS)).isEqualTo(truth("ab"));
        assertThat(stock.warnings.toString()).contains("no usable 'spawners' for 2013");
    }

    @Test
    void rowsThatLookLikeBroodsUnderAPlainHeaderAreAskedAbout() {
        String rows = rows("{y},{a},{c},{c+c}");
        assertThatThrownBy(() -> read("year,spawners,age 4,age 5\n" + rows))
                .hasMessageContainingAll("--rows brood", "--rows return");
        assertThat(read("BY,spawners,age 4,age 5\n" + rows)
                        .series()
                        .get(Role.RECRUITS)
                        .toArray())
                .isEqualTo(truth("ccc"));
    }
}
