package harvestfit.data.table;

import harvestfit.data.InputException;
import harvestfit.data.Question;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Asks what the rows are, where one stock has several for a season. */
final class RepeatedSeason {
    /** A value is offered for keeping only in a column that has at most this many. */
    private static final int FEW_VALUES = 6;

    private RepeatedSeason() {}

    /** @param earlier with {@code row}: two rows of the season */
    static InputException error(ColumnChoice.Part part, RowKeys all, int season, int earlier, int row) {
        Frame frame = part.page().frame();
        Heading time = part.time();
        int place = time == null ? 0 : time.column();
        String fault = part.page().file() + ": season " + season + " is there twice, in " + frame.place(earlier, place)
                + " and " + frame.place(row, place) + ".";
        List<Heading> keys = all.among(part.others().stream()
                .filter(column -> all.kinds(column) * 2 <= all.rows().length)
                .toList());
        List<String> names = keys.stream().map(Heading::header).toList();
        Question question =
                new Question(fault + (keys.isEmpty() ? " If one of the years is mistyped, correct it in the file." : "")
                        + " What are these rows?");
        if (keys.size() > 1) {
            question = question.or(
                    "Each combination of " + Account.quoted(names) + " is a stock of its own", "data.by", names);
        }
        for (Heading column : keys) {
            question = question.or("Each '" + column.header() + "' is a stock of its own", "data.by", column.header());
            List<String> values = values(all, column);
            for (String value : values.size() > FEW_VALUES ? List.<String>of() : values) {
                question = question.or(
                        "Keep only the rows where '" + column.header() + "' is " + value,
                        "data.where",
                        Map.of(column.header(), value));
            }
        }
        return new InputException(
                fault + waysOut(keys, row), question.or("Parts of one catch: add them up", "data.sum", true));
    }

    private static List<String> values(RowKeys all, Heading column) {
        return Arrays.stream(all.rows()).mapToObj(column::label).distinct().toList();
    }

    private static String waysOut(List<Heading> keys, int row) {
        if (keys.isEmpty()) {
            return " If one of the years is mistyped, correct it. Otherwise keep one row a season, add them up with --sum, or use --by if the file holds several stocks.";
        }
        List<String> names = keys.stream().map(Heading::header).toList();
        String first = names.get(0);
        return (keys.size() == 1
                        ? " The column " + first + " tells them apart."
                        : " The columns " + String.join(" and ", names) + " together tell them apart.")
                + " Give " + new Question.Answer("", "data.by", names).flags() + " if each is a stock, "
                + (keys.size() == 1
                        ? ""
                        : new Question.Answer("", "data.by", first).flags() + " --sum for one stock in each " + first
                                + ", ")
                + new Question.Answer(
                                "", "data.where", Map.of(first, keys.get(0).label(row)))
                        .flags()
                + " to keep some, or --sum to add them up.";
    }
}
