import harvestfit.api.Adviser;
import harvestfit.api.Assessment;
import harvestfit.api.Report;
import harvestfit.api.Stock;
import java.nio.file.Path;

/** Uses each dependency that can log: POI reads a workbook and writes a document, Tablesaw holds the cells, and Smile forecasts. */
public final class SilentProgram {
    private SilentProgram() {}

    /** The arguments are a data file and a folder for its report. */
    public static void main(String[] args) {
        Assessment assessment = Adviser.standard().advise(Stock.read(Path.of(args[0])));
        Report.of(assessment).withWord(true).write(Path.of(args[1]));
    }
}
