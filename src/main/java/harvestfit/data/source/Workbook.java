package harvestfit.data.source;

import harvestfit.data.InputException;
import harvestfit.data.Numbers;
import harvestfit.data.Question;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Opens a workbook, and chooses the sheets to read. */
final class Workbook {
    private static final int SAMPLED_ROWS = 100;

    private Workbook() {}

    static List<Grid> read(Source source, boolean zipped, List<String> wanted) throws IOException {
        Path copy = source.file().isPresent() ? null : Files.createTempFile("harvestfit", ".workbook");
        try {
            if (copy != null) {
                try (InputStream in = source.open();
                        OutputStream out = Files.newOutputStream(copy)) {
                    in.transferTo(out);
                }
            }
            try (Book book = open(copy == null ? source.file().orElseThrow() : copy, zipped, source.name())) {
                List<Grid> grids = new ArrayList<>();
                for (int tab : choose(book, wanted, source.name())) {
                    grids.add(grid(book, tab, source.name(), Integer.MAX_VALUE));
                }
                return grids;
            }
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new InputException(Text.of("source.broken-workbook", source.name()), e);
        } finally {
            if (copy != null) {
                Files.delete(copy);
            }
        }
    }

    private static Book open(Path file, boolean zipped, String name) throws IOException {
        if (!zipped) {
            return XlsBook.open(file);
        }
        Archive archive = new Archive(file);
        try {
            archive.verify(name);
            return archive.has("content.xml") ? new OdsBook(archive) : new XlsxBook(archive);
        } catch (IOException | RuntimeException e) {
            archive.close();
            throw e;
        }
    }

    private static Grid grid(Book book, int tab, String name, int rows) throws IOException {
        String sheet = book.tabs().get(tab).name();
        Grid grid = new Grid(name, Grid.WORKBOOK, () -> Text.of("source.sheet", sheet), rows);
        grid.among(book.tabs().stream().map(Book.Tab::name).toList(), tab);
        book.fill(tab, grid);
        return grid;
    }

    private static List<Integer> choose(Book book, List<String> wanted, String name) throws IOException {
        List<Book.Tab> tabs = book.tabs();
        List<Integer> named = wanted.stream()
                .map(SheetName::of)
                .filter(sheet -> sheet.appliesTo(name))
                .map(SheetName::sheet)
                .flatMap(sheet -> IntStream.range(0, tabs.size())
                        .boxed()
                        .filter(i -> Names.matches(tabs.get(i).name(), sheet))
                        .findFirst()
                        .or(() -> IntStream.range(0, tabs.size())
                                .boxed()
                                .filter(i -> sheet.equals(String.valueOf(i + 1)))
                                .findFirst())
                        .stream())
                .distinct()
                .toList();
        if (!named.isEmpty()) {
            return named;
        }
        List<Integer> shown = IntStream.range(0, tabs.size())
                .filter(i -> !tabs.get(i).hidden())
                .boxed()
                .toList();
        List<Integer> tables = new ArrayList<>();
        for (int tab : shown.size() > 1 ? shown : List.<Integer>of()) {
            Grid top = grid(book, tab, name, SAMPLED_ROWS);
            if (IntStream.range(0, top.rows())
                            .mapToObj(top::row)
                            .flatMap(List::stream)
                            .filter(Numbers::looksLikeValue)
                            .count()
                    > 5) {
                tables.add(tab);
            }
        }
        List<String> names = tables.stream().map(tab -> tabs.get(tab).name()).toList();
        if (tables.size() > 1) {
            Question question = new Question(Text.of("source.ask-sheet", name));
            for (String sheet : names) {
                question = question.or(sheet, "data.sheet", new SheetName(name, sheet).text());
            }
            throw new InputException(
                    Text.of("source.several-sheets", name, Names.list(names), new SheetName(name, names.get(0)).text()),
                    question.orSeveral(Text.of("source.ticked-sheets"), "")
                            .or(
                                    Text.of("source.all-sheets"),
                                    "data.sheet",
                                    question.answers().stream()
                                            .map(Question.Answer::value)
                                            .toList()));
        }
        return tables.isEmpty() ? List.of(shown.stream().findFirst().orElse(0)) : tables;
    }
}
