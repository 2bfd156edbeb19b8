package harvestfit.web;

import harvestfit.data.InputException;
import harvestfit.fit.FitException;
import java.io.IOException;
import java.io.UncheckedIOException;

/** A request that is not carried out, with the HTTP status that says so. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final int status;

    Refusal(int status, String message) {
        super(message);
        this.status = status;
    }

    /** What to tell the user of anything that went wrong. */
    static String explain(Throwable fault) {
        if (fault instanceof InputException || fault instanceof FitException || fault instanceof Refusal) {
            return String.valueOf(fault.getMessage());
        }
        if (fault instanceof IOException || fault instanceof UncheckedIOException) {
            return "A file could not be stored or read (" + fault.getMessage()
                    + "). Check that the disk has room, and try again.";
        }
        return fault instanceof OutOfMemoryError
                ? "This input needs more memory than Java's limit. Split it into smaller files."
                : "This is a defect in harvestfit: " + fault + ". Please report it with the data.";
    }
}
