package harvestfit.report.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import harvestfit.Stocks;
import harvestfit.Tool;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegionFilesTest {
    private static final String FLAGS =
            " --by ground --counted before --area area --max-share-by-density 1=0.05,3=0.08,0.12 --split bulls=0.3,cows=0.3,calves=0.4 --origins 1 --word";

    @TempDir
    Path folder;

    private Path grounds(String areaOfLast) {
        return Tool.write(
                folder,
                "grounds.csv",
                "ground,area,year,count,harvest\n" + Stocks.herd(1, 1000, 0.2, "Боровое,500,")
                        + Stocks.herd(2, 1000, 0.2, "=1+1,100,")
                        + Stocks.herd(3, 1000, 0.2, "early," + areaOfLast + ",")
                                .lines()
                                .limit(12)
                                .collect(Collectors.joining("\n")));
    }

    @Test
    void theRegionsTableAddsItsRowsNamesAGroundThatEndsEarlyAndKeepsTextAsText() throws IOException {
        Path out = folder.resolve("out");
        JsonNode stocks = Tool.json("report {} --out {} --language ru" + FLAGS, grounds("100"), out)
                .get("stocks");
        long first = (long) Math.floor(0.08 * Tool.number(stocks, "/0/population/count"));
        long second = (long) Math.floor(0.12 * Tool.number(stocks, "/1/population/count"));
        try (XWPFDocument document = new XWPFDocument(Files.newInputStream(out.resolve("summary.docx")))) {
            assertThat(document.getTables().get(0).getText())
                    .containsSubsequence(
                            "Боровое",
                            "\t" + first + "\t",
                            "=1+1",
                            "\t" + second + "\t",
                            "Итого",
                            "\t" + (first + second) + "\t")
                    .doesNotContain("early");
            assertThat(document.getParagraphs())
                    .map(XWPFParagraph::getText)
                    .anyMatch(text -> text.contains("«early» не входит в итог"));
        }
        try (ZipFile book = new ZipFile(out.resolve("summary.xlsx").toFile())) {
            assertThat(new String(
                            book.getInputStream(book.getEntry("xl/worksheets/sheet1.xml"))
                                    .readAllBytes(),
                            StandardCharsets.UTF_8))
                    .containsPattern("<v>" + (first + second) + "(\\.0)?</v>")
                    .doesNotContain("<f>");
        }
        assertThat(out.resolve("stocks/1-Боровое-advice.html")).content().contains("href=\"../report.html\"");
    }

    @Test
    void anAreaOfZeroOrSharesThatDoNotAddUpAreNamed() {
        assertThat(Tool.json("advise {}" + FLAGS.replace(" --word", ""), grounds("0"))
                        .at("/stocks/2/error")
                        .asText())
                .contains("area");
        Tool.run("advise {} --by ground --counted before --split bulls=0.3,cows=0.3", grounds("100"))
                .assertRefused("add up");
        Tool.run("advise {} --by ground --counted before --target 900-300", grounds("100"))
                .assertRefused("900-300");
    }

    /** Against the schemas of ECMA-376, as Apache POI has compiled them. */
    @ParameterizedTest
    @ValueSource(strings = {"moose", "production", "squirrel"})
    void everyWordFileIsValid(String config) throws IOException {
        Tool.json("report {} --out {} --word" + Tool.QUICK, Path.of("fit-configs", config + ".toml"), folder);
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files.filter(file -> file.toString().endsWith(".docx")))
                    .isNotEmpty()
                    .allSatisfy(file -> {
                        try (XWPFDocument document = new XWPFDocument(Files.newInputStream(file))) {
                            List<XmlError> errors = new ArrayList<>();
                            document.getDocument().validate(new XmlOptions().setErrorListener(errors));
                            document.getStyle().validate(new XmlOptions().setErrorListener(errors));
                            assertThat(errors).isEmpty();
                            document.getDocument().getBody().addNewTbl();
                            assertThat(document.getDocument().validate()).isFalse();
                        }
                    });
        }
    }
}
