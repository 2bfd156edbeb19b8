package harvestfit.report.files;

import harvestfit.data.InputException;
import harvestfit.data.Logging;
import harvestfit.report.chart.Picture;
import harvestfit.report.chart.Plot;
import harvestfit.report.page.AdviceSheet;
import harvestfit.report.page.RegionTable;
import harvestfit.report.page.ReportTable;
import harvestfit.report.page.TerminalText;
import harvestfit.report.text.Finding;
import harvestfit.report.text.Words;
import harvestfit.text.Language;
import harvestfit.text.Text;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.util.Units;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.Borders;
import org.apache.poi.xwpf.usermodel.Document;
import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFStyle;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTBody;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageSz;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTStyle;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STPageOrientation;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STStyleType;

/** The advice sheet, or a region's table, as a Word document that can be edited, by Apache POI. Only a run with {@code --word} loads it. */
final class WordFile {
    static {
        Logging.startLog4j();
    }

    /** A4 and its margin, in twentieths of a point. */
    private static final int PAGE_WIDTH = 11_906;

    private static final int PAGE_HEIGHT = 16_838;
    private static final int MARGIN = 850;
    /** The style of ordinary text, and the size of its letters in points. */
    static final String TEXT = "Normal";

    static final int POINTS = 9;

    private final XWPFDocument document;
    private final int pageWidth;

    private interface Content {
        void write(WordFile file) throws IOException, InvalidFormatException;
    }

    private WordFile(XWPFDocument document, int pageWidth) {
        this.document = document;
        this.pageWidth = pageWidth;
    }

    static byte[] of(AdviceSheet sheet) {
        return of(sheet.language(), PAGE_WIDTH, file -> file.write(sheet));
    }

    static byte[] of(RegionFiles.Document region) {
        return of(Language.current().code(), PAGE_HEIGHT, file -> file.write(region));
    }

    private static byte[] of(String language, int pageWidth, Content content) {
        try (XWPFDocument document = new XWPFDocument()) {
            WordFile file = new WordFile(document, pageWidth);
            file.styles(language);
            content.write(file);
            file.pageSize();
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.write(bytes);
            return bytes.toByteArray();
        } catch (IOException | InvalidFormatException e) {
            throw new IllegalStateException(e);
        } catch (UnsatisfiedLinkError | InternalError e) {
            throw new InputException(Text.of("word.no-fonts"), e);
        }
    }

    private void write(AdviceSheet sheet) throws IOException, InvalidFormatException {

        paragraph("Title", sheet.title());
        paragraph(TEXT, Words.sentences(sheet.subtitle() + ".", Objects.requireNonNullElse(sheet.notice(), "")));
        paragraph("Heading1", sheet.headline());
        finding(sheet.advice());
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
        for (AdviceSheet.Part part : sheet.parts()) {
            paragraph("Heading2", part.finding().topic());
            Optional.ofNullable(part.table()).ifPresent(table -> table(table, true));
            finding(part.finding());
        }
        paragraph(
                TEXT, sheet.links().get(0).label() + ": " + sheet.links().get(0).href());
        Optional.ofNullable(sheet.signature()).ifPresent(this::signature);
    }

    private void write(RegionFiles.Document content) {
        RegionTable region = content.region();
        paragraph("Title", content.title());
        paragraph("Heading1", region.subtitle());
        content.notices()
                .forEach(notice -> paragraph(TEXT, notice).getRuns().get(0).setBold(true));
        paragraph(TEXT, region.total());
        XWPFTable table = table(region.table(), false);
        table.getRow(table.getNumberOfRows() - 1)
                .getTableCells()
                .forEach(cell -> cell.getParagraphs().get(0).getRuns().get(0).setBold(true));
        region.below().forEach(this::paragraphs);

        signature(Text.of("sign"));
        XWPFParagraph footer = document.createFooter(HeaderFooterType.DEFAULT).createParagraph();
        footer.setStyle(TEXT);
        footer.setAlignment(ParagraphAlignment.RIGHT);
        run(footer, region.subtitle() + ". " + Text.of("region.page") + " ");
        footer.getCTP().addNewFldSimple().setInstr("PAGE");
    }

    private void paragraphs(String heading, List<String> texts) {
        if (!texts.isEmpty()) {
            paragraph("Heading2", heading);
            texts.forEach(text -> paragraph(TEXT, text));
        }
    }

    private XWPFTable table(ReportTable shown, boolean whole) {
        return WordTable.add(document, shown, pageWidth - 2 * MARGIN, whole);
    }

    private void signature(String label) {
        // The signature is not left alone on a page, but takes the last two paragraphs with it.
        List<XWPFParagraph> before = document.getParagraphs();
        before.subList(before.size() - 2, before.size()).forEach(text -> text.setKeepNext(true));
        XWPFParagraph signature = paragraph(TEXT, label);
        signature.setSpacingBefore(500);
        signature.setBorderTop(Borders.SINGLE);
    }

    private void styles(String language) {
        document.getProperties().getCoreProperties().setCreator("harvestfit");
        document.createStyles().setSpellingLanguage(language);
        style(TEXT, "Normal", POINTS, -1);
        style("Title", "Title", 17, -1);
        style("Heading1", "heading 1", 13, 0);
        style("Heading2", "heading 2", 10, 1);
    }

    /** The schema puts this after all the text, and requires every margin. */
    private void pageSize() {
        CTBody body = document.getDocument().getBody();
        CTSectPr section = body.isSetSectPr() ? body.getSectPr() : body.addNewSectPr();
        CTPageSz size = section.addNewPgSz();
        size.setW(BigInteger.valueOf(pageWidth));
        size.setH(BigInteger.valueOf(PAGE_WIDTH + PAGE_HEIGHT - pageWidth));
        size.setOrient(pageWidth == PAGE_WIDTH ? STPageOrientation.PORTRAIT : STPageOrientation.LANDSCAPE);
        CTPageMar margins = section.addNewPgMar();
        Stream.<Consumer<Object>>of(margins::setLeft, margins::setRight, margins::setTop, margins::setBottom)
                .forEach(side -> side.accept(BigInteger.valueOf(MARGIN)));
        margins.setHeader(BigInteger.ZERO);
        margins.setFooter(BigInteger.valueOf(MARGIN / 2));
        margins.setGutter(BigInteger.ZERO);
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
            style.getPPr().getSpacing().setBefore(BigInteger.valueOf(100));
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

    static XWPFRun run(XWPFParagraph paragraph, String text) {
        XWPFRun run = paragraph.createRun();
        run.setText(TerminalText.plain(text));
        return run;
    }

    private void finding(Finding finding) {
        if ((finding.headline() + finding.detail()).isEmpty()) {
            return;
        }
        XWPFParagraph text = paragraph(TEXT, finding.headline());
        text.getRuns().get(0).setBold(true);
        run(text, (finding.headline().isEmpty() ? "" : " ") + finding.detail());
    }
}
