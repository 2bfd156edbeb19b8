package harvestfit.web;

import harvestfit.api.HarvestfitException;
import harvestfit.data.InputException;
import harvestfit.fit.FitException;
import harvestfit.text.Text;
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
            return Text.of("refusal.disk", String.valueOf(fault.getMessage()));
        }
        return fault instanceof OutOfMemoryError ? Text.of("refusal.memory") : Text.of("refusal.defect", fault);
    }
}
