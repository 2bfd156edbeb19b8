package harvestfit.report.files;

import harvestfit.data.InputException;
import harvestfit.report.chart.Picture;
import harvestfit.report.chart.Plot;
import harvestfit.report.page.AdviceSheet;
import harvestfit.report.page.ReportTable;
import harvestfit.report.page.TerminalText;
import harvestfit.report.text.Finding;
import harvestfit.report.text.Words;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.util.Units;
import org.apache.poi.xwpf.usermodel.Borders;
import org.apache.poi.xwpf.usermodel.Document;
import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFStyle;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageSz;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTStyle;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STStyleType;

/** The advice sheet as a Word document that can be edited, by Apache POI. Only a run with {@code --word} loads it. */
final class WordFile {
    /** A4 and its margin, in twentieths of a point. */
    private static final int PAGE_WIDTH = 11_906;

    private static final int PAGE_HEIGHT = 16_838;
    private static final int MARGIN = 850;
    private static final String TEXT = "Normal";

    private final XWPFDocument document;

    private WordFile(XWPFDocument document) {
        this.document = document;
    }

    static byte[] of(AdviceSheet sheet) {
        try (XWPFDocument document = new XWPFDocument()) {
            new WordFile(document).write(sheet);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.write(bytes);
            return bytes.toByteArray();
        } catch (IOException | InvalidFormatException e) {
            throw new IllegalStateException(e);
        } catch (UnsatisfiedLinkError | InternalError e) {
            throw new InputException(
                    "This Java cannot draw the charts for --word, since it has no fonts. Install a full Java and a font, or print advice.html.",
                    e);
        }
    }

    private void write(AdviceSheet sheet) throws IOException, InvalidFormatException {
        layOut(sheet);
        paragraph("Title", sheet.title());
        paragraph(TEXT, Words.sentences(sheet.subtitle() + ".", Objects.requireNonNullElse(sheet.notice(), "")));
        paragraph("Heading1", sheet.advice().headline());
        paragraph(TEXT, sheet.advice().detail());
        XWPFParagraph charts = paragraph(TEXT, "");
        for (Plot plot : sheet.plots()) {
            charts.createRun()
                    .addPicture(
                            new ByteArrayInputStream(Picture.png(plot)),
                            Document.PICTURE_TYPE_PNG,
                            plot.title(),
                            Units.toEMU(Picture.WIDTH),
                            Units.toEMU(Picture.HEIGHT));
        }
        sheet.status().forEach(this::finding);
        paragraph("Heading2", sheet.options().caption());
        if (sheet.hasOptions()) {
            table(sheet.options());
        }
        paragraph(TEXT, sheet.optionsReading()).setSpacingBefore(80);
        sheet.closing().forEach(this::finding);
        paragraph(TEXT, sheet.reportLabel() + ": " + sheet.report());
        XWPFParagraph signature = paragraph(TEXT, sheet.signature());
        signature.setSpacingBefore(600);
        signature.setBorderTop(Borders.SINGLE);
    }

    private void layOut(AdviceSheet sheet) {
        document.getProperties().getCoreProperties().setCreator("harvestfit");
        document.createStyles().setSpellingLanguage(sheet.language());
        style(TEXT, "Normal", 10, -1);
        style("Title", "Title", 17, -1);
        style("Heading1", "heading 1", 13, 0);
        style("Heading2", "heading 2", 11, 1);
        CTPageSz size = document.getDocument().getBody().addNewSectPr().addNewPgSz();
        size.setW(BigInteger.valueOf(PAGE_WIDTH));
        size.setH(BigInteger.valueOf(PAGE_HEIGHT));
        CTPageMar margins = document.getDocument().getBody().getSectPr().addNewPgMar();
        Stream.<Consumer<Object>>of(margins::setLeft, margins::setRight, margins::setTop, margins::setBottom)
                .forEach(side -> side.accept(BigInteger.valueOf(MARGIN)));
    }

    /** @param level in the outline, or -1 for a style that is no heading */
    private void style(String id, String name, int points, int level) {
        CTStyle style = CTStyle.Factory.newInstance();
        style.setStyleId(id);
        style.setType(STStyleType.PARAGRAPH);
        style.addNewName().setVal(name);
        style.addNewQFormat();
        style.addNewPPr().addNewSpacing().setAfter(BigInteger.valueOf(60));
        style.addNewRPr().addNewRFonts().setAscii("Arial");
        style.getRPr().getRFontsArray(0).setHAnsi("Arial");
        if (!id.equals(TEXT)) {
            style.getRPr().addNewB();
        }
        style.getRPr().addNewSz().setVal(BigInteger.valueOf(2L * points));
        if (level >= 0) {
            style.getPPr().addNewKeepNext();
            style.getPPr().getSpacing().setBefore(BigInteger.valueOf(140));
            style.getPPr().addNewOutlineLvl().setVal(BigInteger.valueOf(level));
        }
        document.getStyles().addStyle(new XWPFStyle(style));
    }

    private XWPFParagraph paragraph(String style, String text) {
        XWPFParagraph paragraph = document.createParagraph();
        paragraph.setStyle(style);
        run(paragraph, text);
        return paragraph;
    }

    private static XWPFRun run(XWPFParagraph paragraph, String text) {
        XWPFRun run = paragraph.createRun();
        run.setText(TerminalText.plain(text));
        return run;
    }

    private void finding(Finding finding) {
        paragraph("Heading2", finding.topic());
        XWPFParagraph text = paragraph(TEXT, finding.headline());
        text.getRuns().get(0).setBold(true);
        run(text, (finding.headline().isEmpty() ? "" : " ") + finding.detail());
    }

    private void table(ReportTable options) {
        List<List<ReportTable.Cell>> rows = Stream.concat(
                        Stream.of(options.heads()), options.rows().stream().map(ReportTable.Row::cells))
                .toList();
        XWPFTable table = document.createTable(rows.size(), options.headers().size());
        table.setWidth("100%");
        table.setCellMargins(20, 70, 0, 70);
        table.getRow(0).setRepeatHeader(true);
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < options.headers().size(); column++) {
                XWPFParagraph cell =
                        table.getRow(row).getCell(column).getParagraphs().get(0);
                cell.setStyle(TEXT);
                cell.setKeepNext(true);
                cell.setAlignment(column == 0 ? ParagraphAlignment.LEFT : ParagraphAlignment.RIGHT);
                XWPFRun text = run(cell, rows.get(row).get(column).text());
                text.setFontSize(9);
                text.setBold(row == 0 || column == 0);
            }
        }
    }
}
