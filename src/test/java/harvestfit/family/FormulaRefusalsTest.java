package harvestfit.family;

import static org.assertj.core.api.Assertions.assertThat;

import harvestfit.Stocks;
import harvestfit.Tool;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Formulas that are parsed, but do not suit the data. */
class FormulaRefusalsTest extends OnSimulatedBroods {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "advise|a*S|A formula sets no quota|'msy'",
                "fit|a*S*exp(g*temp)|'temp' is not a column, but it resembles the column 'Sea temp (C)'|give the name temp to --free",
                "fit|a*S*exp(g*seatemp)|write `Sea temp`|position 11",
                "fit|a*S*`rain`|there is no column 'rain'|Sea temp (C)",
                "fit|a*S*recruits|is the recruits|position 5",
                "fit|a*B|lacks the capital letter S|spawners",
                "fit|a*next(S)|next(S) cannot be used|previous(S)",
                "fit|a*S*log(abs(year - 1990))|no finite value in these seasons: 1990.|logarithm",
                "fit|a*S/(year - 1995)^2|in the seasons 1995,|--start",
                "fit --ar1|phi*S|'phi' has the name of one that the model already has|another name",
                "fit --bounds a=1|a*S|NAME=LOW,HIGH|a=1",
                "fit --take h*Z|a*S|no use for --take|stock-recruit"
            })
    void aBadFormulaIsRefusedWithItsCause(String command, String formula, String cause, String detail) {
        Tool.run(command + " {} --growth {}", broods(t -> 2 * spawners[t]), formula)
                .assertRefused(cause, detail);
    }

    @Test
    void aFormulaPastALimitOrWithoutASolutionOrForAHerdIsRefused() {
        String many = IntStream.rangeClosed(1, 31).mapToObj(i -> "p" + i + "*S").collect(Collectors.joining("+"));
        Tool.run("fit {} --growth {}", ricker(), many).assertRefused("31 parameters", "limit of 30");
        Tool.run("fit {} --growth r*B", Stocks.twoWay(1, 1).save(folder)).assertRefused("no positive root", "no MSY");
        Tool.run("fit datasets/pink-simulated.csv --ages 2 --growth S*previous(S)")
                .assertRefused("No brood can be fitted");
        Tool.run("fit fit-configs/herd.toml --growth a*S").assertRefused("herd model has no use for --growth");
        Tool.run("fit {} --growth a*S --growth b*S/(S-S)", ricker()).assertRefused("b*S/(S-S)", "no finite value");
        assertThat(Tool.run("fit {} --growth S*temp --free temp" + Tool.QUICK, broods(t -> 2 * spawners[t]))
                        .err())
                .contains("Parameters: temp.");
    }
}
