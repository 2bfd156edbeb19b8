package harvestfit.data.table;

import static org.assertj.core.api.Assertions.assertThat;

import harvestfit.data.InputException;
import harvestfit.data.Role;
import harvestfit.data.Series;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** However a clean table is dressed, the reader gives its series or asks a question. It never gives another series. */
class DressedTableTest {
    private static final int TABLES = Integer.getInteger("tables", 400);

    @Test
    void aDressedTableGivesTheSameSeriesOrAQuestionAndEveryColumnIsAccountedFor() {
        int asked = 0;
        for (int seed = 0; seed < TABLES; seed++) {
            DressedTable table = new DressedTable(seed);
            String context = "Seed " + seed + ":\n" + table.text;
            try {
                Dataset dataset = Tables.read(table.text, table.inParts ? Tables.summed() : Tables.plain());
                List<String> account = new ArrayList<>(dataset.notes());
                Series series = dataset.stocks().get(0).reader().apply(remark -> account.add(remark.text()));
                assertThat(series.time(0)).as(context).isEqualTo(table.first);
                assertThat(series.get(Role.CATCH).toArray()).as(context).isEqualTo(table.catches);
                assertThat(series.all(Role.INDEX)).as(context).hasSize(1);
                assertThat(series.get(Role.INDEX).toArray()).as(context).isEqualTo(table.index);
                assertThat(String.join("\n", account)).as(context).contains(table.headers);
            } catch (InputException e) {
                assertThat(e.question()).as(e.getMessage() + "\n" + context).isPresent();
                asked++;
            }
        }
        // A reader that asked about every table would pass the rest of this test.
        assertThat(asked).isLessThan(TABLES / 10);
    }
}
