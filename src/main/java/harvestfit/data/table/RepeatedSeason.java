package harvestfit.data.table;

import harvestfit.data.InputException;
import harvestfit.data.Question;
import harvestfit.text.Text;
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
        String fault = Text.of(
                "season-twice.fault", part.page().file(), season, frame.place(earlier, place), frame.place(row, place));
        List<Heading> keys = all.among(part.others().stream()
                .filter(column -> all.kinds(column) * 2 <= all.rows().length)
                .toList());
        List<String> names = keys.stream().map(Heading::header).toList();
        Question question = new Question(
                fault + " " + Text.of(keys.isEmpty() ? "season-twice.ask-unlabelled" : "season-twice.ask"));
        if (keys.size() > 1) {
            question = question.or(Text.of("season-twice.each-combination", Account.quoted(names)), "data.by", names);
        }
        for (Heading column : keys) {
            question = question.or(Text.of("season-twice.each-value", column.header()), "data.by", column.header());
            List<String> values = values(all, column);
            for (String value : values.size() > FEW_VALUES ? List.<String>of() : values) {
                question = question.or(
                        Text.of("season-twice.keep", column.header(), value),
                        "data.where",
                        Map.of(column.header(), value));
            }
        }
        return new InputException(
                fault + " " + waysOut(keys, row), question.or(Text.of("season-twice.add-up"), "data.sum", true));
    }

    private static List<String> values(RowKeys all, Heading column) {
        return Arrays.stream(all.rows()).mapToObj(column::label).distinct().toList();
    }

    private static String waysOut(List<Heading> keys, int row) {
        if (keys.isEmpty()) {
            return Text.of("season-twice.no-column");
        }
        List<String> names = keys.stream().map(Heading::header).toList();
        String first = names.get(0);
        String byAll = new Question.Answer("", "data.by", names).flags();
        String byFirst = new Question.Answer("", "data.by", first).flags();
        String where =
                new Question.Answer("", "data.where", Map.of(first, keys.get(0).label(row))).flags();
        return keys.size() == 1
                ? Text.of("season-twice.one-column", first, byAll, where)
                : Text.of("season-twice.several-columns", Account.joined(names.stream()), byAll, byFirst, first, where);
    }
}
