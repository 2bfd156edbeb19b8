package harvestfit.web;

import harvestfit.api.HarvestfitException;
import harvestfit.data.InputException;
import harvestfit.fit.FitException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;

/** A request that is not carried out, with the HTTP status that says so. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final int status;

    Refusal(int status, String message) {
        super(message);
        this.status = status;
    }

    /** The fault itself, where the library has wrapped it for a programmer. */
    static Throwable unwrapped(Throwable thrown) {
        return thrown instanceof HarvestfitException ? Objects.requireNonNull(thrown.getCause()) : thrown;
    }

    /** What to tell the user of anything that went wrong. */
    static String explain(Throwable thrown) {
        Throwable fault = unwrapped(thrown);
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
